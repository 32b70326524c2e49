import type { Bindings } from '../binding/deferred.js';
import type { Appstruct, Built, ChildrenOf, MappingOf, NameOf, Output, Simplify, Typed } from '../node/infer.js';
import type { Result, SchemaNode } from '../node/node.js';
import type { WidgetLike } from '../node/options.js';
import type { Condition } from '../rules/rules.js';
import type { StandardSchema } from '../read/standard.js';
import type { ItemChildren } from '../types/containers/sequence.js';
import type { TupleOf } from '../types/containers/tuple-infer.js';
import type { AsyncValidationContext, ValidationContext, Verdict } from '../validators/validator.js';

export type Kind = 'mapping' | 'tuple' | 'sequence';

/** A child's own name beats its field's. */
type ChildName<Node, Key> = string extends NameOf<Node> ? Key : NameOf<Node> extends '' ? Key : NameOf<Node> & string;

/** Members that cannot be children. Looking at some of them would be circular. */
type NoChild = keyof Core | 'preparer' | 'validator' | 'asyncValidator' | 'afterBind' | keyof Typing;

type FieldsOf<S> = {
  [K in keyof S as K extends NoChild ? never : S[K] extends Typed ? ChildName<S[K], K> : never]: S[K];
};

type Over<Near, Deep> = Simplify<Omit<Deep, keyof Near> & Near>;

type ValueOf<K extends Kind, S, C> = K extends 'mapping'
  ? S extends { unknown: 'preserve' }
    ? MappingOf<C> & Record<string, unknown>
    : MappingOf<C>
  : K extends 'tuple'
    ? TupleOf<C>
    : Appstruct<C[keyof C]>[];

type Members<K extends Kind, C> = K extends 'sequence' ? ItemChildren<C[keyof C]> & C : C;

interface Types<K extends Kind, S, C> {
  value: ValueOf<K, S, C>;
  children: Members<K, C>;
  name: '';
}

type Typing = Record<
  '~types' | '~standard' | 'deserialize' | 'safeDeserialize' | 'deserializeAsync' | 'unflatten' | 'get' | Chained,
  unknown
>;
type Chained = 'set' | 'add' | 'addBefore' | 'insert' | 'clone' | 'named' | 'bind';

/** What a schema class has just as any node has it. */
type Core = Pick<
  SchemaNode,
  | 'typ'
  | 'children'
  | 'missingMsg'
  | 'insertBefore'
  | 'bindings'
  | 'raiseInvalid'
  | 'cstructChildren'
  | 'flatten'
  | 'getValue'
  | 'setValue'
  | 'has'
  | 'delete'
  | typeof Symbol.iterator
>;

/** An instance of a schema class. It has the members of a `SchemaNode`, typed from the fields of the class. */
export interface ClassNode<K extends Kind, Deep = unknown> extends Core {
  /** For the compiler only. */
  readonly '~types': Types<K, this, unknown extends Deep ? FieldsOf<this> : Over<FieldsOf<this>, Deep>>;
  readonly '~standard': StandardSchema<Output<this>>['~standard'];

  // A field of one of these names that holds a node is a child, and leaves the attribute as it was.
  name: string | Typed;
  title: string | Typed;
  description: string | Typed;
  widget: WidgetLike | Typed | undefined;
  when: Condition | Typed | undefined;
  default: unknown;
  missing: unknown;
  meta?: unknown;

  preparer?(value: never): unknown;
  validator?(node: SchemaNode, value: never, context: ValidationContext): Verdict;
  asyncValidator?(node: SchemaNode, value: never, context: AsyncValidationContext): Promise<Verdict> | Verdict;
  afterBind?(node: SchemaNode, bindings: Bindings): void;

  serialize(appstruct?: unknown): unknown;
  deserialize(cstruct?: unknown): Output<this>;
  safeDeserialize(cstruct?: unknown): Result<Output<this>>;
  deserializeAsync(cstruct?: unknown, options?: { signal?: AbortSignal }): Promise<Output<this>>;
  unflatten(flat: Readonly<Record<string, unknown>>): Output<this>;
  get<Name extends keyof ChildrenOf<this> & string>(name: Name): ChildrenOf<this>[Name];
  get(name: string): SchemaNode | undefined;
  set(name: string, child: Typed): this;
  add(child: Typed): this;
  addBefore(name: string, child: Typed): this;
  insert(pos: number, child: Typed): this;
  clone(): this;
  named(name: string): this;
  bind(bindings?: object): this;
}

type ChildrenOfAll<B> = B extends readonly [new () => infer First, ...infer Rest]
  ? Over<ChildrenOf<First>, ChildrenOfAll<Rest>>
  : Record<never, never>;

/** The bases' own methods and attributes. */
type ExtrasOfAll<B> = B extends readonly [new () => infer First, ...infer Rest]
  ? {
      [K in keyof First as K extends keyof ClassNode<Kind> ? never : First[K] extends Typed ? never : K]: First[K];
    } & ExtrasOfAll<Rest>
  : unknown;

export type Inherited<B> = ClassNode<'mapping', ChildrenOfAll<B>> & ExtrasOfAll<B>;

/** A new `missing` cannot be told from the type of the old one, so that stays possible. */
export type Reoptioned<S, O> = Built<Output<S>, O, ChildrenOf<S>>;
