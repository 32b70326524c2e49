import { type Data, put } from '../schema/values/data.js';
import { failure, Invalid, orThrow } from '../schema/read/invalid.js';
import { limits, overLimit } from '../schema/read/limits.js';
import type { SchemaNode } from '../schema/node/node.js';
import { RunLog, Scope } from '../schema/read/scope.js';
import { type Cell, cellOf, rootOf } from './cell.js';
import { drafts, during, origins, readMembers, type Source, twinOf, validate, watched } from './check.js';
import { childOf, isMissing, isObject } from './values.js';

// A change is made in place, then validated outwards, one container at a time. If any refuses, it is undone.

/** Turns a checked value into what a container holds. */
export type Hold = (node: SchemaNode | undefined, value: unknown, parent: Cell) => unknown;

/** The members that a cell would have, and which of them are new. */
export type Draft = [members: Data, isNew: (key: string | number) => boolean];

let undo: (() => void)[] = [];

const isWatched = (node: SchemaNode | undefined): boolean => !!node && watched.has(twinOf(node));

const membersOf = ({ data }: Cell): Data => (Array.isArray(data) ? ([...data] as never) : { ...data });

const keyIn = ({ data }: Cell, { view }: Cell): string => Object.keys(data).find((key) => data[key] === view)!;

function link(members: unknown[], parent?: Cell): void {
  for (const member of members) {
    const cell = cellOf(member);
    // A whole content object may be a member of a list, and stays its own root.
    if (cell && !cell.changed) cell.parent = parent;
  }
}

/** `splice` for any number of items. */
export function spliceAll(rows: unknown[], start: number, count: number, items: unknown[]): unknown[] {
  const removed = rows.splice(start, count);
  for (let at = 0; at < items.length; at += 5000) rows.splice(start + at, 0, ...items.slice(at, at + 5000));
  return removed;
}

/** Puts members in the place of a range of an array's, or of all of a record's or a set's. Returns those it took out. */
function swap(cell: Cell, members: Data, start = 0, count = Infinity): Data {
  const { data } = cell;
  let old: object;
  if (Array.isArray(data)) {
    old = spliceAll(data, start, count, members as never);
  } else if (data instanceof Set) {
    old = [...data];
    Set.prototype.clear.call(data);
    for (const member of members as never as unknown[]) Set.prototype.add.call(data, member);
  } else {
    old = { ...data };
    for (const key in old) delete data[key];
    for (const key in members) put(data, key, members[key]);
  }
  link(Object.values(old));
  link(Object.values(members), cell);
  return old as Data;
}

export function write(cell: Cell, members: Data, start?: number, count?: number): void {
  const old = swap(cell, members, start, count);
  undo.push(() => swap(cell, old, start, members.length as number));
}

export function onUndo(step: () => void): void {
  undo.push(step);
}

/** What a cell holds for checked members. Those that it has already, and that were validated again, keep their views. */
export function adopt(cell: Cell, members: Data, hold: Hold, had: unknown[] = []): Data {
  const kept = new Set(had);
  const result = (Array.isArray(members) ? [] : {}) as Data;
  for (const [key, value] of Object.entries(members)) {
    if (value === undefined && !Array.isArray(members)) continue;
    const inner = cellOf(origins.get(value as object));
    if (inner) write(inner, adopt(inner, value as Data, hold, Object.values(inner.data)));
    const isHeld = !isObject(value) || kept.has(value);
    put(result, key, inner?.view ?? (isHeld ? value : hold(childOf(cell.node, members, key), value, cell)));
  }
  return result;
}

/** The scope around a cell. Where something may look back at the cell, it finds the draft. */
export function scopeAround(cell: Cell, draft?: object): Scope {
  const { parent } = cell;
  if (!parent) return new Scope(new RunLog());
  let members: Data | undefined;
  if (draft && (!parent.node.typ.repeats || isWatched(parent.node))) {
    put((members = membersOf(parent)), keyIn(parent, cell), draft);
    drafts.set(members, () => false);
  }
  return scopeAround(parent, members).enter(twinOf(parent.node), members ?? parent.view, 0);
}

/** Throws a cell's failure, with the path from the content object. */
export function accept(cell: Cell, result: unknown): Data {
  if (!(result instanceof Invalid)) return result as Data;
  const { parent } = cell;
  if (!parent) return orThrow(result) as never;
  const pos = parent.node.typ.member(parent.node, keyIn(parent, cell))?.pos;
  return accept(parent, failure(parent.node).add(result, pos));
}

function reread(cell: Cell, [members, isNew]: Draft, source: Source, deep: boolean, hold: Hold): void {
  drafts.set(members, isNew);
  const scope = scopeAround(cell, members);
  const result = during(source, deep, () => accept(cell, readMembers(cell.node, members, scope, 0)));
  write(cell, adopt(cell, result, hold, Object.values(cell.data)));
}

/**
 * Changes a cell, or throws and changes nothing. `draft` gives all of its members as they would be. `quick` makes the
 * change without them, and is used unless something depends on the others.
 */
export function change(cell: Cell, hold: Hold, source: Source, draft?: () => Draft, quick?: () => void): void {
  const root = rootOf(cell)!;
  if (root.busy) throw new TypeError('A validator, preparer or condition must not change the content that it checks.');
  const path: [Cell, wasMissing: boolean][] = [];
  for (let at: Cell | undefined = cell; at; at = at.parent) path.push([at, isMissing(at.node, at.data)]);
  const outer = undo;
  const steps: typeof undo = (undo = []);
  root.busy = true;
  try {
    let deep = false;
    for (const [at, wasMissing] of path) {
      const { node } = at;
      const { positional, repeats } = node.typ;
      // No member of a `missing` value has been validated yet.
      deep ||= wasMissing;
      if (at !== cell) {
        if (deep || !repeats) reread(at, [membersOf(at), () => false], 'appstruct', deep, hold);
      } else if (quick && (!draft || !(deep || isWatched(node)))) {
        during(source, false, quick);
      } else {
        const [members, isNew] = draft!();
        deep ||=
          !repeats && node.children.some((child, pos) => isNew(positional ? pos : child.name) && isWatched(child));
        if (isMissing(node, members)) write(at, adopt(at, members, hold));
        else reread(at, [members, isNew], source, deep, hold);
      }
      const size = (at.data.length ?? at.data.size) as number;
      if (positional !== false && size > limits.rows) accept(at, failure(node, overLimit('rows')));
      if (node.validator)
        during('appstruct', false, () =>
          accept(at, validate(node, at === root ? at.data : at.view, scopeAround(at), 0)),
        );
      // Nothing outside a row can look into it, but by looking at the whole sequence.
      if (positional !== false) deep = (deep && !repeats && !at.parent?.node.typ.repeats) || isWatched(node);
      else if (at.parent?.node.typ.repeats) deep = false;
    }
  } catch (error) {
    for (const step of steps.reverse()) step();
    throw error;
  } finally {
    undo = outer;
    root.busy = false;
  }
  root.changed!();
}
