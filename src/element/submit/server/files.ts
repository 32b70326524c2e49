import { leavesOf } from '../../../form/tree/collect.js';
import type { Field } from '../../../form/tree/field.js';
import type { Errors } from '../../../form/validation/messages.js';
import { message } from '../../../i18n/message.js';

/** The files that a form would upload, each with its field. */
export function uploadsOf(form: Field): [Field, File][] {
  return leavesOf(form)
    .filter(({ widget }) => widget.multipart)
    .flatMap((field) =>
      field.widget
        .controls(field, field.controlName, field.pstruct)
        .flatMap(([, value]): [Field, File][] => (value instanceof File && value.name ? [[field, value]] : [])),
    );
}

/** A browser refuses to read a file that has changed on disk since it was chosen, and then fails the whole post. */
export async function unreadableFiles(form: Field): Promise<Errors | undefined> {
  const errors = new Map<string, string[]>();
  for (const [field, file] of uploadsOf(form)) {
    try {
      // The files of an older jsdom cannot be read in this way, and never change.
      await file.slice(0, 1).arrayBuffer?.();
    } catch {
      const path = field.path.join('.');
      const text = message('"${name}" has changed since it was chosen. Choose it again', { name: file.name });
      errors.set(path, [...(errors.get(path) ?? []), field.form.format(text)]);
    }
  }
  return errors.size ? Object.fromEntries(errors) : undefined;
}
