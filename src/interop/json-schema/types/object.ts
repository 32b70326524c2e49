import { message } from '../../../i18n/message.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { failure, Invalid, orThrow } from '../../../schema/read/invalid.js';
import { Known } from '../../../schema/read/known.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import { isShown, valuesOf } from '../../../schema/read/read.js';
import { Scope } from '../../../schema/read/scope.js';
import type { Member } from '../../../schema/types/type.js';
import { copyData, type Data, deeperThan, isRecord, own, put } from '../../../schema/values/data.js';
import { isSame } from '../../../schema/values/same.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import { lenientIssuesOf } from '../check/evaluate.js';
import { requires } from '../fields/layers.js';
import { chooseDefaults } from '../keep/defaults.js';
import { filling } from '../keep/filling.js';
import { isBox, Members } from '../keep/members.js';
import { inLoadedOrder } from '../keep/order.js';
import { memberOf, type Origin, originOf, sourceOf } from '../keep/origin.js';
import { isSpare, markSpare } from '../keep/spare.js';
import { Unshown, Verbatim } from '../keep/verbatim.js';
import type { Demanded, KeptField, StandIn } from '../keeper.js';
import { partsOf } from '../read/analysis.js';
import { GroupType } from './group.js';
import { CHOICE, ENTRIES } from './names.js';

/** For an object that was read, the row that each key came from. An object itself sorts keys such as "2" and "1". */
const rowsOfKeys = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

/** For an object that was loaded, the keys that went into rows. */
const loadedRows = /* @__PURE__ */ new WeakMap<object, string[]>();

export interface ObjectOptions {
  /** Which of the properties that have no field go into the rows. The rest are kept as they are. */
  isRow?(name: string): boolean;
  /** The properties that conditions look at, and those of them whose values they look at. */
  tested: ReadonlySet<string>;
  decisive: ReadonlySet<string>;
}

/** Whether a value is what the form fills in for a field that nobody has touched. */
function isImplied(child: SchemaNode, value: unknown): boolean {
  if (!isRecord(value)) return isSame(value, child.default === nil && isBox(child) ? false : child.default);
  return Object.keys(value).every((key) => isSpare(value, key) || isSame(value[key], memberOf(child.default, key)));
}

/** Properties as fields, and the other properties as rows of key and value. */
export class JSONObjectType extends GroupType {
  protected override readonly decisive: ReadonlySet<string>;

  constructor(
    fields: readonly SchemaNode[],
    readonly object: ObjectOptions,
  ) {
    // Where it can, a condition reads field by field, and so sees one while another is still blank.
    super(!!object.isRow || fields.some((field) => field.lazy ?? field.when));
    this.decisive = object.decisive;
  }

  override fits(json: unknown): boolean {
    return isRecord(json) && !Object.hasOwn(json, ENTRIES) && !Object.hasOwn(json, CHOICE);
  }

  override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
    const sparse = exact ? { widget: { type: 'properties' }, improves: 'sf-mapping' } : undefined;
    return super.standIn(node, initial, exact) ?? sparse;
  }

  toFields(node: SchemaNode, given: unknown): Data | Invalid {
    if (!isRecord(given)) return failure(node, message('"${val}" is not a mapping type', { val: given }));
    const { isRow } = this.object;
    if (!isRow || Object.hasOwn(given, ENTRIES) || originOf(given)) return given;
    return withRows(given, (key) => !node.has(key) && isRow(key));
  }

  protected override serializeMembers(node: SchemaNode, given: unknown): Data {
    if (given !== nil && !isRecord(given)) return orThrow(this.toFields(node, given));
    const json = given === nil ? {} : given;
    const isLoaded = given !== nil && given !== node.default;
    const fields = withRows(json, this.rowTest(node, json));
    loadedRows.set(
      json,
      ((fields[ENTRIES] ?? []) as Data[]).map(({ key }) => key as string),
    );
    // What is filled in under a property could turn a condition that looks at it.
    const members = new Members(node, fields, isLoaded ? this.object.tested : undefined);
    if (filling() !== 'defaults') return members.cstruct(() => false);
    const countIssues = (value: Data): number => lenientIssuesOf(this.schemas, value).length;
    return members.cstruct(chooseDefaults({ node, members, json, isLoaded, decisive: this.decisive, countIssues }));
  }

  /** A property that is wrong and has no field on show goes into the rows too, where it can be renamed or removed. */
  private rowTest(node: SchemaNode, json: Data): (key: string) => boolean {
    const isRow = (key: string): boolean => !node.has(key) && !!this.object.isRow?.(key);
    const mayBeStray = (key: string): boolean => !isRow(key) && (!node.has(key) || !!node.get(key)!.when);
    if (!node.has(ENTRIES) || !Object.keys(json).some(mayBeStray)) return isRow;
    const strays = new Set(lenientIssuesOf(this.schemas, json).map(({ path }) => path[0]));
    if (strays.size) for (const { name } of new Members(node, json).shown(() => false)) strays.delete(name);
    return (key) => isRow(key) || strays.has(key);
  }

  protected toJSON(node: SchemaNode, values: Data, origin: Origin | undefined): unknown {
    const { [ENTRIES]: rows, ...named } = values;
    const source = isRecord(origin?.source) ? origin.source : {};
    const wasRow = loadedRows.get(source) ?? [];
    const positions = new Map<string, number>();
    for (const [pos, { key, value }] of ((node.has(ENTRIES) && rows ? rows : []) as Row[]).entries()) {
      if ((node.has(key) && !wasRow.includes(key)) || Object.hasOwn(named, key)) {
        const [list, row] = this.row(node, pos) as [Member, Member];
        const error = failure(row.node).set('key', message('Already in the list'));
        return failure(node).add(failure(list.node).add(error, pos), list.pos);
      }
      put(named, key, value);
      positions.set(key, pos);
    }
    const json = inLoadedOrder(node.has(ENTRIES) ? named : values, source, wasRow, [...positions.keys()]);
    rowsOfKeys.set(json, positions);
    if (origin?.isCollected && !origin.exact) {
      const isSpareField = (child: SchemaNode): boolean => {
        const [value, loaded] = [own(json, child.name), own(source, child.name)];
        if (value === nil || child.required || (loaded !== nil && (isRecord(value) || isSame(value, loaded))))
          return false;
        return isImplied(child, value);
      };
      markSpare(
        json,
        node.children.filter(isSpareField).map(({ name }) => name),
      );
    }
    return json;
  }

  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { node, initial } = field;
    const source = sourceOf(initial);
    const cstruct = super.carryOver(entered, field, exact) as Data;
    if (!originOf(cstruct)) return cstruct;
    this.keepUnshown(cstruct, field);
    // A field whose blank stands for a value: null, [] or a constant.
    for (const { name, missing, default: preset } of node.children.filter((child) => !child.required)) {
      if (missing === drop || !Object.hasOwn(cstruct, name)) continue;
      const isOptional = missing === null && preset !== nil && !requires(partsOf(this.schemas), name);
      const wasLacking = source !== nil && memberOf(source, name) === nil;
      if (isOptional) {
        const wasWithheld = source !== nil && !Object.hasOwn(initial as Data, name);
        if (wasWithheld && cstruct[name] === nil) delete cstruct[name];
      } else if (cstruct[name] instanceof Known && !wasLacking) put(cstruct, name, nil);
    }
    return cstruct;
  }

  /** Only an edit of what the conditions look at takes a loaded property out by hiding its field. */
  private keepUnshown(cstruct: Data, { initial, members }: KeptField): void {
    const { tested } = this.object;
    const source = sourceOf(initial);
    if (!tested.size || !isRecord(source)) return;
    const hidden = Object.keys(source).filter(
      (name) => Object.hasOwn(initial as Data, name) && !Object.hasOwn(cstruct, name),
    );
    if (!hidden.length || members.some((member) => tested.has(member.node.name) && member.dirty)) return;
    for (const name of hidden) put(cstruct, name, new Unshown(source[name]));
  }

  protected override addProblems(error: Invalid, scope: Scope): void {
    const values = valuesOf(scope, true);
    error.node.children.forEach((child: Demanded, pos) => {
      if (!child.isDemanded) return;
      const part = own(scope.cstruct as Data, child.name);
      if ((part === nil || part instanceof Known) && isShown(child, scope) && child.isDemanded(values))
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
      const part = fields[name];
      if (taken.has(name) || part instanceof Known) continue;
      if (deeperThan(part, limits.depth)) return failure(node, overLimit('depth'));
      put(result, name, copyData(part instanceof Verbatim ? part.json : part));
    }
    return undefined;
  }

  locate(node: SchemaNode, json: unknown, step: string, onKey: boolean): Member[] {
    const way = this.row(node, rowsOfKeys.get(json as Data)?.get(step) ?? -1);
    const row = way[1]?.node;
    if (row) return [...way, row.typ.member(row, onKey ? 'key' : 'value')!];
    const scope = new Scope('peek').enter(node, json as Data, 0);
    const pos = node.children.findIndex((child) => child.name === step && isShown(child, scope));
    return pos < 0 ? [] : [{ node: node.children[pos]!, pos, key: step }];
  }
}

interface Row {
  key: string;
  value: unknown;
}

function withRows(json: Data, isRow: (key: string) => boolean): Data {
  const fields: Data = {};
  const rows: Row[] = [];
  for (const [key, value] of Object.entries(json)) {
    if (!isRow(key)) put(fields, key, value);
    else if (value !== undefined) rows.push({ key, value });
  }
  return rows.length ? { ...fields, [ENTRIES]: rows } : fields;
}
