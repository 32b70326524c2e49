import { SchemaNode } from '../../../schema/node/node-class.js';
import { MappingType } from '../../../schema/types/containers/mapping.js';
import { drop } from '../../../schema/values/sentinels.js';
import type { Schema } from '../model.js';
import { kindsOf } from '../read/analysis.js';
import { JSONArrayType } from '../types/array.js';
import { ENTRIES } from '../types/names.js';
import { JSONObjectType } from '../types/object.js';
import { JSONAnyType, JSONStringType } from '../types/scalars.js';
import type { Builder, Shape } from './builder.js';
import { type Layer, layersOf, testedIn } from './layers.js';
import { fieldsOf } from './properties.js';
import { builtInTexts, words } from './words.js';

export const OF_TYPE: Record<string, Schema> = {
  string: { type: ['string'] },
  number: { type: ['number'] },
  integer: { type: ['integer'] },
  boolean: { type: ['boolean'] },
  object: { type: ['object'] },
  array: { type: ['array'] },
};

/** For a group whose title would only repeat the one above it. */
export const FRAMELESS = {
  type: 'default',
  templates: {
    group: (view: { use(template: string): unknown }, content: unknown) => [
      view.use('description'),
      view.use('messages'),
      content,
    ],
  },
};

/** Whether the fields are few and small enough to stand side by side. */
export const fitInLine = (fields: readonly SchemaNode[]): boolean =>
  fields.length <= 3 && fields.every((field) => !field.lazy && field.typ.positional === undefined);

export const isOpen = (schema?: Schema): schema is Schema => !!schema && kindsOf([schema])?.length !== 0;

/** The rows of an object's other properties, or of a tuple's other members. */
export function entries(row: SchemaNode, isAlone: boolean): SchemaNode {
  const look = isAlone ? { title: words.entries, widget: FRAMELESS } : { title: words.otherEntries };
  return new SchemaNode(new JSONArrayType(true), { name: ENTRIES, missing: drop, builtInTexts, ...look }, [row]);
}

function entryOf(key: SchemaNode, value: SchemaNode): SchemaNode {
  const row = new SchemaNode(new MappingType(), { name: 'entry', title: words.entry, builtInTexts }, [key, value]);
  if (fitInLine(row.children)) row.widget = 'tuple';
  return row;
}

interface StraysView {
  field: { rows: readonly unknown[] };
  use(template: string): unknown;
}

/** Rows that are only there while they hold loaded properties that the object does not allow. */
function strays(): SchemaNode {
  const key = new SchemaNode(new JSONStringType(), { name: 'key', title: words.key, builtInTexts });
  const value = new SchemaNode(new JSONAnyType(), { name: 'value', title: words.value, builtInTexts });
  const group = (view: StraysView, content: unknown): unknown =>
    view.field.rows.length ? [view.use('messages'), content] : undefined;
  return Object.assign(entries(entryOf(key, value), false), { widget: { type: 'default', templates: { group } } });
}

/** Whether an object may be wrong for a property that has no field. */
function refusesOthers(layers: readonly Layer[], fields: readonly SchemaNode[]): boolean {
  const names = new Set(fields.map(({ name }) => name));
  const asksOfOthers = (part: Schema): boolean =>
    !!(part.additionalProperties ?? part.unevaluatedProperties ?? part.patternProperties ?? part.propertyNames) ||
    [...(part.properties?.keys() ?? [])].some((name) => !names.has(name));
  return layers.some(({ own }) => own.some(asksOfOthers));
}

export function objectShape(builder: Builder, schemas: readonly Schema[], settled: ReadonlySet<Schema[]>): Shape {
  const layers = layersOf(schemas, settled, builder.count);
  const { parts } = layers[0]!;
  const fields = fieldsOf(builder, layers);
  const others = (part: Schema): Schema | undefined => part.additionalProperties ?? part.unevaluatedProperties;
  const isFree = !fields.length && !parts.some((part) => others(part) ?? part.patternProperties);
  const source = isFree
    ? { additionalProperties: {} }
    : parts.find((part) => isOpen(others(part)) || part.patternProperties);
  const withoutRows = (): Shape => [
    new JSONObjectType(fields, testedIn(layers)),
    refusesOthers(layers, fields) ? [...fields, strays()] : fields,
  ];
  if (!source) return withoutRows();

  const patterns = (source as Schema).patternProperties ?? [];
  const rest = isOpen(others(source)) ? [others(source)!] : [];
  const candidates = [...patterns.map(([, schema]) => schema).filter(isOpen), ...rest];
  if (!candidates.length) return withoutRows();
  const names = [OF_TYPE.string!, ...parts.flatMap((part) => part.propertyNames ?? [])];
  const values = isFree ? [] : [builder.either(candidates.map((candidate) => [candidate]))];
  const row = entryOf(
    builder.node(names, { name: 'key', required: true, label: words.key }),
    builder.node(values, { name: 'value', required: true, label: words.value }),
  );
  const isRow = (name: string): boolean => rest.length > 0 || patterns.some(([pattern]) => pattern.test(name));
  return [new JSONObjectType(fields, { ...testedIn(layers), isRow }), [...fields, entries(row, !fields.length)]];
}
