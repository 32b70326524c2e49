import { failure, type Invalid } from '../../../schema/read/invalid.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import type { StandardResult, StandardSchema } from '../../../schema/read/standard.js';
import { defineValidator, type DescribedValidator } from '../../../schema/validators/validator.js';
import { fromJSONSchema } from '../from-json-schema.js';
import type { FromJSONSchemaOptions } from '../model.js';
import { JSONArrayType, ENTRIES } from '../types/group.js';
import { JSONObjectType } from '../types/object.js';
import { toInvalid } from '../check/validate.js';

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

const issuesIn = ({ issues = [] }: StandardResult<unknown>): { msg: string; path: string[] }[] =>
  issues.map(({ message: msg, path = [] }) => ({
    msg,
    path: path.map((step) => String(typeof step === 'object' ? step.key : step)),
  }));

const judge = (node: SchemaNode, json: unknown, result: StandardResult<unknown>): Invalid | undefined =>
  toInvalid(node, json, issuesIn(result));

/**
 * A field that fails keeps the whole from being checked, so the original's own wording would never be seen. This asks it
 * about a value that holds that field alone.
 */
function lendMessages(node: SchemaNode, path: readonly (string | 0)[], validate: (json: unknown) => unknown): void {
  if (node.lazy) return;
  const { typ } = node;
  if (typ instanceof JSONObjectType || typ instanceof JSONArrayType) {
    for (const child of node)
      if (child.name !== ENTRIES) lendMessages(child, [...path, typ.repeats ? 0 : child.name], validate);
  }
  if (!path.length || (typ.positional !== undefined && !typ.repeats)) return;
  const own = node.validator as DescribedValidator;
  node.validator = defineValidator(own.spec, (at, json) => {
    const error = own.check(at, json);
    if (!error?.messages().length) return error;
    const result = validate(
      path.reduceRight<unknown>((inner, step) => (step === 0 ? [inner] : { [step]: inner }), json),
    );
    const issues = issuesIn(result as StandardResult<unknown>).filter((issue) => isSamePath(issue.path, path));
    return issues.length
      ? failure(
          at,
          issues.map(({ msg }) => msg),
        )
      : error;
  });
}

const isSamePath = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((step, pos) => step === `${b[pos]}`);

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
  const validate = (json: unknown): StandardResult<unknown> => {
    const result = standard.validate(json);
    if (!(result instanceof Promise)) return result;
    result.catch(() => {});
    throw new TypeError('This schema has async checks. Pass { async: true } to fromStandardSchema.');
  };
  const original = (at: SchemaNode, json: unknown): Invalid | undefined => judge(at, json, validate(json));
  lendMessages(node, [], (json) => {
    try {
      return validate(json);
    } catch {
      // A refinement need not cope with a value that lacks its other fields.
      return {};
    }
  });
  node.validator = defineValidator(
    { type: 'all', validators: [own, original] },
    (at, json) => own.check(at, json) ?? original(at, json),
  );
  return node;
}
