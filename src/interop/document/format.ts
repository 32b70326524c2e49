import type { WidgetDescription } from '../../schema/node/options.js';
import type { Rule } from '../../schema/rules/rules.js';
import type { ValidatorSpec } from '../../schema/validators/validator.js';

/** One node of a schema document. The options of its type sit beside these. */
export interface DocumentNode {
  /** A builder's name, such as `'string'`, or one given to `registerType`. */
  readonly type: string;
  readonly name?: string;
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly missing?: unknown;
  readonly missingMsg?: string;
  readonly validators?: readonly ValidatorSpec[];
  readonly asyncValidator?: ValidatorSpec;
  readonly when?: Rule;
  readonly widget?: string | WidgetDescription;
  readonly children?: readonly DocumentNode[];
  readonly meta?: unknown;
  readonly [option: string]: unknown;
}

/** A schema as plain JSON. */
export interface SchemaDocument extends DocumentNode {
  readonly version?: number;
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
