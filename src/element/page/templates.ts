import type { Form } from '../../form/tree/form.js';
import type { TemplateFunction } from '../../form/widget/widget.js';
import { replaceTemplates } from '../../view/templates.js';

/** The forms that are in a page. */
export const showing = /* @__PURE__ */ new Set<{ form: Form | undefined }>();

/** Replaces templates by name in every form of the application. `undefined` brings the built-in one back. */
export function setTemplates(templates: Readonly<Record<string, TemplateFunction | undefined>>): void {
  replaceTemplates(templates);
  for (const { form } of showing) form?.redraw();
}
