import { failure, Invalid, orThrow } from '../../schema/read/invalid.js';
import { type Data, put } from '../../schema/values/data.js';
import type { Cell } from '../cell.js';
import type { ContentScope } from '../check/content-scope.js';
import type { Proposal } from './transaction.js';

const keyIn = ({ data }: Cell, { view }: Cell): string => Object.keys(data).find((key) => data[key] === view)!;

/** A cell's members as they are. */
export function unchanged({ data }: Cell): Proposal {
  return { members: Array.isArray(data) ? ([...data] as never) : { ...data }, isNew: () => false };
}

/** The scope around a cell, inside `outermost`. Where something may look back at the cell, it finds `proposed`. */
export function scopeAround(cell: Cell, outermost: ContentScope, proposed?: Data): ContentScope {
  const { parent, learned } = cell;
  if (!parent) return outermost;
  let members: Data | undefined;
  if (proposed && (!parent.node.typ.repeats || learned.isWatched(parent.node))) {
    const proposal = unchanged(parent);
    members = proposal.members;
    put(members, keyIn(parent, cell), proposed);
    outermost.transaction.propose(proposal);
  }
  return scopeAround(parent, outermost, members).enter(learned.twinOf(parent.node), members ?? parent.view, 0);
}

/** Throws a cell's failure, with the path from the content object. */
export function refuse(cell: Cell, error: Invalid): never {
  const { parent } = cell;
  if (!parent) return orThrow<never>(error);
  const pos = parent.node.typ.member(parent.node, keyIn(parent, cell))?.pos;
  return refuse(parent, failure(parent.node).add(error, pos));
}

export function orRefuse(cell: Cell, result: unknown): unknown {
  return result instanceof Invalid ? refuse(cell, result) : result;
}
