import { setAttribute } from '../node/attributes.js';
import { isNode } from '../node/is-node.js';
import type { TypeClass } from '../node/build.js';
import { declareChild } from '../node/children.js';
import type { Data } from '../values/data.js';
import { isDeferred } from '../binding/deferred.js';
import type { SchemaNode } from '../node/node.js';
import { rename } from '../node/titles.js';
import { isTextKey } from '../text/node-texts.js';
import { SchemaType, type TypeProtocol } from '../types/type.js';

/** A type class, or a function that makes a type. */
export type TypeSource = (new (options: never) => TypeProtocol) | (() => TypeProtocol);

export type FieldDefinition = [key: string | symbol, descriptor: PropertyDescriptor];

/** While it is set, it collects what is defined on each new node, in order. */
export const recorder: { fields?: Map<object, FieldDefinition[]> } = {};

/** Attributes that most nodes lack. A child of such a name must not pass for one. */
const OPTIONAL = /^(insertBefore|meta|bindings|branch|lazy|deferredNode|ref|autofocus|check|spec|then|original)$/;

/** Lets a node class be made with no type but its `schemaType`, and be subclassed with fields. */
export function subclassable(Base: new (...given: never) => SchemaNode): unknown {
  return new Proxy(Base, {
    construct(_, given: unknown[], Class: typeof Base & { schemaType?: TypeSource }) {
      const hasType = typeof (given[0] as Partial<TypeProtocol> | undefined)?.deserialize === 'function';
      const [options = {}, children] = given.slice(hasType ? 1 : 0) as [Data?, Iterable<SchemaNode>?];
      const type = hasType ? (given[0] as TypeProtocol) : typeOf(Class, options);
      const ofNode = hasType ? options : pick(options, type, false);
      const isBase = Class.prototype === Base.prototype;
      const node: SchemaNode = Reflect.construct(Base, [adapt(type), ofNode], isBase ? Base : Class);
      if (node.deserialize !== Base.prototype.deserialize) node.overridesDeserialize = true;
      for (const child of children ?? []) {
        if (!isNode(child)) throw new TypeError(`A child of "${node.name}" is no schema node.`);
        if (child.insertBefore) declareChild(node, child);
        else node.add(child);
      }
      return isBase ? node : watchFields(node, options);
    },
  });
}

const optionNames = (Type: object): readonly string[] => (Type as Partial<TypeClass>).optionNames ?? [];

/** The options that belong to a type or its class, or those that do not. */
function pick(options: Data, type: object, wanted: boolean): Data {
  const names = optionNames(typeof type === 'function' ? type : type.constructor);
  return Object.fromEntries(Object.entries(options).filter(([key]) => names.includes(key) === wanted));
}

function typeOf({ schemaType, name }: { schemaType?: TypeSource; name: string }, options: Data): TypeProtocol {
  if (!schemaType) throw new TypeError(`A node of class ${name} needs a type, or a static schemaType.`);
  if (!schemaType.prototype?.deserialize && !(schemaType.prototype instanceof SchemaType)) {
    return retyped((schemaType as () => TypeProtocol)(), options);
  }
  return new (schemaType as TypeClass)(pick(options, schemaType, true) as never);
}

/** A type like this one, with those of the options that are its own. */
export function retyped<T extends TypeProtocol>(type: T, options: Data): T {
  const own = pick(options, type, true);
  if (!Object.keys(own).length) return type;
  return new (type.constructor as new (options: object) => T)({ ...(type as { options?: object }).options, ...own });
}

function adapt(type: TypeProtocol): SchemaType {
  if (type instanceof SchemaType) return type;
  const { serialize, deserialize, cstructChildren, widget } = type;
  return Object.assign(
    new SchemaType(),
    { serialize: serialize.bind(type), deserialize: deserialize.bind(type), widget },
    cstructChildren && { cstructChildren: cstructChildren.bind(type) },
  );
}

/**
 * JavaScript sets a subclass's fields after `super()` has returned. This watches them being set, so that the
 * constructor's options still win, and so that a field which holds a node becomes a child.
 */
function watchFields(node: SchemaNode, options: Data): SchemaNode {
  const log: FieldDefinition[] | undefined = recorder.fields && [];
  const watched = new Proxy(node, {
    defineProperty(_, key, descriptor) {
      log?.push([key, descriptor]);
      const value: unknown = descriptor.value;
      // An assignment to an attribute that exists describes its value alone.
      const isField = 'enumerable' in descriptor;
      if (typeof key === 'symbol' || !('value' in descriptor)) return Reflect.defineProperty(node, key, descriptor);
      // `validator = dataUrl()` holds a node too.
      if (isNode(value) && key !== 'validator' && key !== 'asyncValidator') {
        const name = value.name || key;
        declareChild(node, value.named(name));
        if (!(key in node) && !OPTIONAL.test(key)) Object.defineProperty(node, key, childAccessor(name));
      } else if (isField && Object.hasOwn(options, key) && options[key] !== undefined) {
        return true;
      } else if (optionNames(node.typ.constructor).includes(key)) {
        node.typ = retyped(node.typ, { [key]: value });
      } else if (key === 'validator' || key === 'validators') {
        setAttribute(node, key, value);
      } else if (isTextKey(key)) {
        if (key === 'title') node.rawTitle = value as string;
        setAttribute(node, key, value);
      } else if (key === 'name' && !isDeferred(value)) {
        rename(node, value as string);
      } else {
        if (key === 'deserialize') node.overridesDeserialize = true;
        return Reflect.defineProperty(node, key, descriptor);
      }
      return true;
    },
  });
  if (log) recorder.fields?.set(watched, log);
  return watched;
}

function childAccessor(name: string): PropertyDescriptor & ThisType<SchemaNode> {
  return {
    configurable: true,
    get() {
      return this.get(name);
    },
    set(child: SchemaNode) {
      this.set(name, child);
    },
  };
}
