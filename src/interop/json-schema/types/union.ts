import { message } from '../../../i18n/message.js';
import { type Data, deeperThan, isRecord, own } from '../../../schema/values/data.js';
import { failure, type Invalid } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import type { Scope } from '../../../schema/read/scope.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import type { Member } from '../../../schema/types/type.js';
import { kindsOf } from '../read/analysis.js';
import { issuesOf } from '../check/evaluate.js';
import { kindOf, type Schema } from '../model.js';
import { GroupType } from './group.js';

/** The name of the select that picks a branch. Its value is the name of the branch's field. */
export const CHOICE = '__choice__';

export const branchName = (pos: number): string => `option${pos + 1}`;

/** A value of one of several shapes that nothing in it names: a chooser, then a field for each shape. */
export class JSONUnionType extends GroupType {
  constructor(private readonly branches: readonly (readonly Schema[])[]) {
    super();
  }

  /** JSON goes to the first branch that accepts it, else to the one of its type that it comes nearest to. */
  protected toFields(node: SchemaNode, given: unknown): Data | Invalid {
    if (isRecord(given) && Object.hasOwn(given, CHOICE)) return given;
    if (deeperThan(given, limits.depth)) return failure(node, overLimit('depth'));
    let [name, least] = ['', Infinity];
    for (const [pos, branch] of this.branches.entries()) {
      if (!least || kindsOf(branch)?.includes(kindOf(given)) === false) continue;
      const count = issuesOf(branch, given).length;
      if (count < least) [name, least] = [branchName(pos), count];
    }
    return name ? { [CHOICE]: name, [name]: given } : failure(node, message('Invalid value'));
  }

  protected toJSON(_node: SchemaNode, values: Data): unknown {
    return own(values, values[CHOICE] as string);
  }

  override read(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): never {
    const isUnchosen = isRecord(cstruct) && Object.hasOwn(cstruct, CHOICE) && isAbsent(cstruct[CHOICE]);
    return super.read(node, isUnchosen && !node.required ? nil : cstruct, scope, pos);
  }

  /** The JSON does not tell which branch was chosen, so a message stays on the group. */
  locate(): Member[] {
    return [];
  }
}
