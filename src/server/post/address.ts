import type { Field } from '../../form/tree/field.js';
import { positionOf } from '../../schema/node/children.js';
import { limits } from '../../schema/read/limits.js';

// An address names a field in a page, so that a post can speak of it: `lines/2/product`. A dotted path would not do,
// since a name may hold dots, and the branches of a variant may share one.

function stepTo({ parent, name, pos }: Field): string | number {
  const { node } = parent!;
  return !node.typ.positional && /^[a-z_][\w-]*$/i.test(name) && positionOf(node, name) === pos ? name : pos;
}

export function addressOf(field: Field): string {
  const { parent } = field;
  if (!parent) return '';
  return parent.parent ? `${addressOf(parent)}/${stepTo(field)}` : `${stepTo(field)}`;
}

/** The field at an address, which may come from anyone. */
export function fieldAtAddress(form: Field, address: string): Field | undefined {
  const steps = address ? address.split('/', limits.depth + 1) : [];
  let field: Field | undefined = steps.length <= limits.depth ? form : undefined;
  for (const step of steps) field &&= field.members[/^\d+$/.test(step) ? Number(step) : positionOf(field.node, step)];
  return field;
}
