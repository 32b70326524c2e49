import { isRecord } from '../values/data.js';
import { limits } from '../read/limits.js';
import type { SchemaNode } from '../node/node.js';
import { offerOf } from './offer.js';
import { suggest } from '../values/suggest.js';

type Field = string | readonly string[];

/** A node where it stands in a schema, and the places that must be decided before it can be. */
interface Place {
  node: SchemaNode;
  path: string;
  parent?: Place;
  needs: SchemaNode[];
}

const TESTS = ['equals', 'in', 'includes'];

function refuse({ path }: Place, problem: string, rule = 'condition'): never {
  throw new TypeError(`The ${rule} of "${path}" ${problem}`);
}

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

/** The children that a step names: several, where the branches of a variant share the name. */
function named(node: SchemaNode, step: string): SchemaNode[] {
  const child = node.typ.member(node, step)?.node;
  if (child?.branch === undefined) return child ? [child] : [];
  return node.children.filter(({ name }) => name === step);
}

/** Each node that is passed on the way to a field. None if there is no such field. */
function reach({ parent }: Place, [first = '', ...rest]: readonly string[]): SchemaNode[] {
  let level: SchemaNode[] = [];
  for (; parent && !level.length; parent = parent.parent)
    level = parent.node.typ.repeats ? [] : named(parent.node, first);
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
  const names = new Set<string>();
  for (let { parent } = place; parent; parent = parent.parent) {
    for (const child of parent.node) if (child !== place.node && child.name) names.add(child.name);
  }
  const name = [field].flat().join('.');
  return refuse(place, `names "${name}", which is no field around it. ${suggest(name, names)}`, rule);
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
        refuse(next, `is circular: ${circle.join(' → ')}.`);
      }
      stack.push(next);
    }
  }
}

/**
 * Refuses, with its path, a `when` rule that is malformed, names no field, or depends on itself. A function cannot be
 * looked into: its circles are refused when it runs. The root has nothing around it, so its own rule is never asked.
 */
export function checkRules(root: SchemaNode): void {
  const places = new Map<SchemaNode, Place>([[root, { node: root, path: root.name, needs: [] }]]);
  const lists = new Set<unknown>();
  for (const place of places.values()) {
    const { node, path, parent } = place;
    if (node.when !== undefined && typeof node.when !== 'function') {
      const fields = fieldsOf(node.when, place);
      if (parent) place.needs = fields.flatMap((field) => needsOf(place, field));
    }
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
