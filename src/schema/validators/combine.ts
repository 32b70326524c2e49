import { failure, type Invalid } from '../invalid.js';
import type { SchemaNode } from '../node.js';
import type { StandardSchema } from '../standard.js';
import {
  defineValidator,
  type DescribedValidator,
  runValidator,
  type Validator,
  type ValidatorSpec,
} from '../validator.js';

type Part<T> = Validator<T> | StandardSchema;

function merge(node: SchemaNode, errors: Invalid[]): Invalid {
  const merged = failure(
    node,
    errors.flatMap((error) => error.messages()),
  );
  for (const error of errors) for (const child of error.children) merged.add(child);
  return merged;
}

/** Runs every validator, and reports all that fail. */
export function all<T, V = unknown>(...validators: (DescribedValidator<T, V> | Part<T>)[]): DescribedValidator<T, V> {
  return defineValidator({ type: 'all', validators }, (node, value: T, context) => {
    const errors = validators.flatMap((validator) => runValidator(validator, node, value, context) ?? []);
    return errors.length ? merge(node, errors) : undefined;
  });
}

/** Passes if one of the validators does, and otherwise reports them all. */
export function any<T>(...validators: Part<T>[]): DescribedValidator<T> {
  return defineValidator({ type: 'any', validators }, (node, value: T, context) => {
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
  return spec?.type === 'all' ? (spec.validators as unknown[]).flatMap(specsOf) : spec ? [spec] : [];
}
