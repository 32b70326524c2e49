import { type Data, isRecord, own, put } from '../values/data.js';
import type { SchemaNode } from './node.js';
import { nil } from '../values/sentinels.js';
import type { Member } from '../types/type.js';

export type Path = string | readonly (string | number)[];

/** An empty container is kept as a value, so that `unflatten` can bring it back. */
export function flatten(node: SchemaNode | undefined, value: unknown, path: string, into: Data): Data {
  const isContainer = node?.typ.positional !== undefined && (Array.isArray(value) || isRecord(value));
  const entries = isContainer ? Object.entries(value) : [];
  if (!entries.length && value !== undefined && (path || !isContainer)) put(into, path, value);
  for (const [key, member] of entries) {
    const child = node!.typ.member(node!, key)?.node;
    const step = (!node!.typ.repeats && child?.name) || key;
    flatten(child, member, path ? `${path}.${step}` : step, into);
  }
  return into;
}

export function unflatten(node: SchemaNode, flat: Data): unknown {
  if (Object.hasOwn(flat, node.name) && !node.typ.member(node, node.name)) return flat[node.name];
  const appstruct = emptyOf(node);
  const prefix = node.name && `${node.name}.`;
  for (const [path, value] of Object.entries(flat)) {
    if (path.startsWith(prefix)) setValue(node, appstruct, path.slice(prefix.length), value);
  }
  return appstruct;
}

const emptyOf = (node: SchemaNode): object => (node.typ.positional ? [] : {});

/** A name may hold dots, so steps are joined until they name a child. */
function members(node: SchemaNode, path: Path): Member[] {
  const found: Member[] = [];
  let rest: (string | number)[] = [];
  for (const step of typeof path === 'string' ? path.split('.') : path) {
    rest.push(step);
    const member = node.typ.member(node, rest.join('.'));
    if (!member) continue;
    found.push(member);
    node = member.node;
    rest = [];
  }
  if (!rest.length) return found;
  if ((node.typ.options as Data).unknown === 'preserve') return [...found, { node, pos: 0, key: rest.join('.') }];
  throw new Error(`The schema has no "${rest.join('.')}" in the path "${[path].flat().join('.')}".`);
}

export function getValue(node: SchemaNode, appstruct: unknown, path: Path): unknown {
  const value = members(node, path).reduce((value, step) => own(Object(value), step.key), appstruct);
  return value === nil ? undefined : value;
}

export function setValue(node: SchemaNode, appstruct: object, path: Path, value: unknown): void {
  const steps = members(node, path);
  const last = steps.pop()!;
  for (const step of steps) {
    const next = own(appstruct, step.key);
    if (typeof next !== 'object' || !next) put(appstruct, step.key, emptyOf(step.node));
    appstruct = own(appstruct, step.key) as object;
  }
  put(appstruct, last.key, value);
}
