import type { SchemaNode } from './node.js';
import type { Drop, required } from '../values/sentinels.js';

/** What the types of a schema need to know of a node. */
export interface Typed<T = unknown, C = unknown, N = string> {
  readonly '~types': { value: T; children: C; name: N };
}

export type Children = Readonly<Record<string, Typed>>;

/** What a node's `deserialize` gives, `drop` included. */
export type Output<S> = S extends Typed<infer T> ? ByClass<T, S> : never;

/** A class's fields bear on the type as a builder's options do. A field widens `drop` to `symbol`. */
type ByClass<T, S> =
  | T
  | (S extends { missing: infer M }
      ? unknown extends M
        ? never
        : M extends Typed
          ? never
          : symbol extends M
            ? Drop
            : Missing<T, { missing: M }>
      : never)
  | (S extends { when: Typed } ? never : Hidden<S>);
export type ChildrenOf<S> = S extends Typed<unknown, infer C> ? C : never;
export type NameOf<S> = S extends Typed<unknown, unknown, infer N> ? N : never;

/** The typed data of a schema: `Appstruct<typeof schema>`. A schema class or a content type serves too. */
export type Appstruct<S> = Exclude<
  Output<S extends abstract new (...args: never) => infer I ? (S extends { schema: infer Node } ? Node : I) : S>,
  Drop
>;

export type Simplify<T> = { [K in keyof T]: T[K] } & {};

type MayDrop<S> = unknown extends Output<S> ? false : [Extract<Output<S>, Drop>] extends [never] ? false : true;

export type MappingOf<C> = Simplify<
  { -readonly [K in keyof C as MayDrop<C[K]> extends true ? never : K]: Output<C[K]> } & {
    -readonly [K in keyof C as MayDrop<C[K]> extends true ? K : never]?: Appstruct<C[K]>;
  }
>;

/** What a validator, or all of a list together, narrow a value to. */
type Narrows<V> = V extends readonly [infer First, ...infer Rest]
  ? Narrows<First> & Narrows<Rest>
  : V extends { '~narrows'?: infer To }
    ? To
    : unknown;

type NarrowedTo<T, V> = unknown extends V
  ? T
  : T extends Set<unknown>
    ? Set<V>
    : T extends unknown[]
      ? V[]
      : [V] extends [T]
        ? V
        : T;

type Narrowed<T, O> = O extends { validator: infer One }
  ? NarrowedTo<T, Narrows<One>>
  : O extends { validators: infer List }
    ? NarrowedTo<T, Narrows<List>>
    : T;

/** A `missing` such as `[]` is a value of the node's own type, and adds nothing to it. `{}` lacks the keys. */
type Missing<T, O> = O extends { missing: infer M }
  ? M extends symbol
    ? Exclude<M, typeof required>
    : M extends T
      ? never
      : M extends readonly (infer Item)[]
        ? Item[] extends T
          ? never
          : M
        : [M, T] extends [Partial<T> & object, Record<string, unknown>]
          ? Partial<T>
          : M
  : never;

type Hidden<O> = O extends { when: object | string } ? Drop : never;

/** A node that is computed, or required by a condition, gives `null` for a blank unless it has a `missing`. */
type Blank<O> = O extends { missing: unknown }
  ? never
  : O extends { compute: object | string } | { requiredWhen: object | string }
    ? null
    : never;

/** The node that a builder makes of a value type and its options. */
export type Built<T, O, C = Record<never, never>> = SchemaNode<
  Narrowed<T, O> | Missing<Narrowed<T, O>, O> | Hidden<O> | Blank<O>,
  C,
  O extends { name: infer N extends string } ? N : ''
>;

export type NoOptions = Record<never, never>;
