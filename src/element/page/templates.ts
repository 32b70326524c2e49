import type { Form } from '../../form/tree/form.js';
import type { TemplateFunction } from '../../form/widget/widget.js';
import { replaceTemplates } from '../../view/templates.js';

/** The forms that are in a page. */
export const showing = /* @__PURE__ */ new Set<{ form: Form | undefined }>();

/**
 * Replaces templates by name in every form of the application. `undefined` brings the built-in one back.
 *
 * Each widget has a template of its own name, and these have further ones:
 *
 * - A mapping or tuple has `optionalGroup`.
 * - A sequence has `row`, `rowButtons`, `rowButton`, `rowRemoval` and `addButton`. A table has `tableRow` and
 *   `tableTotal`, and uses the sequence's buttons.
 * - An accordion's template is a frame, and it has `errorCount`. Tabs and a wizard have `sectionFields` and `errorCount`,
 *   and a wizard also `stepButtons`, `review`, `answer` and `readonly/wizard`.
 * - Rich text has `richTextToolbar`, `richTextLink` and `readonly/richText`.
 * - The widget `properties` has `addProperty`, `spareProperties`, `keptProperties` and `foldedDescription`.
 * - A file upload has `uploadProgress`, and a field with `compute` is shown by `computed`.
 * - Any field may use `markdown` and `warnings`. A `messages` template of your own finds those in `view.shownWarnings`.
 *
 * A row's element has `data-sf-row` with its position. In it, a button has `data-sf-action` (`remove`, `up` or `down`),
 * and the drag handle has `data-sf-handle` and needs the style `touch-action: none`. While a removal can be undone,
 * `view.removal` is its `{ text, undo }`, which `rowRemoval` takes as its second argument.
 *
 * Under `exact`, the template `presence` follows each field. It is given the hint for an absent value and whether the
 * value can be removed, which `view.removeValue()` does. Its button, and that of `optionalGroup`, needs the attribute
 * `data-sf-presence` to work without scripts.
 */
export function setTemplates(templates: Readonly<Record<string, TemplateFunction | undefined>>): void {
  replaceTemplates(templates);
  for (const { form } of showing) form?.redraw();
}
