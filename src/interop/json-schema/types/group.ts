import type { SchemaNode } from '../../../schema/node/node.js';
import { Invalid, orThrow } from '../../../schema/read/invalid.js';
import { Known } from '../../../schema/read/known.js';
import { isShown, PAST_CONDITION, readNode } from '../../../schema/read/read.js';
import { RunLog, Scope } from '../../../schema/read/scope.js';
import { MappingType } from '../../../schema/types/containers/mapping.js';
import type { Member } from '../../../schema/types/type.js';
import { copyData, type Data, isRecord, own, put } from '../../../schema/values/data.js';
import { drop, isAbsent, nil } from '../../../schema/values/sentinels.js';
import { lenientIssuesOf } from '../check/evaluate.js';
import { withoutExcess } from '../keep/excess.js';
import { holdsNothing } from '../keep/blank.js';
import { filling, withFilling } from '../keep/filling.js';
import { isBox, Members, WITHHELD } from '../keep/members.js';
import { type Origin, originOf, sourceOf, withOrigin } from '../keep/origin.js';
import { dropHarmful } from '../keep/spare.js';
import { Unshown, Verbatim } from '../keep/verbatim.js';
import type { KeptField } from '../keeper.js';
import { forJSON } from './json-type.js';
import { ENTRIES } from './names.js';

/** Whether a cstruct holds nothing at any depth. */
const isBlank = (cstruct: unknown): boolean =>
  cstruct === nil ||
  cstruct === WITHHELD ||
  (isRecord(cstruct) && !(cstruct instanceof Verbatim) && Object.values(cstruct).every(isBlank));

/** A group of fields whose JSON may have another shape than they have. It reads either shape. */
export abstract class GroupType extends forJSON(MappingType) {
  /** The properties whose values conditions look at. */
  protected readonly decisive?: ReadonlySet<string>;

  constructor(override readonly opaque = true) {
    super({ unknown: 'preserve' });
  }

  /** JSON, or the fields' cstructs, by field name. */
  abstract toFields(node: SchemaNode, given: unknown): Data | Invalid;

  protected abstract toJSON(node: SchemaNode, values: Data, origin: Origin | undefined): unknown;

  /** Where a field has failed, the group's validator does not run. This adds what can be told without it. */
  protected addProblems?(error: Invalid, scope: Scope): void;

  /** The way down to the field for one step of a path into `json`; with `onKey`, to that of a property's name. */
  abstract locate(node: SchemaNode, json: unknown, step: string, onKey: boolean): Member[];

  override isLenient(json: unknown): boolean {
    return !!originOf(json);
  }

  /** The cstruct for a value or for `nil`. Only a group that has no value takes the defaults of its members. */
  protected serializeMembers(node: SchemaNode, json: unknown): Data {
    const members = new Members(node, json === nil ? {} : orThrow(this.toFields(node, json)));
    return members.cstruct(() => json === nil && filling() === 'defaults');
  }

  override toCstruct(node: SchemaNode, json: unknown): unknown {
    const origin = { source: json === node.default ? nil : json, exact: filling() === 'exact' };
    const cstruct = withOrigin(this.serializeMembers(node, json), origin);
    if (json !== nil || !node.name) return cstruct;
    // Defaults that filled an optional group by half would make the rest of it required.
    const isHalf = (): boolean =>
      readNode(node, cstruct, new Scope(new RunLog()), 0, PAST_CONDITION) instanceof Invalid;
    return isBlank(cstruct) || (!node.required && isHalf()) ? nil : cstruct;
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    if (isAbsent(cstruct)) return nil;
    const origin = originOf(cstruct);
    const json = this.readMembers(node, cstruct, scope, pos);
    if (origin && !(json instanceof Invalid)) {
      withOrigin(json, origin);
      if (!origin.exact) dropHarmful(json, (value) => this.issuesIn(value), this.decisive);
    }
    return origin?.isCollected && !node.required && this.isLeftOut(node, cstruct, json) ? nil : json;
  }

  /** An optional group is left out if nothing was ever in it, or if it cannot stand as a person has emptied it. */
  protected isLeftOut(node: SchemaNode, cstruct: unknown, json: unknown): boolean {
    if (originOf(cstruct)!.exact || !holdsNothing(node, cstruct, true)) return false;
    if (sourceOf(cstruct) === nil && holdsNothing(node, cstruct, false)) return true;
    return json instanceof Invalid || this.issuesIn(json).length > 0;
  }

  private readMembers(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    const fields = this.toFields(node, cstruct);
    if (fields instanceof Invalid) return fields;
    const values = super.fromCstruct(node, fields, scope, pos) as Data | Invalid;
    if (!(values instanceof Invalid)) return this.join(node, fields, values, cstruct);

    const inner = scope.enter(node, fields, pos);
    const excused = sourceOf(cstruct) !== nil && scope.run !== 'peek' && withoutExcess(values, inner);
    if (excused) {
      const again = super.fromCstruct(node, excused, scope, pos) as Data | Invalid;
      const json = again instanceof Invalid ? again : this.join(node, excused, again, cstruct);
      if (!(json instanceof Invalid) && !lenientIssuesOf(this.schemas, json).length) return json;
    }
    this.addProblems?.(values, inner);
    return values;
  }

  private join(node: SchemaNode, fields: Data, values: Data, cstruct: unknown): unknown {
    // A blank field stands for null or [], but a property that is not there at all stands for nothing.
    for (const key of Object.keys(values)) if (!Object.hasOwn(fields, key)) delete values[key];
    return this.keepHidden?.(node, fields, values) ?? this.toJSON(node, values, originOf(cstruct));
  }

  protected keepHidden?(node: SchemaNode, fields: Data, result: Data): Invalid | undefined;

  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { initial } = field;
    if (!isRecord(entered) || entered instanceof Invalid) return entered;
    for (const [name, part] of Object.entries(isRecord(initial) ? initial : {})) {
      if (part instanceof Unshown && !Object.hasOwn(entered, name)) put(entered, name, part);
    }
    return withOrigin(entered, { source: sourceOf(initial), isCollected: true, exact });
  }

  /** A value belongs to the field that its conditions show. A hidden one may be of another type, and gets `drop`. */
  override cstructChildren(node: SchemaNode, cstruct: unknown): unknown[] {
    const parts = super.cstructChildren(node, cstruct);
    const { children } = node;
    if (!children.some(({ when }) => when)) return parts;
    const filled = { ...(isRecord(cstruct) && cstruct) };
    for (const child of children) {
      if (own(filled, child.name) !== nil) continue;
      if (originOf(cstruct)?.exact) put(filled, child.name, new Known(drop));
      else if (child.when) continue;
      else if (isRecord(cstruct) && !originOf(cstruct)) put(filled, child.name, child.default);
      else if (isBox(child)) put(filled, child.name, 'false');
    }
    const scope = new Scope('peek').enter(node, filled, 0);
    return children.map((child, pos) => {
      const part = parts[pos];
      if (part instanceof Unshown) return withFilling('exact', () => child.serialize(copyData(part.json)));
      const isOnlyTaker = part !== nil && children.every((other) => other === child || other.name !== child.name);
      return !child.when || isOnlyTaker || isShown(child, scope) ? part : drop;
    });
  }

  /** The way down to one of the rows. */
  protected row(node: SchemaNode, pos: number): Member[] {
    const rows = this.member(node, ENTRIES);
    return rows && pos >= 0 ? [rows, { node: rows.node.children[0]!, pos, key: pos }] : [];
  }
}

/** The way down from a node to the field for one step of a path into its value. It is empty if there is none. */
export function locate(node: SchemaNode, json: unknown, step: string, onKey: boolean): Member[] {
  const { typ } = node;
  if (typeof json !== 'object' || !json) return [];
  return typ instanceof GroupType ? typ.locate(node, json, step, onKey) : [typ.member(node, step) ?? []].flat();
}
