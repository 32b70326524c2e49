import { type Data, isRecord, own } from '../../../schema/values/data.js';
import { Invalid } from '../../../schema/read/invalid.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import type { Scope } from '../../../schema/read/scope.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import type { Member } from '../../../schema/types/type.js';
import { MappingType } from '../../../schema/types/containers/mapping.js';
import { SequenceType } from '../../../schema/types/containers/sequence.js';

/** The name of the rows that hold an object's other properties, or the rest of a tuple. */
export const ENTRIES = '__entries__';

/** Whether a cstruct holds nothing at any depth. */
const isBlank = (cstruct: unknown): boolean =>
  cstruct === nil || (isRecord(cstruct) && Object.values(cstruct).every(isBlank));

/** A group of fields whose JSON may have another shape than they have. It reads either shape. */
export abstract class GroupType extends MappingType {
  constructor(override readonly opaque = true) {
    super({ unknown: 'preserve' });
  }

  /** JSON, or the fields' cstructs, by field name. */
  protected abstract toFields(node: SchemaNode, given: unknown): Data | Invalid;

  protected abstract toJSON(node: SchemaNode, values: Data): unknown;

  /** Where a field has failed, the group's validator does not run. This adds what can be told without it. */
  protected addProblems?(error: Invalid, scope: Scope): void;

  protected keepHidden?(node: SchemaNode, fields: Data, result: Data): Invalid | undefined;

  /** The way down to the field for one step of a path into `json`; with `onKey`, to that of a property's name. */
  abstract locate(node: SchemaNode, json: unknown, step: string, onKey: boolean): Member[];

  override serialize(node: SchemaNode, json: unknown): unknown {
    if (json === null) return nil;
    const fields = json === nil ? {} : this.toFields(node, json);
    if (fields instanceof Invalid) throw fields;
    const cstruct = super.serialize(node, fields) as Data;
    // What the JSON lacks stays lacking, so that reading the cstruct back does not make it a blank field.
    for (const key of Object.keys(cstruct)) if (cstruct[key] === nil && own(fields, key) === nil) delete cstruct[key];
    this.keepHidden?.(node, fields, cstruct);
    if (json !== nil || !node.name) return cstruct;
    // Defaults that filled an optional group by half would make the rest of it required.
    const isHalf =
      !node.required &&
      node.children.some((child) => child.required && !child.when && own(cstruct, child.name) === nil);
    return isHalf || isBlank(cstruct) ? nil : cstruct;
  }

  override read(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): never {
    if (isAbsent(cstruct)) return (cstruct === null ? null : nil) as never;
    const fields = this.toFields(node, cstruct);
    const values = fields instanceof Invalid ? fields : (super.read(node, fields, scope, pos) as Data | Invalid);
    if (values instanceof Invalid) {
      if (values !== fields) this.addProblems?.(values, scope.enter(node, fields as Data, pos));
      return values as never;
    }
    // A blank field stands for null or [], but a property that is not there at all stands for nothing.
    for (const key of Object.keys(values)) if (!Object.hasOwn(fields, key)) delete values[key];
    const tooDeep = this.keepHidden?.(node, fields as Data, values);
    return (tooDeep ?? this.toJSON(node, values)) as never;
  }

  /** The way down to one of the rows. */
  protected row(node: SchemaNode, pos: number): Member[] {
    const rows = this.member(node, ENTRIES);
    return rows && pos >= 0 ? [rows, { node: rows.node.children[0]!, pos, key: pos }] : [];
  }
}

export class JSONArrayType extends SequenceType {
  override read(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): never {
    return (cstruct === null ? null : super.read(node, cstruct, scope, pos)) as never;
  }
}
