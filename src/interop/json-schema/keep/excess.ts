import { Invalid } from '../../../schema/read/invalid.js';
import { Known } from '../../../schema/read/known.js';
import { PAST_CONDITION, readNode } from '../../../schema/read/read.js';
import type { Scope } from '../../../schema/read/scope.js';
import { type Data, own, put } from '../../../schema/values/data.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import { isJSONType } from '../types/json-type.js';
import { CHOICE, ENTRIES } from '../types/names.js';
import { holdsNothing } from './blank.js';
import { memberOf, sourceOf } from './origin.js';

/** Whether a field's own schemas refuse its value, so that the error is not from a validator of the application's. */
function isRefusedBySchemas({ node, children }: Invalid, value: unknown): boolean {
  if (isJSONType(node.typ) && node.name !== ENTRIES) return node.typ.issuesIn(value).length > 0;
  const stepTo = (child: Invalid): string | number => (node.typ.repeats ? child.pos! : child.node.name);
  return children.length > 0 && children.every((child) => isRefusedBySchemas(child, own(value as Data, stepTo(child))));
}

/**
 * A field may ask more than the schema does: a condition that the fields cannot answer is taken to hold, and one that
 * they can sees neither a hidden value nor an empty group. If a group's fields may all have failed for such a reason,
 * this gives its cstruct with their values let through, for the schema to judge as a whole.
 */
export function withoutExcess(error: Invalid, scope: Scope): Data | undefined {
  if (!error.children.length || error.node.has(CHOICE)) return undefined;
  const fields = { ...scope.cstruct } as Data;
  for (const child of error.children) {
    const { node, pos } = child;
    const part = own(fields, node.name);
    const value = readNode(node, part, Object.create(scope, { run: { value: 'peek' } }), pos!, PAST_CONDITION);
    const isLacking = memberOf(sourceOf(scope.cstruct), node.name) === nil && holdsNothing(node, part, true);
    if (node.when && isLacking) put(fields, node.name, new Known(drop));
    else if (!(value instanceof Invalid) && isRefusedBySchemas(child, value)) put(fields, node.name, new Known(value));
    else return undefined;
  }
  return fields;
}
