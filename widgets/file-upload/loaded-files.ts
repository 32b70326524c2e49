import type { Field } from '../../src/form/tree/field.js';
import { isRecord } from '../../src/schema/values/data.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import type { FileData } from '../../src/schema/types/file-data.js';

/** A file's `uid`, or for one that has none, a text that the page and the server both arrive at. */
export function uidOf({ uid, filename, size, previewUrl }: FileData): string {
  return `${uid ?? JSON.stringify([filename, size, previewUrl])}`;
}

export function isFileData(value: unknown): value is FileData {
  return isRecord(value) && typeof value.filename === 'string';
}

type Index = Map<SchemaNode, Map<unknown, FileData>>;

const indexes = /* @__PURE__ */ new WeakMap<object, Index>();

function addFiles(index: Index, node: SchemaNode, cstruct: unknown): Index {
  if (!cstruct || typeof cstruct !== 'object') return index;
  if (node.children.length) {
    node
      .cstructChildren(cstruct)
      .forEach((part, pos) => addFiles(index, node.children[node.typ.repeats ? 0 : pos]!, part));
  } else if (isFileData(cstruct)) {
    const files = index.get(node) ?? new Map();
    index.set(node, files.set(uidOf(cstruct), cstruct).set(cstruct.file, cstruct));
  }
  return index;
}

/** The file with that uid or those contents that was loaded into the field, or into the same field of another row. */
export function loadedFile(field: Field, key: string | Blob): FileData | undefined {
  const fileNode = field.node.children[0] ?? field.node;
  for (let above: Field | undefined = field; above; above = above.parent) {
    const { node, initial } = above;
    if (!initial || typeof initial !== 'object') continue;
    if (!indexes.get(initial)?.has(node)) indexes.set(initial, addFiles(new Map([[node, new Map()]]), node, initial));
    const found = indexes.get(initial)!.get(fileNode)?.get(key);
    if (found) return found;
  }
  return undefined;
}
