import { isShown } from '../../schema/read/read.js';
import { isComputed } from '../../schema/rules/language.js';
import type { Data } from '../../schema/values/data.js';
import { isAbsent } from '../../schema/values/sentinels.js';
import { type Cell, rootOf } from '../cell.js';
import { change, transact } from '../change/change.js';
import { scopeAround } from '../change/surroundings.js';
import type { Proposal } from '../change/transaction.js';
import { ContentScope, type Source } from '../check/content-scope.js';
import { childOf } from '../values.js';

/** Changes some keys of a mapping, or with `isWhole` replaces them all. */
export function update(cell: Cell, values: object, source: Source, isWhole?: boolean): void {
  const propose = (): Proposal => {
    const members: Data = { ...(!isWhole && cell.data), ...values };
    // Another branch of a variant may read the same keys in another way.
    const [tag, next] = cell.node.children;
    const isSwitch = next?.branch !== undefined && members[tag!.name] !== cell.data[tag!.name];
    return { members, isNew: (key) => isWhole || isSwitch || Object.hasOwn(values, key) };
  };
  change(cell, { source, propose });
}

/** Changes one key of a mapping. `undefined` clears it. */
export function assign(cell: Cell, key: string, value: unknown): void {
  if (Object.hasOwn(cell.data, key) && Object.is(cell.data[key], value)) return;
  const child = childOf(cell.node, cell.data, key);
  if (child?.compute !== undefined && isComputed(child)) {
    throw new TypeError(`"${key}" is computed. Set the fields that it is worked out from.`);
  }
  if (!isAbsent(value) && isHidden(cell, key)) {
    throw new TypeError(`"${key}" is hidden by its condition. Set it together with the fields that show it.`);
  }
  update(cell, { [key]: value }, 'input');
}

function isHidden(cell: Cell, key: string): boolean {
  const twin = cell.learned.twinOf(cell.node);
  // The branches of a variant may each have a child of this name.
  const named = twin.children.filter(({ name }) => name === key);
  if (!named.length || named.some(({ when }) => !when)) return false;
  return transact(rootOf(cell)!, (transaction) => {
    const scope = scopeAround(cell, ContentScope.start(transaction, 'appstruct')).enter(twin, cell.view, 0);
    return !named.some((child) => isShown(child, scope));
  });
}
