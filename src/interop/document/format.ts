import type { WidgetDescription } from '../../schema/node/options.js';
import type { Rule } from '../../schema/rules/rules.js';
import type { TextLike } from '../../schema/text/markdown.js';
import type { ValidatorSpec } from '../../schema/validators/validator.js';

/** One node of a schema document. The options of its type sit beside these. */
export interface DocumentNode {
  /** A builder's name, such as `'string'`, or one given to `registerType`. */
  readonly type: string;
  /** Its name, which is needed and must be unique among the children of a mapping or a variant. */
  readonly name?: string;
  /** The field's label. */
  readonly title?: TextLike;
  /** A hint that is shown with the field. */
  readonly description?: TextLike;
  /** The value that a form starts with, as JSON. */
  readonly default?: unknown;
  /** The result when no value is given, as JSON. `{ "$": "drop" }` leaves the key out. */
  readonly missing?: unknown;
  /** Replaces the message "Required". */
  readonly missingMsg?: string;
  /** Validators that must all pass. Each is `{ type, …options }`. */
  readonly validators?: readonly ValidatorSpec[];
  /** Validators whose messages show and do not block. */
  readonly warnings?: readonly ValidatorSpec[];
  /** A check that was given to `registerAsyncValidator`, as `{ type, …options }`. */
  readonly asyncValidator?: ValidatorSpec;
  /** The condition under which the field shows. */
  readonly when?: Rule | string;
  /** The expression that gives its value. */
  readonly compute?: string;
  /** The expression that gives its value until a person enters their own. */
  readonly computeDefault?: string;
  /** The rule or expression under which it must have a value. */
  readonly requiredWhen?: Rule | string;
  /** The rule or expression under which a person cannot change it. */
  readonly readonlyWhen?: Rule | string;
  /** The name of a widget, or `{ type, …options }`. */
  readonly widget?: string | WidgetDescription;
  /** The members of a mapping or tuple, the branches of a variant, or a sequence's one row. */
  readonly children?: readonly DocumentNode[];
  /** The application's own data. */
  readonly meta?: unknown;
  readonly [option: string]: unknown;
}

/** A schema as plain JSON. */
export interface SchemaDocument extends DocumentNode {
  /** The version of the format, which is 1. It may be left out. */
  readonly version?: number;
  /** The address of `document.schema.json`, which lets an editor complete and check the document. */
  readonly $schema?: string;
  /** The nodes that `{ type: 'lazy', ref }` stands for. */
  readonly definitions?: Readonly<Record<string, DocumentNode>>;
}

/** A document cannot be read, or a schema cannot be written as one. */
export class SchemaDocumentError extends Error {
  override name = 'SchemaDocumentError';
  /** The JSON pointer of the fault, such as `/children/0/type`, if it has one. */
  declare readonly pointer?: string;
}
