import { failure, Invalid } from './invalid.js';
import type { SchemaNode } from './node.js';
import { Context, readShown } from './read.js';
import { type Check, Scope } from './scope.js';
import { findNode } from './search.js';
import { childAt } from './standard.js';
import { callValidator, judge } from './validator.js';

/** The first node of a schema that has an async validator. */
export function findAsync(root: SchemaNode): SchemaNode | undefined {
  return findNode(root, (node) => node.asyncValidator ?? node.typ.isAsync);
}

/** Rejects if the check itself fails, which is never a pass. */
export async function runCheck({ node, value, scope }: Check, signal: AbortSignal): Promise<Invalid | undefined> {
  const context = { values: new Context(scope).values, signal };
  try {
    return judge(node, await callValidator(node.asyncValidator!, node, value, context));
  } catch (thrown) {
    if (thrown instanceof Invalid) return thrown;
    throw thrown;
  }
}

/** Hangs a check's failure in the tree of `root`, at the check's place. */
export function graft(root: Invalid, { scope, pos }: Check, error: Invalid): void {
  const reach = ({ parent, node, pos }: Scope): Invalid => (parent?.node ? childAt(reach(parent), node!, pos) : root);
  const place = scope.node ? childAt(reach(scope), error.node, pos) : root;
  place.msg = [...place.messages(), ...error.messages()];
  for (const child of error.children) place.add(child);
}

/** Reads a cstruct, then runs side by side the async checks of all nodes that passed so far. */
export async function readAsync(
  node: SchemaNode,
  cstruct: unknown,
  signal: AbortSignal = new AbortController().signal,
): Promise<unknown> {
  signal.throwIfAborted();
  const checks: Check[] = [];
  let result = readShown(node, cstruct, new Scope(checks), 0);
  const errors = await Promise.all(checks.map((check) => runCheck(check, signal)));
  signal.throwIfAborted();
  errors.forEach((error, index) => {
    if (error) graft((result = result instanceof Invalid ? result : failure(node)) as Invalid, checks[index]!, error);
  });
  return result;
}
