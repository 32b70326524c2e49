import { readAsync } from '../schema/read/async.js';
import { isNode } from '../schema/node/is-node.js';
import { type Data, define, isRecord } from '../schema/values/data.js';
import { orThrow } from '../schema/read/invalid.js';
import type { SchemaNode } from '../schema/node/node.js';
import { PAST_CONDITION, readNode } from '../schema/read/read.js';
import { RunLog, Scope } from '../schema/read/scope.js';
import type { StandardResult, StandardSchema } from '../schema/read/standard.js';
import { assertSynchronous } from '../schema/read/synchronous.js';
import { cellOf, cells, type Root, rootOf } from './cell.js';
import { Transaction } from './change/transaction.js';
import { admit } from './check/admit.js';
import { ContentScope, type Source } from './check/content-scope.js';
import { LearnedSchema } from './check/learned-schema.js';
import { checkContentOptions } from './check/options.js';
import { contentTypeMark, isContent, replaceValues } from './protocol.js';
import type { Content, ContentType, ContentTypeOptions, FieldAccessor, NodeOf, SchemaSource } from './types.js';
import { copy, toJSON } from './values.js';
import { addVersions } from './stored/versions.js';
import { assign, update } from './views/record.js';
import { viewOf } from './views/view.js';

/** Marks the argument that `fromAppstruct` gives the constructor, as a subclass may pass on nothing else. */
const IS_APPSTRUCT = /* @__PURE__ */ Symbol('isAppstruct');

/** The content object that a nested array, set or mapping belongs to, if it still does. */
export function contentOf(value: unknown): Content | undefined {
  return rootOf(cellOf(value))?.view as Content | undefined;
}

/** Makes a class whose instances always fit a mapping schema. */
export function makeContentType<S extends SchemaSource, Base extends object = object>(
  schema: S,
  name: string,
  options: ContentTypeOptions<Base> = {},
): ContentType<NodeOf<S>, Base> {
  const node = (typeof schema === 'function' ? new schema() : schema) as SchemaNode;
  if (!isNode(node) || node.typ.positional !== false) {
    throw new TypeError(`The content type "${name}" needs a mapping as its schema.`);
  }
  checkContentOptions(name, node, options);
  const { module, base, property } = options;
  const Parent = (base ?? Object) as new () => object;
  const fields = new Map<PropertyKey, FieldAccessor>();
  const isOpen = (node.typ.options as Data).unknown === 'preserve';
  const learned = new LearnedSchema(admit);
  const twin = learned.twinOf(node);
  const begin = (): Transaction => new Transaction(learned, viewOf);
  const record = (values: unknown): Data => {
    if (isContent(values)) return values.appstruct() as Data;
    return isRecord(values)
      ? values
      : (orThrow(node.typ.read(node, values ?? `${values}`, new Scope(new RunLog()), 0)) as never);
  };
  const edit = (content: object, values: unknown, source: Source, isWhole?: boolean): void =>
    update(cellOf(content)!, record(values), source, isWhole);

  class Type extends Parent {
    static schema = node;
    static module = module;
    static [contentTypeMark] = true;

    static fromAppstruct(appstruct: unknown): Type {
      return new this(Object.defineProperty({ ...record(appstruct) }, IS_APPSTRUCT, { value: true }));
    }

    static deserialize(cstruct: unknown): Type {
      return this.fromAppstruct(node.deserialize(cstruct));
    }

    static async deserializeAsync(cstruct: unknown, options?: object): Promise<Type> {
      return this.fromAppstruct(await node.deserializeAsync(cstruct, options));
    }

    static get '~standard'(): StandardSchema['~standard'] {
      const standard = node['~standard'];
      const make = (result: StandardResult<unknown>): StandardResult<unknown> =>
        result.issues ? result : { value: this.fromAppstruct(result.value) };
      return {
        ...standard,
        validate(input) {
          const result = standard.validate(input);
          return result instanceof Promise ? result.then(make) : make(result);
        },
      };
    }

    constructor(values: object = {}) {
      super();
      const given = record(values);
      const transaction = begin();
      const scope = ContentScope.start(transaction, IS_APPSTRUCT in given ? 'appstruct' : 'input');
      const checked = orThrow(readNode(twin, given, scope, 0, PAST_CONDITION)) as Data;
      return wrap(this, checked, transaction) as Type;
    }

    appstruct(): unknown {
      return copy(cellOf(this)!.data, learned.constants);
    }

    updateFromAppstruct(appstruct: unknown): void {
      edit(this, appstruct, 'appstruct');
    }

    [replaceValues](appstruct: unknown): void {
      edit(this, appstruct, 'appstruct', true);
    }

    serialize(): unknown {
      return node.serialize(this.appstruct());
    }

    deserializeUpdate(cstruct: unknown): void {
      assertSynchronous(node);
      edit(this, cstruct, 'cstruct');
    }

    async validateAsync(options?: { signal?: AbortSignal }): Promise<void> {
      const start = (log: RunLog): Scope => ContentScope.start(begin(), 'appstruct', false, log);
      orThrow(await readAsync(twin, this.appstruct(), options?.signal, start));
    }

    subscribe(listener: () => void): () => void {
      const { listeners } = cellOf(this) as Root;
      // Its own function, so that one listener can be given twice.
      const call = (): void => listener();
      listeners.add(call);
      return () => {
        listeners.delete(call);
      };
    }

    toJSON(): unknown {
      return toJSON(cellOf(this)!.data, learned.constants);
    }

    /** Node would print accessors in place of values. */
    [Symbol.for('nodejs.util.inspect.custom')](
      _: number,
      options: object,
      inspect: (...args: unknown[]) => string,
    ): string {
      return `${this.constructor.name} ${inspect({ ...this }, options)}`;
    }
  }

  function wrap(self: object, values: Data, transaction: Transaction): object {
    const isField = (key: PropertyKey): key is string =>
      fields.has(key) || (typeof key === 'string' && (!(key in self) || (isOpen && shown.includes(key))));
    const set = (key: string, value: unknown): true => {
      if (fields.has(key)) fields.get(key)!.set.call(view as Content, value);
      else assign(cell, key, value);
      return true;
    };
    const view: object = new Proxy(self, {
      set: (_, key, value) => (isField(key) ? set(key, value) : Reflect.set(self, key, value, view)),
      deleteProperty: (_, key) =>
        shown.includes(key as string) ? set(key as string, undefined) : delete (self as Data)[key as string],
      // A subclass's field with a schema's name and no value only declares its type.
      defineProperty(_, key, descriptor) {
        if (!fields.has(key) && !shown.includes(key as string)) return Reflect.defineProperty(self, key, descriptor);
        if (descriptor.value !== undefined) set(key as string, descriptor.value);
        return 'value' in descriptor;
      },
      preventExtensions: () => false,
    });
    let shown = [...fields.keys()] as string[];
    const show = (): void => {
      for (const key of shown) delete (self as Data)[key];
      shown = Object.keys(cell.data).filter((key) => fields.has(key) || !(key in self));
      for (const key of shown) {
        // Plain values print best. A base's methods go around the proxy, so they need accessors.
        if (!base && !property) define(self, key, cell.data[key]);
        else
          Object.defineProperty(self, key, {
            ...(fields.get(key) ?? accessor(key)),
            enumerable: true,
            configurable: true,
          });
      }
    };
    const cell: Root = {
      node,
      learned,
      data: {},
      view,
      self,
      listeners: new Set(),
      show,
      begin,
      isLocked: false,
      revision: 0,
    };
    cell.data = transaction.adopt(cell, values);
    cells.set(view, cell).set(self, cell);
    show();
    return view;
  }

  addVersions(Type, name, options);
  const { prototype } = Type;
  forwardInherited(prototype, Parent.prototype);
  for (const child of node.children) {
    const key = child.name;
    if (fields.has(key) || child.typ.isNote) continue;
    if (key in prototype && key !== '__proto__') {
      throw new TypeError(`The field "${key}" of the content type "${name}" would hide a method. Rename the field.`);
    }
    const field = property?.(child, accessor(key)) ?? accessor(key);
    fields.set(key, field);
    Object.defineProperty(prototype, key, field);
  }
  return Object.defineProperty(Type, 'name', { value: name }) as never;
}

/** Private fields and built-in classes know the object that the base's constructor made, and not its proxy. */
function forwardInherited(prototype: object, base: object): void {
  for (let above = base; above && above !== Object.prototype; above = Object.getPrototypeOf(above)) {
    for (const key of Reflect.ownKeys(above)) {
      const descriptor = Object.getOwnPropertyDescriptor(above, key) as Data;
      for (const part of ['value', 'get', 'set']) {
        const inherited = descriptor[part];
        if (typeof inherited !== 'function') continue;
        descriptor[part] = function (this: object, ...args: unknown[]) {
          const self = (cellOf(this) as Root | undefined)?.self ?? this;
          const result: unknown = inherited.apply(self, args);
          return result === self ? this : result;
        };
      }
      const isOurs = Object.hasOwn(prototype, key) && !(key === 'toJSON' && above === base);
      if (!isOurs) Object.defineProperty(prototype, key, descriptor);
    }
  }
}

/** A base's constructor runs before there are values: it reads none, and what it writes is replaced. */
function accessor(key: string): FieldAccessor {
  return {
    get() {
      const data = cellOf(this)?.data;
      return data && Object.hasOwn(data, key) ? data[key] : undefined;
    },
    set(value) {
      const cell = cellOf(this);
      if (cell) assign(cell, key, value);
    },
  };
}
