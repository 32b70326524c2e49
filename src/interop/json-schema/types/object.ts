import { message } from '../../../i18n/message.js';
import { copyData, type Data, deeperThan, isRecord, own, put } from '../../../schema/values/data.js';
import { failure, type Invalid } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { isShown, valuesOf } from '../../../schema/read/read.js';
import { Scope } from '../../../schema/read/scope.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import type { Member } from '../../../schema/types/type.js';
import type { Values } from '../../../schema/validators/validator.js';
import { ENTRIES, GroupType } from './group.js';

/** For an object that was read, the row that each key came from. An object itself sorts keys such as "2" and "1". */
const rowsOfKeys = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

/** An optional field that `then`, `else` or a dependency requires. */
export type Demanded = SchemaNode & { requiredWhen?(values: Values): boolean };

/** Properties as fields, and the other properties as rows of key and value. */
export class JSONObjectType extends GroupType {
  /** `isRow` tells which of the properties that have no field go into the rows. The rest are kept as they are. */
  constructor(
    fields: readonly SchemaNode[],
    private readonly isRow?: (name: string) => boolean,
  ) {
    // Where it can, a condition reads field by field, and so sees one while another is still blank.
    super(!!isRow || fields.some((field) => field.lazy ?? field.when));
  }

  protected toFields(node: SchemaNode, given: unknown): Data | Invalid {
    if (!isRecord(given)) return failure(node, message('"${val}" is not a mapping type', { val: given }));
    if (!this.isRow || Object.hasOwn(given, ENTRIES)) return given;
    const names = new Set(node.children.map(({ name }) => name));
    const fields: Data = {};
    const rows: Data[] = [];
    for (const [key, value] of Object.entries(given)) {
      if (names.has(key) || !this.isRow(key)) put(fields, key, value);
      else if (value !== undefined) rows.push({ key, value });
    }
    return rows.length ? { ...fields, [ENTRIES]: rows } : fields;
  }

  protected toJSON(node: SchemaNode, values: Data): unknown {
    if (!this.isRow) return values;
    const { [ENTRIES]: rows, ...json } = values;
    const names = new Set(node.children.map(({ name }) => name));
    const positions = new Map<string, number>();
    for (const [pos, { key, value }] of ((rows ?? []) as { key: string; value: unknown }[]).entries()) {
      if (names.has(key) || Object.hasOwn(json, key)) {
        const [list, row] = this.row(node, pos) as [Member, Member];
        const error = failure(row.node).set('key', message('Already in the list'));
        return failure(node).add(failure(list.node).add(error, pos), list.pos);
      }
      put(json, key, value);
      positions.set(key, pos);
    }
    rowsOfKeys.set(json, positions);
    return json;
  }

  protected override addProblems(error: Invalid, scope: Scope): void {
    const values = valuesOf(scope, true);
    error.node.children.forEach((child: Demanded, pos) => {
      const isLacking = child.requiredWhen && own(scope.cstruct as Data, child.name) === nil;
      if (isLacking && isShown(child, scope) && child.requiredWhen!(values))
        error.add(failure(child, message('Required')), pos);
    });
  }

  /**
   * A form leaves its hidden fields out. So a value that none of the shown fields has taken came with JSON, where it is
   * a property like any other, for the schema to judge.
   */
  protected override keepHidden(node: SchemaNode, fields: Data, result: Data): Invalid | undefined {
    const scope = new Scope('peek').enter(node, fields, 0);
    const left = node.children.filter(
      ({ name, when }) => when && typeof own(fields, name) !== 'symbol' && !Object.hasOwn(result, name),
    );
    const taken = new Set(left.filter((child) => isShown(child, scope)).map(({ name }) => name));
    for (const { name } of left) {
      if (deeperThan(fields[name], limits.depth)) return failure(node, overLimit('depth'));
      if (!taken.has(name)) put(result, name, copyData(fields[name]));
    }
    return undefined;
  }

  locate(node: SchemaNode, json: unknown, step: string, onKey: boolean): Member[] {
    const scope = new Scope('peek').enter(node, json as Data, 0);
    const pos = node.children.findIndex((child) => child.name === step && isShown(child, scope));
    if (pos >= 0) return [{ node: node.children[pos]!, pos, key: step }];
    const way = this.row(node, rowsOfKeys.get(json as Data)?.get(step) ?? -1);
    const row = way[1]?.node;
    return row ? [...way, row.typ.member(row, onKey ? 'key' : 'value')!] : [];
  }

  /** A value belongs to the field that its conditions show. A hidden one may be of another type, and gets `drop`. */
  override cstructChildren(node: SchemaNode, cstruct: unknown): unknown[] {
    const values = super.cstructChildren(node, cstruct);
    const { children } = node;
    if (!children.some(({ when }) => when)) return values;
    const filled = { ...(isRecord(cstruct) && cstruct) };
    for (const child of children) {
      if (own(filled, child.name) === nil) put(filled, child.name, child.default);
    }
    const scope = new Scope('peek').enter(node, filled, 0);
    return children.map((child, pos) => (isShown(child, scope) ? values[pos] : drop));
  }
}
