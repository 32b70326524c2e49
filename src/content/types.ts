import type { Appstruct, Typed } from '../schema/node/infer.js';
import type { SchemaNode } from '../schema/node/node.js';
import type { StandardSchema } from '../schema/read/standard.js';
import type { contentTypeMark, replaceValues } from './protocol.js';
import type { Migrations } from './stored/versions.js';

/** A mapping node, or a schema class. */
export type SchemaSource = Typed | (new () => Typed);

export type NodeOf<S> = S extends new () => infer Node ? Node : S;

/** What content can be made from. Any key may be left out, as only the schema knows which have something to fill in. */
export type ContentInput<T> = T extends readonly unknown[]
  ? { readonly [K in keyof T]: ContentInput<T[K]> }
  : T extends Set<infer Member>
    ? Iterable<Member>
    : T extends Record<string, unknown>
      ? { readonly [K in keyof T]?: ContentInput<T[K]> | undefined }
      : T;

export interface ContentMethods<T = unknown> {
  /** The values as plain data, which shares nothing that can be changed with this object. */
  appstruct(): T;
  /** Replaces the given fields, all or none. Preparers do not run: an appstruct has been through them. */
  updateFromAppstruct(appstruct: ContentInput<T>): void;
  /** Gives the values as a cstruct. An absent field gets its `default`, or `nil`. */
  serialize(): Record<string, unknown>;
  /** Replaces the fields that the cstruct has, all or none. */
  deserializeUpdate(cstruct: object): void;
  /** Runs the async validators, which a change cannot wait for. Rejects with `Invalid`. */
  validateAsync(options?: { signal?: AbortSignal }): Promise<void>;
  /** Calls the listener after each change, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** Is called by `JSON.stringify`. Sets become arrays, and big integers text. For a server, prefer `toJSONValue`. */
  toJSON(): unknown;
  [replaceValues](appstruct: unknown): void;
}

/** A content object: its fields, its methods, and its base class's. */
export type Content<T = unknown, Base = unknown> = T & ContentMethods<T> & Base;

/** A class whose instances always fit a schema. */
export interface ContentType<S = SchemaNode, Base = unknown> extends StandardSchema<Content<Appstruct<S>, Base>> {
  new (values?: ContentInput<Appstruct<S>>): Content<Appstruct<S>, Base>;
  readonly [contentTypeMark]: true;
  /** The name that `dumps` writes and a registry knows it by. */
  readonly name: string;
  /** The schema that every instance fits. */
  readonly schema: S;
  /** Where `loads` looks for this type. */
  module: string | undefined;
  /** The version of its fields, which `dumps` records. Store it beside an appstruct that you keep yourself. */
  readonly version: number;
  /**
   * Runs the `migrations` on a copy of fields that were stored at a version, where none stands for 1. It validates
   * nothing, so give the result to `fromAppstruct`. It throws a `TypeError` if a step is lacking or fails, or if the
   * version is newer than the type's.
   */
  migrate(fields: object, version: number | null | undefined): ContentInput<Appstruct<S>>;
  /** Makes an instance from typed data. Preparers do not run, as an appstruct has been through them. */
  fromAppstruct<I = Content<Appstruct<S>, Base>>(this: Maker<I>, appstruct: ContentInput<Appstruct<S>>): I;
  /** Makes an instance from strings, or throws `Invalid`. */
  deserialize<I = Content<Appstruct<S>, Base>>(this: Maker<I>, cstruct: unknown): I;
  /** Does what `deserialize` does, and waits for the schema's async validators. */
  deserializeAsync<I = Content<Appstruct<S>, Base>>(
    this: Maker<I>,
    cstruct: unknown,
    options?: { signal?: AbortSignal },
  ): Promise<I>;
}

/** Gives a subclass's static methods the subclass's instances. */
type Maker<I> = (new (...args: never) => I) | { readonly [contentTypeMark]: true };

/** How one field is read and written. `this` is the content object. */
export interface FieldAccessor {
  /** Gives the field's value. */
  get(this: Content): unknown;
  /** Takes a new value for the field. */
  set(this: Content, value: unknown): void;
}

/** Makes a field's accessor. `standard` reads the value, and validates and stores a new one. */
export type PropertyFactory = (node: SchemaNode, standard: FieldAccessor) => FieldAccessor;

/** The options of a content type. */
export interface ContentTypeOptions<Base extends object = object> {
  /** Where `loads` looks for the type. `hookImport` sets it too. */
  module?: string;
  /** The superclass. Its constructor gets no arguments. */
  base?: abstract new () => Base;
  /** Makes each field's accessor, so that an application can hear of reads and writes. */
  property?: PropertyFactory;
  /** Counts the changes of the schema that stored content has to follow. It starts at 1, which is the default. */
  version?: number;
  /** `migrations[n]` takes the fields of version n − 1 and gives those of version n. `loads` and `migrate` run them. */
  migrations?: Migrations;
}

/** A content type whose fields are known only at run time. */
export type AnyContentType = ContentType<SchemaNode<Record<string, unknown>>>;
