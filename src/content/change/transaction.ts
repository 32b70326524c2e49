import type { SchemaNode } from '../../schema/node/node.js';
import { type Data, put } from '../../schema/values/data.js';
import { type Cell, cellOf, cells, isRoot } from '../cell.js';
import type { LearnedSchema } from '../check/learned-schema.js';
import { childOf, copy, isCollection, isObject, isPlain, seal, spliceAll } from '../values.js';

/** The members that a cell would have after a change, and which of them are new. */
export interface Proposal {
  members: Data;
  isNew(key: string | number): boolean;
}

/** One change of a content object: what it proposes, what it has written, and how to take that back. */
export class Transaction {
  /** By their `members`. */
  readonly #proposals = new Map<unknown, Proposal>();
  /** The results that stand for a cell which was validated again, with that cell. */
  readonly #revalidated = new Map<unknown, Cell>();
  /** The values that the content holds already, and that have no cell. */
  readonly #held = new Set<object>();
  /** They stay linked until the end, so that no validator can write into a row that may yet come back. */
  readonly #removed = new Set<Cell>();
  readonly #undoSteps: (() => void)[] = [];

  constructor(
    readonly learned: LearnedSchema,
    private readonly viewOf: (cell: Cell) => object,
  ) {}

  propose(proposal: Proposal): void {
    this.#proposals.set(proposal.members, proposal);
  }

  isProposed(members: unknown): boolean {
    return this.#proposals.has(members);
  }

  /** Whether this change brings a member. A container that is neither proposed nor held is new as a whole. */
  isNew(container: unknown, key: string | number): boolean {
    return this.#proposals.get(container)?.isNew(key) ?? !cellOf(container);
  }

  noteHeld(value: unknown): void {
    if (isObject(value) && !cellOf(value) && !this.isProposed(value)) this.#held.add(value);
  }

  noteRevalidated(result: unknown, held: object): void {
    const cell = cellOf(held);
    if (cell && isObject(result)) this.#revalidated.set(result, cell);
  }

  /** A copy of all that is new in a value. What is held already is shared, as it refuses writes by itself. */
  snapshot<T>(value: T): T {
    if (!isObject(value)) return value;
    const has = (part: object): boolean => cells.has(part) || this.#held.has(part) || this.learned.constants.has(part);
    return copy(value, { has }, (made, original) => {
      const cell = this.#revalidated.get(original);
      if (cell) this.#revalidated.set(made, cell);
      return made;
    }) as T;
  }

  /** What a cell holds for checked members. Those of `had`, and those that were validated again, keep their views. */
  adopt(cell: Cell, members: Data, had: unknown[] = []): Data {
    const kept = new Set(had);
    const result = (Array.isArray(members) ? [] : {}) as Data;
    for (const [key, value] of Object.entries(members)) {
      if (value === undefined && !Array.isArray(members)) continue;
      const inner = this.#revalidated.get(value);
      if (inner) {
        this.rewrite(inner, value as Data);
        put(result, key, inner.view);
      } else if (!isObject(value) || kept.has(value)) {
        put(result, key, value);
      } else {
        put(result, key, this.#hold(childOf(cell.node, members, key), value, cell));
      }
    }
    return result;
  }

  /** Turns a new value into what a container holds: a new cell's view, or a sealed copy. */
  #hold(node: SchemaNode | undefined, value: object, parent: Cell): unknown {
    const { learned } = this;
    if (!node || !needsCell(node, value)) return seal(value, learned.constants);
    const cell = { node, learned, parent } as Cell;
    cell.data =
      value instanceof Set
        ? (new Set([...value].map((member) => seal(member, learned.constants))) as never)
        : this.adopt(cell, value as Data);
    cell.view = this.viewOf(cell);
    cells.set(cell.view, cell);
    return cell.view;
  }

  /** Makes checked members all that a cell has. */
  rewrite(cell: Cell, members: Data): void {
    this.write(cell, this.adopt(cell, members, Object.values(cell.data)));
  }

  /** Puts adopted members in the place of a range of an array's, or of all of a record's or a set's. */
  write(cell: Cell, members: Data | unknown[], start = 0, count = Infinity): void {
    const old = this.#swap(cell, members, start, count);
    this.onUndo(() => this.#swap(cell, old, start, members.length as number));
  }

  #swap(cell: Cell, members: Data | unknown[], start: number, count: number): Data | unknown[] {
    const old = replaceMembers(cell.data, members, start, count);
    for (const inner of cellsAmong(old)) this.#removed.add(inner);
    for (const inner of cellsAmong(members)) {
      this.#removed.delete(inner);
      inner.parent = cell;
    }
    return old;
  }

  onUndo(step: () => void): void {
    this.#undoSteps.push(step);
  }

  /** Lets go of the cells that were taken out. */
  finish(): void {
    for (const cell of this.#removed) cell.parent = undefined;
    this.#removed.clear();
  }

  /** Takes back all that was written. After `finish`, every later change must have been taken back first. */
  undo(): void {
    for (const step of this.#undoSteps.splice(0).reverse()) step();
    this.finish();
  }
}

/** Whether a value has the shape of its node, which a `missing` value or a preparer's result need not have. */
function needsCell(node: SchemaNode, value: object): boolean {
  if (node.typ.positional || isCollection(node)) return Array.isArray(value) || value instanceof Set;
  return node.typ.positional === false && isPlain(value);
}

/** A whole content object may be a member of a list, and stays its own root. */
function cellsAmong(members: object): Cell[] {
  return Object.values(members)
    .map(cellOf)
    .filter((cell): cell is Cell => !!cell && !isRoot(cell));
}

/** Returns the members that it took out. */
function replaceMembers(data: Data, members: Data | unknown[], start: number, count: number): Data | unknown[] {
  if (Array.isArray(data)) return spliceAll(data, start, count, members as unknown[]);
  if (data instanceof Set) {
    const old = [...data];
    // The set's own methods would start a change.
    Set.prototype.clear.call(data);
    for (const member of members as unknown[]) Set.prototype.add.call(data, member);
    return old;
  }
  const old = { ...data };
  for (const key in old) delete data[key];
  for (const [key, value] of Object.entries(members)) put(data, key, value);
  return old;
}
