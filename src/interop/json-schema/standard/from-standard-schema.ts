import type { SchemaNode } from '../../../schema/node/node.js';
import type { StandardSchema } from '../../../schema/read/standard.js';
import type { SchemaType } from '../../../schema/types/type.js';
import { defineValidator } from '../../../schema/validators/validator.js';
import { nodeOf } from '../fields/nodes.js';
import type { FromJSONSchemaOptions } from '../model.js';
import { compile } from '../read/compile.js';
import { Judge } from './judge.js';
import { typeFor } from './types.js';
import { cureFor, libraryOptions } from './vendors.js';

/** A Standard Schema that also offers its JSON Schema, as those of Zod 4 do. */
export interface StandardJSONSchema<Input = unknown> {
  readonly '~standard': Omit<StandardSchema['~standard'], 'types'> & {
    readonly types?: { readonly input: Input } | undefined;
    readonly jsonSchema: { input(options: { readonly target: 'draft-2020-12' }): unknown };
  };
}

/** The options of `fromStandardSchema`. */
export interface FromStandardSchemaOptions extends Pick<
  FromJSONSchemaOptions,
  'timeZone' | 'formats' | 'ui' | 'markdown'
> {
  /** The schema has async checks, so it becomes the node's `asyncValidator`. A form finds that out by itself. */
  async?: boolean;
}

/**
 * Builds a schema from one of Zod, Valibot or ArkType. Its JSON Schema only chooses the fields, and the original judges
 * their values. The appstruct is the original's input.
 */
export function fromStandardSchema<Input>(
  schema: StandardJSONSchema<Input>,
  options: FromStandardSchemaOptions = {},
): SchemaNode<Input> {
  const standard = (schema as Partial<typeof schema> | undefined)?.['~standard'];
  if (typeof standard?.jsonSchema?.input !== 'function') {
    throw new TypeError(`A form needs a Standard Schema that offers JSON Schema. ${cureFor(standard?.vendor)}`);
  }
  const request = { target: 'draft-2020-12', libraryOptions: libraryOptions[standard.vendor] } as const;
  // Nothing is lost by what the JSON Schema cannot carry.
  const settings = { ...options, onUnsupported() {}, onlyChooses: true, typeFor };
  // A copy, as the recursive parts of a schema borrow the type and the validators of the first.
  const node = nodeOf(compile(standard.jsonSchema.input(request), settings), settings).clone();

  const judge = new Judge((value) => standard.validate(value), !!options.async);
  const { typ } = node;
  const read: SchemaType['read'] = (...given) => judge.read(typ, ...given);
  node.typ = Object.assign(Object.create(typ) as SchemaType, { read });
  if (options.async) node.asyncValidator = judge.checkAsync;
  else node.validator = defineValidator({ type: 'all', validators: [node.validator, judge.check] }, judge.check);
  return node as SchemaNode<Input>;
}
