import type { SchemaNode } from '../../schema/node/node.js';
import { takesSecret } from '../../schema/node/secret.js';
import { nil } from '../../schema/values/sentinels.js';
import { isEdited } from './dirty.js';
import type { Field } from './field.js';

/**
 * Whether a field's value must stay out of messages, drafts and a form that a server shows again. It must if its widget
 * or that of a group around it takes a secret, if a template draws a password box for it, or if its text was entered while
 * one of these held.
 */
export function isSecret(field: Field): boolean {
  const { widget, holdsSecret, parent } = field;
  return holdsSecret || takesSecret(widget) || field.drawnAsPassword || (!!parent && isSecret(parent));
}

/** Whether a secret was loaded that its widget does not show, and that the person has left alone. */
export function isWithheld(field: Field): boolean {
  const { widget } = field;
  return widget.secret && field.initial !== nil && !isEdited(field) && widget.isBlank(field, field.pstruct);
}

/** For a form that a server drew: the nodes whose loaded secrets it has kept to itself. */
export const heldBackIn = /* @__PURE__ */ new WeakMap<Field, Set<SchemaNode>>();

/** Whether a field is in no row that was added since the form was loaded. */
function wasLoaded(field: Field): boolean {
  const { parent } = field;
  if (!parent) return true;
  const { start, rows } = parent;
  const isAdded = parent.widget.holds === 'rows' && start !== rows && !(start as Field[] | null)?.includes(field);
  return !isAdded && wasLoaded(parent);
}

/** Whether it stands for a secret that only the server has, and that the person has left alone. */
export function isHeldBack(field: Field): boolean {
  const { form, node, initial } = field;
  return (
    (initial === nil || initial === '') && !!heldBackIn.get(form)?.has(node) && !isEdited(field) && wasLoaded(field)
  );
}
