import { isNode } from '../node/is-node.js';
import { type FieldDefinition, recorder, retyped, type TypeSource } from './class-fields.js';
import type { ClassNode, Inherited, Kind, Reoptioned } from './class-infer.js';
import { declareChild } from '../node/children.js';
import { setAttribute } from '../node/attributes.js';
import type { Appstruct, Typed } from '../node/infer.js';
import { SchemaNode } from '../node/node-class.js';
import { assertOption } from '../node/node.js';
import { rename } from '../node/titles.js';
import type { NodeOptions } from '../node/options.js';
import type { TypeProtocol } from '../types/type.js';
import { type MappingOptions, MappingType } from '../types/containers/mapping.js';
import { type SequenceOptions, SequenceType } from '../types/containers/sequence.js';
import { TupleType } from '../types/containers/tuple.js';

/** A class to extend. Each field that holds a node becomes a child, in the order of the source. */
export interface SchemaClass<Node, O = unknown> {
  new (options?: NodeOptions<never> & O, children?: Iterable<Typed>): Node;
  new (type: TypeProtocol, options?: NodeOptions<never>, children?: Iterable<Typed>): Node;
  /** The type of the nodes that the class makes. */
  schemaType?: TypeSource;
}

function schemaClass<K extends Kind, O>(name: string, Type: TypeSource): SchemaClass<ClassNode<K>, O> {
  const Class = class extends SchemaNode {
    static override schemaType = Type;
  };
  return Object.defineProperty(Class, 'name', { value: name }) as never;
}

/** The base of a class that describes a mapping. Each field of the class that holds a node becomes a child. */
export type MappingSchema = ClassNode<'mapping'>;
/** The base of a class that describes a tuple. Each field of the class that holds a node becomes a member. */
export type TupleSchema = ClassNode<'tuple'>;
/** The base of a class that describes a sequence. Its one field that holds a node describes the rows. */
export type SequenceSchema = ClassNode<'sequence'>;

export const MappingSchema = /* @__PURE__ */ schemaClass<'mapping', MappingOptions>('MappingSchema', MappingType);
export const TupleSchema = /* @__PURE__ */ schemaClass<'tuple', unknown>('TupleSchema', TupleType);
/** Its one child describes the rows. */
export const SequenceSchema = /* @__PURE__ */ schemaClass<'sequence', SequenceOptions>('SequenceSchema', SequenceType);

type Class = new () => SchemaNode;

const mixtures = /* @__PURE__ */ new WeakMap<object, Class[]>();

/** The classes under `MappingSchema` that make up these, deepest first, and each once. */
function ancestry(classes: readonly Class[]): Class[] {
  const found = classes.toReversed().flatMap((Class): Class[] => {
    if (Class === (MappingSchema as unknown)) return [];
    return mixtures.get(Class) ?? [...ancestry([Object.getPrototypeOf(Class)]), Class];
  });
  return [...new Set(found)];
}

function record(Class: Class): [SchemaNode, FieldDefinition[]] {
  const before = recorder.fields;
  const fields = (recorder.fields = new Map<object, FieldDefinition[]>());
  try {
    const node = new Class();
    return [node, fields.get(node)!];
  } finally {
    recorder.fields = before;
  }
}

/** What a class does to a node beyond what its parent does: the fields that it sets, and the children that it adds. */
function contribution(Class: Class): [FieldDefinition[], SchemaNode[]] {
  const [parent, inherited] = record(Object.getPrototypeOf(Class));
  const [node, fields] = record(Class);
  return [fields.slice(inherited.length), node.children.filter(({ name }) => !parent.has(name))];
}

/**
 * A base class made of several mapping classes, as in `class Three extends inherit(Two, One)`. The children of the last
 * come first, and what an earlier one defines wins. A subclass may replace a child with one of any type.
 */
export function inherit<const B extends readonly (new () => Typed)[]>(
  ...bases: B
): SchemaClass<Inherited<B>, MappingOptions> {
  const stranger = bases.find((Base) => !(Base?.prototype instanceof MappingSchema));
  if (stranger) throw new TypeError(`inherit() takes subclasses of MappingSchema, and ${stranger.name} is none.`);
  const classes = ancestry(bases as unknown as Class[]);
  const parts = new Map<Class, ReturnType<typeof contribution>>();

  class Mixture extends (MappingSchema as unknown as new (...given: unknown[]) => SchemaNode) {
    constructor(...given: unknown[]) {
      super(...given);
      for (const Class of classes) {
        if (!parts.has(Class)) parts.set(Class, contribution(Class));
        const [fields, children] = parts.get(Class)!;
        const nearer = classes.slice(classes.indexOf(Class) + 1);
        for (const [key, descriptor] of fields) {
          // A field would hide the method of a nearer class.
          const isBeaten = !isNode(descriptor.value) && nearer.some(({ prototype }) => Object.hasOwn(prototype, key));
          if (!isBeaten) Object.defineProperty(this, key, descriptor);
        }
        for (const child of children) if (!this.has(child.name)) declareChild(this, child.clone());
      }
    }
  }

  for (const Class of classes) {
    const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(Class.prototype);
    Object.defineProperties(Mixture.prototype, methods);
    Object.assign(Mixture, Class);
  }
  mixtures.set(Mixture, classes);
  return Mixture as never;
}

/** A copy of a node with other options, which its type follows: `withOptions(Address, { missing: drop })`. */
export function withOptions<S extends Typed, const O extends NodeOptions<Appstruct<S>>>(
  node: S,
  options: O,
): Reoptioned<S, O> {
  const copy = (node as unknown as SchemaNode).clone();
  const { optionNames } = copy.typ.constructor as { optionNames?: readonly string[] };
  const { name, ...rest } = options as NodeOptions;
  if (name !== undefined) rename(copy, name);
  for (const [key, value] of Object.entries(rest)) {
    assertOption(key);
    if (value === undefined) continue;
    if (optionNames?.includes(key)) copy.typ = retyped(copy.typ, { [key]: value });
    else setAttribute(copy, key, value);
  }
  if (rest.title !== undefined) copy.rawTitle = copy.title;
  return copy as never;
}
