import type { AnyValidator } from '../validators/validator.js';
import type { TypeClass } from './build.js';

// A file of types or validators exports these as `inDocuments`, where the reader of documents finds them. They are
// literals, with no call or spread, so that a bundle which reads no documents drops them.

/** Option name to the JSON types that it may have, joined by `|`. `''` is any, and a final `!` makes it required. */
export type Shape = Readonly<Record<string, string>>;

/** What a type's values are, as far as validators care. */
export type Family = 'text' | 'list' | 'other';

/** A type, as documents write it. */
export interface TypeEntry {
  Type: TypeClass;
  options: Shape;
  /** Without one, any validator may be given. */
  family?: Family;
  /** Options of its nodes that a document need not write. */
  presets?: Readonly<Record<string, unknown>>;
}

/** A validator, as documents write it. */
export interface ValidatorEntry {
  /** It gets the options, after the value of the one that `first` names. */
  make: (...given: never[]) => AnyValidator;
  first?: string;
  /** Without a shape, any options pass. */
  options?: Shape | undefined;
  /** The families that it can check. By default, all. */
  fits?: readonly Family[];
  /** The options that hold a value of the node's type, or a list of such values. */
  typedOptions?: readonly string[];
}

/** By their names in documents. */
export type TypeEntries = Record<string, TypeEntry>;
export type ValidatorEntries = Record<string, ValidatorEntry>;
