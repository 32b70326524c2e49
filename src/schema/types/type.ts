import { type Invalid, orThrow } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { WidgetLike } from '../node/options.js';
import { scopeFor } from '../read/handover.js';
import type { Scope } from '../read/scope.js';
import type { Nil } from '../values/sentinels.js';

/** All that a custom type needs. Both methods get `nil` for no value, and throw `Invalid` for a wrong one. */
export interface TypeProtocol<T = unknown> {
  /** Turns typed data into a cstruct. */
  serialize(node: SchemaNode, appstruct: T | Nil): unknown;
  /** Turns a cstruct into typed data. */
  deserialize(node: SchemaNode, cstruct: unknown): T | Nil;
  /** For a type with children: a cstruct for each. It must never throw. */
  cstructChildren?(node: SchemaNode, cstruct: unknown): unknown[];
  /** The widget for nodes of this type that choose none themselves. */
  widget?: WidgetLike;
}

/** A child of a container: its node, its position, and the key of its value. */
export interface Member {
  node: SchemaNode;
  pos: number;
  key: string | number;
}

/** The ways of writing that differ between languages. */
export type Notation = 'integer' | 'number' | 'money' | 'date' | 'time' | 'dateTime';

/** The base of all types. A custom one overrides `serialize` and `deserialize`. */
export class SchemaType<T = unknown, O extends object = object> implements TypeProtocol<T> {
  /** The options that belong to the type, where a builder or a document gives them beside the node's. */
  static readonly optionNames: readonly string[] = [];
  /** @internal The name of the built-in widget. It is a name, so that a type does not load its widget. */
  static readonly defaultWidget: string = 'textInput';

  declare widget?: WidgetLike;
  /** How a text box reads and shows the value. */
  declare readonly notation?: Notation;
  /** Set by containers: whether members go by position, not by name. */
  declare readonly positional?: boolean;
  /** Set by containers whose one child describes any number of rows. */
  declare readonly repeats?: boolean;
  /** Set by mappings whose value is not that of their children, so that a condition must read them whole. */
  declare readonly opaque?: boolean;
  /** Set by types that ask async checks of their own. */
  declare readonly isAsync?: boolean;

  /** @internal Set by the type of a `note`, whose nodes hold no data. */
  declare readonly isNote?: boolean;

  /** The options that it was made with. */
  declare readonly options: O;

  constructor(options: O = {} as O) {
    this.options = options;
  }

  /** Turns typed data into a cstruct. It is given `nil` for no value. */
  serialize(_node: SchemaNode, _appstruct: unknown): unknown {
    throw new TypeError(`${this.constructor.name} must define serialize().`);
  }

  /** Turns a cstruct into typed data, or throws `Invalid`. It is given `nil` for no value. */
  deserialize(node: SchemaNode, cstruct: unknown): T | Nil {
    return orThrow(this.read(node, cstruct, ...scopeFor(node)));
  }

  /** `deserialize` that returns its failure. The built-in types define this one, because throwing is slow. */
  read(_node: SchemaNode, _cstruct: unknown, _scope: Scope, _pos: number): T | Nil | Invalid {
    throw new TypeError(`${this.constructor.name} must define deserialize().`);
  }

  /** A cstruct for each child or row, with `nil` for those that are lacking. It never throws. */
  cstructChildren(_node: SchemaNode, _cstruct: unknown): unknown[] {
    return [];
  }

  /** The member of a container that one step of a path names. */
  member(_node: SchemaNode, _step: string): Member | undefined {
    return undefined;
  }

  /** Orders a value and a bound or choice: negative, zero or positive, and `NaN` where they have no order. */
  compare(value: unknown, other: unknown): number {
    if (value === other) return 0;
    try {
      if (value! < other!) return -1;
      return value! > other! ? 1 : NaN;
    } catch {
      // An object from JSON may have a `toString` that is no function.
      return NaN;
    }
  }
}
