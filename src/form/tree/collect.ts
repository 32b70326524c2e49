import { keeperOf } from '../../interop/json-schema/keeper.js';
import { type Data, isRecord, put } from '../../schema/values/data.js';
import { attempt, failure, Invalid } from '../../schema/read/invalid.js';
import { Known } from '../../schema/read/known.js';
import { drop, nil } from '../../schema/values/sentinels.js';
import { isExact, isOptionalMember, keepsLoaded } from '../exact/presence.js';
import { isEdited } from './dirty.js';
import type { Field } from './field.js';
import { isHeldBack, isWithheld } from './secret.js';

export interface CollectOptions {
  /** Where a widget cannot read its controls, gives what they hold in place of an `Invalid`. */
  raw?: boolean;
  /** Gives the cstruct for a secret that was loaded, is not shown, and was left alone. Without this it is blank. */
  withheld?: (field: Field) => unknown;
}

/**
 * A field's cstruct, less what is hidden. Where a widget cannot read its controls there is an `Invalid`, which
 * deserializing reports at that place.
 */
export function collect(field: Field, options?: CollectOptions): unknown {
  const { node, widget, initial } = field;
  // For a blank, the schema works the value out anew.
  if (field.derived) return options?.raw ? entered(field, options) : nil;
  if (options?.withheld && widget.holds === 'value' && isWithheld(field)) return options.withheld(field);
  // It is the server that checks and keeps it.
  if (isHeldBack(field) && !options?.raw) return new Known(field.parent?.node.typ.positional === false ? drop : '');
  if (!keepsLoaded(field)) return entered(field, options);

  const keeper = keeperOf(node);
  const isUntouched = widget.holds === 'value' ? initial !== nil && !isEdited(field) : initial === null && !field.dirty;
  let cstruct = isUntouched ? initial : entered(field, options);
  if (keeper && !isUntouched && !field.standIn?.read) cstruct = keeper.carryOver(cstruct, field, isExact(field));
  if (options?.raw || node.required || !isExact(field)) return cstruct;
  // The node would put its `missing` in the place of these.
  if (cstruct === nil && isOptionalMember(field)) return new Known(drop);
  return isUntouched && !keeper && (cstruct === null || cstruct === '') ? new Known(cstruct) : cstruct;
}

/** The cstruct of what a field's controls hold. */
function entered(field: Field, options?: CollectOptions): unknown {
  const { widget, problem, standIn } = field;
  if (field.absent && !problem) return nil;
  const given = widget.holds === 'value' ? field.pstruct : assemble(field, options);
  let cstruct = problem ? failure(field.node, problem) : cstructOf(field, given);
  if (standIn?.read) cstruct = standIn.read(cstruct);
  return options?.raw && cstruct instanceof Invalid ? (cstruct.value ?? given ?? nil) : cstruct;
}

/** What a field's widget makes of a pstruct, or of its members' cstructs. It may be an `Invalid`. */
export function cstructOf(field: Field, given: unknown): unknown {
  return given === nil ? nil : attempt(() => field.widget.deserialize(field, given));
}

function assemble(field: Field, options?: CollectOptions): unknown {
  const { node, initial } = field;
  if (field.absent || isLeftOut(field)) return nil;
  if (node.typ.positional) {
    const unmade = options ? undefined : field.unmadeRows?.cstructs();
    const members = unmade ? field.madeRows : field.members;
    const cstructs = members.map((member) => (member.shown ? collect(member, options) : nil));
    return unmade ? cstructs.concat(unmade) : cstructs;
  }
  // Keys that the schema preserves have no controls, and come back as they were loaded.
  const cstruct: Data = (node.typ.options as Data).unknown === 'preserve' && isRecord(initial) ? { ...initial } : {};
  if (Object.keys(cstruct).length) for (const { name } of field.members) delete cstruct[name];
  for (const member of field.members)
    if (member.shown && !member.node.typ.isNote) put(cstruct, member.name, collect(member, options));
  return cstruct;
}

/** The visible fields under this one that hold a value. */
export function leavesOf(field: Field): Field[] {
  return !field.shown ? [] : field.widget.holds === 'value' ? [field] : field.members.flatMap(leavesOf);
}

/** `leavesOf` without the rows that have no fields yet. Those hold no token, secret or file. */
export function madeLeavesOf(field: Field, into: Field[] = []): Field[] {
  if (!field.shown) return into;
  if (field.widget.holds === 'value') into.push(field);
  for (const member of field.unmadeRows ? field.madeRows : field.members) madeLeavesOf(member, into);
  return into;
}

const isBlank = (leaf: Field): boolean => !leaf.problem && leaf.widget.isBlank(leaf, leaf.pstruct);

/** Whether it is an optional group that a person has left blank. */
export function isLeftOut(field: Field): boolean {
  const { node, parent, widget, initial } = field;
  if (node.required || !parent || widget.holds !== 'members') return false;
  if (!keepsLoaded(field)) return isLeftBlank(field);
  // Under `exact` an open group is there. Otherwise its type decides about one that was loaded or edited.
  return (initial === null || (initial === nil && !isExact(field))) && !field.dirty;
}

/** A list that was refused as a whole has no rows, and is not blank. */
const holdsRefusedList = (field: Field): boolean =>
  field.shown && ((field.widget.holds === 'rows' && !!field.problem) || field.members.some(holdsRefusedList));

function isLeftBlank(group: Field): boolean {
  if (holdsRefusedList(group)) return false;
  const leaves = leavesOf(group).filter((leaf) => !leaf.derived && !leaf.computed);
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
