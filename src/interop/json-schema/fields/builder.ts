import type { SchemaNode } from '../../../schema/node/node.js';
import type { SchemaType } from '../../../schema/types/type.js';
import type { FromJSONSchemaOptions, Schema } from '../model.js';

/** How a value is used by the one around it. */
export interface Use {
  name: string;
  required: boolean;
  /** For a row or a branch, whose name says nothing: its title if the schema has none. */
  label?: string;
  /** The unions whose branch is chosen already. */
  settled?: ReadonlySet<Schema[]>;
}

/** Whether it is an array's item or the value of an entry, which a person has asked for by adding a row. */
export const isRow = ({ name, label }: Use): boolean => label !== undefined && (name === 'item' || name === 'value');

/** The part of a node that follows from its schemas' structure. */
export type Shape = [typ: SchemaType, children?: SchemaNode[]];

export interface BuildOptions extends FromJSONSchemaOptions {
  /** The schema only chooses the fields. Another library judges their values. */
  onlyChooses?: boolean;
  /** The type for a format that stands for a value which JSON lacks, such as a `Date`. */
  typeFor?(format: string | undefined): SchemaType | undefined;
}

/** What the makers of shapes need from the run that they are part of. */
export interface Builder {
  readonly options: BuildOptions;
  node(schemas: readonly Schema[], use: Use): SchemaNode;
  /** The same text for lists of the same schemas. */
  keyOf(parts: Iterable<object>): string;
  /** A schema for values that pass one of the lists. The same lists give the same schema, so that recursion ends. */
  either(lists: readonly (readonly Schema[])[]): Schema;
  /** Counts a step against the limit "nodes". */
  count(): void;
}
