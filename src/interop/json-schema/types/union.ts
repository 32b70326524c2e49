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
import { filling } from '../keep/filling.js';
import { originOf, sourceOf } from '../keep/origin.js';
import { Verbatim } from '../keep/verbatim.js';
import type { StandIn } from '../keeper.js';
import { kindOf, type Schema } from '../model.js';
import { kindsOf } from '../read/analysis.js';
import { type Box, isScalar } from '../unions/box.js';
import { GroupType, locate } from './group.js';
import { isJSON, isJSONType } from './json-type.js';
import { CHOICE } from './names.js';

/** How a union is shown. The lists hold the names of branches. */
export interface UnionLook {
  regular: readonly string[];
  /** What `exact` offers instead. A value that none of them accepts may still go to a regular one. */
  simplified?: readonly string[];
  /** What `exact` shows in place of all its fields. */
  box?: Box;
}

/** A value of one of several shapes that nothing in it names: a chooser, then a field for each shape. */
export class JSONUnionType extends GroupType {
  /** For an object or array that was read, the branch that it came from. */
  private readonly chosen = new WeakMap<object, string>();

  constructor(
    private readonly branches: ReadonlyMap<string, readonly Schema[]>,
    private readonly look: UnionLook,
  ) {
    super();
  }

  private boxed(json: unknown): Verbatim | undefined {
    return filling() === 'exact' && isScalar(json) ? this.look.box?.cstructOf(json) : undefined;
  }

  override fits(json: unknown, node: SchemaNode): boolean {
    if (this.boxed(json)) return true;
    return !(isRecord(json) && Object.hasOwn(json, CHOICE)) && this.branchFor(node, json) !== undefined;
  }

  override toCstruct(node: SchemaNode, json: unknown): unknown {
    return this.boxed(json) ?? super.toCstruct(node, json);
  }

  override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
    const isBoxed = initial instanceof Verbatim || (exact && isAbsent(initial));
    return super.standIn(node, initial, exact) ?? (isBoxed ? this.look.box?.standIn(node, initial) : undefined);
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
    const { regular, simplified = [] } = this.look;
    for (const candidate of filling() === 'exact' ? new Set([...simplified, ...regular]) : regular) {
      const branch = this.branches.get(candidate)!;
      if (!least || (isJSON(json) && kindsOf(branch)?.includes(kindOf(json)) === false)) continue;
      const field = node.get(candidate);
      const fits = !!field && isJSONType(field.typ) && field.typ.fits(json, field);
      if (!fits && !isJSON(json)) continue;
      const distance = lenientIssuesOf(branch, json).length + (fits ? 0 : 0.5);
      if (distance < least) [name, least] = [candidate, distance];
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
