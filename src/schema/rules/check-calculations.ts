import { isNode } from '../node/is-node.js';
import type { SchemaNode } from '../node/node.js';
import { warningsIn } from '../node/warnings.js';
import { limits } from '../read/limits.js';
import type { DescribedValidator } from '../validators/validator.js';
import type { Data } from '../values/data.js';
import { suggest } from '../values/suggest.js';
import { conditionIn, isCalculated, isComputed, language, type NamedPath } from './language.js';
import { named, namesAround, nearestNamed, type Place, refuse } from './places.js';

/** The tests of the `ensure` validators in a validator. */
function testsIn(validator: unknown): unknown[] {
  const spec = (validator as Partial<DescribedValidator> | undefined)?.spec;
  if (spec?.type === 'ensure') return [spec.test];
  return Array.isArray(spec?.validators) ? spec.validators.flatMap(testsIn) : [];
}

/** Those of a node, of its warnings, and of a variant's branches. */
function testsOf(node: SchemaNode): unknown[] {
  const { validator, typ } = node;
  const { branches } = typ.options as { branches?: unknown };
  const inBranches = branches instanceof Map ? [...branches.values()].flatMap(testsOf) : [];
  return [...testsIn(validator), ...(warningsIn(node) ?? []).flatMap(testsIn), ...inBranches];
}

/** For a variant's child that has a `when` of its own: the rule that chooses its branch, and that `when`. */
export function conditionsOfBranch({ branch, when }: SchemaNode): readonly unknown[] | undefined {
  const parts = branch === undefined ? undefined : (when as { all?: unknown } | undefined)?.all;
  return Array.isArray(parts) ? parts : undefined;
}

/** The field from which a node's widget takes its currency. */
export function currencyFieldOf({ widget }: SchemaNode): string | undefined {
  const options = ((widget as Data | undefined)?.options ?? widget) as { currency?: { field?: string } } | undefined;
  return options?.currency?.field;
}

/** Whether a node was given `compute` or `computeDefault`, and not a child or a method of that name. */
function hasComputation(node: SchemaNode): boolean {
  const given = node.compute ?? node.computeDefault;
  return !!given && !isNode(given) && (Object.hasOwn(node, 'compute') || Object.hasOwn(node, 'computeDefault'));
}

/** Whether a form with this node needs the code for calculations. */
export function calculates(node: SchemaNode): boolean {
  if (isCalculated(node) || hasComputation(node) || conditionIn(node, 'readonlyWhen') !== undefined) return true;
  if (node.when && (conditionsOfBranch(node) ?? [node.when]).some((part) => typeof part === 'string')) return true;
  return (!!node.validator || !!warningsIn(node) || 'branches' in node.typ.options) && testsOf(node).length > 0;
}

/** The nodes that are passed on the way along a path, which is read part by part. */
function follow(place: Place, { steps, isGathered }: NamedPath, rule: string, from: Place): SchemaNode[] {
  const whole = steps.join('.');
  const wrong = (taken: number, names: Iterable<string>): never => {
    const prefix = steps.slice(0, taken).reduce((text, step) => `${text}${step}.`, '');
    const hint = suggest(steps[taken]!, new Set(names), prefix);
    return refuse(place, `names "${whole}", which is no field around it. ${hint}`, rule);
  };
  let level = nearestNamed(from, steps[0]!);
  if (!level.length) wrong(0, namesAround(from));
  const passed = [...level];
  // A recursive schema is followed no further, as the same node then stands for a field further down.
  const pass = (nodes: SchemaNode[]): void => {
    if (!passed.some(({ lazy }) => lazy)) passed.push(...nodes);
    level = nodes;
  };
  for (let taken = 1; !level.some(({ deferredNode }) => deferredNode); taken++) {
    const step = steps[taken];
    for (let depth = 0; level[0]!.typ.repeats && !/^\d+$/.test(step ?? '') && depth < limits.depth; depth++) {
      if (step !== undefined && !isGathered)
        refuse(place, `names "${whole}", which has a value in each row. Put it in sum, count, min or max.`, rule);
      pass(level[0]!.children);
    }
    if (step === undefined) break;
    const next = level.flatMap((node) => named(node, step));
    if (!next.length) wrong(taken, level.flatMap(({ children }) => children.map(({ name }) => name)).filter(Boolean));
    pass(next);
  }
  return passed;
}

/** The nodes that an expression reads. Its names are looked for around `from`. */
export function needsOfExpression(place: Place, expression: string, rule: string, from = place): SchemaNode[] {
  let paths: NamedPath[];
  try {
    paths = language().pathsIn(expression);
  } catch (thrown) {
    if (thrown instanceof SyntaxError) refuse(place, thrown.message, rule);
    throw thrown;
  }
  return from.parent ? paths.flatMap((path) => follow(place, path, rule, from)) : [];
}

/** Checks a node's `compute`, `computeDefault` and `ensure`. Returns the nodes that its value is worked out from. */
export function checkCalculations(place: Place): SchemaNode[] {
  const { node } = place;
  const inside: Place = { ...place, parent: place };
  for (const test of testsOf(node)) if (typeof test === 'string') needsOfExpression(place, test, 'rule', inside);
  const computation: unknown = node.compute ?? node.computeDefault;
  const wrong = (problem: string): never => refuse(place, problem, 'calculation');
  if (!isComputed(node)) {
    if (hasComputation(node)) wrong('is on a container. Put it on the fields inside.');
    return [];
  }
  if (node.compute !== undefined && node.computeDefault !== undefined) wrong('has both compute and computeDefault.');
  if (typeof computation === 'string') return needsOfExpression(place, computation, 'calculation');
  return typeof computation === 'function' ? [] : wrong('must be an expression or a function.');
}
