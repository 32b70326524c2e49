import type { SchemaNode } from 'limone-forms/schema';

/** The value, or the messages by path under `errors`. */
export function outcome(node: Pick<SchemaNode, 'safeDeserialize'>, cstruct?: unknown): unknown {
  const { value, error } = node.safeDeserialize(cstruct);
  return error ? { errors: error.asdict() } : value;
}

/** What `outcome` gives for a node with no name and no children that is refused. */
export const refused = (message: string) => ({ errors: { '': message } });
