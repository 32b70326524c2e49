import { BaseNode } from '../../schema/node/node.js';
import { MappingType } from '../../schema/types/containers/mapping.js';
import { TupleType } from '../../schema/types/containers/tuple.js';
import { type Data, isRecord, put } from '../../schema/values/data.js';
import { drop, isAbsent, nil } from '../../schema/values/sentinels.js';
import { keepsLoaded } from '../exact/presence.js';
import { fillNew } from '../tree/change/fill.js';
import { Writer } from '../tree/change/writer.js';
import { cstructOf } from '../tree/collect.js';
import type { UnmadeRows } from '../tree/field-state.js';
import type { Field } from '../tree/field.js';
import { isSecret } from '../tree/secret.js';
import { partOf, type PlainRow, setPlainRowFinder } from './receiving.js';

// Most of a large post is new rows in which nothing happens but that widgets read their values. One sample row can
// stand for all of those, so their own fields are made only if someone asks for them. Any other row, and any list that
// has one which is posted in the wrong shape, is left to `receive`.

/** What a row needs of one of its fields. */
interface Shape {
  /** The field of the sample row. */
  field: Field;
  /** Only for a group. */
  members?: Shape[];
}

let plainWidgets: ReadonlySet<unknown>;

/**
 * Has posts keep their plain rows without fields. `widgets` are the classes that read a value the same way in every
 * row, and do nothing else. What their subclasses do is not known.
 */
export function keepPlainRows(widgets: Iterable<unknown>): void {
  plainWidgets = new Set(widgets);
  setPlainRowFinder(plainRowOf);
}

function plainRowOf(list: Field): PlainRow | undefined {
  const ofPattern = shapeOf(list.children[0]!);
  const shape = !ofPattern || startsBlank(ofPattern) ? ofPattern : shapeOf(fillNew(list.makeRow(), drop));
  if (!shape) return undefined;
  return {
    sample: shape.field,
    keep: (posted) => (posted.every((row) => fits(shape, row)) ? new PlainRows(shape, posted) : undefined),
  };
}

/** A list's pattern is not given a row's default. Where there is none, it can be the sample. */
function startsBlank({ field, members }: Shape): boolean {
  const { node } = field;
  if (field.absent) return false;
  if (!members) return field.initial === nil && node.serialize() === nil;
  return node.default === nil && node.serialize === BaseNode.prototype.serialize && members.every(startsBlank);
}

/** `undefined` unless the field and all in it are always there, can be changed, and are no secret. */
function shapeOf(field: Field): Shape | undefined {
  const { node, widget } = field;
  const isAltered = Object.hasOwn(widget, 'receive') || Object.hasOwn(widget, 'deserialize');
  if (!plainWidgets.has(widget.constructor) || isAltered) return undefined;
  if (node.when || node.lazy || node.typ.isNote || keepsLoaded(field)) return undefined;
  if (widget.holds === 'value')
    return field.viewOnly || field.disabled || field.locked || isSecret(field) ? undefined : { field };
  const { constructor: Type, options } = node.typ;
  if ((Type !== MappingType && Type !== TupleType) || !node.required || (options as Data).unknown === 'preserve')
    return undefined;
  const members = field.children.map(shapeOf);
  return members.length && !members.includes(undefined) ? { field, members: members as Shape[] } : undefined;
}

/** Whether each group was posted as one. */
function fits({ members }: Shape, posted: unknown): boolean {
  if (!members) return true;
  return isRecord(posted) && members.every((one) => !one.members || fits(one, partOf(posted, one.field)));
}

/** A group's child for a field of the sample. The application may have changed the schema since that was made. */
function counterpart({ node, pos }: Field, { children }: Field): Field | undefined {
  return children[pos]?.node === node ? children[pos] : children.find((child) => child.node === node);
}

class PlainRows implements UnmadeRows {
  readonly length: number;
  /** Those of all rows, in the order of the form. */
  readonly #pstructs: unknown[] = [];

  constructor(
    private readonly shape: Shape,
    posted: readonly unknown[],
  ) {
    this.length = posted.length;
    for (const row of posted) this.#receive(shape, row);
  }

  #receive({ field, members }: Shape, posted: unknown): void {
    if (members) for (const member of members) this.#receive(member, partOf(posted, member.field));
    else this.#pstructs.push(field.widget.receive(field, isAbsent(posted) ? undefined : posted));
  }

  cstructs(): unknown[] {
    let next = 0;
    const read = ({ field, members }: Shape): unknown => {
      if (!members) return cstructOf(field, this.#pstructs[next++]);
      if (field.node.typ.positional) return members.map(read);
      const cstruct: Data = {};
      for (const member of members) put(cstruct, member.field.name, read(member));
      return cstruct;
    };
    const rows = [];
    while (rows.length < this.length) rows.push(read(this.shape));
    return rows;
  }

  make(): void {
    const list = this.shape.field.parent!;
    // The form already counts these values as its own, so nothing goes stale.
    const writer = new Writer();
    let next = 0;
    const write = ({ members }: Shape, field: Field | undefined): void => {
      if (members) return members.forEach((member) => write(member, field && counterpart(member.field, field)));
      const pstruct = this.#pstructs[next++];
      if (field) writer.setPstruct(field, pstruct);
    };
    const rows = Array.from({ length: this.length }, () => fillNew(list.makeRow(), drop));
    writer.setRows(list, [...list.madeRows, ...rows]);
    for (const row of rows) write(this.shape, row);
  }
}
