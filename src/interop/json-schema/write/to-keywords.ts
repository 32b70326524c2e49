import { labelled } from '../../../schema/rules/choice-list.js';
import type { TextLike } from '../../../schema/text/markdown.js';
import type { Data } from '../../../schema/values/data.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { fromPython } from '../../../schema/python/pattern.js';
import { isAbsent } from '../../../schema/values/sentinels.js';
import { BooleanType } from '../../../schema/types/boolean.js';
import { ListType, SetType } from '../../../schema/types/containers/collections.js';
import { DataUrlType } from '../../../schema/types/data-url.js';
import { DateTimeType } from '../../../schema/types/dates/date-time.js';
import { DateType } from '../../../schema/types/dates/date.js';
import { DecimalType } from '../../../schema/types/decimal.js';
import { EnumerationType } from '../../../schema/types/enumeration.js';
import { FloatType } from '../../../schema/types/float.js';
import { IntegerType } from '../../../schema/types/integer.js';
import { StringType } from '../../../schema/types/string.js';
import { TimeType } from '../../../schema/types/dates/time.js';
import type { DescribedValidator, ValidatorSpec } from '../../../schema/validators/validator.js';

/** Tells of something that JSON Schema cannot say. */
export type Skip = (what: string) => void;

/** A value of a node as the JSON that `deserialize` takes for it. */
export function jsonOf(node: SchemaNode, value: unknown): unknown {
  const { typ } = node;
  if (isAbsent(value)) return null;
  if (typ instanceof EnumerationType && !Array.isArray(typ.options.values)) return typ.serialize(node, value);
  if (typeof value === 'bigint') return `${value}`;
  if (typ instanceof DecimalType) return `${value}`;
  if (typ instanceof DateType || typ instanceof TimeType || typ instanceof DateTimeType || typ instanceof DataUrlType) {
    return typ.serialize(node, value);
  }
  if (typeof value !== 'object') return value;
  const member = (step: string | number, inner: unknown): unknown => {
    const child = typ.member(node, `${step}`)?.node;
    return child ? jsonOf(child, inner) : inner;
  };
  if (Array.isArray(value) || value instanceof Set) return [...value].map((inner, pos) => member(pos, inner));
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, member(key, inner)]));
}

export function choiceKeywords(values: readonly unknown[], labels?: readonly TextLike[]): Data {
  if (!values.length) return { not: {} };
  return labels
    ? { anyOf: values.map((value, pos) => ({ const: value, title: labels[pos] && labelled(labels[pos]).label })) }
    : { enum: [...new Set(values)] };
}

/** The keywords of a type that has no children. */
export function typeKeywords(node: SchemaNode, skip: Skip): Data {
  const { typ } = node;
  if ((typ.options as Data).format) {
    skip('a format of its own');
    return { type: 'string' };
  }
  // An empty text is no value, so it passes only where none is needed.
  if (typ instanceof StringType)
    return { type: 'string', ...(node.required && !typ.options.allowEmpty && { minLength: 1 }) };
  if (typ instanceof IntegerType)
    return typ.options.big ? { type: ['integer', 'string'], pattern: '^-?\\d+$' } : { type: 'integer' };
  if (typ instanceof FloatType) return { type: 'number' };
  if (typ instanceof DecimalType) return { type: ['number', 'string'], pattern: '^-?\\d+(\\.\\d+)?$' };
  if (typ instanceof BooleanType) return { type: 'boolean' };
  if (typ instanceof DateType) return { type: 'string', format: 'date' };
  if (typ instanceof DateTimeType) return { type: 'string', format: 'date-time' };
  // The format "time" would need an offset.
  if (typ instanceof TimeType)
    return { type: 'string', pattern: '^([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?$' };
  if (typ instanceof DataUrlType) return { type: 'string', pattern: '^data:[^,]*,' };
  if (typ instanceof SetType) return { type: 'array', uniqueItems: true };
  if (typ instanceof ListType) return { type: 'array' };
  if (typ instanceof EnumerationType) {
    const { values, labels } = typ.options;
    const all = Array.isArray(values)
      ? values.map((value) => jsonOf(node, value))
      : typ.choices.map(({ value }) => value);
    return choiceKeywords(all, labels);
  }
  skip(`the type ${typ.constructor.name}`);
  return {};
}

/** A decimal or a big integer is equal as a number and as text. */
function spellings(node: SchemaNode, values: unknown): unknown[] {
  const isBoth = node.typ instanceof DecimalType || (node.typ.options as Data).big;
  return (values as unknown[])
    .map((value) => jsonOf(node, value))
    .flatMap((json) => (isBoth && json !== null ? [`${json}`, Number(json)] : [json]));
}

function rangeKeywords({ min, max }: ValidatorSpec, node: SchemaNode): Data | undefined {
  const { typ } = node;
  const isDate = typ instanceof DateType || typ instanceof DateTimeType;
  if (!isDate && !(typ instanceof IntegerType || typ instanceof FloatType || typ instanceof DecimalType))
    return undefined;
  const bound = (value: unknown): unknown =>
    isAbsent(value) ? undefined : isDate ? jsonOf(node, value) : Number(value);
  if (isDate) return { formatMinimum: bound(min), formatMaximum: bound(max) };
  const isText = typ instanceof DecimalType || (typ.options as Data).big;
  return { minimum: bound(min), maximum: bound(max), ...(!!isText && { $comment: 'The bounds hold for text too.' }) };
}

const writers: Record<string, (spec: ValidatorSpec, node: SchemaNode) => Data | undefined> = {
  range: rangeKeywords,
  length({ min, max }, { typ }) {
    const unit = typ instanceof StringType || typ instanceof DecimalType ? 'Length' : 'Items';
    return { [`min${unit}`]: min ?? undefined, [`max${unit}`]: max ?? undefined };
  },
  oneOf({ choices, labels }, node) {
    const values = spellings(node, choices);
    return choiceKeywords(
      values,
      values.length === (choices as unknown[]).length ? (labels as TextLike[] | undefined) : undefined,
    );
  },
  noneOf: ({ choices }, node) => ({ not: choiceKeywords(spellings(node, choices)) }),
  containsOnly({ choices, labels }, node) {
    if (node.typ instanceof StringType) return undefined;
    const [row] = node.children;
    return {
      items: choiceKeywords(row ? spellings(row, choices) : (choices as unknown[]), labels as TextLike[] | undefined),
    };
  },
  regex({ pattern, flags = '', syntax }) {
    const source = pattern as string;
    if (syntax === 'python') return { pattern: `^(?:${fromPython(source, flags as string)})` };
    if (/[^ud]/.test(flags as string)) return undefined;
    return { pattern: source.startsWith('^') && !source.includes('|') ? source : `^(?:${source})` };
  },
  email: () => ({ format: 'email' }),
  url: () => ({ format: 'uri' }),
  uuid: () => ({ format: 'uuid' }),
  fileUri: () => ({ pattern: '^[Ff][Ii][Ll][Ee]:///\\S*$' }),
  dataUrl: () => ({ pattern: '^data:[^,]*,' }),
};

/** The sets of keywords that together say what a validator does. */
export function validatorKeywords(validator: unknown, node: SchemaNode, skip: Skip): Data[] {
  const { spec } = validator as Partial<DescribedValidator>;
  const parts = (spec?.validators ?? []) as unknown[];
  if (spec?.type === 'all') return parts.flatMap((part) => validatorKeywords(part, node, skip));
  if (spec?.type === 'any') {
    const branches = parts.map((part) => validatorKeywords(part, node, skip));
    return parts.length ? [{ anyOf: branches.map((sets) => (sets[1] ? { allOf: sets } : (sets[0] ?? {}))) }] : [];
  }
  const keywords = spec && Object.hasOwn(writers, spec.type) ? writers[spec.type]!(spec, node) : undefined;
  if (!keywords) skip(spec ? `this "${spec.type}" validator` : 'a validator that is code');
  return keywords ? [Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined))] : [];
}
