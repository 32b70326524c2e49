import type { MessageLike } from '../../i18n/message.js';
import { readAsync } from '../read/async.js';
import { binder } from '../binding/bind.js';
import { declareChild, positionOf } from './children.js';
import type { Data } from '../values/data.js';
import { setAttribute } from './attributes.js';
import { type Bindings, isDeferred } from '../binding/deferred.js';
import { scopeFor } from '../read/handover.js';
import type { Typed } from './infer.js';
import { Invalid, type InvalidMessage, orThrow } from '../read/invalid.js';
import type { WidgetLike } from './options.js';
import { flatten, getValue, type Path, setValue, unflatten } from './paths.js';
import { PAST_CLASS, PAST_CONDITION, readNode } from '../read/read.js';
import { type Computation, isOptionalByRule } from '../rules/language.js';
import type { Condition } from '../rules/rules.js';
import { Scope } from '../read/scope.js';
import { drop, nil, required } from '../values/sentinels.js';
import { type StandardResult, type StandardSchema, toIssues } from '../read/standard.js';
import { assertSynchronous, findAsync } from '../read/synchronous.js';
import { rename, titleOf } from './titles.js';
import type { Markdown } from '../text/markdown.js';
import type { SchemaType } from '../types/type.js';
import type { AsyncValidationContext, ValidationContext, Verdict } from '../validators/validator.js';

/** What `safeDeserialize` gives: the value if `ok` is true, and otherwise the error. */
export type Result<T> = { ok: true; value: T; error?: undefined } | { ok: false; error: Invalid; value?: undefined };

/** `SchemaNode` without what only subclasses need. The builders make these, so that their bundles are small. */
export class BaseNode<T = unknown, C = unknown, N extends string = string> implements Typed<T, C, N> {
  /** For the compiler only. */
  declare readonly '~types': { value: T; children: C; name: N };
  /** Its type, which turns strings into typed data and back. */
  declare typ: SchemaType;
  /** Its children, in order. Iterating over the node gives them too. */
  declare children: SchemaNode[];
  /** Its key in the mapping around it. */
  declare name: string;
  /** Its label in a form. */
  declare title: string;
  /** The title if one was given, and not made from the name. */
  declare rawTitle: string | undefined;
  /** The hint that a form shows with it. */
  declare description: string;
  /** What `serialize` writes, and a form starts with, when there is no value. */
  declare default: unknown;
  /** @internal The Markdown that the title was given as. */
  declare markedTitle?: Markdown | undefined;
  /** @internal The Markdown that the description was given as. */
  declare markedDescription?: Markdown | undefined;
  /** What `deserialize` gives when there is no value. */
  declare missing: unknown;
  /** The message that replaces "Required", if one was given. */
  declare missingMsg: MessageLike | undefined;
  /** The condition under which it shows. */
  declare when: Condition | undefined;
  /** How its value is worked out from other fields. */
  declare compute?: Computation;
  /** How its value is worked out while none is entered. */
  declare computeDefault?: Computation;
  /** The condition under which it must have a value. */
  declare requiredWhen?: Condition;
  /** The condition under which a person cannot change it. */
  declare readonlyWhen?: Condition;
  /** The widget that was chosen for it, if one was. */
  declare widget: WidgetLike | undefined;
  /** The name of the sibling that it goes before. */
  declare insertBefore?: string;
  /** The application's own data. */
  declare meta?: unknown;
  /** What `bind` was given. */
  declare bindings?: Bindings;
  /** On a child of a variant: the branch that it belongs to. */
  declare branch?: string;
  /** On a node made by `lazy`: gives the node that it stands for. */
  declare lazy?: () => SchemaNode;
  /** On a child that is still deferred: makes the node. */
  declare deferredNode?: unknown;
  /** @internal Titles and labels that this package made up, which its own catalogues translate. */
  declare builtInTexts?: readonly string[];
  /** @internal */
  declare overridesDeserialize?: boolean;
  /** @internal On a node that takes typed values in place of another: that node, which takes cstructs. */
  declare original?: SchemaNode;

  // Declared as methods, so that a subclass can define them either as methods or as fields.
  /** Changes a value before it is validated. A subclass may define it as a method. */
  preparer?(value: never): unknown;
  /** Judges a value. A subclass may define it as a method. */
  validator?(node: SchemaNode, value: never, context: ValidationContext): Verdict;
  /** Judges a value through a promise. A subclass may define it as a method. */
  asyncValidator?(node: SchemaNode, value: never, context: AsyncValidationContext): Promise<Verdict> | Verdict;
  /** Is called on the copy that `bind` makes, children first. It may change the node. */
  afterBind?(node: SchemaNode, bindings: Bindings): void;

  constructor(type: SchemaType, options: Data = {}, children: Iterable<SchemaNode> = []) {
    // Always the same attributes in the same order: nodes then share a shape, which keeps reading them fast.
    this.typ = type;
    this.children = [];
    this.name = this.title = this.description = '';
    this.rawTitle = options.title as string | undefined;
    this.default = nil;
    this.missing = required;
    this.missingMsg = this.when = this.widget = undefined;
    // A subclass may have these as methods.
    this.preparer = this.preparer;
    this.validator = this.validator;
    this.asyncValidator = this.asyncValidator;
    for (const [key, value] of Object.entries(options)) {
      assertOption(key);
      if (value !== undefined) setAttribute(this, key, value);
    }
    this.title = this.rawTitle ?? titleOf(this.name);
    for (const child of children) {
      if (child.insertBefore) declareChild(this, child);
      else this.add(child);
    }
  }

  /** Whether a value must be given. */
  get required(): boolean {
    return this.missing === required ? !isOptionalByRule(this) : isDeferred(this.missing);
  }

  /** Turns typed data into strings. With no value, it writes the `default`. */
  serialize(appstruct: unknown = nil): unknown {
    if (appstruct === nil) appstruct = isDeferred(this.default) ? nil : this.default;
    return appstruct === drop ? drop : this.typ.serialize(this, appstruct);
  }

  /** Turns strings into typed data, or throws `Invalid`. */
  deserialize(cstruct?: unknown): T {
    const [scope, pos] = scopeFor(this);
    if (scope.run === 'strict' && !scope.node) assertSynchronous(this);
    return orThrow(readNode(this, cstruct, scope, pos, PAST_CLASS)) as T;
  }

  /** Does what `deserialize` does, and returns the error instead of throwing it. */
  safeDeserialize(cstruct?: unknown): Result<T> {
    assertSynchronous(this);
    const value = readNode(this, cstruct, new Scope('strict'), 0, PAST_CONDITION);
    return value instanceof Invalid ? { ok: false, error: value } : { ok: true, value: value as T };
  }

  /** `deserialize` for a schema with async validators. If one of them fails to answer, this rejects with its error. */
  async deserializeAsync(cstruct?: unknown, options?: { signal?: AbortSignal }): Promise<T> {
    return orThrow(await readAsync(this, cstruct, options?.signal)) as T;
  }

  get '~standard'(): StandardSchema<T>['~standard'] {
    const report = (value: unknown): StandardResult<T> =>
      value instanceof Invalid ? { issues: toIssues(value) } : { value: value as T };
    const validate: StandardSchema<T>['~standard']['validate'] = (input) =>
      findAsync(this)
        ? readAsync(this, input).then(report)
        : report(readNode(this, input, new Scope('strict'), 0, PAST_CONDITION));
    return { version: 1, vendor: 'limone-forms', validate };
  }

  /** Throws an `Invalid` for this node, or for another. */
  raiseInvalid(msg: InvalidMessage, node: SchemaNode = this): never {
    throw new Invalid(node, msg);
  }

  /** Splits a cstruct into one for each child, with `nil` for those that are lacking. It never throws. */
  cstructChildren(cstruct: unknown): unknown[] {
    return this.typ.cstructChildren(this, cstruct);
  }

  /** Dotted path to value, for every value that is not a container with members. */
  flatten(appstruct: unknown): Record<string, unknown> {
    return flatten(this, appstruct, this.name, {});
  }

  /** Builds an appstruct from dotted paths and their values, which is the inverse of `flatten`. */
  unflatten(flat: Readonly<Record<string, unknown>>): T {
    return unflatten(this, flat) as T;
  }

  /** Gives one value of an appstruct by its path. */
  getValue(appstruct: unknown, path: Path): unknown {
    return getValue(this, appstruct, path);
  }

  /** Changes `appstruct` in place, making the containers that are lacking, and returns it. */
  setValue<A extends object>(appstruct: A, path: Path, value: unknown): A {
    setValue(this, appstruct, path, value);
    return appstruct;
  }

  /** Gives the child of that name. */
  get<K extends keyof C & string>(name: K): string extends K ? SchemaNode | undefined : C[K];
  get(name: string): SchemaNode | undefined;
  get(name: string): unknown {
    return this.children[positionOf(this, name)];
  }

  /** Tells whether it has a child of that name. */
  has(name: string): boolean {
    return !!this.get(name);
  }

  /** Puts a copy of a node under a name: in the place of the child that has it, else last. */
  set(name: string, child: Typed): this {
    return declareChild(this, (child as SchemaNode).named(name));
  }

  /** Removes the child of that name, and tells whether there was one. */
  delete(name: string): boolean {
    const pos = positionOf(this, name);
    if (pos >= 0) this.children.splice(pos, 1);
    return pos >= 0;
  }

  /** Adds a child after the others. The node's static type does not follow. */
  add(child: Typed): this {
    return this.insert(this.children.length, child);
  }

  /** Adds a child before the one of that name. */
  addBefore(name: string, child: Typed): this {
    const pos = positionOf(this, name);
    if (pos < 0) throw new Error(`"${this.name}" has no child "${name}".`);
    return this.insert(pos, child);
  }

  /** Adds a child at a position. */
  insert(pos: number, child: Typed): this {
    this.children.splice(pos, 0, child as SchemaNode);
    return this;
  }

  [Symbol.iterator](): IterableIterator<SchemaNode> {
    return this.children.values();
  }

  /** A copy at every depth. Types, validators and widgets are shared. */
  clone(): this {
    const isPlain = this.constructor === BaseNode && !this.lazy;
    const copy: this = isPlain
      ? Object.assign(new BaseNode(this.typ), this)
      : Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
    if (!this.lazy) copy.children = this.children.map((child) => child.clone());
    return copy;
  }

  /** A copy under another name. */
  named(name: string): this {
    return rename(this.clone(), name);
  }

  /** A copy in which all that was `deferred` has its value. */
  bind(bindings: object = {}): this {
    return binder(bindings as Bindings)(this.clone()) as this;
  }
}

/** Refuses an option that would hide a member of the node. `required` only gets a warning, and is kept aside. */
export function assertOption(key: string): void {
  if (key === 'children' || (key in BaseNode.prototype && key !== 'required'))
    throw new TypeError(`"${key}" cannot be an option of a node.`);
}

/** One place in a schema: a type, what is asked of its value, and its children. */
export interface SchemaNode<T = unknown, C = unknown, N extends string = string> extends BaseNode<T, C, N> {}
