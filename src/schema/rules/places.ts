import type { SchemaNode } from '../node/node.js';

/** A node where it stands in a schema, and the places that must be decided before it can be. */
export interface Place {
  node: SchemaNode;
  path: string;
  parent?: Place;
  needs: SchemaNode[];
}

export function refuse({ path }: Place, problem: string, rule = 'condition'): never {
  throw new TypeError(`The ${rule} of "${path}" ${problem}`);
}

/** The children that a step names: several, where the branches of a variant share the name. */
export function named(node: SchemaNode, step: string): SchemaNode[] {
  const child = node.typ.member(node, step)?.node;
  if (child?.branch === undefined) return child ? [child] : [];
  return node.children.filter(({ name }) => name === step);
}

/** The nodes of a name in the nearest container around a place that has any. */
export function nearestNamed({ parent }: Place, name: string): SchemaNode[] {
  if (!parent) return [];
  const found = parent.node.typ.repeats ? [] : named(parent.node, name);
  return found.length ? found : nearestNamed(parent, name);
}

/** The names that a rule at a place could have meant. */
export function namesAround(place: Place): Set<string> {
  const names = new Set<string>();
  for (let { parent } = place; parent; parent = parent.parent) {
    for (const child of parent.node) if (child !== place.node && child.name) names.add(child.name);
  }
  return names;
}
