import { keeperOf } from '../../interop/json-schema/keeper.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { type Data, isRecord, own, put } from '../../schema/values/data.js';

/** A copy of a cstruct in which `convert` has replaced each outermost part that belongs to a node of a JSON Schema. */
export function mapJSONParts(
  node: SchemaNode | undefined,
  cstruct: unknown,
  convert: (node: SchemaNode, part: unknown) => unknown,
): unknown {
  if (!node || typeof cstruct !== 'object' || !cstruct) return cstruct;
  if (keeperOf(node)) return convert(node, cstruct);
  const { children, typ } = node;
  if (typ.positional && Array.isArray(cstruct))
    return cstruct.map((part, pos) => mapJSONParts(children[typ.repeats ? 0 : pos], part, convert));
  if (typ.positional !== false || !isRecord(cstruct)) return cstruct;
  let copy: Data | undefined;
  for (const child of children) {
    const part = own(cstruct, child.name);
    if (typeof part === 'object' && inBranch(child, node, cstruct))
      put((copy ??= { ...cstruct }), child.name, mapJSONParts(child, part, convert));
  }
  return copy ?? cstruct;
}

/** Whether a variant's child is in the branch that a value names. True of the child of any other node. */
function inBranch({ branch }: SchemaNode, parent: SchemaNode, value: object): boolean {
  return branch === undefined || branch === own(value as never, parent.children[0]!.name);
}
