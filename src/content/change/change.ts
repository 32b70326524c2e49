import { failure } from '../../schema/read/invalid.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { validateAt } from '../../schema/read/read.js';
import type { Data } from '../../schema/values/data.js';
import { announce, type Cell, isRoot, type Root, rootOf } from '../cell.js';
import { readMembers } from '../check/admit.js';
import { ContentScope, type Source } from '../check/content-scope.js';
import { isMissing } from '../values.js';
import { orRefuse, refuse, scopeAround, unchanged } from './surroundings.js';
import type { Proposal, Transaction } from './transaction.js';

// A change is made in place, then validated outwards, one container at a time. If any refuses, it is undone.

/** What is to be done to a cell. It needs `propose`, `apply` or both. */
export interface Edit {
  source: Source;
  /** Gives all of the cell's members as they would be. */
  propose?: (() => Proposal) | undefined;
  /** Checks and writes the new members alone. It is preferred, unless something depends on the others. */
  apply?: ((transaction: Transaction) => void) | undefined;
}

/** Changes a cell and tells the listeners, or throws and changes nothing. */
export function change(cell: Cell, edit: Edit): void {
  const root = rootOf(cell)!;
  transact(root, (transaction) => {
    changeOutwards(transaction, cell, edit);
    root.journal?.push(transaction);
  });
  const errors = announce(root);
  if (errors.length) throw errors[0];
}

/** Runs the schema's code while the content refuses any other change. If it throws, what was written is undone. */
export function transact<T>(root: Root, action: (transaction: Transaction) => T): T {
  if (root.isLocked) {
    throw new TypeError('A validator, preparer or condition must not change the content that it checks.');
  }
  const transaction = root.begin();
  root.isLocked = true;
  try {
    const result = action(transaction);
    transaction.finish();
    return result;
  } catch (error) {
    transaction.undo();
    throw error;
  } finally {
    root.isLocked = false;
  }
}

function changeOutwards(transaction: Transaction, changed: Cell, edit: Edit): void {
  const path: { cell: Cell; wasMissing: boolean }[] = [];
  for (let cell: Cell | undefined = changed; cell; cell = cell.parent) {
    path.push({ cell, wasMissing: isMissing(cell.node, cell.data) });
  }
  // Whether the members that did not change must be validated too.
  let deep = false;
  for (const { cell, wasMissing } of path) {
    // No member of a `missing` value has been validated yet.
    deep ||= wasMissing;
    if (cell === changed) deep = makeEdit(transaction, cell, edit, deep);
    else if (deep || !cell.node.typ.repeats) reread(transaction, cell, unchanged(cell), 'appstruct', deep);
    validateWhole(transaction, cell);
    deep = isDeepAround(cell, deep);
  }
}

/** Returns whether the change is deep, which it becomes if something has looked at a member that it replaces. */
function makeEdit(transaction: Transaction, cell: Cell, { source, propose, apply }: Edit, wasDeep: boolean): boolean {
  const { node, learned } = cell;
  if (apply && !(propose && (wasDeep || learned.isWatched(node)))) {
    apply(transaction);
    return wasDeep;
  }
  const proposal = propose!();
  const { positional, repeats } = node.typ;
  const replacesWatched =
    !repeats &&
    node.children.some((child, pos) => proposal.isNew(positional ? pos : child.name) && learned.isWatched(child));
  const deep = wasDeep || replacesWatched;
  if (isMissing(node, proposal.members)) transaction.write(cell, transaction.adopt(cell, proposal.members));
  else reread(transaction, cell, proposal, source, deep);
  return deep;
}

/** Reads a container's members, so that its conditions are asked again, and writes the result. */
function reread(transaction: Transaction, cell: Cell, proposal: Proposal, source: Source, deep: boolean): void {
  transaction.propose(proposal);
  const scope = scopeAround(cell, ContentScope.start(transaction, source, deep), proposal.members);
  transaction.rewrite(cell, orRefuse(cell, readMembers(cell.node, proposal.members, scope, 0)) as Data);
}

/** Checks the size of a container, and runs its own validator. */
function validateWhole(transaction: Transaction, cell: Cell): void {
  const { node, data } = cell;
  const size = (data.length ?? data.size) as number;
  if (node.typ.positional !== false && size > limits.rows) refuse(cell, failure(node, overLimit('rows')));
  if (!node.validator || isMissing(node, data)) return;
  // A view refuses writes. That of the content object has methods and does not show this change yet.
  const value = isRoot(cell) ? { ...data } : cell.view;
  const scope = scopeAround(cell, ContentScope.start(transaction, 'appstruct'));
  orRefuse(cell, validateAt(node.validator, node, value, scope, 0));
}

/** Nothing outside a row can look into it, but by looking at the whole sequence. */
function isDeepAround({ node, parent, learned }: Cell, deep: boolean): boolean {
  const isRow = !!parent?.node.typ.repeats;
  if (node.typ.positional === false) return deep && !isRow;
  return (deep && !isRow && !node.typ.repeats) || learned.isWatched(node);
}
