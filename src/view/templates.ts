import type { Form } from '../form/tree/form.js';
import type { TemplateFunction, Templates, Widget } from '../form/widget/widget.js';
import { own } from '../schema/values/data.js';

const builtIn = /* @__PURE__ */ new Map<string, TemplateFunction>();
const replaced = /* @__PURE__ */ new Map<string, TemplateFunction>();

export function addBuiltInTemplates(templates: Templates): void {
  for (const [name, template] of Object.entries(templates)) builtIn.set(name, template);
}

/** Replaces templates by name for all that is drawn from now on. `undefined` brings the built-in one back. */
export function replaceTemplates(templates: Readonly<Record<string, TemplateFunction | undefined>>): void {
  for (const [name, template] of Object.entries(templates)) {
    if (template) replaced.set(name, template);
    else replaced.delete(name);
  }
}

function among(templates: Templates | undefined, name: string): TemplateFunction | undefined {
  const found = templates && own(templates, name);
  return typeof found === 'function' ? (found as TemplateFunction) : undefined;
}

/** The widget's own template of that name, else the form's, the application's, or the built-in one. */
export function findTemplate(name: string, form: Form, widget?: Widget): TemplateFunction | undefined {
  return (
    among(widget?.options.templates, name) ??
    among(form.options.templates, name) ??
    replaced.get(name) ??
    builtIn.get(name)
  );
}

/** The names of the templates that a form or the application has given. */
export function replacedNames({ options: { templates } }: Form): string[] {
  return [...new Set([...replaced.keys(), ...Object.keys(templates ?? {}).filter((name) => among(templates, name))])];
}

export function templateNames(): Set<string> {
  return new Set([...builtIn.keys(), ...replaced.keys()]);
}
