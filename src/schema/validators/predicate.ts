import { Message, message, reword } from '../../i18n/message.js';
import { failure } from '../read/invalid.js';
import { defineValidator, type DescribedValidator, judge, type ValidatorSpec } from './validator.js';
import type { MessageOption } from './choices.js';

/** A validator that is one test and one message. */
export function passing(
  spec: ValidatorSpec & MessageOption,
  test: (val: string) => boolean,
  problem: (values: { val: string }) => Message,
): DescribedValidator<string> {
  return defineValidator(spec, (node, val: string) =>
    test(val) ? undefined : failure(node, reword(problem({ val }), spec.msg)),
  );
}

/** Accepts a value for which `test` is truthy. If `test` returns a text, that is the error's message. */
export function predicate<T>(test: (value: T) => unknown, options?: MessageOption): DescribedValidator<T> {
  return defineValidator({ type: 'predicate', test, ...options }, (node, val: T) => {
    const answer = test(val);
    // A promise is truthy, and must not pass for that reason.
    if (answer instanceof Promise) return judge(node, answer);
    const isText = typeof answer === 'string' || answer instanceof Message;
    if (answer && !isText) return undefined;
    return failure(node, reword(message('Invalid value', { val }), isText && answer ? answer : options?.msg));
  });
}
