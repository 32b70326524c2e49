import type { Form } from '../../form/tree/form.js';
import { matchLocale } from '../../i18n/catalogues.js';

/** By tag, what loads and registers a built-in catalogue. */
export const catalogueLoaders = /* @__PURE__ */ new Map<string, () => Promise<unknown>>();

/** The language that was loaded for each form. A second `redraw` would ask conditions about secrets that are gone. */
const loaded = /* @__PURE__ */ new WeakMap<Form, string>();

/** Loads the built-in catalogue for a form's language, if there is one, and has the form use it. */
export async function loadLanguage(form: Form): Promise<void> {
  const [tag] = matchLocale(form.locale, catalogueLoaders.keys());
  if (!tag || loaded.get(form) === tag) return;
  await catalogueLoaders.get(tag)!();
  loaded.set(form, tag);
  form.redraw();
}
