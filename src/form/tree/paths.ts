import { positionOf } from '../../schema/node/children.js';
import type { Appstruct, ChildrenOf } from '../../schema/node/infer.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { limits } from '../../schema/read/limits.js';
import { suggest } from '../../schema/values/suggest.js';
import type { Field } from './field.js';

/** A dotted name, or its steps. */
export type FieldPath = string | readonly (string | number)[];

type Step<K> = K | '*' | (K extends '*' ? `${number}` : never);

/** The dotted names under a field whose node has the children `C`. Beyond six levels, any name passes. */
export type PathsOf<C, Separator extends string = '.', Depth extends 0[] = []> = unknown extends C
  ? string
  : string extends keyof C
    ? string
    : Depth['length'] extends 6
      ? string
      : {
          [K in keyof C & string]:
            Step<K> | `${Step<K>}${Separator}${PathsOf<ChildrenOf<C[K]>, Separator, [...Depth, 0]>}`;
        }[keyof C & string];

type ChildAt<C, Name> = Name extends keyof C ? C[Name] : '*' extends keyof C ? C['*'] : never;

type NodeAt<C, Path> = Path extends `${infer First}.${infer Rest}`
  ? NodeAt<ChildrenOf<ChildAt<C, First>>, Rest>
  : ChildAt<C, Path>;

/** The type of the value at a dotted name, under a field whose node has the children `C`. */
export type ValueAt<C, Path> = [NodeAt<C, Path>] extends [never] ? unknown : Appstruct<NodeAt<C, Path>>;

/** A member by name, `*` for the first child, or a row or tuple member by its number. */
export function memberOf(field: Field, step: string): Field | undefined {
  const { children, node } = field;
  const first = children[positionOf(node, step)];
  if (first?.node.branch !== undefined)
    return children.find((one) => one.name === step && inChosenBranch(one)) ?? first;
  if (first) return first;
  if (step === '*') return children[0];
  return node.typ.positional && /^\d+$/.test(step) ? (node.typ.repeats ? field.rows : children)[+step] : undefined;
}

/** Whether a variant's child is in the branch that its first child names. True of any other field. */
export function inChosenBranch({ node, parent }: Field): boolean {
  return node.branch === undefined || node.branch === parent!.children[0]!.cstruct;
}

/** Goes as far along a path as there are fields. A name may hold the separator, so longer names are tried too. */
export function follow(start: Field, path: FieldPath, separator = '.'): { field: Field; rest: string[] } {
  const steps = typeof path !== 'string' ? path.map(String) : path ? path.split(separator) : [];
  const lengthOf = ({ name }: Field): number => (typeof path === 'string' ? name.split(separator).length : 1);
  let best = { field: start, taken: 0 };
  // In a recursive schema, many ways may lead to one node at one step, and each would go on as the first did.
  const tried: Set<SchemaNode>[] = [];
  const visit = (field: Field, taken: number, depth: number): void => {
    if (taken > best.taken) best = { field, taken };
    const isDeadEnd = taken === steps.length || depth > limits.depth;
    if (isDeadEnd || (field.node.lazy && tried[taken]?.has(field.node))) return;
    (tried[taken] ??= new Set()).add(field.node);
    const long = field.children.filter(({ name }) => name.includes(separator));
    const longest = Math.min(Math.max(1, ...new Set(long.map(lengthOf))), steps.length - taken);
    for (let count = longest; count > 0 && best.taken < steps.length; count--) {
      const member = memberOf(field, steps.slice(taken, taken + count).join(separator));
      if (member) visit(member, taken + count, depth + 1);
    }
  };
  visit(start, 0, start.path.length);
  return { field: best.field, rest: steps.slice(best.taken) };
}

/** The error for a path that leads to `field`, and whose `rest` names nothing under it. */
function wrongPath(field: Field, whole: string, rest: string[], caller: string, separator: string): Error {
  const prefix = whole.slice(0, whole.length - rest.join(separator).length);
  const names = field.children.map(({ name, pos }) => name || (field.node.typ.repeats ? '*' : `${pos}`));
  return new Error(`${caller}: no field "${whole}". ${suggest(rest[0]!, names, prefix)}`);
}

/** The field at a path. For a wrong one it throws, naming `caller` and the valid names. */
export function fieldAt(from: Field, path: FieldPath, caller: string, separator = '.'): Field {
  const { field, rest } = follow(from, path, separator);
  if (!rest.length) return field;
  throw wrongPath(field, [path].flat().join(separator), rest, caller, separator);
}

/** A field and those around it, from the inside out. */
export function ancestry(field: Field | undefined): Field[] {
  return field ? [field, ...ancestry(field.parent)] : [];
}
