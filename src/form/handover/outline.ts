import type { SchemaNode } from '../../schema/node/node.js';

/** The dotted names of a schema's nodes, in order. Two schemas with one outline have their fields in the same places. */
export function outlineOf(node: SchemaNode, prefix = '', into: string[] = []): string[] {
  if (node.lazy) return into;
  node.children.forEach((child, pos) => {
    const name = prefix + (node.typ.repeats ? '*' : child.name || pos);
    into.push(name);
    outlineOf(child, `${name}.`, into);
  });
  return into;
}

/** Says how the outline of a page's schema differs from a server's, if it does. */
export function outlineFault(page: readonly string[], server: readonly string[]): string | undefined {
  const [inPage, inServer] = [new Set(page), new Set(server)];
  const lacking = server.find((name) => !inPage.has(name));
  if (lacking !== undefined) return `it lacks "${lacking}"`;
  const extra = page.find((name) => !inServer.has(name));
  if (extra !== undefined) return `the server's has no "${extra}"`;
  const moved =
    page.length > server.length
      ? page.find((name, pos) => server[pos] !== name)
      : server.find((name, pos) => page[pos] !== name);
  return moved === undefined ? undefined : `"${moved}" is in another place`;
}
