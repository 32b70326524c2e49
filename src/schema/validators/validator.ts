import { Message, message, type MessageLike } from '../../i18n/message.js';
import { attempt, failure, Invalid, orThrow } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import { fromIssues, type StandardResult, type StandardSchema } from '../read/standard.js';

/**
 * The values around a node, by name: those of its siblings, then of each enclosing mapping. They are typed but not yet
 * validated. One that is hidden, lacking or unreadable is `undefined`. They work with `in`, `Object.keys`, a spread and
 * `JSON.stringify`, where their keys are the fields that have a value, but `structuredClone` refuses them. A condition
 * that lists them does not see the fields that depend on that condition. A function that throws a `TypeError` by
 * reading into an absent mapping is called once more, with each absent mapping as an empty one.
 */
export type Values = Readonly<Record<string, unknown>>;

/** What a validator is given beside the node and the value. */
export interface ValidationContext {
  /** The values of the fields around the node. */
  readonly values: Values;
}

/** What an async validator is given beside the node and the value. */
export interface AsyncValidationContext extends ValidationContext {
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Nothing or `true` passes. `false`, a message or an `Invalid` fails, and so does throwing an `Invalid`. */
export type Verdict = void | undefined | boolean | MessageLike | Invalid;

/**
 * Judges a value. It passes by returning nothing or `true`. It fails by returning `false` or a message, or by returning
 * or throwing an `Invalid`.
 */
export type Validator<T = unknown> = (node: SchemaNode, value: T, context: ValidationContext) => Verdict;

/** A validator that answers through a promise. If it throws anything but an `Invalid`, it has not passed. */
export type AsyncValidator<T = unknown> = (
  node: SchemaNode,
  value: T,
  context: AsyncValidationContext,
) => Promise<Verdict> | Verdict;

/** A validator as data: its name in schema documents, and its options. */
export interface ValidatorSpec {
  readonly type: string;
  readonly [option: string]: unknown;
}

export type Checker<T> = (node: SchemaNode, value: T, context?: ValidationContext) => Invalid | undefined;

/** A validator that can be written to a document. `V` is the type that it narrows its values to, if it does. */
export interface DescribedValidator<T = unknown, V = unknown> {
  /** Throws `Invalid`. */
  (node: SchemaNode, value: T, context?: ValidationContext): void;
  /** Judges a value, and returns the error instead of throwing it. */
  readonly check: Checker<T>;
  /** Its description in a schema document. */
  readonly spec: ValidatorSpec;
  readonly '~narrows'?: V;
}

/** Makes a validator as the built-in ones are made: `check` returns its `Invalid`, and `spec` describes it as data. */
export function defineValidator<T, V = unknown>(spec: ValidatorSpec, check: Checker<T>): DescribedValidator<T, V> {
  const validator = (node: SchemaNode, value: T, context?: ValidationContext): void => {
    orThrow(check(node, value, context));
  };
  return Object.assign(validator, { check, spec });
}

export type AnyValidator = Validator<never> | AsyncValidator<never> | StandardSchema;

/** Calls any kind of validator, with the node as `this`. An async one gives a promise. */
export function callValidator(validator: AnyValidator, node: SchemaNode, value: unknown, context: object): unknown {
  if ('~standard' in validator) return validator['~standard'].validate(value);
  return attempt(() => validator.call(node, node, value as never, context as AsyncValidationContext));
}

/** The failure that a validator's answer stands for, if any. */
export function judge(node: SchemaNode, answer: unknown): Invalid | undefined {
  if (answer instanceof Invalid) return answer;
  if (!answer) return answer === false ? failure(node, message('Invalid value')) : undefined;
  if (typeof answer === 'string' || answer instanceof Message) return failure(node, answer);
  if (answer instanceof Promise) {
    answer.catch(() => {});
    throw new TypeError(`The validator of "${node.name}" returned a promise. Give it as asyncValidator.`);
  }
  const result = answer as StandardResult<unknown>;
  return result.issues && fromIssues(node, result.issues);
}

/** Runs any kind of synchronous validator, and returns its failure. */
export function runValidator(
  validator: AnyValidator,
  node: SchemaNode,
  value: unknown,
  context: ValidationContext = { values: {} },
): Invalid | undefined {
  const { check } = validator as Partial<DescribedValidator>;
  // Another library's schema may have a `check` that means something else, as Zod's does.
  return check && 'spec' in validator
    ? check(node, value, context)
    : judge(node, callValidator(validator, node, value, context));
}
