import { type Cell, rootOf } from '../cell.js';
import { change } from '../change/change.js';
import { orRefuse, scopeAround } from '../change/surroundings.js';
import type { Transaction } from '../change/transaction.js';
import { ContentScope } from '../check/content-scope.js';
import { seal, toJSON } from '../values.js';

/** New members of a list or a set, which has no child to check them. */
export function toMembers(transaction: Transaction, cell: Cell, items: unknown[]): unknown[] {
  const { node, learned } = cell;
  const scope = scopeAround(cell, ContentScope.start(transaction, 'appstruct'));
  const members = orRefuse(cell, node.typ.read(node, items, scope, 0)) as Iterable<unknown>;
  return Array.from(members, (member) => seal(member, learned.constants));
}

/** A proxy of a set is no set to the built-in methods, so this is a real one with methods of its own. */
export function setView(cell: Cell, set: Set<unknown>): Set<unknown> {
  const { add, delete: remove } = Set.prototype;
  const keepOnly = (members: unknown[]): void =>
    change(cell, { source: 'input', apply: (transaction) => transaction.write(cell, members) });
  const methods = {
    add(given: unknown) {
      const apply = (transaction: Transaction): void => {
        const [member] = toMembers(transaction, cell, [given]);
        add.call(set, member);
        transaction.onUndo(() => remove.call(set, member));
      };
      if (!set.has(given)) change(cell, { source: 'input', apply });
      return set;
    },
    delete(member: unknown) {
      const had = set.has(member);
      if (had) keepOnly([...set].filter((other) => !Object.is(other, member) && other !== member));
      return had;
    },
    clear() {
      if (set.size) keepOnly([]);
    },
    toJSON: () => toJSON(set, cell.learned.constants),
  };
  for (const [name, checked] of Object.entries(methods)) {
    const plain = Set.prototype[name as 'add'] ?? checked;
    Object.defineProperty(set, name, {
      value: (member: unknown) => (rootOf(cell) ? checked(member) : plain.call(set, member)),
    });
  }
  return set;
}
