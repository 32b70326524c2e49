import { isRecord } from '../values/data.js';
import { limits } from '../read/limits.js';
import type { SchemaNode } from '../node/node.js';
import { checkCalculations, currencyFieldOf, conditionsOfBranch, needsOfExpression } from './check-calculations.js';
import { conditionIn, isComputed } from './language.js';
import { offerOf } from './offer.js';
import { named, namesAround, nearestNamed, type Place, refuse } from './places.js';
import { suggest } from '../values/suggest.js';

type Field = string | readonly string[];

const TESTS = ['equals', 'in', 'includes'];

/** The fields that a rule names, if it is well formed. */
function fieldsOf(rule: unknown, place: Place, depth = 0): Field[] {
  if (depth > limits.depth) refuse(place, `nests deeper than the limit "depth", ${limits.depth}.`);
  if (isRecord(rule)) {
    const { field, not, all = rule.any } = rule;
    const keys = Object.keys(rule);
    if (keys.length === 1 && not) return fieldsOf(not, place, depth + 1);
    if (keys.length === 1 && Array.isArray(all)) return all.flatMap((part) => fieldsOf(part, place, depth + 1));
    const steps = [field].flat();
    const [test = 'equals', more] = keys.filter((key) => key !== 'field');
    const isField = steps.length && steps.every((step) => typeof step === 'string');
    if (isField && !more && TESTS.includes(test) && (test !== 'in' || Array.isArray(rule.in))) return [field as Field];
  }
  return refuse(
    place,
    'is malformed. Write { field } with at most one of equals, in: [] and includes; or { not }, { all: [] } or { any: [] }.',
  );
}

/** Each node that is passed on the way to a field. None if there is no such field. */
function reach(place: Place, [first = '', ...rest]: readonly string[]): SchemaNode[] {
  let level = nearestNamed(place, first);
  const passed = [...level];
  for (const step of rest) {
    if (level.some(({ deferredNode }) => deferredNode)) break;
    level = level.flatMap((node) => named(node, step));
    if (!level.length) return [];
    passed.push(...level);
  }
  // A sequence or tuple is read whole, so every condition inside it is asked.
  const whole = new Set(passed.filter(({ typ }) => typ.positional));
  for (const node of whole) for (const child of node.children) whole.add(child);
  return [...passed, ...whole];
}

function needsOf(place: Place, field: Field, rule?: string): SchemaNode[] {
  let needs = reach(place, [field].flat());
  if (!needs.length && typeof field === 'string') needs = reach(place, field.split('.'));
  if (needs.length) return needs;
  const name = [field].flat().join('.');
  return refuse(place, `names "${name}", which is no field around it. ${suggest(name, namesAround(place))}`, rule);
}

/** The nodes that a condition reads. A function cannot be looked into. */
function needsOfCondition(place: Place, condition: unknown): SchemaNode[] {
  if (condition === undefined || typeof condition === 'function') return [];
  if (typeof condition === 'string') return needsOfExpression(place, condition, 'condition');
  const fields = fieldsOf(condition, place);
  return place.parent ? fields.flatMap((field) => needsOf(place, field)) : [];
}

/** With a stack of its own, since a chain of conditions may be as long as the schema. */
function refuseCircles(places: ReadonlyMap<SchemaNode, Place>): void {
  const done = new Set<Place>();
  const open = new Set<Place>();
  for (const start of places.values()) {
    for (const stack = [start]; stack.length;) {
      const place = stack.at(-1)!;
      open.add(place);
      if (!place.needs.length) {
        open.delete(place);
        done.add(stack.pop()!);
        continue;
      }
      const next = places.get(place.needs.pop()!);
      if (!next || done.has(next)) continue;
      if (open.has(next)) {
        const circle = [...stack.slice(stack.indexOf(next)), next].map(({ path }) => path);
        refuse(next, `is circular: ${circle.join(' → ')}.`, isComputed(next.node) ? 'calculation' : undefined);
      }
      stack.push(next);
    }
  }
}

/**
 * Refuses, with its path, a rule or an expression that is malformed, names no field, or depends on itself. A function
 * cannot be looked into: its circles are refused when it runs. The root has nothing around it, so its own rule is never asked.
 */
export function checkRules(root: SchemaNode): void {
  const places = new Map<SchemaNode, Place>([[root, { node: root, path: root.name, needs: [] }]]);
  const lists = new Set<unknown>();
  for (const place of places.values()) {
    const { node, path, parent } = place;
    const conditions = [...(conditionsOfBranch(node) ?? [node.when]), conditionIn(node, 'readonlyWhen')];
    place.needs = [...conditions.flatMap((one) => needsOfCondition(place, one)), ...checkCalculations(place)];
    // No value depends on these two, so they close no circle.
    needsOfCondition(place, conditionIn(node, 'requiredWhen'));
    const currency = currencyFieldOf(node);
    if (currency) needsOf(place, currency, 'currency');
    for (const field of (parent && offerOf(node)?.fields) || []) {
      if (needsOf(place, field, 'list of choices').every(({ typ }) => typ.positional === false))
        refuse(place, `names the group "${field}". Name a field in it.`, 'list of choices');
    }
    // Many lazy nodes may share the children of one target.
    if (lists.has(node.children)) continue;
    if (node.lazy) lists.add(node.children);
    node.children.forEach((child, pos) => {
      const step = node.typ.repeats ? '*' : child.name || `${pos}`;
      if (!places.has(child))
        places.set(child, { node: child, path: parent ? `${path}.${step}` : step, parent: place, needs: [] });
    });
  }
  refuseCircles(places);
}
