import { peek, spotOf } from '../../schema/calculate/scope-spot.js';
import { type Around, DataSpot, isContainer, type Spot } from '../../schema/expressions/spot.js';
import { Scope } from '../../schema/read/scope.js';
import { isComputed } from '../../schema/rules/language.js';
import { isRecord } from '../../schema/values/data.js';
import { isAbsent, nil } from '../../schema/values/sentinels.js';
import { collect, isLeftOut } from '../tree/collect.js';
import type { Field } from '../tree/field.js';
import { ancestry } from '../tree/paths.js';
import { scopeAround } from '../tree/surroundings.js';
import type { Note } from './memo.js';

/** What all readers in one form share. */
export interface Store {
  /** The value of a field that is computed. */
  computedValue(field: Field): unknown;
  /** The values of other fields, until they are written. */
  readonly values: WeakMap<Field, unknown>;
  /** By container and key, what was worked out since the last change, and the fields that were read for it. */
  remembered: WeakMap<Field, Map<object, { value: unknown; sources: Field[] }>>;
}

/** One field's reading of the others. */
export class Reader {
  constructor(
    readonly store: Store,
    readonly asker: Field,
    public note: Note,
  ) {}

  get around(): Around {
    return ancestry(this.asker.parent).map((container) => new FieldSpot(container, this));
  }
}

const ignore: Note = () => {};

/** Reads a field that holds one value, and no container. */
export function leafValue(field: Field, store: Store): unknown {
  if (!store.values.has(field)) store.values.set(field, peek(field.node, collect(field), new Scope('peek'), field.pos));
  return store.values.get(field);
}

/** Whether a person has given the field a value, so that the optional groups around it are there. */
function isFilledIn(leaf: Field): boolean {
  const { widget, node, pstruct } = leaf;
  return widget.holds === 'value' && !isComputed(node) && node.default === nil && !widget.isBlank(leaf, pstruct);
}

/** The scope of a container, in which what is computed reads the fields around it on a reader's behalf. */
function readBy(reader: Reader, scope: Scope, container: Field | undefined): Scope {
  if (!container) return scope;
  const parent = readBy(reader, scope.parent!, container.parent);
  return scope.with({ parent, spot: () => new FieldSpot(container, reader) });
}

/** A field as an expression reads it. Computed fields give what they have worked out, so a sum does no row's work. */
export class FieldSpot implements Spot {
  /** `optional` holds the groups on the way here that count as absent while they are left blank. */
  constructor(
    private readonly field: Field,
    private readonly reader: Reader,
    private readonly optional: readonly Field[] = [],
  ) {}

  get node(): Spot['node'] {
    return this.field.node;
  }

  value(): unknown {
    const { field, reader, optional } = this;
    let value: unknown = true;
    if (isComputed(field.node)) value = reader.store.computedValue(field);
    else if (!isContainer(field.node)) value = leafValue(field, reader.store);
    // Asked last, as it looks at the whole group, in which a condition may be waiting for this very reader.
    if (!optional.length || isAbsent(value) || isFilledIn(field)) return value;
    optional.forEach((group) => reader.note(group));
    return optional.some(isLeftOut) ? undefined : value;
  }

  member(name: string): Spot {
    const { field, node, reader } = this;
    const first = field.children[node.typ.member(node, name)!.pos]!;
    // The branches of a variant may each have a child of this name.
    const namesakes = first.node.branch === undefined ? [first] : field.children.filter((one) => one.name === name);
    for (const one of namesakes) {
      if (one.node.when || !isContainer(one.node)) reader.note(one);
      if (one.shown) return this.#enter(one, reader);
    }
    return new DataSpot(first.node);
  }

  /** Any change in a row is one of the sequence too, so nothing in the rows needs a link of its own. */
  rows(): readonly Spot[] {
    const { field, reader } = this;
    reader.note(field);
    const inRows = new Reader(reader.store, reader.asker, ignore);
    return field.members.filter((row) => row.shown).map((row) => this.#enter(row, inRows));
  }

  #enter(member: Field, reader: Reader): Spot {
    const { node, widget } = member;
    if (!isContainer(node)) return new FieldSpot(member, reader, this.optional);
    const isOptional = !node.required && widget.holds === 'members' && !ancestry(reader.asker).includes(member);
    const hasFallback = isOptional && isRecord(node.missing);
    const isReadWhole = widget.holds === 'value' || member.absent || member.problem || node.typ.opaque;
    if (isReadWhole || hasFallback) reader.note(member);
    if (isReadWhole || (hasFallback && isLeftOut(member))) {
      const scope = readBy(reader, scopeAround(member, 'peek', reader.asker), member.parent);
      return spotOf(node, collect(member), scope, member.pos);
    }
    return new FieldSpot(member, reader, isOptional ? [...this.optional, member] : this.optional);
  }

  remember<T>(key: object, work: () => T): T {
    const { field, reader } = this;
    const { remembered } = reader.store;
    const known = remembered.get(field) ?? remembered.set(field, new Map()).get(field)!;
    const { note } = reader;
    if (!known.has(key)) {
      const sources: Field[] = [];
      reader.note = (read) => sources.push(read);
      try {
        known.set(key, { value: work(), sources });
      } finally {
        reader.note = note;
        for (const source of sources) note(source);
      }
    } else for (const source of known.get(key)!.sources) note(source);
    return known.get(key)!.value as T;
  }
}
