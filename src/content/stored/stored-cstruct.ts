import type { SchemaNode } from '../../schema/node/node.js';
import { childOf, isPlain } from '../values.js';

/**
 * What a migration gets from `loads` in place of a value that only its field's type can make again, such as a custom
 * type's. The step may move it to another field, whose type reads it once all steps have run.
 */
export class StoredCstruct {
  constructor(
    /** What the field's type wrote. */
    readonly cstruct: unknown,
  ) {}

  /** Gives the cstruct as text. */
  toString(): string {
    return typeof this.cstruct === 'string' ? this.cstruct : JSON.stringify(this.cstruct);
  }
}

type Path = (string | number)[];

/** Has the field in which each stored cstruct has come to lie read it. `stray` is called for one that lies in none. */
export function readStored(
  value: unknown,
  node: SchemaNode | undefined,
  path: Path,
  stray: (path: Path) => never,
): unknown {
  if (value instanceof StoredCstruct) return node ? node.typ.deserialize(node, value.cstruct) : stray(path);
  const each = (member: unknown, key: string | number): unknown =>
    readStored(member, childOf(node, value as object, key), [...path, key], stray);
  if (Array.isArray(value)) return value.map(each);
  if (value instanceof Set) return new Set([...value].map(each));
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, each(member, key)]));
}
