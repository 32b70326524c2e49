import type { Message } from '../../i18n/message.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { Field } from '../tree/field.js';
import type { Form } from '../tree/form.js';

/** Puts a message about a node, which a field shows, into other words. One that it does not know stays as it is. */
export type Wording = (msg: Message, node: SchemaNode, field: Field) => Message;

/** The wordings that are loaded, by name. */
export const wordings = /* @__PURE__ */ new Map<string | undefined, Wording>();

export const wordingOf = (form: Form): Wording | undefined => wordings.get(form.options.wording);

/** A page loads a wording itself. A server that lacks it must not answer in other words than the page. */
export function assertWording(form: Form): void {
  if (form.options.wording && !wordingOf(form))
    throw new TypeError(`wording: 'plain' is not loaded. Add: import 'limone-forms/plain-wording';`);
}
