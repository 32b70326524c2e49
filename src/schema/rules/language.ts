import { isNode } from '../node/is-node.js';
import type { SchemaNode } from '../node/node.js';
import type { Scope } from '../read/scope.js';
import type { ValidationContext, Values } from '../validators/validator.js';
import type { Condition } from './rules.js';

// All that the rest of the schema layer knows of calculations. Their code is in `calculate/` and `expressions/`, and is
// installed by the entry points that have it.

/**
 * How a value is worked out: an expression such as `'quantity * price'`, or a function of the values around the node.
 * The function is declared as a method, so that it may state the narrower values that it expects.
 */
export type Computation = string | { compute(values: Values): unknown }['compute'];

/** A path that an expression names. */
export interface NamedPath {
  steps: readonly string[];
  /** It stands in a function such as `sum`, and so may lead through the rows of a sequence. */
  isGathered: boolean;
}

export interface Language {
  /** `readNode` for a node that is computed, or required by a condition. */
  read(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown;
  holds(condition: Condition, node: SchemaNode, scope: Scope): boolean;
  /** Whether a value passes the test of `ensure`. */
  passes(test: Computation, node: SchemaNode, value: unknown, context?: ValidationContext): boolean;
  /** Throws a `SyntaxError` for text that is no expression. */
  pathsIn(expression: string): NamedPath[];
}

/** A schema calculates, and the code for that has not been loaded. `<schema-form>` then fetches it. */
export class CalculationsNotLoaded extends Error {
  constructor() {
    super("This schema calculates. Add: import 'limone-forms/calculations';");
  }
}

let installed: Language | undefined;

export function setLanguage(given: Language): void {
  installed = given;
}

export function language(): Language {
  if (!installed) throw new CalculationsNotLoaded();
  return installed;
}

/** A container's `compute` is none: in a schema class, it may be a child or a method of that name. */
export const isComputed = (node: SchemaNode): boolean =>
  (node.compute ?? node.computeDefault) !== undefined && node.typ.positional === undefined;

/** One of a node's conditions, unless a schema class has a child of that name. */
export function conditionIn(node: SchemaNode, option: 'requiredWhen' | 'readonlyWhen'): Condition | undefined {
  // Every node is asked, and a property is read much faster by its name.
  const condition = option === 'requiredWhen' ? node.requiredWhen : node.readonlyWhen;
  return condition !== undefined && !isNode(condition) ? condition : undefined;
}

/** Whether reading a node needs the language. */
export const isCalculated = (node: SchemaNode): boolean =>
  isComputed(node) || conditionIn(node, 'requiredWhen') !== undefined;

/** Whether a node may be blank though it has no `missing`. */
export const isOptionalByRule = (node: SchemaNode): boolean =>
  (node.compute !== undefined && isComputed(node)) || conditionIn(node, 'requiredWhen') !== undefined;
