import fc from 'fast-check';
import { contentOf, dumps, loads, makeContentType, Registry } from 'limone-forms/content';
import * as s from 'limone-forms/schema';
import { expect, it } from 'vitest';
import { fuzz } from '../support/fuzz.js';

const { boolean, drop, integer, length, mapping, range, sequence, string } = s;
const small = () => integer({ validator: range(0, 5) });
const row = mapping({
  n: integer({ validator: (_, n, { values }) => n <= (values.box as { n: number }).n }),
  on: boolean({ missing: false }),
  a: string({ when: { all: [{ field: 'on' }, { field: 'box.on' }] }, default: 'x' }),
});
const schema = mapping(
  {
    n: small(),
    a: string({ missing: drop, when: { field: 'tags', includes: 'x' } }),
    box: mapping({
      n: small(),
      on: boolean(),
      a: string({ missing: null, when: (values) => (values.ns as number[] | undefined)?.[0] === 1 }),
    }),
    rows: sequence(row, { validator: length({ max: 3 }) }),
    ns: sequence(small(), { validator: (_, ns) => new Set(ns).size === ns.length }),
    pair: s.tuple([small(), small()], { validator: (_, [a, b]) => a <= b }),
    tags: s.set({ validator: length(1, 3) }),
    list: s.list({ validator: length({ max: 3 }) }),
    pay: s.variant('kind', {
      x: mapping({ n: small() }),
      y: mapping({ n: integer({ validator: range(3) }), a: string({ missing: drop }) }),
    }),
  },
  { validator: (_, { n, ns }) => !ns.includes(n) },
);
const registry = new Registry();
const Type = registry.registerContentType(makeContentType(schema, 'Type'));
const start = () =>
  new Type({
    n: 0,
    box: { n: 3, on: true },
    rows: [{ n: 1, on: true }, { n: 2 }],
    ns: [1, 2],
    pair: [1, 3],
    tags: ['x', 'y'],
    list: [1],
    pay: { kind: 'x', n: 3 },
  });

const scalar = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: -1, max: 6 }) },
  fc.boolean(),
  fc.constantFrom('x', 'y', '', null, undefined),
);
const record = fc.record({ n: fc.nat(5), on: fc.boolean(), a: scalar }, { requiredKeys: ['n'] });
const value = fc.oneof({ weight: 3, arbitrary: scalar }, record, fc.array(fc.oneof(scalar, record), { maxLength: 3 }));
const step = fc.record({
  place: fc.nat(),
  action: fc.nat(),
  key: fc.nat(),
  given: value,
  index: fc.integer({ min: -2, max: 3 }),
});

const partsOf = (part: unknown): object[] =>
  contentOf(part) ? [part as object, ...Object.values(part as object).flatMap(partsOf)] : [];

function actionsOn(part: object, key: number, given: unknown, index: number): (() => unknown)[] {
  if (part instanceof Set) return [() => part.add(given), () => part.delete([...part].at(index)), () => part.clear()];
  if (Array.isArray(part)) {
    return [
      () => part.push(given),
      () => part.unshift(given),
      () => part.pop(),
      () => part.shift(),
      () => part.splice(index, key % 3, given),
      () => part.splice(index),
      () => part.reverse(),
      () => part.sort(),
      () => part.fill(given, index),
      () => part.copyWithin(index, key % 3),
      () => (part[key % 4] = given),
      () => (part.length = key % 4),
      () => part.push(part[0]),
    ];
  }
  const names = [...Object.keys(part), 'a'];
  const name = names[key % names.length]!;
  const assign = () => Reflect.set(part, name, given);
  const update = () => (part as InstanceType<typeof Type>).updateFromAppstruct({ [name]: given, n: index });
  return [assign, assign, () => Reflect.deleteProperty(part, name), part instanceof Type ? update : assign];
}

it('stays valid through any series of changes, and a refused one changes nothing', () => {
  const outcomes = { made: 0, refused: 0 };
  const property = fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
    const content = start();
    let told = 0;
    content.subscribe(() => told++);
    for (const { place, action, key, given, index } of steps) {
      const parts = partsOf(content);
      const actions = actionsOn(parts[place % parts.length]!, key, given, index);
      const before = dumps(content, { registry });
      told = 0;
      try {
        actions[action % actions.length]!();
      } catch (error) {
        if (!(error instanceof s.Invalid)) expect(`${error}`).toContain('is hidden');
        outcomes.refused++;
        expect([dumps(content, { registry }), told]).toEqual([before, 0]);
        expect(partsOf(content).every((part, pos) => part === parts[pos])).toBe(true);
        continue;
      }
      const after = dumps(content, { registry });
      if (after !== before) expect((outcomes.made++, told)).toBe(1);
      // The schema itself is the judge: it must accept the values, and leave them as they are.
      expect(schema.deserialize(content.appstruct())).toStrictEqual(content.appstruct());
      expect({ ...content }).toEqual(content.appstruct());
      expect(new Set(partsOf(content)).size).toBe(partsOf(content).length);
    }
    expect((loads(dumps(content, { registry }), { registry }) as typeof content).appstruct()).toStrictEqual(
      content.appstruct(),
    );
  });
  fc.assert(property, fuzz(150));
  expect(Math.min(outcomes.made, outcomes.refused)).toBeGreaterThan(500);
});

it('changes an array as a plain array would change', () => {
  const Rows = makeContentType(mapping({ rows: sequence(integer()), list: s.list() }), 'Rows');
  const names = fc.constantFrom('push', 'pop', 'shift', 'unshift', 'splice', 'reverse', 'fill', 'copyWithin');
  const calls = fc.array(fc.tuple(names, fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 4 })));
  const property = fc.property(calls, fc.constantFrom('rows', 'list'), (calls, field) => {
    const plain = [1, 2, 3];
    const rows = new Rows({ rows: plain, list: plain })[field];
    for (const [name, args] of calls) {
      if (name === 'fill' && !args.length) continue;
      expect(Reflect.apply(rows[name], rows, args)).toEqual(Reflect.apply(plain[name], plain, args));
      expect(rows).toEqual(plain);
    }
  });
  fc.assert(property, fuzz(200));
});

it('loads whatever data it dumps', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('$', '$$', '$a', 'value', '__proto__'));
  const data = fc.anything({ key, withBigInt: true, withSet: true, withTypedArray: true });
  fc.assert(
    fc.property(data, (value) => void expect(loads(dumps(value))).toEqual(value)),
    fuzz(300),
  );
});
