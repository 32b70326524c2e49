import { failure, type Invalid } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import type { SchemaNode } from '../node/node.js';
import type { StandardSchema } from '../read/standard.js';
import {
  defineValidator,
  type DescribedValidator,
  runValidator,
  type Validator,
  type ValidatorSpec,
} from './validator.js';

type Part<T> = Validator<T> | StandardSchema;

/** With no inline function among them, validators may take different types: `Iterable` and `Sized`, say. */
type Made = Pick<DescribedValidator<never>, 'check'> | StandardSchema;

/** One error with the messages and children of several. */
export function merge(node: SchemaNode, errors: Invalid[]): Invalid {
  const merged = failure(
    node,
    errors.flatMap((error) => error.messages()),
  );
  for (const error of errors) for (const child of error.children) merged.add(child);
  return merged;
}

/** What every one of the validators takes. */
type Taken<P> = P extends readonly [infer First, ...infer Rest]
  ? (First extends Validator<infer T> ? T : unknown) & Taken<Rest>
  : unknown;

/** What they narrow a value to, together. */
type Narrows<P> = P extends readonly [infer First, ...infer Rest]
  ? (First extends { '~narrows'?: infer V } ? V : unknown) & Narrows<Rest>
  : unknown;

/** Runs every validator, and reports all that fail. */
export function all<T, V = unknown>(
  ...validators: (Part<T> | Pick<DescribedValidator<T, V>, 'check' | '~narrows'>)[]
): DescribedValidator<T, V>;
export function all<P extends Made[]>(...validators: P): DescribedValidator<Taken<P>, Narrows<P>>;
export function all(...parts: unknown[]): DescribedValidator {
  const validators = parts as Part<never>[];
  return defineValidator({ type: 'all', validators }, (node, value, context) => {
    const errors = validators.flatMap((validator) => runValidator(validator, node, value, context) ?? []);
    return errors.length ? merge(node, errors) : undefined;
  });
}

/** Passes if one of the validators does, and otherwise reports them all. */
export function any<T>(...validators: Part<T>[]): DescribedValidator<T>;
export function any<P extends Made[]>(...validators: P): DescribedValidator<Taken<P>>;
export function any(...parts: unknown[]): DescribedValidator {
  const validators = parts as Part<never>[];
  return defineValidator({ type: 'any', validators }, (node, value, context) => {
    const errors: Invalid[] = [];
    for (const validator of validators) {
      const error = runValidator(validator, node, value, context);
      if (!error) return undefined;
      errors.push(error);
    }
    return errors.length ? merge(node, errors) : undefined;
  });
}

/** The specs of the described validators that a value must pass: the validator itself, or the parts of `all`. */
export function specsOf(validator: unknown): ValidatorSpec[] {
  const spec = (validator as Partial<DescribedValidator> | undefined)?.spec;
  if (!spec) return [];
  return spec.type === 'all' ? (spec.validators as unknown[]).flatMap(specsOf) : [spec];
}

export const inDocuments: ValidatorEntries = {
  any: { make: (parts: Validator[]) => any(...parts), first: 'validators', options: { validators: 'array!' } },
  all: { make: (parts: Validator[]) => all(...parts), first: 'validators', options: { validators: 'array!' } },
};
