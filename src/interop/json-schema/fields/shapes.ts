import { SchemaNode } from '../../../schema/node/node-class.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import { type Choice, choicesOf, filledBranches, first, labelOf, partsOf, shownKinds } from '../read/analysis.js';
import { type Builder, isRow, type Shape, type Use } from './builder.js';
import { accepts } from '../check/evaluate.js';
import { requires, tagOf } from './layers.js';
import { type Schema, unionsOf } from '../model.js';
import { entries, fitInLine, FRAMELESS, isOpen, objectShape, OF_TYPE } from './objects.js';
import { ChoicesType, ChoiceType } from '../types/choices.js';
import { JSONArrayType } from '../types/array.js';
import { branchName, CHOICE } from '../types/names.js';
import { JSONObjectType } from '../types/object.js';
import { JSONDateTimeType, JSONDateType, JSONTimeType } from '../types/dates.js';
import { JSONBooleanType, JSONIntegerType, JSONNumberType, JSONStringType, JSONTextType } from '../types/scalars.js';
import { JSONTupleType } from '../types/tuple.js';
import { JSONUnionType } from '../types/union.js';
import { validatorFor } from '../check/validate.js';
import { builtInTexts, words } from './words.js';

/** The branch of a value of any type that is edited as JSON text. */
const STRUCTURED: Schema = { type: ['object', 'array'], title: 'JSON' };

/** What to call a branch that has no title. */
function describe(schemas: readonly Schema[]): string | undefined {
  const [[value, label] = [], more] = choicesOf(schemas) ?? [];
  if (value !== undefined && !more) return label ?? (typeof value === 'string' ? value : JSON.stringify(value));
  const [kind = '', other] = shownKinds(schemas) ?? [];
  return other ? undefined : words[kind as keyof typeof words];
}

/** Whether showing the node might show itself again, so that it must not be chosen from the start. */
const recurs = (node: SchemaNode): boolean => !!node.lazy || (!node.typ.repeats && node.children.some(recurs));

function unionShape(
  builder: Builder,
  schemas: readonly Schema[],
  branches: Schema[],
  use: Use,
  isOptional: boolean,
): Shape {
  const lists = branches.map((branch) => [...schemas, branch]);
  const titles = branches.map((branch, pos) => labelOf([branch]) ?? describe(lists[pos]!));
  const labels = titles.map((word, pos) => {
    if (word && titles.indexOf(word) === titles.lastIndexOf(word)) return word;
    const parts = partsOf([branches[pos]!]);
    const names = first(parts, 'required') ?? [...(first(parts, 'properties')?.keys() ?? [])];
    return `${pos + 1}. ${names.slice(0, 3).join(', ') || (word ?? '')}`.trim();
  });
  const choices = labels.map((label, pos): Choice => [branchName(pos), label]);
  const fields = lists.map((list, pos) => {
    const name = branchName(pos);
    const node = builder.node(list, { name, required: true, label: labels[pos], settled: use.settled });
    // The title, description and default of the schemas that all branches share are the group's.
    const description = first(partsOf([branches[pos]!]), 'description') ?? '';
    const when = { field: [CHOICE], equals: name };
    if (!node.lazy && !node.widget && node.typ instanceof JSONObjectType) node.widget = FRAMELESS;
    return Object.assign(node, { title: labels[pos], rawTitle: labels[pos], description, when });
  });
  const typ = new ChoiceType(choices, true);
  typ.schemas = [{ enum: choices.map(([name]) => name) }];
  const chooser = new SchemaNode(typ, {
    name: CHOICE,
    title: words.kind,
    builtInTexts,
    ...(isOptional && { missing: drop }),
    default: (isOptional && !isRow(use)) || recurs(fields[0]!) ? nil : branchName(0),
    validator: validatorFor(typ.schemas, { typ }),
  });
  return [new JSONUnionType(lists), [chooser, ...fields]];
}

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
  const typ = new JSONStringType();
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

/** Whether the branches need fields of their own, and no property says which of them is meant. */
function needsChooser(branches: Schema[], kind: string | undefined, parts: Schema[]): boolean {
  const inner = partsOf(branches);
  if (kind === 'array') return inner.some((part) => part.items ?? part.prefixItems);
  if (kind !== 'object' || tagOf(branches, (name) => requires(parts, name))) return false;
  const isNew = (name: string): boolean => !parts.some((part) => part.properties?.has(name));
  return inner.some(
    (part) =>
      [...(part.properties?.keys() ?? [])].some(isNew) ||
      isOpen(part.additionalProperties) ||
      part.patternProperties ||
      part.oneOf ||
      part.anyOf,
  );
}

/** Chooses the fields for a value. What they cannot express is still checked, by the node's validator. */
export function shapeOf(builder: Builder, schemas: readonly Schema[], use: Use, isOptional: boolean): Shape {
  if (schemas.includes(STRUCTURED)) return [new JSONTextType()];
  const { settled = new Set() } = use;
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

  for (const union of parts.flatMap(unionsOf)) {
    if (settled.has(union) || filledBranches(union).length < 2) continue;
    const branches = filledBranches(union).filter((branch) => filledBranches([{ allOf: [...schemas, branch] }]).length);
    if (!branches.length || (kind && !needsChooser(filledBranches(union), kind, parts))) continue;
    const chosen = { ...use, settled: new Set([...settled, union]) };
    if (branches.length === 1) return shapeOf(builder, [...schemas, branches[0]!], chosen, isOptional);
    return unionShape(builder, schemas, branches, chosen, isOptional);
  }

  if (kind === 'object') return objectShape(builder, schemas, settled);
  if (kind === 'array') return arrayShape(builder, parts);
  if (kind === 'string') return stringShape(builder, parts);
  if (kind) return [kind === 'integer' ? new JSONIntegerType() : new JSONNumberType()];
  const branches = (kinds ?? ['string', 'number', 'boolean']).map((name) => OF_TYPE[name]!);
  return unionShape(builder, schemas, kinds ? branches : [...branches, STRUCTURED], use, isOptional);
}
