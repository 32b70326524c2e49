/** Random JSON Schemas, each with a maker of values of the right types that often pass it and often just miss. */

type Json = Record<string, unknown>;

export interface Sample {
  schema: Json;
  value(): unknown;
}

const TEXTS = ['', 'a', 'ab', 'abc', 'Ab1', 'xyz-9', '😀😀', '12', 'null'];
const NUMBERS = [-3, -0.5, 0, 0.1, 0.3, 0.35, 1, 2, 2.5, 6, 10];
const ANYTHING = [null, true, false, 0, 1, 1.5, '', '1', 'a', 'true', [], [1], {}, { a: [null] }];

export const FORMATTED: Record<string, string[]> = {
  date: ['2024-02-29', '2023-02-29', '2024-2-3', '1999-12-31', '', '2024-13-01'],
  time: ['10:30:00Z', '23:59:59.5+02:00', '10:30:00', '24:00:00Z', '10:30'],
  'date-time': ['2024-02-03T10:30:00Z', '2024-02-03T10:30:00.120-05:00', '2024-02-03T10:30:00', '2024-02-03'],
  duration: ['P1Y2M', 'PT5M', 'P2W', 'P', 'PT', 'P1H'],
  email: ['a@example.com', 'a.b+c@x.example', 'a@b', 'a..b@example.com', '@example.com'],
  hostname: ['example.com', 'a', '-a.example', 'a_b.example', 'a..b'],
  ipv4: ['192.0.2.1', '192.0.2.256', '192.0.2', '01.0.2.1'],
  ipv6: ['2001:db8::1', '::', '::ffff:192.0.2.1', '1::2::3', '12345::', '1:2:3:4:5:6:7'],
  uri: ['https://example.com/a?b=c#d', 'urn:isbn:1', '/relative', 'https://example.com/a b', 'https://example.com/%zz'],
  'uri-reference': ['/relative', '#top', '', 'a b', 'https://example.com'],
  'uri-template': ['/a/{id}{?q,n:3}', 'plain', '/a/{', '{a b}', '{}', 'a b'],
  uuid: ['123e4567-e89b-12d3-a456-426614174000', '123e4567e89b12d3a456426614174000'],
  'json-pointer': ['', '/a/~0', '/a/~2', 'a'],
};

const AWKWARD_TEXTS = [' ', ' ab ', 'a\nb', 'a\r\nb\r\n', 'a\rb'];

/** With `awkward`, it also makes what a form is apt to change: defaults, spaces, line ends, and keys in any order. */
export function generator(random: () => number, draft: '07' | '2019' | '2020', { awkward = false } = {}): () => Sample {
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)]!;
  const chance = (odds: number) => random() < odds;
  const some = <T>(list: readonly T[], odds = 0.5) => list.filter(() => chance(odds));
  const maybe = (keywords: Json, odds = 0.25) => Object.fromEntries(some(Object.entries(keywords), odds));
  const times = <T>(most: number, make: () => T) => Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const home = draft === '07' ? 'definitions' : '$defs';
  let definitions: Json = {};

  const text = (): Sample => ({
    schema: {
      type: 'string',
      ...maybe({ minLength: pick([1, 2]), maxLength: pick([2, 3]), pattern: pick(['b', '^a', '\\d$']) }),
    },
    value: () => pick(awkward && chance(0.4) ? AWKWARD_TEXTS : TEXTS),
  });

  function formatted(): Sample {
    const format = pick(Object.keys(FORMATTED));
    return { schema: { type: 'string', format }, value: () => pick(FORMATTED[format]!.slice(0, chance(0.6) ? 2 : 9)) };
  }

  function number(): Sample {
    const [low, high] = [pick([-1, 0, 0.3]), pick([2, 6])];
    const bounds = {
      minimum: low,
      exclusiveMinimum: low,
      maximum: high,
      exclusiveMaximum: high,
      multipleOf: pick([0.1, 0.5, 2]),
    };
    return { schema: { type: pick(['number', 'integer']), ...maybe(bounds, 0.15) }, value: () => pick(NUMBERS) };
  }

  function choice(): Sample {
    const pool: unknown[] = pick<unknown[]>([TEXTS.slice(0, 4), NUMBERS, [null, 'a', 'ab', 1, true, [1], { a: 1 }]]);
    const values = [...new Set([pick(pool), ...some(pool)])];
    const titled = values.map((value, pos) => ({ const: value, title: `Choice ${pos}` }));
    return {
      schema: pick([{ enum: values }, { const: values[0] }, { oneOf: titled }]),
      value: () => pick(chance(0.8) ? values : pool),
    };
  }

  const flag = (): Sample => ({
    schema: { type: 'boolean', ...maybe({ const: true }, 0.1) },
    value: () => chance(0.6),
  });
  const anything = (): Sample => ({ schema: {}, value: () => pick(ANYTHING) });
  const leaf = (): Sample => pick([text, text, formatted, number, number, choice, flag, anything])();

  function nullable(depth: number): Sample {
    const { schema, value } = any(depth);
    const spellings: Json[] = [{ anyOf: [schema, { type: 'null' }] }];
    if (typeof schema.type === 'string')
      spellings.push({ ...schema, type: [schema.type, 'null'] }, { ...schema, nullable: true });
    return { schema: schema.nullable ? schema : pick(spellings), value: () => (chance(0.3) ? null : value()) };
  }

  function array(depth: number): Sample {
    const item = any(depth);
    const rules = { minItems: 1, maxItems: 2, uniqueItems: true };
    return {
      schema: { type: 'array', items: item.schema, ...maybe(rules), ...maybe({ contains: leaf().schema }, 0.08) },
      value: () => times(3, item.value),
    };
  }

  function tuple(depth: number): Sample {
    const [members, rest] = [[any(depth), leaf()], leaf()];
    const [head, tail] = draft === '2020' ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
    const rules = maybe({ [tail]: pick([false, rest.schema]), minItems: pick([1, 2]), maxItems: pick([2, 3]) }, 0.4);
    return {
      schema: { type: 'array', [head]: members.map(({ schema }) => schema), ...rules },
      value: () => [...members, rest, rest].slice(0, pick([0, 1, 2, 2, 2, 3, 4])).map(({ value }) => value()),
    };
  }

  /** Properties with no `type`, as the parts of an object have them. */
  function part(names: string[], depth: number, odds = 0.85): Sample {
    const members = names.map((name) => [name, any(depth)] as const);
    return {
      schema: {
        properties: Object.fromEntries(members.map(([name, { schema }]) => [name, schema])),
        required: some(names),
      },
      value: () => Object.fromEntries(some(members, odds).map(([name, { value }]) => [name, value()])),
    };
  }

  function join(schema: Json, ...parts: (() => unknown)[]): Sample {
    return { schema: { type: 'object', ...schema }, value: () => Object.assign({}, ...parts.map((value) => value())) };
  }

  function object(depth: number): Sample {
    const [own, extra] = [part(['a', ...some(['b', 'c.d'])], depth), any(depth)];
    const rules = maybe(
      { minProperties: 2, maxProperties: 2, propertyNames: { maxLength: 2 }, not: { required: ['a', 'b'] } },
      0.08,
    );
    const others = maybe(
      { additionalProperties: pick([false, true, extra.schema]), patternProperties: { '^x': extra.schema } },
      0.3,
    );
    return join({ ...own.schema, ...rules, ...others }, own.value, () =>
      Object.fromEntries(some(['x1', 'x22', '7'], 0.2).map((name) => [name, extra.value()])),
    );
  }

  function merged(depth: number): Sample {
    const [one, two] = [part(['a'], depth), part(['b', 'c'], depth)];
    const closed = draft === '07' ? {} : maybe({ unevaluatedProperties: false });
    return join({ allOf: [one.schema, two.schema], ...closed }, one.value, two.value, () => maybe({ z: 1 }, 0.2));
  }

  function conditional(depth: number): Sample {
    const [yes, no] = [part(['y', ...some(['s'])], depth, 0.7), part(['n', ...some(['s'])], depth, 0.7)];
    const test = { properties: { kind: { const: 'y' } }, ...maybe({ required: ['kind'] }, 0.6) };
    const dependent = draft === '07' ? ['dependencies', 'dependencies'] : ['dependentRequired', 'dependentSchemas'];
    const rule = pick([
      { if: test, then: yes.schema, ...maybe({ else: no.schema }, 0.6) },
      {
        allOf: [
          { if: test, then: yes.schema },
          { if: { required: ['y'] }, then: no.schema },
        ],
      },
      { [dependent[0]!]: { kind: ['y'] } },
      { [dependent[1]!]: { kind: yes.schema } },
    ]);
    const kind = () => maybe({ kind: pick(['y', 'n']) }, 0.8);
    return join({ properties: { kind: { enum: ['y', 'n'] } }, ...rule }, kind, no.value, yes.value);
  }

  function tagged(depth: number): Sample {
    const branches = ['p', 'q'].map((tag) => {
      const { schema, value } = part([tag, ...some(['s'])], depth);
      const properties = { tag: { const: tag }, ...(schema.properties as Json) };
      const required = [...(schema.required as string[]), ...some(['tag'], 0.9)];
      return join({ properties, required, ...maybe({ additionalProperties: false }) }, value, () => ({
        ...maybe({ tag: chance(0.9) ? tag : pick(['p', 'q', 'r']) }, 0.95),
        ...maybe({ p: 1 }, 0.1),
      }));
    });
    return {
      schema: { [pick(['oneOf', 'anyOf'])]: branches.map(({ schema }) => schema) },
      value: () => pick(branches).value(),
    };
  }

  function union(depth: number): Sample {
    const branches = [any(depth), any(depth)];
    return {
      schema: { [pick(['oneOf', 'anyOf'])]: branches.map(({ schema }) => schema) },
      value: () => pick(branches).value(),
    };
  }

  function reference(depth: number): Sample {
    const target = any(depth);
    const name = `d${Object.keys(definitions).length}`;
    const $ref = `#/${home}/${name}`;
    if (chance(0.5)) {
      definitions[name] = target.schema;
      return { schema: { $ref }, value: target.value };
    }
    const properties = { data: target.schema, next: { $ref }, rows: { type: 'array', items: { $ref } } };
    definitions[name] = { type: 'object', properties, required: some(['data']) };
    const tree = (levels: number): Json => ({
      data: target.value(),
      ...(levels && maybe({ next: tree(levels - 1), rows: [tree(levels - 1)] }, 0.4)),
    });
    return { schema: { $ref }, value: () => tree(2) };
  }

  const composite = [nullable, array, tuple, object, object, merged, conditional, tagged, union, reference];
  const plain = (depth: number): Sample => (depth <= 0 || chance(0.45) ? leaf() : pick(composite)(depth - 1));

  function shuffled(value: unknown): unknown {
    if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
    const ranked = Object.entries(value).map((entry) => ({ entry, rank: random() }));
    return Object.fromEntries(ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry));
  }

  function any(depth: number): Sample {
    const { schema, value } = plain(depth);
    if (!awkward) return { schema, value };
    const changed = { ...schema, ...maybe({ default: value() }, 0.3) };
    if (chance(0.1) && !schema.nullable) delete (changed as Json).type;
    return { schema: changed, value: () => (chance(0.08) ? pick([...ANYTHING, {}, null]) : shuffled(value())) };
  }

  return () => {
    definitions = {};
    const { schema, value } = chance(0.2) ? leaf() : pick(composite)(2);
    return {
      schema: { type: 'object', properties: { v: schema }, required: some(['v'], 0.7), [home]: definitions },
      value: () => maybe({ v: value() }, 0.95),
    };
  };
}

/** Mulberry32. */
export function seeded(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
