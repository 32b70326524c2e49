import type { Invalid } from '../../schema/invalid.js';
import type { SchemaNode } from '../../schema/node.js';
import type { StandardResult, StandardSchema } from '../../schema/standard.js';
import { defineValidator, type DescribedValidator } from '../../schema/validator.js';
import { fromJSONSchema } from './from-json-schema.js';
import type { FromJSONSchemaOptions } from './model.js';
import { toInvalid } from './validate.js';

/** A Standard Schema that also offers its JSON Schema, as those of Zod 4 do. */
export interface StandardJSONSchema<Input = unknown> {
  readonly '~standard': Omit<StandardSchema['~standard'], 'types'> & {
    readonly types?: { readonly input: Input } | undefined;
    readonly jsonSchema: { input(options: { readonly target: 'draft-2020-12' }): unknown };
  };
}

export interface FromStandardSchemaOptions extends Pick<FromJSONSchemaOptions, 'timeZone' | 'formats'> {
  /** The schema has async checks, so it becomes the node's `asyncValidator`. */
  async?: boolean;
}

function judge(node: SchemaNode, json: unknown, { issues = [] }: StandardResult<unknown>): Invalid | undefined {
  const placed = issues.map(({ message: msg, path = [] }) => ({
    msg,
    path: path.map((step) => String(typeof step === 'object' ? step.key : step)),
  }));
  return toInvalid(node, json, placed);
}

/** Builds the fields from a schema's JSON Schema, and checks the whole with the schema itself. The appstruct is its input. */
export function fromStandardSchema<Input>(
  schema: StandardJSONSchema<Input>,
  options: FromStandardSchemaOptions = {},
): SchemaNode<Input> {
  const standard = (schema as Partial<typeof schema> | undefined)?.['~standard'];
  if (typeof standard?.jsonSchema?.input !== 'function') {
    throw new TypeError(
      'fromStandardSchema needs a Standard Schema that offers JSON Schema, as those of Zod 4.2 and later do.',
    );
  }
  // Nothing is lost by what the JSON Schema cannot carry, as the original has the last word.
  const node = fromJSONSchema<Input>(standard.jsonSchema.input({ target: 'draft-2020-12' }), {
    ...options,
    onUnsupported() {},
  }).clone();
  // It is a copy, as the recursive parts of a schema borrow the validators of the first.
  if (options.async) {
    node.asyncValidator = async (at, json) => judge(at, json, await standard.validate(json));
    return node;
  }
  const own = node.validator as DescribedValidator;
  const original = (at: SchemaNode, json: unknown): Invalid | undefined => {
    const result = standard.validate(json);
    if (!(result instanceof Promise)) return judge(at, json, result);
    result.catch(() => {});
    throw new TypeError('This schema has async checks. Pass { async: true } to fromStandardSchema.');
  };
  node.validator = defineValidator(
    { type: 'all', validators: [own, original] },
    (at, json) => own.check(at, json) ?? original(at, json),
  );
  return node;
}
