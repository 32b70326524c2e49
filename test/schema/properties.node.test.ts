import fc from 'fast-check';
import * as s from 'limone-forms/schema';
import { expect, it } from 'vitest';
import { fuzz } from '../support/fuzz.js';

/** A node, and the values that it takes. */
type Subject = [node: s.SchemaNode, values: fc.Arbitrary<unknown>];

const text = fc.string({ minLength: 1, unit: 'binary', maxLength: 8 });
const moment = (zone: string) =>
  fc
    .integer({ min: -2e9, max: 2e9 })
    .map((seconds) => s.Temporal.Instant.fromEpochMilliseconds(seconds * 1001).toZonedDateTimeISO(zone));
const day = moment('UTC').map((value) => value.toPlainDate());

const scalars: Subject[] = [
  [s.string(), text],
  [s.string({ allowEmpty: true }), fc.string()],
  [s.integer(), fc.maxSafeInteger()],
  [s.integer({ big: true }), fc.bigInt()],
  [s.float(), fc.double({ noNaN: true, noDefaultInfinity: true })],
  [s.decimal(), fc.stringMatching(/^-?[1-9]\d{0,30}(\.\d{1,30})?$/)],
  [s.money(), fc.stringMatching(/^-?[1-9]\d{0,30}\.\d\d$/)],
  [s.boolean(), fc.boolean()],
  [s.date(), day],
  [s.date({ format: '%a %e %b %Y' }), day],
  [s.time(), moment('UTC').map((value) => value.toPlainTime())],
  [s.dateTime({ timeZone: 'America/St_Johns' }), moment('America/St_Johns')],
  [s.dateTime({ format: '%F %I:%M:%S.%f %p' }), moment('UTC')],
  [s.enumeration(['a', 1, true]), fc.constantFrom('a', 1, true)],
  [s.set(), fc.array(text).map((members) => new Set(members))],
  [s.list(), fc.array(text)],
  [s.boolean({ trueVal: 'ja', falseVal: 'nein' }), fc.boolean()],
  // Each value is the other's name.
  [s.enumeration({ up: 'down', down: 'up', none: 0 }), fc.constantFrom('up', 'down', 0)],
  [s.globalObject({ Map, math: { pi: Math.PI } }), fc.constantFrom(Map, Math.PI)],
  [s.dataUrl(), fc.base64String().map((data) => s.dataUrl().deserialize(`data:image/png;base64,${data}`))],
  [s.fileData(), fc.record({ filename: text, size: fc.nat(), uid: text })],
  [s.integer({ missing: null }), fc.option(fc.integer())],
  [s.lazy(() => s.date()), day],
  [
    s.variant('kind', { a: s.mapping({ at: s.date() }), b: s.mapping({ at: s.integer({ big: true }) }) }),
    fc.oneof(fc.record({ kind: fc.constant('a'), at: day }), fc.record({ kind: fc.constant('b'), at: fc.bigInt() })),
  ],
];

const name = fc.oneof(fc.constantFrom('__proto__', 'constructor', 'length', 'a b'), fc.stringMatching(/^[a-z]{1,4}$/));

const { container, subject } = fc.letrec<{ container: Subject; subject: Subject }>((tie) => {
  const members = fc.uniqueArray(fc.tuple(name, tie('subject')), { selector: ([key]) => key, maxLength: 3 });
  const nodes = (given: [string, Subject][]) => Object.fromEntries(given.map(([key, [node]]) => [key, node]));
  const values = (given: [string, Subject][]) => fc.tuple(...given.map(([, [, value]]) => value));
  return {
    container: fc.oneof(
      members.map((given): Subject => {
        const toRecord = (list: unknown[]) => Object.fromEntries(given.map(([key], pos) => [key, list[pos]]));
        return [s.mapping(nodes(given)), values(given).map(toRecord)];
      }),
      members.map((given): Subject => [s.tuple(nodes(given)), values(given)]),
      tie('subject').map(([node, value]): Subject => [s.sequence(node), fc.array(value, { maxLength: 3 })]),
    ),
    subject: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...scalars), tie('container')),
  };
});

const withValue = (subjects: fc.Arbitrary<Subject>) =>
  subjects.chain(([node, values]) => values.map((value) => ({ node, value })));

/** Temporal values have no properties of their own, so any two would be equal. */
function comparable(given: unknown, adjust = (value: unknown) => value): unknown {
  const value = adjust(given);
  if (typeof value !== 'object' || !value) return value;
  if (value instanceof Set) return ['set', ...value];
  return Symbol.toStringTag in value
    ? `${value}`
    : [Array.isArray(value), Object.entries(value).map(([key, member]) => [key, comparable(member, adjust)])];
}

it('deserializes what it has serialized', () => {
  fc.assert(
    fc.property(withValue(subject), ({ node, value }) => {
      expect(comparable(node.deserialize(node.serialize(value)))).toEqual(comparable(value));
    }),
    fuzz(500),
  );
});

/** JSON has one zero, and a moment whose offset has seconds is written in UTC. */
function asInJSON(value: unknown): unknown {
  if (value instanceof s.Temporal.ZonedDateTime && value.offset.length > 6) return value.withTimeZone('UTC');
  return value === 0 ? 0 : value;
}

it('deserializes what toJSONValue gives, after a trip through JSON text', () => {
  fc.assert(
    fc.property(withValue(subject), ({ node, value }) => {
      const json = s.toJSONValue(node, value);
      expect(JSON.parse(JSON.stringify(json))).toEqual(json);
      expect(comparable(node.deserialize(json))).toEqual(comparable(value, asInJSON));
    }),
    fuzz(500),
  );
});

it('unflattens what it has flattened', () => {
  fc.assert(
    fc.property(withValue(container), ({ node, value }) => {
      expect(comparable(node.unflatten(node.flatten(value)))).toEqual(comparable(value));
    }),
    fuzz(500),
  );
});

/** Checks that a value or a readable `Invalid` comes out. Any other exception fails the test. */
function expectAnswer(node: s.SchemaNode, cstruct: unknown): void {
  const { error, value } = node.safeDeserialize(cstruct);
  if (error) expect(Object.values(error.asdict())).not.toContain('');
  else expect(value).toBeDefined();
}

it('gives a value or an Invalid for any JSON', () => {
  const checks = s.all(s.range(0, 1), s.oneOf(['a', 1]), s.noneOf([2]));
  const odd = fc.constantFrom({ toString: null }, [{ valueOf: 1, toString: 1 }], { length: 1e9 });
  fc.assert(
    fc.property(subject, fc.oneof(fc.jsonValue(), odd), ([node], json) => {
      for (const one of [node, s.withOptions(node, { validator: checks })]) {
        expectAnswer(one, json);
        expect(one.cstructChildren(json)).toBeInstanceOf(Array);
      }
    }),
    fuzz(1000),
  );
});

const madeOf = (...parts: string[]) => fc.string({ unit: fc.constantFrom(...parts), maxLength: 12 });

it('gives a value or an Invalid for text that is nearly a number, a date or a data URL', () => {
  const nearly = fc.oneof(
    madeOf(...'0159-+.eE _'),
    madeOf('2024', '-', '02', '30', 'T', ':', '24', '60', '.', 'Z', '+', '[UTC]', '[', 'Feb', ' '),
    madeOf('text/plain', ';', 'base64', ',', '%', 'ff', '=', 'é', '\ud800', 'a=b').map((rest) => `data:${rest}`),
  );
  const nodes = [...scalars.map(([node]) => node), s.dataUrl()];
  fc.assert(
    fc.property(nearly, (given) => nodes.forEach((node) => expectAnswer(node, given))),
    fuzz(500),
  );
});

it('refuses a format when the node is made, or reads and writes by it', () => {
  const formats = madeOf('%Y', '%m', '%d', '%b', '%H', '%-d', '%z', '%%', '%', ...'([\\/ .*$').filter(Boolean);
  fc.assert(
    fc.property(formats, moment('UTC'), (format, value) => {
      let node;
      try {
        node = s.dateTime({ format });
      } catch (error) {
        return void expect(`${error}`).toContain('unknown directive');
      }
      expectAnswer(node, node.serialize(value));
    }),
    fuzz(300),
  );
});
