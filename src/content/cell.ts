import type { Data } from '../schema/values/data.js';
import type { SchemaNode } from '../schema/node/node.js';
import type { Transaction } from './change/transaction.js';
import type { LearnedSchema } from './check/learned-schema.js';

/** A mapping, tuple, sequence, list or set inside a content object, or the content object itself. */
export interface Cell {
  node: SchemaNode;
  /** That of the content type which made the cell. */
  learned: LearnedSchema;
  /** The members: a record, an array or a set. Those that are cells appear as their `view`. */
  data: Data;
  /** What users hold. A change to it goes through validation. */
  view: object;
  /** None for a content object, and for a value that has been taken out of one. */
  parent?: Cell | undefined;
}

/** The cell of a content object. */
export interface Root extends Cell {
  /** The object that the constructor made, of which `view` is a proxy. */
  self: object;
  listeners: Set<() => void>;
  /** Makes the object's properties show its `data`. */
  show(): void;
  begin(): Transaction;
  /** The schema's code is running, so no change may start. */
  isLocked: boolean;
  /** How many changes there have been. */
  revision: number;
  /** While it is set, each change is added to it, so that a borrowed array method can take them back. */
  journal?: Transaction[] | undefined;
}

/** By view. */
export const cells = /* @__PURE__ */ new WeakMap<object, Cell>();

export const cellOf = (value: unknown): Cell | undefined => cells.get(value as object);

export const isRoot = (cell: Cell): cell is Root => 'listeners' in cell;

/** The content object's cell, unless the cell has been taken out of it. */
export function rootOf(cell: Cell | undefined): Root | undefined {
  return !cell || isRoot(cell) ? cell : rootOf(cell.parent);
}

/** The members of a cell that is an array. */
export const rowsOf = (cell: Cell): unknown[] => cell.data as never;

/** Shows a change and calls every listener, whatever the ones before it do. Returns what they threw. */
export function announce(root: Root): unknown[] {
  root.revision++;
  root.show();
  const errors: unknown[] = [];
  for (const listener of [...root.listeners]) {
    try {
      if (root.listeners.has(listener)) listener();
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}
