import type { Data } from '../schema/values/data.js';
import type { SchemaNode } from '../schema/node/node.js';

/** A mapping, tuple, sequence, list or set inside a content object, or the content object itself. */
export interface Cell {
  node: SchemaNode;
  /** The members: a record, an array or a set. Those that are cells appear as their `view`. */
  data: Data;
  /** What users hold. A change to it goes through validation. */
  view: object;
  /** None for a content object, and for a value that has been taken out of one. */
  parent?: Cell | undefined;
  /** For a content object: shows the new values, and tells the listeners. */
  changed?: () => void;
  /** For a content object: a change is being validated. */
  busy?: boolean;
}

/** By view. */
export const cells = /* @__PURE__ */ new WeakMap<object, Cell>();

export const cellOf = (value: unknown): Cell | undefined => cells.get(value as object);

/** The content object's cell, unless the cell has been taken out of it. */
export const rootOf = (cell: Cell | undefined): Cell | undefined =>
  cell?.changed ? cell : cell && rootOf(cell.parent);
