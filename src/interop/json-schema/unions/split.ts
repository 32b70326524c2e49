import { requires, tagOf } from '../fields/layers.js';
import { isOpen, OF_TYPE } from '../fields/objects.js';
import { type Schema, unionsOf } from '../model.js';
import { choicesOf, filledBranches, first, partsOf, shownKinds } from '../read/analysis.js';
import type { BuildOptions } from '../fields/builder.js';

/** The branch of a value of any type that is edited as JSON text. */
export const STRUCTURED: Schema = { type: ['object', 'array'], title: 'JSON' };

/** What a value must pass, with the unions whose branch is among those schemas already. */
export interface Narrowed {
  schemas: readonly Schema[];
  settled: ReadonlySet<Schema[]>;
}

export interface Split extends Narrowed {
  /** The branches that a person chooses from. There are none where one field or group serves. */
  branches?: Schema[];
}

/** Whether the branches need fields of their own, and no property says which of them is meant. */
function needsChooser(branches: Schema[], kind: string, parts: Schema[]): boolean {
  const inner = partsOf(branches);
  if (kind === 'array') return inner.some((part) => part.items ?? part.prefixItems);
  if (kind !== 'object' || tagOf(branches, (name) => requires(parts, name))) return false;
  const isNew = (name: string): boolean => !parts.some((part) => part.properties?.has(name));
  return inner.some(
    (part) =>
      [...(part.properties?.keys() ?? [])].some(isNew) ||
      isOpen(part.additionalProperties) ||
      part.patternProperties ||
      part.oneOf ||
      part.anyOf,
  );
}

/** Finds the first choice of branches in a value's schemas. A union of which only one branch can hold is no choice. */
export function splitOf(given: Narrowed, options: BuildOptions): Split {
  const { schemas, settled } = given;
  const parts = partsOf(schemas);
  const kinds = shownKinds(schemas);
  const kind = kinds?.length === 1 ? kinds[0] : undefined;
  const isOneField = schemas.includes(STRUCTURED) || options.typeFor?.(first(parts, 'format'));
  if (isOneField || kind === 'boolean' || kinds?.length === 0 || choicesOf(schemas)) return { schemas, settled };

  for (const union of parts.flatMap(unionsOf)) {
    if (settled.has(union) || filledBranches(union).length < 2) continue;
    const branches = filledBranches(union).filter((branch) => filledBranches([{ allOf: [...schemas, branch] }]).length);
    if (!branches.length || (kind && !needsChooser(filledBranches(union), kind, parts))) continue;
    const next = new Set([...settled, union]);
    if (branches.length > 1) return { schemas, settled: next, branches };
    return splitOf({ schemas: [...schemas, branches[0]!], settled: next }, options);
  }
  if (kind) return { schemas, settled };
  const branches = (kinds ?? ['string', 'number', 'boolean']).map((name) => OF_TYPE[name]!);
  return { schemas, settled, branches: kinds ? branches : [...branches, STRUCTURED] };
}

/** A branch of a union, or of a union inside it. */
export interface Branch extends Narrowed {
  /** The position of the branch in each union on the way to it. */
  way: number[];
  /** The schemas that say what sets it apart, the innermost first. */
  own: Schema[];
}

export function branchesOf({ schemas, settled, branches = [] }: Split, outer?: Branch): Branch[] {
  return branches.map((branch, pos) => ({
    schemas: [...schemas, branch],
    settled,
    way: [...(outer?.way ?? []), pos],
    own: [branch, ...(outer?.own ?? [])],
  }));
}

/** More kinds than this are easier to choose from in steps. */
const MOST_LEAVES = 24;

/** The branches, each one that is a union replaced by its own. */
export function leavesOf(branches: readonly Branch[], options: BuildOptions): readonly Branch[] {
  const leaves = [...branches];
  for (let pos = 0; pos < leaves.length;) {
    if (leaves.length > MOST_LEAVES) return branches;
    const inner = branchesOf(splitOf(leaves[pos]!, options), leaves[pos]);
    if (inner.length) leaves.splice(pos, 1, ...inner);
    else pos++;
  }
  // Several branches that take anything would each bring a "JSON" of their own.
  return leaves.filter(({ own }) => own[0] === STRUCTURED).length > 1 ? branches : leaves;
}
