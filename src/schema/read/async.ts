import { failure, Invalid } from './invalid.js';
import type { SchemaNode } from '../node/node.js';
import { PAST_CONDITION, readNode, valuesOf } from './read.js';
import { type Check, RunLog, Scope } from './scope.js';
import { childAt } from './standard.js';
import { callValidator, judge } from '../validators/validator.js';

/** Rejects if the check itself fails, which is never a pass. */
export async function runCheck(check: Check, signal: AbortSignal): Promise<Invalid | undefined> {
  try {
    const context = { values: valuesOf(check.scope, true), signal };
    return judge(check.node, await callValidator(check.node.asyncValidator!, check.node, check.value, context));
  } catch (thrown) {
    if (thrown instanceof Invalid) return thrown;
    throw thrown;
  }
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
  signal: AbortSignal = new AbortController().signal,
): Promise<unknown> {
  signal.throwIfAborted();
  const log = new RunLog();
  const { checks } = log;
  let result = readNode(node, cstruct, new Scope(log), 0, PAST_CONDITION);
  const errors = await Promise.all(checks.map((check) => runCheck(check, signal)));
  signal.throwIfAborted();
  errors.forEach((error, index) => {
    if (error) graft((result = result instanceof Invalid ? result : failure(node)) as Invalid, checks[index]!, error);
  });
  return result;
}
