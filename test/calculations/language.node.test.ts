import fc from 'fast-check';
import { Form } from 'limone-forms/form';
import * as s from 'limone-forms/schema';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fuzz } from '../support/fuzz.js';

const optional = { missing: null };
const line = s.mapping({ kind: s.string(), quantity: s.integer(optional), price: s.money(optional) });
const inputs = {
  price: s.money(),
  rate: s.string(),
  ratio: s.float(),
  name: s.string(),
  'odd-name': s.integer(),
  blank: s.integer(optional),
  ticked: s.boolean(),
  hidden: s.integer({ when: '!ticked' }),
  born: s.date(),
  start: s.dateTime(),
  opens: s.time(),
  tags: s.set({ validator: s.containsOnly(['red', 'green']) }),
  firm: s.mapping({ city: s.string() }),
  nobody: s.mapping({ city: s.string() }, { missing: s.drop }),
  pair: s.tuple([s.integer(), s.integer()]),
  lines: s.sequence(line),
  none: s.sequence(line),
  orders: s.sequence(s.mapping({ amounts: s.sequence(s.integer()) })),
};
const given = {
  price: '19.90',
  rate: '7',
  ratio: '0.1',
  name: 'Zoë’s Café & Straße',
  'odd-name': '4',
  ticked: 'true',
  hidden: '9',
  born: '2008-02-29',
  start: '2024-03-30T23:30:00+01:00',
  opens: '09:15',
  tags: ['red', 'green'],
  firm: { city: 'Ys' },
  pair: ['3', '4'],
  lines: [
    { kind: 'part', quantity: '2', price: '1.25' },
    { kind: 'work', quantity: '10', price: '0.10' },
    { kind: 'part' },
  ],
  none: [],
  orders: [{ amounts: ['1', '2'] }, { amounts: ['30'] }],
};

const schemaWith = (compute: string) => s.mapping({ ...inputs, result: s.string({ compute }) });
const resultOf = (compute: string) => schemaWith(compute).deserialize(given).result;

afterEach(() => void vi.useRealTimers());

describe('an expression', () => {
  it.each([
    ['0.1 + 0.2', '0.3'],
    ['ratio * 3', '0.3'],
    ['1 + 2 * 3 - -4', '11'],
    ['price * 3', '59.70'],
    ['price * rate / 100', '1.393'],
    ['2 / 3 * 3', '2'],
    ['2 / 3', '0.66666666666666666667'],
    ['1 / 1024', '0.0009765625'],
    ['9007199254740993 + 1e3', '9007199254741993'],
    ['-7.5 % 2', '-1.5'],
    ['[round(2.5), round(-2.5), round(1.005, 2), round(1250, -2)] == [3, -3, 1.01, 1300]', 'true'],
    ['join(" ", floor(-1.5), ceil(1.01), abs(-3), round(-0.001, 2))', '-2 2 3 0.00'],
    ['price == 19.9 && rate == 7 && rate < 10', 'true'],
    ['price > 20 || !ticked', 'false'],
    ['price >= 19.9 ? "dear" : "cheap"', 'dear'],
    ['upper(firm.city) + "-" + field("odd-name")', 'YS-4'],
    ['slug(name)', 'zoes-cafe-strasse'],
    ['slug("हिंदी में, 日本語！")', 'हिंदी-में-日本語'],
    ['length(trim(" 😀a "))', '2'],
    ['join(", ", firm.city, nobody.city, blank, tags)', 'Ys, red, green'],
    ['includes(tags, "red") && includes(name, "Café") && !includes(["a", "b"], rate)', 'true'],
    ['includes(name, tags) || includes(name, blank) || includes(blank, "a")', 'false'],
    ['pair[0] * pair[1] + lines[1].quantity', '22'],
    ['sum(lines.quantity)', '12'],
    ['sum(lines.quantity * lines.price)', '3.50'],
    ['sum(lines.kind == "part" ? lines.price * 2 : 0)', '2.50'],
    ['sum(round(lines.price, 1))', '1.4'],
    ['join(" ", count(lines), count(lines.price), count(lines.quantity > 5), count(tags))', '3 2 1 2'],
    [
      'join(" ", min(lines.price), max(lines.quantity), max(1, price), min(born, "2001-01-01"))',
      '0.10 10 19.90 2001-01-01',
    ],
    ['sum(orders.amounts)', '33'],
    ['sum(none.price) + count(none)', '0'],
    ['born + 1', '2008-03-01'],
    ['born - 60', '2007-12-31'],
    ['born - "2008-01-01"', '59'],
    ['addMonths(born, 12)', '2009-02-28'],
    ['join(" ", age(born, "2026-02-28"), age(born, "2026-03-01"), years("2010-01-01", born))', '17 18 -1'],
    ['join(" ", days(born, "2008-03-31"), months(born, "2008-05-28"))', '31 2'],
    ['hours(start, "2024-03-31T03:00:00+02:00")', '2.5'],
    ['minutes(opens, "10:00")', '45'],
    ['start > "2024-03-30T22:00:00Z" && start == "2024-03-30" && opens < "09:30"', 'true'],
    ['blank ?? hidden ?? 5', '5'],
    ['blank == null && blank != 0 && !blank && !nobody', 'true'],
    ['blank ? "yes" : "no"', 'no'],
    ['blank > 1 || ticked', 'true'],
    ['blank > 1 && !ticked', 'false'],
  ])('%s is %s', (expression, result) => {
    expect(resultOf(expression)).toBe(result);
    const form = new Form(schemaWith(expression));
    form.cstruct = given;
    expect(form.get('result').pstruct).toBe(result);
  });

  it.each([
    'blank + 1',
    'hidden * 2',
    'name + blank',
    '!(blank > 1)',
    'blank < 18 ? 1 : 2',
    'max(blank, 0)',
    'max(none.price)',
    'lines[7].price',
    '1 / 0',
    '(1 / 0) ?? 5',
    'name * 2',
    'born + 0.5',
    'born + 1e9',
    'days(born, "2023-02-30")',
    'round(1, 1e9)',
    '1e600 * 1e600',
    'sum(lines.price * none.price)',
  ])('%s is blank', (expression) => expect(resultOf(expression)).toBeNull());

  it('knows the date, here and in a zone', () => {
    vi.useFakeTimers({ now: new Date(2026, 1, 28, 23, 30) });
    expect([resultOf('today()'), resultOf('age(born)')]).toEqual(['2026-02-28', '17']);
    vi.setSystemTime('2026-02-28T20:00:00Z');
    expect(resultOf('today("Asia/Tokyo")')).toBe('2026-03-01');
  });

  it('gives a value of the type of its node', () => {
    const Typed = s.mapping({
      whole: s.integer({ compute: '7 / 2' }),
      amount: s.money({ compute: '2 / 3 * 3' }),
      dust: s.money({ compute: () => 0.1 + 0.2 }),
      flag: s.boolean({ compute: 'whole > 3' }),
      day: s.date({ compute: 'addMonths("2024-01-31", 1)', format: '%d/%m/%Y' }),
      list: s.list({ compute: '["a", null, "b"]' }),
      nan: s.float({ compute: () => NaN, missing: s.drop }),
    });
    expect(JSON.parse(JSON.stringify(Typed.deserialize({})))).toEqual({
      whole: 4,
      amount: '2.00',
      dust: '0.30',
      flag: true,
      day: '2024-02-29',
      list: ['a', 'b'],
    });
    expect(
      s
        .mapping({ a: s.money({ compute: '"ten"' }) })
        .safeDeserialize({})
        .error?.asdict(),
    ).toEqual({
      a: '"ten" is not a number',
    });
  });
});

describe('a mistake in an expression', () => {
  it.each([
    ['pirce * 2', 'names "pirce", which is no field around it. Did you mean "price"?'],
    ['sum(lines.qantity)', 'names "lines.qantity", which is no field around it. Did you mean "lines.quantity"?'],
    ['lines.price * 2', 'names "lines.price", which has a value in each row.'],
    ['summ(lines.price)', 'calls "summ", which is no function. Did you mean "sum"?'],
    ['round()', 'gives round() the wrong number of arguments: it takes 1 or 2.'],
    ['price * (2', 'has a syntax error at character 11: Unclosed (.'],
    ['price = 2', 'has a syntax error at character 7: Unexpected "=". To compare, write ==.'],
    ['ticked and price', 'has two values with no operator between them'],
    ['', 'has two values with no operator between them, or none.'],
    ['max(price 2)', 'lacks a comma'],
    ['price;', 'lacks a comma, or has a stray comma or semicolon.'],
    ['price | 1', 'has no operator "|".'],
    ['today("Mars/Olympus")', 'names no time zone.'],
    ['result + 1', 'is circular: result → result.'],
    ['1+'.repeat(1000) + '1', 'is longer than the limit "expression", 2000.'],
    ['('.repeat(900) + '1' + ')'.repeat(900), 'nests deeper than the limit "depth", 100.'],
    ['!'.repeat(1900) + '1', 'nests deeper than the limit "depth", 100.'],
    ['constructor', 'names "constructor"'],
    ['name.length', 'names "name.length"'],
    ['firm.__proto__', 'names "firm.__proto__"'],
    ['firm[name]', 'has a name that is itself calculated.'],
    ['name.toString()', 'calls a method.'],
    ['toString()', 'calls "toString", which is no function.'],
    ['"".constructor', 'takes a member of something that is no field.'],
    ['this', 'has the word "this".'],
  ])('is refused when the form is made: %#', (expression, problem) => {
    expect(() => new Form(schemaWith(expression))).toThrow(`The calculation of "result" ${problem}`);
  });

  it('names its place, in each option', () => {
    const inRows = (options: object) => () =>
      new Form(s.mapping({ age: s.integer(), rows: s.sequence(s.mapping({ a: s.string(options) })) }));
    for (const option of ['when', 'requiredWhen', 'readonlyWhen', 'computeDefault'])
      expect(inRows({ [option]: 'aeg < 18' })).toThrow(/of "rows\.\*\.a" names "aeg".* Did you mean "age"/);
    expect(inRows({ validator: s.all(s.ensure('aeg < 18')) })).toThrow('The rule of "rows.*.a" names "aeg"');
    expect(inRows({ widget: { type: 'moneyInput', currency: { field: 'x' } } })).toThrow('The currency of "rows.*.a"');
    expect(() => new Form(s.mapping({ a: s.mapping({}, { compute: '1' }) }))).toThrow('is on a container');
  });

  it('is found in a circle through rows, conditions and locks', () => {
    const rows = s.sequence(s.mapping({ cost: s.money({ compute: 'total / 2' }) }));
    expect(() => new Form(s.mapping({ total: s.money({ compute: 'sum(rows.cost)' }), rows }))).toThrow(
      'is circular: total → rows.*.cost → total.',
    );
    for (const option of ['when', 'readonlyWhen'])
      expect(() => new Form(s.mapping({ a: s.integer({ [option]: 'b' }), b: s.integer({ compute: 'a' }) }))).toThrow(
        'is circular: a → b → a.',
      );
  });

  it('throws in a schema that nothing has checked, and so does a circle of functions', () => {
    expect(() => resultOf('pirce')).toThrow(/The calculation of "result" names "pirce".* Did you mean "price"/);
    const Circle = s.mapping({ a: s.integer({ compute: ({ b }) => b }), b: s.integer({ compute: ({ a }) => a }) });
    expect(() => Circle.deserialize({})).toThrow('is circular');
    expect(() => new Form(Circle)).toThrow('The calculation of "a" is circular');
  });
});

describe('any expression', () => {
  const atoms = [
    ...Object.keys(inputs).filter((name) => name !== 'odd-name'),
    'lines.price',
    'lines.kind',
    'firm.city',
  ];
  const literals = ['0', '1.5', '-3', '1e400', 'null', 'true', '""', '"7"', '"x"', '"2024-02-29"', '"12:00"'];
  const signs = ['+', '-', '*', '/', '%', '==', '!=', '<', '>=', '&&', '||', '??'];
  const names = 'sum count min max round floor abs slug length join includes today age days months hours addMonths';
  const { term } = fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...atoms, ...literals),
      fc.tuple(tie('term'), fc.constantFrom(...signs), tie('term')).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(tie('term'), tie('term'), tie('term')).map(([a, b, c]) => `(!${a} ? ${b} : [${c}])`),
      fc
        .tuple(fc.constantFrom(...names.split(' ')), fc.array(tie('term'), { minLength: 1, maxLength: 2 }))
        .map(([name, parts]) => `${name}(${parts.join(', ')})`),
    ),
  }));
  const soup = fc.array(fc.constantFrom(...atoms, ...literals, ...signs, ...'()[].,?:!\'" \\;')).map((a) => a.join(''));

  it('is refused with its place, or has one result on the page and on the server', () => {
    let accepted = 0;
    const property = fc.property(fc.oneof({ weight: 4, arbitrary: term }, soup, fc.string()), (expression) => {
      const schema = schemaWith(expression);
      let form: Form;
      try {
        form = new Form(schema);
      } catch (error) {
        return void expect(`${error}`).toMatch(/^TypeError: The calculation of "result" /);
      }
      accepted++;
      form.cstruct = given;
      const { value, error } = schema.safeDeserialize(given);
      expect(Object.keys(error?.asdict() ?? { result: '' })).toEqual(['result']);
      expect(form.get('result').pstruct).toBe(value?.result ?? '');
      expect(value?.result ?? '').not.toMatch(/NaN|Infinity|undefined|\[object/);
    });
    fc.assert(property, fuzz(400));
    expect(accepted).toBeGreaterThan(150);
  });

  it('counts as whole cents do', () => {
    const cents = fc.bigInt(-(10n ** 20n), 10n ** 20n);
    const property = fc.property(cents, cents, fc.bigInt(1n, 10n ** 6n), (a, b, n) => {
      expect(resultOf(`round(((${a}e-2 - ${b}e-2) / ${n} * ${n} * 3) * 100)`)).toBe(`${(a - b) * 3n}`);
    });
    fc.assert(property, fuzz(100));
  });
});
