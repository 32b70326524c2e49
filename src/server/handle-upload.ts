import type { UploadReply } from '../../widgets/file-upload/uploader.js';
import { type FileEntry, FileUploadWidget } from '../../widgets/file-upload/widget.js';
import type { Field } from '../form/tree/field.js';
import type { Form, FormSource } from '../form/tree/form.js';
import { message, type MessageLike } from '../i18n/message.js';
import { attempt, Invalid } from '../schema/read/invalid.js';
import { limits } from '../schema/read/limits.js';
import { tokenFields } from './post/csrf.js';
import { loadLanguage } from './render/language.js';
import type { NodeRequest } from './request/incoming.js';
import { PostError } from './request/post-error.js';
import { readControls, type ReadPostOptions } from './request/read-post.js';

/** The fields with `upload` that a dotted path may mean. A name may hold a dot, and a variant may have one name twice. */
function uploadFields(field: Field, path: string): Field[] {
  const own = field.path.join('.');
  if (own && own !== path && !path.startsWith(`${own}.`)) return [];
  if (field.widget instanceof FileUploadWidget) return own === path && field.widget.options.upload ? [field] : [];
  return field.path.length < limits.depth ? field.children.flatMap((child) => uploadFields(child, path)) : [];
}

function tokenFault(form: Field, controls: FormData | URLSearchParams): MessageLike | undefined {
  const results = tokenFields(form).map(({ node, controlName }) =>
    attempt(() => node.deserialize(controls.get(controlName) ?? '')),
  );
  return results.find((result) => result instanceof Invalid)?.messages()[0];
}

/** Gives the reply for a file that is kept, or why it is not. */
function keep(form: Field, controls: FormData | URLSearchParams): UploadReply | { fault: MessageLike } {
  const fault = tokenFault(form, controls);
  if (fault) return { fault };
  const upload = controls.get('file');
  const fields = uploadFields(form, `${controls.get('field') ?? ''}`);
  if (!fields.length || !(upload instanceof File) || !upload.name)
    return { fault: message('The form sent the wrong kind of value') };
  const refusalBy = (one: Field): MessageLike | undefined => (one.widget as FileUploadWidget).refusal(one, { upload });
  const field = fields.find((one) => !refusalBy(one));
  if (!field) return { fault: refusalBy(fields[0]!)! };
  const widget = field.widget as FileUploadWidget;
  const { uid, previewUrl } = widget.fileOf(field, widget.receive(field, { upload }) as FileEntry)!;
  if (!uid) throw new TypeError(`"${field.path.join('.')}" has tmpstore: null, so an upload cannot be kept for it.`);
  return previewUrl ? { uid, previewUrl } : { uid };
}

/**
 * Answers the request that a file field with `upload: url` makes. It checks the CSRF token and the field's `accept` and
 * `maxSize`, and keeps the file in the field's `tmpstore`, where the form's post finds it by its `uid`. Send the result as
 * JSON with the status 200: it is `{ uid }`, or `{ error }` with words for the person.
 *
 * @param form A form of the same schema as the page's, bound to the same user.
 * @param request A web `Request`, or Node's `IncomingMessage`.
 */
export async function handleUpload<S extends FormSource>(
  form: Form<S>,
  request: Request | NodeRequest,
  options: ReadPostOptions = {},
): Promise<UploadReply> {
  await loadLanguage(form);
  try {
    const result = keep(form, await readControls(request, options, form.locale));
    return 'fault' in result ? { error: form.format(result.fault) } : result;
  } catch (thrown) {
    if (thrown instanceof PostError) return { error: form.format(thrown.msg) };
    throw thrown;
  }
}
