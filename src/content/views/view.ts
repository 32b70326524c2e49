import { type Data, put } from '../../schema/values/data.js';
import { type Cell, rootOf } from '../cell.js';
import { assignRow, mutate, MUTATORS } from './array.js';
import { BorrowedCall } from './borrowed-call.js';
import { setView } from './collection.js';
import { assign } from './record.js';

/** What users hold for a container: a real array, set or record, whose changes are validated. */
export function viewOf(cell: Cell): object {
  const { data } = cell;
  if (data instanceof Set) return setView(cell, data);
  return new Proxy(data, Array.isArray(data) ? arrayTraps(cell) : recordTraps(cell));
}

/** A value that has been taken out of its content object is plain data again. `write` deletes without a value. */
function writeTraps(cell: Cell, write: (key: string, ...value: [unknown?]) => boolean): ProxyHandler<Data> {
  return {
    set(data, key, value) {
      if (rootOf(cell)) return typeof key === 'string' && write(key, value);
      put(data, key as string, value);
      return true;
    },
    deleteProperty: (data, key: string) => (rootOf(cell) && Object.hasOwn(data, key) ? write(key) : delete data[key]),
    defineProperty: (data, key, descriptor) => !rootOf(cell) && Reflect.defineProperty(data, key, descriptor),
    preventExtensions: () => false,
    setPrototypeOf: () => false,
  };
}

function recordTraps(cell: Cell): ProxyHandler<Data> {
  return writeTraps(cell, (key, value) => {
    assign(cell, key, value);
    return true;
  });
}

function arrayTraps(cell: Cell): ProxyHandler<Data> {
  const borrowed = new BorrowedCall(cell);
  return {
    ...writeTraps(cell, (key, ...value) => borrowed.write(key, value, () => assignRow(cell, key, value[0]))),
    get(data, key: string) {
      if (MUTATORS.includes(key) && rootOf(cell)) return (...args: unknown[]) => mutate(cell, key, args);
      borrowed.get(key);
      return data[key];
    },
    has(data, key) {
      borrowed.has();
      return key in data;
    },
  };
}
