import { isNode } from '../../schema/node/is-node.js';
import type { SchemaNode } from '../../schema/node/node.js';

/** What a schema only refers to. It may be large, and is no part of a document. */
const FOREIGN = ['bindings', 'tmpstore'];

function partsOf(object: object): unknown[] {
  if (object instanceof Map) return [...object].flat();
  return object instanceof Set ? [...object] : Object.values(object);
}

/**
 * Notes all that a schema consists of, down to the members of its lists of choices. Returns a test of whether that is
 * still so, which is several times quicker than writing the schema again.
 */
export function watchSchema(root: SchemaNode): () => boolean {
  const noted: [object, unknown[]][] = [];
  const objects = new Set<object>([root]);
  for (const object of objects) {
    const parts = partsOf(object);
    noted.push([object, parts]);
    const foreign = FOREIGN.map((key) => (object as Record<string, unknown>)[key]);
    for (const part of parts) if (Object(part) === part && !foreign.includes(part)) objects.add(part as object);
    if (isNode(object) && object.lazy) objects.add(object.lazy());
  }
  return () =>
    noted.every(([object, before]) => {
      const parts = partsOf(object);
      return parts.length === before.length && parts.every((part, pos) => Object.is(part, before[pos]));
    });
}
