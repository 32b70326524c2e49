import { failure, Invalid } from '../../schema/read/invalid.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { readNode } from '../../schema/read/read.js';
import { drop } from '../../schema/values/sentinels.js';
import { type Cell, rowsOf } from '../cell.js';
import { change } from '../change/change.js';
import { refuse, scopeAround } from '../change/surroundings.js';
import type { Proposal, Transaction } from '../change/transaction.js';
import { ContentScope } from '../check/content-scope.js';
import { isCollection, spliceAll } from '../values.js';
import { toMembers } from './collection.js';

export const MUTATORS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'];

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

/** Checks new rows of a sequence without looking at the others. `start` is the place of the first. */
function toRows(transaction: Transaction, cell: Cell, items: unknown[], start: number): unknown[] {
  const twin = cell.learned.twinOf(cell.node);
  const item = twin.children[0]!;
  const scope = scopeAround(cell, ContentScope.start(transaction, 'input')).enter(twin, items, 0);
  const error = failure(cell.node);
  const rows = items.map((given, pos) => {
    const row = readNode(item, given, scope, pos);
    if (row instanceof Invalid) error.add(row, start + pos);
    return row;
  });
  if (error.children.length) refuse(cell, error);
  return transaction.adopt(cell, rows.filter((row) => row !== drop) as never) as never;
}

/** `isMove` says that the items are those that it takes out, in another order. */
function splice(cell: Cell, start: number, count: number, items: unknown[], isMove = false): void {
  const { node } = cell;
  if (isCollection(node)) {
    const apply = (transaction: Transaction): void =>
      transaction.write(cell, isMove ? items : toMembers(transaction, cell, items), start, count);
    return change(cell, { source: 'input', apply });
  }
  const propose = (): Proposal => {
    const rows = [...rowsOf(cell)];
    spliceAll(rows, start, count, items);
    return { members: rows as never, isNew: (pos) => !isMove && +pos >= start && +pos < start + items.length };
  };
  const apply = (transaction: Transaction): void =>
    transaction.write(cell, toRows(transaction, cell, items, start), start, count);
  change(cell, { source: 'input', propose, apply: node.typ.repeats && !isMove ? apply : undefined });
}

/** An index as `splice` reads it. */
function clamp(index: unknown, length: number): number {
  const whole = Math.trunc(index as number) || 0;
  return whole < 0 ? Math.max(length + whole, 0) : Math.min(whole, length);
}

/** One of the `MUTATORS` as one change, where the built-in method would make many. */
export function mutate(cell: Cell, name: string, args: unknown[]): unknown {
  const rows = rowsOf(cell);
  const { length } = rows;
  const replace = (start: number, count: number, items: unknown[] = []): unknown[] => {
    const removed = rows.slice(start, start + count);
    if (removed.length || items.length) splice(cell, start, count, items);
    return removed;
  };
  if (name === 'pop') return replace(Math.max(length - 1, 0), 1)[0];
  if (name === 'shift') return replace(0, 1)[0];
  if (name === 'splice') {
    const count = args.length === 1 ? length : clamp(Math.max(args[1] as number, 0), length);
    return replace(clamp(args[0], length), count, args.slice(2));
  }
  if (name === 'push' || name === 'unshift') {
    replace(name === 'push' ? length : 0, 0, args);
    return rows.length;
  }
  const next = [...rows];
  Reflect.apply(next[name as 'sort'], next, args);
  const isTuple = !cell.node.typ.repeats && !isCollection(cell.node);
  if ((name === 'sort' || name === 'reverse') && !isTuple) {
    splice(cell, 0, length, next, true);
  } else {
    const differs = (row: unknown, pos: number): boolean => !Object.is(row, rows[pos]);
    const [start, end] = [next.findIndex(differs), next.findLastIndex(differs) + 1];
    if (end) replace(start, end - start, next.slice(start, end));
  }
  return cell.view;
}

/** Assigns to an index or to `length`. Returns false for any other key, and for a length that is no whole number. */
export function assignRow(cell: Cell, key: string, value: unknown): boolean {
  const rows = rowsOf(cell);
  const { length } = rows;
  const index = key === 'length' ? `${value}` : key;
  if (!isIndex(index)) return false;
  const pos = +index;
  if (pos > limits.rows) refuse(cell, failure(cell.node, overLimit('rows')));
  const start = Math.min(pos, length);
  const gap = Array.from({ length: pos - length });
  if (key === 'length') {
    if (pos !== length) splice(cell, start, length, gap);
  } else if (pos >= length || !Object.is(rows[pos], value)) {
    splice(cell, start, 1, [...gap, value]);
  }
  return true;
}
