import type { Form } from '../form/form.js';
import type { TemplateFunction, Templates, Widget } from '../form/widget.js';
import { own } from '../schema/data.js';

const builtIn = /* @__PURE__ */ new Map<string, TemplateFunction>();
const replaced = /* @__PURE__ */ new Map<string, TemplateFunction>();

/** The forms that are in a page. */
export const showing = /* @__PURE__ */ new Set<{ form: Form | undefined }>();

export function addBuiltInTemplates(templates: Templates): void {
  for (const [name, template] of Object.entries(templates)) builtIn.set(name, template);
}

/** Replaces templates by name in every form of the application. `undefined` brings the built-in one back. */
export function setTemplates(templates: Readonly<Record<string, TemplateFunction | undefined>>): void {
  for (const [name, template] of Object.entries(templates)) {
    if (template) replaced.set(name, template);
    else replaced.delete(name);
  }
  for (const { form } of showing) form?.redraw();
}

/** The widget's own template of that name, else the form's, the application's, or the built-in one. */
export function findTemplate(name: string, form: Form, widget?: Widget): TemplateFunction | undefined {
  for (const templates of [widget?.options.templates, form.options.templates]) {
    const found = templates && own(templates, name);
    if (typeof found === 'function') return found as TemplateFunction;
  }
  return replaced.get(name) ?? builtIn.get(name);
}

export function templateNames(): Set<string> {
  return new Set([...builtIn.keys(), ...replaced.keys()]);
}
