import type { NameOf, Output, Typed } from '../../node/infer.js';
import type { Drop } from '../../values/sentinels.js';

type MemberOf<S> = Output<S> extends infer T ? (T extends Drop ? undefined : T) : never;

export type TupleOfList<L extends readonly Typed[]> = { -readonly [K in keyof L]: MemberOf<L[K]> };

export type ListedChildren<L extends readonly Typed[]> = {
  [K in keyof L & `${number}` as NameOf<L[K]> extends '' ? K : NameOf<L[K]> & string]: L[K];
};

// TypeScript has no ordered keys. But to infer an index signature it makes one type for each property, in the order of
// their declaration, and a union lists its members in the order in which they were made. Each box names `C`, so that
// it is new for this object. A compiler that orders unions otherwise fails the probe, and gets a type that is less exact.
type Boxes<C> = { [K in keyof C]: { key: K; of: C } } extends Record<string, infer Box> ? Box : never;

type Last<U> = (U extends unknown ? (take: () => U) => void : never) extends (take: infer All) => void
  ? All extends () => infer L
    ? L
    : never
  : never;

type Keys<U, Done extends unknown[] = []> = [U] extends [never]
  ? Done
  : Last<U> extends { key: infer K }
    ? Keys<Exclude<U, { key: K }>, [K, ...Done]>
    : Done;

type Probe = [Keys<Boxes<{ b: 0; c: 0; a: 0 }>>, Keys<Boxes<{ c: 0; a: 0; b: 0 }>>];

type Members<C, K> = { -readonly [I in keyof K]: MemberOf<C[K[I] & keyof C]> };

/** JavaScript puts keys that are numbers first, whatever their place in the source. */
export type TupleOf<C> = [Probe, Extract<keyof C, number | `${number}`>, string extends keyof C ? 1 : 0] extends [
  [['b', 'c', 'a'], ['c', 'a', 'b']],
  never,
  0,
]
  ? Members<C, Keys<Boxes<C>>>
  : MemberOf<C[keyof C]>[];
