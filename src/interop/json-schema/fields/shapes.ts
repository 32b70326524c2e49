import type { SchemaNode } from '../../../schema/node/node.js';
import { choicesOf, first, partsOf, shownKinds } from '../read/analysis.js';
import type { Builder, Shape, Use } from './builder.js';
import { accepts } from '../check/evaluate.js';
import type { Schema } from '../model.js';
import { entries, fitInLine, isOpen, objectShape } from './objects.js';
import { ChoicesType, ChoiceType } from '../types/choices.js';
import { JSONArrayType } from '../types/array.js';
import { JSONDateTimeType, JSONDateType, JSONTimeType } from '../types/dates.js';
import { JSONBooleanType, JSONIntegerType, JSONNumberType, JSONStringType, JSONTextType } from '../types/scalars.js';
import { JSONTupleType } from '../types/tuple.js';
import { unionShape } from '../unions/shape.js';
import { splitOf, STRUCTURED } from '../unions/split.js';
import { SuggestingType, suggestionsIn } from '../unions/suggesting.js';
import { words } from './words.js';

function arrayShape(builder: Builder, parts: Schema[]): Shape {
  const schemasAt = (pos: number): Schema[] => parts.flatMap((part) => part.prefixItems?.[pos] ?? part.items ?? []);
  const size = parts.reduce((most, part) => Math.max(most, part.prefixItems?.length ?? 0), 0);
  const rest = schemasAt(size);
  const row = (): SchemaNode => builder.node(rest, { name: 'item', required: true, label: words.item });
  if (!size) {
    const choices = first(parts, 'uniqueItems') && !accepts(rest, null) ? choicesOf(rest) : undefined;
    return choices ? [new ChoicesType(choices)] : [new JSONArrayType(), [row()]];
  }
  const [min, max] = [first(parts, 'minItems') ?? 0, first(parts, 'maxItems') ?? Infinity];
  const members = Array.from({ length: Math.min(size, max) }, (_, pos) => schemasAt(pos));
  const fields = members.map((list, pos) =>
    builder.node(list, { name: `${pos}`, required: pos < min, label: `${pos + 1}` }),
  );
  const hasRows = max > size && rest.length > 0 && rest.every(isOpen);
  const typ = new JSONTupleType(members.map((list) => accepts(list, null)));
  if (!hasRows && fitInLine(fields)) typ.widget = 'tuple';
  return [typ, hasRows ? [...fields, entries(row(), false)] : fields];
}

function stringShape({ options }: Builder, parts: Schema[]): Shape {
  const format = first(parts, 'format') ?? '';
  // A format that the caller checks may not be what these widgets write.
  if (!Object.hasOwn(options.formats ?? {}, format)) {
    if (format === 'date') return [new JSONDateType()];
    if (format === 'time') return [new JSONTimeType()];
    if (format === 'date-time') return [new JSONDateTimeType({ timeZone: options.timeZone })];
  }
  const suggestions = format ? [] : suggestionsIn(parts);
  const typ = suggestions.length ? new SuggestingType(suggestions) : new JSONStringType();
  const isLong = !format && !first(parts, 'pattern') && (first(parts, 'maxLength') ?? 0) > 500;
  if (format === 'password') typ.widget = { type: 'password' };
  else if (format === 'email') typ.widget = { type: 'textInput', attributes: { type: 'email' } };
  else if (format === 'uri' || format === 'url') typ.widget = { type: 'textInput', attributes: { type: 'url' } };
  else if (
    isLong ||
    /^(textarea|multiline|markdown|html)$/.test(format) ||
    first(parts, 'contentMediaType')?.startsWith('text/')
  ) {
    typ.widget = { type: 'textArea' };
  }
  return [typ];
}

/** Chooses the fields for a value. What they cannot express is still checked, by the node's validator. */
export function shapeOf(builder: Builder, given: readonly Schema[], use: Use, isOptional: boolean): Shape {
  const split = splitOf({ schemas: given, settled: use.settled ?? new Set() }, builder.options);
  if (split.branches) return unionShape(builder, split, use, isOptional);
  const { schemas, settled } = split;
  if (schemas.includes(STRUCTURED)) return [new JSONTextType()];
  const parts = partsOf(schemas);
  const foreign = builder.options.typeFor?.(first(parts, 'format'));
  if (foreign) return [foreign];
  const kinds = shownKinds(schemas);
  const kind = kinds?.length === 1 ? kinds[0] : undefined;
  const choices = choicesOf(schemas) ?? (kinds?.length === 0 ? [] : undefined);

  if (kind === 'boolean') {
    const offered = choices ?? [[true], [false]];
    const takes = (value: unknown): boolean => accepts(schemas, value);
    // A checkbox has no blank, so it cannot give null, or leave out a value that may not be false.
    const isBox = !takes(null) && takes(true) && (takes(false) || !isOptional) && offered.every(([, label]) => !label);
    return [isBox ? new JSONBooleanType() : new ChoiceType(offered)];
  }
  if (choices) return [new ChoiceType(choices)];
  if (kind === 'object') return objectShape(builder, schemas, settled);
  if (kind === 'array') return arrayShape(builder, parts);
  if (kind === 'string') return stringShape(builder, parts);
  return [kind === 'integer' ? new JSONIntegerType() : new JSONNumberType()];
}
