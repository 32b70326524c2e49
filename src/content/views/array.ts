import { type Data, put } from '../schema/values/data.js';
import { failure, Invalid } from '../schema/read/invalid.js';
import { limits, overLimit } from '../schema/read/limits.js';
import type { SchemaNode } from '../schema/node/node.js';
import { isShown, readNode } from '../schema/read/read.js';
import { drop, isAbsent } from '../schema/values/sentinels.js';
import { type Cell, cells, rootOf } from './cell.js';
import { accept, adopt, change, type Hold, onUndo, scopeAround, spliceAll, write } from './change.js';
import { during, isCollection, type Source, twinOf } from './check.js';
import { isPlain, seal, toJSON } from './values.js';

// The views of containers: real arrays, sets and records, whose changes go through `change`.

/** Changes some keys of a mapping. */
export function update(cell: Cell, values: object, source: Source, isWhole?: boolean): void {
  change(cell, hold, source, () => {
    const members: Data = { ...(!isWhole && cell.data), ...values };
    // Another branch of a variant may read the same keys in another way.
    const [tag, next] = cell.node.children;
    const isSwitch = next?.branch !== undefined && members[tag!.name] !== cell.data[tag!.name];
    return [members, (key) => isWhole || isSwitch || Object.hasOwn(values, key)];
  });
}

/** Changes one key of a mapping. `undefined` clears it. */
export function assign(cell: Cell, key: string, value: unknown): true {
  const twin = twinOf(cell.node);
  const named = twin.children.filter(({ name }) => name === key);
  const isHidden = (child: SchemaNode): boolean =>
    !!child.when && !isShown(child, scopeAround(cell).enter(twin, cell.view, 0));
  if (!isAbsent(value) && named.length && during('appstruct', false, () => named.every(isHidden))) {
    throw new TypeError(`"${key}" is hidden by its condition. Set it together with the fields that show it.`);
  }
  if (!Object.hasOwn(cell.data, key) || !Object.is(cell.data[key], value)) update(cell, { [key]: value }, 'input');
  return true;
}

/** New members of a list or a set, which has no child to check them. */
const toMembers = (cell: Cell, items: unknown[]): unknown[] =>
  [...(accept(cell, cell.node.typ.read(cell.node, items, scopeAround(cell), 0)) as never as unknown[])].map(seal);

/** `isMove` says that the items are those that it takes out, in another order. */
function splice(cell: Cell, start: number, count: number, items: unknown[], isMove?: boolean): void {
  const { node } = cell;
  if (isCollection(node)) {
    const members = isMove ? items : toMembers(cell, items);
    return change(cell, hold, 'input', undefined, () => write(cell, members as never, start, count));
  }
  const draft = (): [Data, (pos: string | number) => boolean] => {
    const rows = [...(cell.data as never as unknown[])];
    spliceAll(rows, start, count, items);
    return [rows as never, (pos) => !isMove && +pos >= start && +pos < start + items.length];
  };
  const quick = (): void => {
    const scope = scopeAround(cell).enter(twinOf(node), items, 0);
    const error = failure(node);
    const rows = items.map((given, pos) => {
      const row = readNode(twinOf(node.children[0]!), given, scope, pos);
      if (row instanceof Invalid) error.add(row, start + pos);
      return row;
    });
    if (error.children.length) accept(cell, error);
    write(cell, adopt(cell, rows.filter((row) => row !== drop) as never, hold), start, count);
  };
  change(cell, hold, 'input', draft, node.typ.repeats && !isMove ? quick : undefined);
}

/** An index as `splice` reads it. */
const clamp = (index: unknown, length: number): number => {
  const whole = Math.trunc(index as number) || 0;
  return whole < 0 ? Math.max(length + whole, 0) : Math.min(whole, length);
};

/** An array's method as one change, where the built-in one would make many. */
function method(cell: Cell, name: string, args: unknown[]): unknown {
  const rows = cell.data as never as unknown[];
  const { length } = rows;
  const cut = (start: number, count: number, items: unknown[] = []): unknown[] => {
    const removed = rows.slice(start, start + count);
    if (removed.length || items.length) splice(cell, start, count, items);
    return removed;
  };
  if (name === 'pop' || name === 'shift') return cut(name === 'pop' && length ? length - 1 : 0, 1)[0];
  if (name === 'splice') {
    const count = args.length === 1 ? length : clamp(Math.max(args[1] as number, 0), length);
    return cut(clamp(args[0], length), count, args.slice(2));
  }
  if (name === 'push' || name === 'unshift') {
    cut(name === 'push' ? length : 0, 0, args);
    return rows.length;
  }
  const next = [...rows];
  (next[name as never] as (...args: unknown[]) => void)(...args);
  if (/sort|rev/.test(name) && (cell.node.typ.repeats || isCollection(cell.node))) {
    splice(cell, 0, length, next, true);
  } else {
    const differs = (row: unknown, pos: number): boolean => !Object.is(row, rows[pos]);
    const [start, end] = [next.findIndex(differs), next.findLastIndex(differs) + 1];
    if (end) cut(start, end - start, next.slice(start, end));
  }
  return cell.view;
}

function setMember(cell: Cell, key: string, value: unknown): boolean {
  const { data, node } = cell;
  if (!Array.isArray(data)) return assign(cell, key, value);
  const { length } = data;
  const isLength = key === 'length';
  if (!/^(0|[1-9]\d*)$/.test(isLength ? `${value}` : key)) return false;
  const pos = isLength ? +(value as number) : +key;
  if (pos > limits.rows) accept(cell, failure(node, overLimit('rows')));
  if (isLength ? pos === length : pos < length && Object.is(data[pos], value)) return true;
  const gap = Array.from({ length: pos - length });
  splice(cell, Math.min(pos, length), isLength ? length : 1, isLength ? gap : [...gap, value]);
  return true;
}

/** A value that has been taken out of its content object is plain data again. */
function traps(cell: Cell): ProxyHandler<Data> {
  const isFree = (): boolean => !rootOf(cell);
  return {
    get: (data, key: string) =>
      Array.isArray(data) && MUTATORS.includes(key) && !isFree()
        ? (...args: unknown[]) => method(cell, key, args)
        : data[key],
    set: (data, key: string, value) =>
      isFree() ? (put(data, key, value), true) : typeof key === 'string' && setMember(cell, key, value),
    deleteProperty: (data, key: string) =>
      isFree() || !Object.hasOwn(data, key) ? delete data[key] : setMember(cell, key, undefined),
    defineProperty: (data, key, descriptor) => isFree() && Reflect.defineProperty(data, key, descriptor),
    preventExtensions: () => false,
    setPrototypeOf: () => false,
  };
}

const MUTATORS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'];

/** A proxy of a set is no set to the built-in methods, so this is a real one with methods of its own. */
function watchSet(cell: Cell, set: Set<unknown>): Set<unknown> {
  const { add, delete: remove } = Set.prototype;
  const edit = (action: () => void): void => change(cell, hold, 'input', undefined, action);
  const keep = (members: unknown[]): void => edit(() => write(cell, members as never));
  const methods = {
    add(given: unknown) {
      if (set.has(given)) return set;
      const [member] = toMembers(cell, [given]);
      edit(() => {
        add.call(set, member);
        onUndo(() => remove.call(set, member));
      });
      return set;
    },
    delete(member: unknown) {
      const had = set.has(member);
      if (had) keep([...set].filter((other) => !Object.is(other, member) && other !== member));
      return had;
    },
    clear: () => void (set.size && keep([])),
    toJSON: () => toJSON(set),
  };
  for (const [name, own] of Object.entries(methods)) {
    const plain = Set.prototype[name as 'add'] ?? own;
    Object.defineProperty(set, name, {
      value: (member: unknown) => (rootOf(cell) ? own(member) : plain.call(set, member)),
    });
  }
  return set;
}

export const hold: Hold = (node, value, parent) => {
  const positional = node && (isCollection(node) || node.typ.positional);
  const isSet = positional && value instanceof Set;
  if (!isSet && !(positional ? Array.isArray(value) : positional === false && isPlain(value))) return seal(value);
  const cell = { node, parent } as Cell;
  cell.data = (isSet ? new Set([...value].map(seal)) : adopt(cell, value as Data, hold)) as Data;
  cell.view = isSet ? watchSet(cell, cell.data as never) : new Proxy(cell.data, traps(cell));
  cells.set(cell.view, cell);
  return cell.view;
};
