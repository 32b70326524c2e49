import { message } from '../../i18n/message.js';
import { copyData, isRecord, put, toArray } from '../../schema/values/data.js';
import type { Simplify } from '../../schema/node/infer.js';
import { failure, Invalid } from '../../schema/read/invalid.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { UnsupportedFields } from '../../schema/types/containers/mapping.js';
import { merge } from '../../schema/validators/combine.js';
import {
  unnamedNode,
  type Check,
  moveTo,
  type OutputOf,
  bareNode,
  type Processor,
  processor,
  run,
  type Step,
} from './processor.js';

/** The options of `lst`, `map` and `tpl`. */
export interface ListOptions {
  /** Reports the first member that fails. By default all are reported. */
  stopAtFirst?: boolean;
}

/** The options of `map` and `tpl`. */
export interface MemberOptions extends ListOptions {
  /** Refuses members that no processor is given for. By default they are left out of the result. */
  strict?: boolean;
}

type Chain<S, In = unknown> = S extends readonly [infer First, ...infer Rest]
  ? Chain<Rest, OutputOf<First, In>>
  : S extends readonly []
    ? In
    : unknown;

type MapOf<S> = Simplify<
  { -readonly [K in keyof S as undefined extends OutputOf<S[K]> ? never : K]: OutputOf<S[K]> } & {
    -readonly [K in keyof S as undefined extends OutputOf<S[K]> ? K : never]?: OutputOf<S[K]>;
  }
>;

/** Gives each step the result of the one before it. */
export function seq<const S extends readonly Step[]>(steps: S): S[number] extends Check ? Check : Processor<Chain<S>> {
  return processor((value) => {
    for (const step of steps) {
      value = run(step, value);
      if (value instanceof Invalid) break;
    }
    return value;
  }) as never;
}

/** Gives the result of the first step that accepts the value. If none does, it reports them all. */
export function any<const S extends readonly [Step, ...Step[]]>(steps: S): Processor<OutputOf<S[number]>> {
  return processor<never>((value) => {
    const errors: Invalid[] = [];
    for (const step of steps) {
      const result = run(step, value);
      if (!(result instanceof Invalid)) return result as never;
      errors.push(result);
    }
    const { node } = errors.find(({ children }) => children.length) ?? { node: unnamedNode };
    return merge(node, errors);
  });
}

/** Gives `fallback` for `undefined`, `null` and `''`, and runs the step on any other value. */
export function optional<S extends Step>(step: S): Processor<OutputOf<S> | undefined>;
export function optional<S extends Step, const F>(step: S, fallback: F): Processor<OutputOf<S> | F>;
export function optional(step: Step, fallback?: unknown): Processor {
  return processor((value) => ((value ?? '') === '' ? copyData(fallback) : run(step, value)));
}

function runEach(
  members: [name: string, Step, unknown][],
  positional: boolean,
  options: ListOptions,
): unknown[] | Invalid {
  const results: unknown[] = [];
  let error: Invalid | undefined;
  for (const [name, step, value] of members) {
    const result = run(step, value);
    if (result instanceof Invalid) {
      (error ??= failure(bareNode('', positional))).add(
        moveTo(bareNode(name, result.node.typ.positional), result),
        results.length,
      );
      if (options.stopAtFirst) break;
    }
    results.push(result);
  }
  return error ?? results;
}

/** Runs a step on each field of an object. An absent field is `undefined`, and such a result is left out. */
export function map<S extends Readonly<Record<string, Step>>>(
  steps: S,
  options: MemberOptions = {},
): Processor<MapOf<S>> {
  const fields = Object.entries(steps);
  return processor((val) => {
    if (!isRecord(val)) return failure(unnamedNode, message('"${val}" is not a mapping type', { val }));
    const unknown = options.strict ? Object.entries(val).filter(([key]) => !Object.hasOwn(steps, key)) : [];
    if (unknown.length) return new UnsupportedFields(unnamedNode, Object.fromEntries(unknown));
    const results = runEach(
      fields.map(([key, step]) => [key, step, Object.hasOwn(val, key) ? val[key] : undefined]),
      false,
      options,
    );
    if (results instanceof Invalid) return results;
    const record = {};
    for (const [pos, [key]] of fields.entries()) {
      if (results[pos] !== undefined) put(record, key, results[pos]);
    }
    return record as MapOf<S>;
  });
}

function membersOf(val: unknown): readonly unknown[] | Invalid {
  const members = toArray(val);
  if (!members) return failure(unnamedNode, message('"${val}" is not iterable', { val }));
  return members.length > limits.rows ? failure(unnamedNode, overLimit('rows')) : members;
}

/** Runs a step on each position of an array. */
export function tpl<const S extends readonly Step[]>(
  steps: S,
  options: MemberOptions = {},
): Processor<{ -readonly [K in keyof S]: OutputOf<S[K]> }> {
  return processor<never>((val) => {
    const members = membersOf(val);
    if (members instanceof Invalid) return members;
    const [exp, was] = [steps.length, members.length];
    if (options.strict && was > exp) {
      return failure(
        unnamedNode,
        message('"${val}" has an incorrect number of elements (expected ${exp}, was ${was})', { val, exp, was }),
      );
    }
    return runEach(
      steps.map((step, pos) => ['', step, members[pos]]),
      true,
      options,
    ) as never;
  });
}

/** Runs one step on every member of an array, or of any other iterable but text, and gives an array. */
export function lst<S extends Step>(step: S, options: ListOptions = {}): Processor<OutputOf<S>[]> {
  return processor<never>((val) => {
    const members = membersOf(val);
    if (members instanceof Invalid) return members;
    return runEach(
      Array.from(members, (member) => ['', step, member]),
      true,
      options,
    ) as never;
  });
}
