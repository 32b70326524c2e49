import { message } from '../../../i18n/message.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { failure, Invalid } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { Scope } from '../../../schema/read/scope.js';
import type { Member } from '../../../schema/types/type.js';
import { type Data, deeperThan, isRecord, own } from '../../../schema/values/data.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import { lenientIssuesOf } from '../check/evaluate.js';
import { holdsNothing } from '../keep/blank.js';
import { originOf, sourceOf } from '../keep/origin.js';
import { kindOf, type Schema } from '../model.js';
import { kindsOf } from '../read/analysis.js';
import { GroupType, locate } from './group.js';
import { isJSON, isJSONType } from './json-type.js';
import { branchName, CHOICE } from './names.js';

/** A value of one of several shapes that nothing in it names: a chooser, then a field for each shape. */
export class JSONUnionType extends GroupType {
  /** For an object or array that was read, the branch that it came from. */
  private readonly chosen = new WeakMap<object, string>();

  constructor(private readonly branches: readonly (readonly Schema[])[]) {
    super();
  }

  override fits(json: unknown, node: SchemaNode): boolean {
    return !(isRecord(json) && Object.hasOwn(json, CHOICE)) && this.branchFor(node, json) !== undefined;
  }

  /** The branch has judged a time already. */
  override isLenient(json: unknown): boolean {
    return typeof json === 'string' || super.isLenient(json);
  }

  /**
   * JSON goes to the first branch that accepts it and has fields for it, else to the one of its type that it comes
   * nearest to. A `Date` or the like goes to the branch that is made for it.
   */
  private branchFor(node: SchemaNode, json: unknown): string | undefined {
    let [name, least]: [string | undefined, number] = [undefined, Infinity];
    for (const [pos, branch] of this.branches.entries()) {
      if (!least || (isJSON(json) && kindsOf(branch)?.includes(kindOf(json)) === false)) continue;
      const field = node.get(branchName(pos));
      const fits = !!field && isJSONType(field.typ) && field.typ.fits(json, field);
      if (!fits && !isJSON(json)) continue;
      const distance = lenientIssuesOf(branch, json).length + (fits ? 0 : 0.5);
      if (distance < least) [name, least] = [branchName(pos), distance];
    }
    return name;
  }

  toFields(node: SchemaNode, given: unknown): Data | Invalid {
    if (isRecord(given) && (Object.hasOwn(given, CHOICE) || originOf(given))) return given;
    if (deeperThan(given, limits.depth)) return failure(node, overLimit('depth'));
    const name = this.branchFor(node, given);
    return name ? { [CHOICE]: name, [name]: given } : failure(node, message('Invalid value'));
  }

  protected toJSON(_node: SchemaNode, values: Data): unknown {
    const name = values[CHOICE] as string;
    const json = own(values, name);
    if (typeof json === 'object' && json) this.chosen.set(json, name);
    return json;
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    const isUnchosen = isRecord(cstruct) && Object.hasOwn(cstruct, CHOICE) && isAbsent(cstruct[CHOICE]);
    return super.fromCstruct(node, isUnchosen && !node.required ? nil : cstruct, scope, pos);
  }

  /** To clear the one box of a loaded value makes it absent, under `exact` too. */
  protected override isLeftOut(node: SchemaNode, cstruct: unknown, json: unknown): boolean {
    if (!originOf(cstruct)!.exact) return super.isLeftOut(node, cstruct, json);
    const source = sourceOf(cstruct);
    return (
      json instanceof Invalid && source !== nil && typeof source !== 'object' && holdsNothing(node, cstruct, false)
    );
  }

  locate(node: SchemaNode, json: unknown, step: string, onKey: boolean): Member[] {
    const branch = this.member(node, this.chosen.get(json as object) ?? '');
    const way = branch ? locate(branch.node, json, step, onKey) : [];
    return way.length ? [branch!, ...way] : [];
  }
}
