import type { SchemaNode } from '../../schema/node/node.js';
import type { WidgetLike } from '../../schema/node/options.js';
import { drop, nil } from '../../schema/values/sentinels.js';
import { setRows } from '../tree/change/edits.js';
import { fillNew } from '../tree/change/fill.js';
import { isEdited } from '../tree/dirty.js';
import type { Field } from '../tree/field.js';
import { heldBackIn } from '../tree/secret.js';
import { startsAbsent } from '../exact/presence.js';
import { none } from '../validation/messages.js';
import { reportAt } from '../validation/reported.js';
import type { Widget } from '../widget/widget.js';
import type { Entered, FieldChanges } from './format.js';

// Carries all that has happened to one form since it was loaded over to another of the same schema and value. Unlike a
// draft it goes by positions, and takes hidden and locked fields and the messages along.

/** Decides what of a field is carried over, and in which form. */
export interface Carrier {
  readonly heldBack: ReadonlySet<SchemaNode> | undefined;
  widget(widget: Widget): WidgetLike | undefined;
  entered(field: Field, entered: Entered): Entered | undefined;
}

const loadedRows = ({ start, rows }: Field): readonly Field[] => (Array.isArray(start) ? start : rows);

function enteredIn(field: Field): Entered {
  const { pstruct, typed, problem, form } = field;
  // One that follows its inputs again is one that a person has emptied.
  if (field.derived) return { pstruct: field.widget.serialize(field, nil) };
  return { pstruct, typed, problem: problem && form.format(problem) };
}

function originsOf(list: Field): number[] {
  const positions = new Map(Array.isArray(list.start) ? list.start.map((row, pos) => [row, pos]) : []);
  return list.rows.map((row) => positions.get(row) ?? -1);
}

const unlessEmpty = <T extends object>(record: T): T | undefined => (Object.keys(record).length ? record : undefined);

function takeMembers(
  into: FieldChanges,
  members: readonly Field[],
  take: (member: Field) => FieldChanges | undefined,
): void {
  for (const member of members) {
    const changes = take(member);
    if (changes) (into.members ??= {})[member.pos] = changes;
  }
}

/** What holds for a field whatever is in it. */
function takeSetup({ ownWidget, node, madeChildren }: Field, carrier: Carrier): FieldChanges {
  const changes: FieldChanges = {};
  const widget = ownWidget && carrier.widget(ownWidget);
  if (widget) changes.widget = widget;
  if (carrier.heldBack?.has(node)) changes.isHeldBack = true;
  const pattern = node.typ.repeats && madeChildren?.[0] && takePattern(madeChildren[0], carrier);
  if (pattern) changes.pattern = pattern;
  return changes;
}

/** A pattern holds no value. */
function takePattern(field: Field, carrier: Carrier): FieldChanges | undefined {
  const changes = takeSetup(field, carrier);
  if (!field.node.typ.repeats) takeMembers(changes, field.madeChildren ?? [], (child) => takePattern(child, carrier));
  return unlessEmpty(changes);
}

/** `isNew` holds in a row that was added, whose defaults may come out otherwise in another place or at another time. */
export function takeChanges(field: Field, carrier: Carrier, isNew = false): FieldChanges | undefined {
  const { form, widget, messages, absent, derived } = field;
  const changes = takeSetup(field, carrier);
  const isDue = !field.computed && isEdited(field);
  if (messages.length) changes.errors = messages.map((msg) => form.format(msg));
  if (widget.holds === 'value') {
    const isFilled = isNew && !derived && !widget.isBlank(field, field.pstruct);
    const entered = (isDue || isFilled || field.typed) && carrier.entered(field, enteredIn(field));
    if (entered) changes.entered = entered;
    // What is not carried over must not leave a blank in its place.
    if (!derived && (entered || (absent && isDue))) changes.isAbsent = absent;
    return unlessEmpty(changes);
  }
  if (isDue || isNew || absent !== startsAbsent(field, field.initial)) changes.isAbsent = absent;
  if (widget.holds === 'rows' && (isDue || isNew)) changes.origins = originsOf(field);
  const members = widget.holds === 'rows' ? field.rows : (field.madeChildren ?? []);
  takeMembers(changes, members, (one) => takeChanges(one, carrier, isNew || changes.origins?.[one.pos] === -1));
  return unlessEmpty(changes);
}

/** The members of a field in the order of the form that the changes were taken from. */
export type Places = Map<Field, readonly Field[]>;

function putValues(field: Field, changes: FieldChanges, places: Places): void {
  const { widget, entered, origins, pattern, members = {}, isAbsent } = changes;
  // One that the page has set is newer.
  if (widget && !field.ownWidget) field.widget = widget;
  if (changes.isHeldBack) heldBackIn.set(field.form, (heldBackIn.get(field.form) ?? new Set()).add(field.node));
  if (pattern) putValues(field.children[0]!, pattern, places);
  const { holds } = field.widget;
  if (entered && holds === 'value') {
    field.enter(entered.pstruct, entered);
    field.form.calculations?.refill(field);
  }
  if (origins && holds === 'rows') {
    const loaded = loadedRows(field);
    setRows(
      field,
      origins.map((pos) => loaded[pos] ?? fillNew(field.makeRow(), drop)),
    );
    places.set(field, field.rows);
  }
  for (const [pos, inner] of Object.entries(members)) {
    const member = membersAsTaken(field, places)[+pos];
    if (member) putValues(member, inner, places);
  }
  // Last, as an edit inside a closed group may open it.
  if (isAbsent !== undefined && isAbsent !== field.absent) field.setAbsent(isAbsent);
}

/** After all values, since an edit takes the messages of the groups around it away. */
function putMessages(field: Field, { errors, entered, members = {} }: FieldChanges, places: Places): void {
  if (errors || entered) reportAt(field, errors ?? none);
  for (const [pos, inner] of Object.entries(members)) {
    const member = membersAsTaken(field, places)[+pos];
    if (member) putMessages(member, inner, places);
  }
}

export function membersAsTaken(field: Field, places: Places): readonly Field[] {
  return places.get(field) ?? (field.widget.holds === 'rows' ? loadedRows(field) : field.children);
}

/** The changes that no person has made. */
export function setupIn({ widget, isHeldBack, pattern, origins, members = {} }: FieldChanges = {}): FieldChanges {
  const inner = Object.entries(origins ? {} : members).map(([pos, changes]) => [pos, setupIn(changes)]);
  return { widget, isHeldBack, pattern, members: Object.fromEntries(inner) };
}

/** Makes the changes as a person's edits. */
export function putChanges(form: Field, changes: FieldChanges = {}): Places {
  const places: Places = new Map();
  putValues(form, changes, places);
  putMessages(form, changes, places);
  return places;
}
