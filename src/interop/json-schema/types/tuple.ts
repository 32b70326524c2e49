import { message } from '../../../i18n/message.js';
import { type Data, isRecord } from '../../../schema/values/data.js';
import { failure, type Invalid } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import type { Member } from '../../../schema/types/type.js';
import { nil } from '../../../schema/values/sentinels.js';
import { originOf, sourceOf } from '../keep/origin.js';
import type { KeptField } from '../keeper.js';
import { GroupType } from './group.js';
import { ENTRIES } from './names.js';

/** An array whose first members are fields named by position. Unlike a tuple, it may be shorter or longer than they. */
export class JSONTupleType extends GroupType {
  /** `takesNull` has an entry for each of those fields. */
  constructor(private readonly takesNull: readonly boolean[]) {
    super();
  }

  /** Members beyond the last field need rows, or there would be no way to see or remove them. */
  override fits(json: unknown, node: SchemaNode): boolean {
    if (!Array.isArray(json)) return false;
    return json.length <= this.takesNull.length || node.has(ENTRIES) || !this.issuesIn(json).length;
  }

  toFields(node: SchemaNode, given: unknown): Data | Invalid {
    if (isRecord(given)) return given;
    if (!Array.isArray(given)) return failure(node, message('"${val}" is not iterable', { val: given }));
    if (given.length > limits.rows) return failure(node, overLimit('rows'));
    const size = this.takesNull.length;
    if (given.length <= size || !node.has(ENTRIES)) return { ...(given as object) };
    return { ...(given.slice(0, size) as object), [ENTRIES]: given.slice(size) };
  }

  protected toJSON(node: SchemaNode, values: Data): unknown {
    const size = this.takesNull.length;
    const rest = node.has(ENTRIES) ? [...((values[ENTRIES] ?? []) as unknown[])] : [];
    for (let pos = size; Object.hasOwn(values, pos); pos++) rest.push(values[pos]);
    const members = this.takesNull.map((_, pos) => values[pos]);
    while (!rest.length && members.length && members.at(-1) === undefined) members.pop();
    const gap = members.findIndex((member, pos) => member === undefined && !this.takesNull[pos]);
    return gap < 0
      ? [...members.map((member) => member ?? null), ...rest]
      : failure(node).set(gap, message('Required'));
  }

  /** A blank member that has a default stands for null, but not one that the loaded array ends before. */
  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { node, initial } = field;
    const cstruct = super.carryOver(entered, field, exact) as Data;
    if (!originOf(cstruct) || sourceOf(initial) === nil) return cstruct;
    for (const { name, default: preset } of node.children.filter(({ missing }) => missing === null)) {
      if (preset !== nil && cstruct[name] === nil && !Object.hasOwn(initial as Data, name)) delete cstruct[name];
    }
    return cstruct;
  }

  locate(node: SchemaNode, _json: unknown, step: string): Member[] {
    const member = this.member(node, step);
    return member ? [member] : this.row(node, +step - this.takesNull.length);
  }
}
