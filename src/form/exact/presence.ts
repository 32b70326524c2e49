import { keeperOf } from '../../interop/json-schema/keeper.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { drop, nil } from '../../schema/values/sentinels.js';
import type { Field } from '../tree/field.js';

// Whether a field's value is there at all. Under `exact`, any member of a group may be `absent`.

export const isExact = ({ form }: Field): boolean => !!form.options.exact;

/** Whether what was loaded into a field comes back as it was, for as long as nobody edits it. */
export const keepsLoaded = (field: Field): boolean => isExact(field) || !!keeperOf(field.node);

/** Whether it is a member that its group can do without. */
export function isOptionalMember({ node, parent }: Field): boolean {
  return !node.required && parent?.widget.holds === 'members' && !node.typ.isNote && !keeperOf(node)?.isScaffold;
}

/**
 * Whether it is a group that a person opens and closes. An optional one that may hold itself is, or it would never end.
 * Under `exact` every optional one is, and so is a lacking one that would otherwise be saved with nothing in it.
 */
export function isClosable(field: Field): boolean {
  const { node, widget } = field;
  if (widget.holds !== 'members') return false;
  return field.absent || (!!node.lazy && !node.required) || (isExact(field) && isOptionalMember(field));
}

/** A group with such a child cannot be saved until a person has entered something in it. */
const mustBeEntered = (child: SchemaNode): boolean =>
  child.required && !child.when && !child.children.length && !keeperOf(child)?.isScaffold;

/** Whether a field that is given a cstruct, or `drop` for its default, starts as absent. */
export function startsAbsent(field: Field, given: unknown): boolean {
  const { node, widget, initial, parent } = field;
  const { holds } = widget;
  const isNone = initial === nil || (given === drop && node.default === nil);
  const waits = !node.required && (holds === 'rows' || (holds === 'members' && !!node.lazy));
  if (!isExact(field)) return waits && (isNone || initial === null);
  if (initial !== nil || !parent) return waits && initial === nil;
  if (holds === 'value' || waits || isOptionalMember(field)) return true;
  return given !== drop && node.required && (holds === 'rows' || !node.children.some(mustBeEntered));
}

/** Whether a value or a list was added or removed under `exact`, which its controls or rows may not show. */
export function isPresenceEdited(field: Field): boolean {
  const { absent, initial, node, widget } = field;
  if (!isExact(field) || widget.holds === 'members') return false;
  if (initial !== nil) return absent;
  return !absent && !widget.canBeMissing && (widget.holds === 'value' || !node.required);
}
