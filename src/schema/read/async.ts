import { failure, Invalid } from './invalid.js';
import type { SchemaNode } from '../node/node.js';
import { Context, PAST_CONDITION, readNode, valuesOf } from './read.js';
import { type Check, RunLog, Scope } from './scope.js';
import { childAt } from './standard.js';
import { callValidator, judge } from '../validators/validator.js';

/** Rejects if the check itself fails, which is never a pass. */
export function runCheck({ node, value, scope, pos }: Check, signal: AbortSignal): Promise<Invalid | undefined> {
  const context = new Context(scope, pos);
  const ask = async (): Promise<Invalid | undefined> => {
    try {
      const values = valuesOf(scope, true, context);
      return judge(node, await callValidator(node.asyncValidator!, node, value, { values, signal }));
    } catch (thrown) {
      if (thrown instanceof Invalid) return thrown;
      throw thrown;
    }
  };
  return ask().catch((thrown: unknown) => {
    context.prepareRetry(thrown);
    return ask();
  });
}

/** Hangs a check's failure in the tree of `root`, at the check's place. */
function graft(root: Invalid, check: Check, error: Invalid): void {
  const reach = (around: Scope, node: SchemaNode, at: number): Invalid =>
    around.node ? childAt(reach(around.parent!, around.node, around.pos), node, at) : root;
  const place = reach(check.scope, error.node, check.pos);
  place.msg = [...place.messages(), ...error.messages()];
  for (const child of error.children) place.add(child);
}

/** Reads a cstruct, then runs side by side the async checks of all nodes that passed so far. */
export async function readAsync(
  node: SchemaNode,
  cstruct: unknown,
  given?: AbortSignal,
  start: (log: RunLog) => Scope = (log) => new Scope(log),
  log = new RunLog(),
): Promise<unknown> {
  given?.throwIfAborted();
  const result = readNode(node, cstruct, start(log), 0, PAST_CONDITION);
  const { checks } = log;
  // Making a signal costs as much as reading a small form, so it waits for a check that needs one.
  let signal = given;
  const errors = await Promise.all(checks.map((check) => runCheck(check, (signal ??= new AbortController().signal))));
  given?.throwIfAborted();
  if (!errors.some(Boolean)) return result;
  const root = result instanceof Invalid ? result : failure(node);
  errors.forEach((error, index) => {
    if (error) graft(root, checks[index]!, error);
  });
  return root;
}
