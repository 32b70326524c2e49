import { build, type TypeClass } from '../../schema/node/build.js';
import { copyData, type Data, deeperThan, isRecord, own } from '../../schema/values/data.js';
import { limits } from '../../schema/read/limits.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { drop } from '../../schema/values/sentinels.js';
import { BooleanType } from '../../schema/types/boolean.js';
import { ListType, SetType } from '../../schema/types/containers/collections.js';
import { DateTimeType } from '../../schema/types/dates/date-time.js';
import { DateType } from '../../schema/types/dates/date.js';
import { DecimalType, MoneyType } from '../../schema/types/decimal.js';
import { FloatType } from '../../schema/types/float.js';
import { IntegerType } from '../../schema/types/integer.js';
import { MappingType } from '../../schema/types/containers/mapping.js';
import { SequenceType } from '../../schema/types/containers/sequence.js';
import { StringType } from '../../schema/types/string.js';
import { TemporalType } from '../../schema/types/dates/temporal.js';
import { TimeType } from '../../schema/types/dates/time.js';
import { TupleType } from '../../schema/types/containers/tuple.js';
import type { Validator } from '../../schema/validators/validator.js';
import { containsOnly, oneOf } from '../../schema/validators/choices.js';
import { all } from '../../schema/validators/combine.js';
import { email } from '../../schema/validators/email.js';
import { length } from '../../schema/validators/length.js';
import { range } from '../../schema/validators/range.js';
import { regex } from '../../schema/validators/regex.js';

// The commonest documents, read in a quarter of the code of `schemaFromJSON`. This gives the very schema that it gives,
// or throws with no reason: the caller then asks `schemaFromJSON`, which knows more and explains a fault.

const TYPES: Record<string, TypeClass> = {
  string: StringType,
  integer: IntegerType,
  float: FloatType,
  decimal: DecimalType,
  money: MoneyType,
  boolean: BooleanType,
  date: DateType,
  time: TimeType,
  dateTime: DateTimeType,
  set: SetType,
  list: ListType,
  mapping: MappingType,
  sequence: SequenceType,
  tuple: TupleType,
};

function demand(holds: unknown): asserts holds {
  if (!holds) throw new Error();
}

const isText = (value: unknown): value is string => typeof value === 'string';

/** Options that must all be texts, of these names. */
function texts(options: Data, names: RegExp): Data {
  demand(Object.entries(options).every(([name, value]) => names.test(name) && isText(value)));
  return options;
}

function readValue(node: SchemaNode, json: unknown): unknown {
  const { typ } = node;
  if (json === null || (json === '' && typ instanceof StringType)) return json;
  demand(json !== '' && typeof json !== 'object');
  const isDecimal = typ instanceof DecimalType;
  const value = (isDecimal ? new DecimalType() : typ).deserialize(node, json);
  demand(isDecimal || typ instanceof TemporalType || value === json);
  return value;
}

function readValidator(node: SchemaNode, { type, ...options }: Data): unknown {
  const { typ } = node;
  const { min, max, ...errors } = options;
  const { choices, labels = [], ...wording } = options;
  const isString = typ instanceof StringType;
  const isList = typ instanceof SetType || typ instanceof ListType || typ.positional;
  if (type === 'range' || type === 'length') {
    texts(errors, /^m(in|ax)Err$/);
    for (const [key, bound] of Object.entries({ min, max })) {
      if (bound === undefined) continue;
      if (type === 'range') options[key] = readValue(node, bound);
      else demand(typeof bound === 'number');
    }
    demand(type === 'range' ? typ.notation : isString || isList);
    return (type === 'range' ? range : length)(options);
  }
  if (type === 'oneOf' || type === 'containsOnly') {
    texts(wording, /^msg$/);
    demand(Array.isArray(choices) && (labels as unknown[]).every(isText) && (type === 'oneOf' || isList));
    delete options.choices;
    return type === 'oneOf'
      ? oneOf(
          choices.map((choice) => readValue(node, choice)),
          options,
        )
      : containsOnly(choices, options);
  }
  demand(isString);
  if (type === 'email') return email(texts(options, /^msg$/));
  const { pattern, ...rest } = texts(options, /^(pattern|flags|msg)$/);
  demand(type === 'regex' && isText(pattern));
  return regex(pattern, rest);
}

export function readPlainDocument(document: unknown): SchemaNode {
  let count = 0;

  function readNode(given: unknown): SchemaNode {
    demand(isRecord(given) && ++count <= limits.nodes);
    const { type, children, validators = [], ...options } = given;
    const { default: _, missing: __, meta: ___, widget = '', ...words } = options;
    texts(words, /^(name|title|description|missingMsg)$/);
    // A template that a widget names may be one that is not loaded.
    demand(
      isText(type) && (isText(widget) || (isText((widget as Data).type) && !/emplate/.test(`${Object.keys(widget!)}`))),
    );
    const node = build(own(TYPES, type) as TypeClass, options, (children as unknown[] | undefined)?.map(readNode));
    const { positional, repeats } = node.typ;
    const names = node.children.map(({ name }) => name).filter((name) => name || !positional);
    demand(positional === undefined ? children === undefined : children && (!repeats || node.children.length === 1));
    demand(new Set(names).size === names.length && names.every(Boolean));
    for (const key of ['default', 'missing'] as const) {
      if (options[key] !== undefined)
        node[key] = JSON.stringify(options[key]) === '{"$":"drop"}' ? drop : readValue(node, options[key]);
    }
    const parts = (validators as Data[]).map((part) => readValidator(node, part) as Validator);
    node.validator = parts[1] ? all(...parts) : parts[0];
    return node;
  }

  demand(!deeperThan(document, limits.depth));
  const { version = 1, $schema = '', ...root } = copyData(document) as Data;
  demand(version === 1 && isText($schema) && root.children);
  return readNode(root);
}
