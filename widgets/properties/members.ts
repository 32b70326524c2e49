import { isExact, isOptionalMember } from '../../src/form/exact/presence.js';
import type { Field } from '../../src/form/tree/field.js';
import { keeperOf } from '../../src/interop/json-schema/keeper.js';
import { ENTRIES } from '../../src/interop/json-schema/types/names.js';
import type { JSONObjectType } from '../../src/interop/json-schema/types/object.js';
import { isRecord } from '../../src/schema/values/data.js';
import { drop, nil } from '../../src/schema/values/sentinels.js';

// Which members of a group are drawn, and which are offered.

/** JSON Schema requires a property whose blank stands for `null` or `[]`, though its node is optional. */
function mustBeThere({ node }: Field): boolean {
  return !!keeperOf(node) && node.missing !== drop && (node.missing !== null || node.default === nil);
}

/** Whether a member has nothing to show until a person adds it. */
export function isSpare(member: Field, always: readonly string[] = []): boolean {
  if (!member.absent || !isExact(member) || member.errorCount || always.includes(member.name)) return false;
  if (member.name === ENTRIES) return member.parent!.members.length > 1;
  if (!member.shown) return true;
  return isOptionalMember(member) && member.widget.frame !== 'bare' && !member.required && !mustBeThere(member);
}

export function isOffered(member: Field): boolean {
  return member.name !== ENTRIES && member.shown && !member.viewOnly && !member.locked && !member.disabled;
}

/** The rows for properties that the schema does not name, if it takes one of this name, or with no name, any. */
export function rowsFor(group: Field, name?: string): Field | undefined {
  const { isRow } = (group.node.typ as Partial<JSONObjectType>).object ?? {};
  if (!isRow || group.members.length < 2 || (name && (group.node.has(name) || !isRow(name)))) return undefined;
  return group.members.find((member) => member.name === ENTRIES);
}

/** The loaded properties that no field holds, each with its value as JSON. They are saved as they are. */
export function keptIn({ node, initial }: Field): [name: string, json: string][] {
  if (!keeperOf(node) || !isRecord(initial)) return [];
  return Object.keys(initial).flatMap((name) => (node.has(name) ? [] : [[name, JSON.stringify(initial[name])]]));
}
