import type { SchemaNode } from '../../schema/node/node.js';
import type { WidgetDescription } from '../../schema/node/options.js';
import type { Values } from '../../schema/validators/validator.js';

// All that a form knows of the types that JSON Schema makes. It is in the first load, and they are not.

/** What shows a loaded value that the field's own widget cannot, such as text where a group belongs. */
export interface StandIn {
  widget: WidgetDescription;
  /** It only improves on the default widget, which has this tag. It keeps that one's options, and yields to any other. */
  improves?: string;
  /** Turns that widget's cstruct into one of the field's type, or into an `Invalid`. */
  read?(cstruct: unknown): unknown;
}

/** What a type is told of a field. */
export interface KeptField {
  readonly node: SchemaNode;
  readonly initial: unknown;
  readonly dirty: boolean;
  readonly members: readonly KeptField[];
}

/**
 * A type whose cstruct loses nothing of a value: `null` and `''` are values, and only `nil` is none. For a field of
 * such a type that nobody has edited, a form hands back the cstruct that it loaded.
 */
export interface Keeper {
  /** The field only gives a form its shape, as the "Kind" of a union does. It is never absent, and takes its default. */
  readonly isScaffold?: boolean;
  /** `serialize` that fills in no default. */
  serializeExactly(node: SchemaNode, json: unknown): unknown;
  /** Whether `null`, given for a whole form, is a value and not the lack of one. */
  loadsNull(exact: boolean): boolean;
  standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined;
  /** Adds to what the controls hold whatever they cannot hold of the loaded cstruct, such as the order of its keys. */
  carryOver(entered: unknown, field: KeptField, exact: boolean): unknown;
}

export function keeperOf({ typ }: SchemaNode): Keeper | undefined {
  return (typ as Partial<Keeper>).carryOver ? (typ as unknown as Keeper) : undefined;
}

/** An optional field that `then`, `else` or a dependency requires. */
export type Demanded = SchemaNode & { isDemanded?(values: Values): boolean };
