import { type Data, isRecord, put } from '../../schema/values/data.js';
import { attempt, failure, Invalid } from '../../schema/read/invalid.js';
import { nil } from '../../schema/values/sentinels.js';
import type { Field } from './field.js';

/**
 * A field's cstruct, less what is hidden. Where a widget cannot read its controls there is an `Invalid`, which
 * deserializing reports at that place; or, if `raw`, what the controls hold.
 */
export function collect(field: Field, raw = false): unknown {
  const { widget, problem } = field;
  const given = widget.holds === 'value' ? field.pstruct : assemble(field, raw);
  const cstruct = problem
    ? failure(field.node, problem)
    : given === nil
      ? nil
      : attempt(() => widget.deserialize(field, given));
  return raw && cstruct instanceof Invalid ? (cstruct.value ?? given ?? nil) : cstruct;
}

function assemble(field: Field, raw: boolean): unknown {
  const { node, initial } = field;
  if (field.absent || isLeftOut(field)) return nil;
  if (node.typ.positional) return field.members.map((member) => (member.shown ? collect(member, raw) : nil));
  // Keys that the schema preserves have no controls, and come back as they were loaded.
  const cstruct: Data = (node.typ.options as Data).unknown === 'preserve' && isRecord(initial) ? { ...initial } : {};
  if (Object.keys(cstruct).length) for (const { name } of field.members) delete cstruct[name];
  for (const member of field.members) if (member.shown) put(cstruct, member.name, collect(member, raw));
  return cstruct;
}

/** The visible fields under this one that hold a value. */
export function leavesOf(field: Field): Field[] {
  return !field.shown ? [] : field.widget.holds === 'value' ? [field] : field.members.flatMap(leavesOf);
}

const isBlank = (leaf: Field): boolean => !leaf.problem && leaf.widget.isBlank(leaf, leaf.pstruct);

/** Whether it is an optional group that a person has left blank. */
export function isLeftOut(field: Field): boolean {
  return !field.node.required && !!field.parent && field.widget.holds === 'members' && isLeftBlank(field);
}

function isLeftBlank(group: Field): boolean {
  const leaves = leavesOf(group);
  const filled = leaves.filter((leaf) => !isBlank(leaf));
  // A group that was loaded with nothing but `false` looks blank, and must not vanish untouched.
  if (!filled.length)
    return group.dirty || !leaves.some(({ initial, node }) => initial !== nil && node.default === nil);
  // Defaults alone do not oblige a person to fill in the rest.
  return (
    filled.every((leaf) => leaf.node.default !== nil && leaf.cstruct === leaf.node.serialize()) &&
    leaves.some((leaf) => leaf.needed && isBlank(leaf))
  );
}

/** Required marks come and go as an optional group is begun and emptied. */
export function updateRequiredMarks(line: readonly Field[]): void {
  for (const group of line) {
    if (group.blankCache === undefined || group.blankCache === isLeftOut(group)) continue;
    group.blankCache = !group.blankCache;
    group.walk((inner) => inner.notify());
  }
}
