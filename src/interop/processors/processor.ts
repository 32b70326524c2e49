import { isNode } from '../../schema/node/is-node.js';
import { attempt, failure, Invalid, orThrow } from '../../schema/read/invalid.js';
import { SchemaNode } from '../../schema/node/node-class.js';
import { type StandardSchema, toIssues } from '../../schema/read/standard.js';
import { SchemaType } from '../../schema/types/type.js';
import { UnsupportedFields } from '../../schema/types/containers/mapping.js';

/** A pure function that returns a value or throws `Invalid`. It serves as a node's preparer or validator too. */
export interface Processor<T = unknown> extends StandardSchema<T> {
  (value: unknown): T;
}

/** A processor that returns the very value that it was given. */
export interface Check extends StandardSchema {
  <T>(value: T): T;
  /** For the compiler only. */
  readonly '~keeps': true;
}

/** What the combinators take: a processor, or any function of one value. */
export type Step = (value: never) => unknown;

/** What a step gives when it is given an `In`. */
export type OutputOf<S, In = unknown> = S extends Check ? In : S extends (value: never) => infer Out ? Out : never;

/** A processor has no schema, so its errors stand on a node that has nothing but a name. */
export function bareNode(name = '', positional?: boolean): SchemaNode {
  return new SchemaNode(Object.assign(new SchemaType(), { positional }), { name });
}

export const unnamedNode = /* @__PURE__ */ bareNode();

/** The same error on another node. Its children move to that node's, where it has them. */
export function moveTo(node: SchemaNode, error: Invalid): Invalid {
  if (error instanceof UnsupportedFields) return new UnsupportedFields(node, error.fields, error.messages()[0]);
  const moved = failure(node, error.msg, error.value);
  for (const child of error.children) {
    const member = node.typ.member(node, `${child.key}`);
    moved.add(member ? moveTo(member.node, child) : child, member?.pos);
  }
  return moved;
}

/** Runs a step, and returns its failure in place of throwing it. */
export const run = (step: Step, value: unknown): unknown => attempt(() => step(value as never));

/** Makes a processor of a function that returns or throws its failure. */
export function processor<T>(step: (value: unknown) => T | Invalid): Processor<T> {
  const on = (node: unknown, value: unknown): unknown => {
    const result = run(step, value);
    return result instanceof Invalid && isNode(node) ? moveTo(node, result) : result;
  };
  // A preparer is called with its node as `this`, and a validator's `check` with it as an argument.
  const made = function (this: unknown, value: unknown): T {
    return orThrow(on(this, value)) as T;
  };
  const check = (node: SchemaNode, value: unknown): Invalid | undefined => {
    const result = on(node, value);
    return result instanceof Invalid ? result : undefined;
  };
  const standard: StandardSchema<T>['~standard'] = {
    version: 1,
    vendor: 'limone-forms',
    validate(value) {
      const result = run(step, value);
      return result instanceof Invalid ? { issues: toIssues(result) } : { value: result as T };
    },
  };
  // A `spec` marks the `check` as ours, and it is empty as no document can hold a processor.
  return Object.assign(made, { check, spec: undefined, '~standard': standard });
}
