import type { Builder, BuildOptions } from '../fields/builder.js';
import { words } from '../fields/words.js';
import type { Schema } from '../model.js';
import { first, partsOf, shownKinds } from '../read/analysis.js';
import { labelsOf } from './labels.js';
import type { Branch, Split } from './split.js';

// Under `exact`, a union asks only what a person has to decide. A branch that is made up here has an empty `way`.

/** The formats whose controls a plain box cannot stand in for. */
const OWN_CONTROL = /^(date|time|date-time|password|textarea|multiline|markdown|html)$/;

/** Whether a branch's values can be typed into a box that it shares with others. */
export function fitsInBox({ schemas }: Branch, options: BuildOptions): boolean {
  const format = first(partsOf(schemas), 'format');
  const kinds = shownKinds(schemas);
  if (!kinds || kinds.includes('object') || kinds.includes('array')) return false;
  return !OWN_CONTROL.test(format ?? '') && !options.typeFor?.(format);
}

const ONLY_DECLARES = /^(pointer|name|ref|allOf|title|description|markdownDescription|default|type|properties)$/;

/** Whether the branches only list optional properties, each of them in one way. Then one group can have them all. */
function canMerge({ schemas, branches = [] }: Split): boolean {
  const parts = partsOf(branches);
  const asksMore = (part: Schema): boolean =>
    Object.entries(part).some(([key, value]) => value !== undefined && !ONLY_DECLARES.test(key));
  if (parts.some(asksMore) || branches.some((one) => shownKinds([...schemas, one])?.join() !== 'object')) return false;
  const names = parts.flatMap((part) => [...(part.properties?.keys() ?? [])]);
  const isAnyOf = !partsOf(schemas).some(({ oneOf }) => oneOf?.includes(branches[0]!));
  return isAnyOf && new Set(names).size === names.length;
}

/** One branch for all that fit in a box, and its label. */
function boxFor(builder: Builder, boxed: readonly Branch[]): { branch: Branch; label: string } {
  const schemas = [builder.either(boxed.map((one) => one.schemas))];
  const kinds = new Set(boxed.flatMap((one) => shownKinds(one.schemas)!));
  let label = words.single;
  if (kinds.size === 1) label = words[[...kinds][0] as keyof typeof words];
  else if (kinds.has('string') && !kinds.has('boolean')) label = words.textOrNumber;
  return { branch: { schemas, settled: new Set(boxed.flatMap((one) => [...one.settled])), way: [], own: [] }, label };
}

/** What "Kind" offers under `exact`, unless that is just the union's branches. */
export function simplify(
  builder: Builder,
  split: Split,
  leaves: readonly Branch[],
): { branch: Branch; label: string }[] | undefined {
  if (canMerge(split)) {
    const schemas = [...split.schemas, ...split.branches!];
    return [{ branch: { schemas, settled: split.settled, way: [], own: [] }, label: words.object }];
  }
  const boxed = leaves.filter((leaf) => fitsInBox(leaf, builder.options));
  const box = boxed.length > 1 ? boxFor(builder, boxed) : undefined;
  if (!box && leaves.every(({ way }) => way.length === 1)) return undefined;
  const branches = box ? [box.branch, ...leaves.filter((leaf) => !boxed.includes(leaf))] : leaves;
  return labelsOf(branches, [box?.label]).map((label, pos) => ({ branch: branches[pos]!, label }));
}
