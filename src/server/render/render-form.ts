import { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { LOCALE } from '../../form/wire/typed-post.js';
import { type RenderFormOptions, writeHost } from './host.js';
import { loadLanguage } from './language.js';
import { Page } from './page.js';
import type { ServerView } from './server-view.js';

/**
 * Writes a form as one `<schema-form>` with a `<form>` in it that works with no script. It shows what the form holds at
 * this moment: the loaded value, or after a post what was typed, with its messages. All text is escaped, and no secret
 * is written. The same form gives the same text, so give each form of a page a `formid` of its own.
 * The element takes the form over when its script arrives, for which the loaded value and the schema are written too.
 */
export async function renderForm(form: Form, options?: RenderFormOptions): Promise<string> {
  if (!(form instanceof Field) || form.parent)
    throw new TypeError('renderForm() takes a Form. Make one for each request, with new Form(schema, options).');
  if (form.node.has(LOCALE)) throw new TypeError(`"${LOCALE}" is the name of a control that the form needs itself.`);
  await loadLanguage(form);
  const loaded = new Map<Field, ServerView>();
  for (;;) {
    const page = new Page(form, loaded);
    const drawn = page.write();
    if (!page.loading.length) return writeHost(form, drawn, options);
    await Promise.all(page.loading);
  }
}
