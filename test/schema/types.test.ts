import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { outcome, refused } from './outcome.js';

// The conformance cases hold the common values of each type. These are its options, and the types that they lack.

describe('mapping', () => {
  const of = (unknown: 'ignore' | 'raise' | 'preserve') => s.mapping({ a: s.integer() }, { unknown });

  it('ignores, preserves or refuses unknown keys', () => {
    expect(of('ignore').deserialize({ a: '1', b: 'x' })).toEqual({ a: 1 });
    expect(of('preserve').deserialize({ a: '1', b: 'x' })).toEqual({ a: 1, b: 'x' });
    const { error } = of('raise').safeDeserialize({ a: '1', b: 'x' });
    expect(error).toBeInstanceOf(s.UnsupportedFields);
    expect((error as s.UnsupportedFields).fields).toEqual({ b: 'x' });
  });

  it.each([[[['a', '1']]], ['a'], [new Set()], [3]])('refuses %o, which is no mapping', (given) => {
    expect(() => of('ignore').deserialize(given)).toThrow('is not a mapping type');
  });

  it('gives each result its own copy of `missing`', () => {
    const node = s.mapping({ tags: s.sequence(s.string(), { missing: [] }) });
    (node.deserialize({}).tags as string[]).push('x');
    expect(node.deserialize({})).toEqual({ tags: [] });
  });
});

describe('text and collections', () => {
  it('takes blank text for no value unless allowEmpty is on', () => {
    expect(outcome(s.string(), '')).toEqual(refused('Required'));
    expect(outcome(s.string({ allowEmpty: true }), '')).toBe('');
    expect(s.string({ default: '' }).serialize()).toBe('');
  });

  it('takes a scalar as one row only with acceptScalar', () => {
    expect(outcome(s.sequence(s.integer(), { acceptScalar: true }), '12')).toEqual([12]);
    expect(outcome(s.sequence(s.integer()), '12')).toEqual(refused('"12" is not iterable'));
  });

  it('makes a Set of any collection, and of no text', () => {
    expect(outcome(s.set(), ['a', 'b', 'a'])).toEqual(new Set(['a', 'b']));
    expect(outcome(s.set(), 'ab')).toEqual(refused('ab is not iterable'));
  });
});

describe('decimal', () => {
  it.each([
    ['ROUND_HALF_EVEN', ['0.12', '0.14', '-0.12', '0.10']],
    ['ROUND_HALF_UP', ['0.13', '0.14', '-0.13', '0.10']],
    ['ROUND_HALF_DOWN', ['0.12', '0.13', '-0.12', '0.10']],
    ['ROUND_UP', ['0.13', '0.14', '-0.13', '0.11']],
    ['ROUND_DOWN', ['0.12', '0.13', '-0.12', '0.10']],
    ['ROUND_CEILING', ['0.13', '0.14', '-0.12', '0.11']],
    ['ROUND_FLOOR', ['0.12', '0.13', '-0.13', '0.10']],
    ['ROUND_05UP', ['0.12', '0.13', '-0.12', '0.11']],
  ] as const)('rounds by %s', (rounding, expected) => {
    const node = s.decimal({ quant: '0.01', rounding });
    expect(['0.125', '0.135', '-0.125', '0.101'].map((text) => node.deserialize(text))).toEqual(expected);
  });

  it('keeps its scale unless it is normalized', () => {
    expect(s.decimal().deserialize('1.50')).toBe('1.50');
    expect(['1.50', '100', '100.00'].map((text) => s.decimal({ normalize: true }).deserialize(text))).toEqual([
      '1.5',
      '100',
      '100',
    ]);
  });

  it('is compared as a number, beyond what a float holds', () => {
    const node = s.decimal({ validator: s.range('9', '10.00000000000000000001') });
    expect(node.deserialize('10')).toBe('10');
    expect(() => node.deserialize('10.00000000000000000002')).toThrow('greater than');
  });
});

describe('boolean', () => {
  it('knows its words in any case, and no others', () => {
    for (const word of ['TRUE', 't', 'Yes', 'y', 'ON', '1']) expect(s.boolean().deserialize(word)).toBe(true);
    for (const word of ['False', 'F', 'no', 'N', 'off', '0']) expect(s.boolean().deserialize(word)).toBe(false);
    expect(outcome(s.boolean(), 'maybe')).toEqual(refused('"maybe" is neither true nor false'));
  });

  it('takes words and values of its own', () => {
    const node = s.boolean({ trueChoices: ['oui'], falseChoices: ['non'], trueVal: 'Y', falseVal: 'N' });
    expect(['OUI', 'non', 'Y', 'N'].map((word) => node.deserialize(word))).toEqual([true, false, true, false]);
    expect([node.serialize(true), node.serialize(false)]).toEqual(['Y', 'N']);
    expect(node.safeDeserialize('yes').ok).toBe(false);
  });
});

describe('dates and times', () => {
  it.each([
    [s.date({ format: '%d %b %Y' }), '01 Jan 1990', '1990-01-01'],
    [s.date({ format: '%A, %-d %B %y' }), 'Saturday, 3 February 24', '2024-02-03'],
    [s.date({ format: '%Y/%j' }), '2024/366', '2024-12-31'],
    [s.time({ format: '%I.%M %p' }), '12.05 AM', '00:05:00'],
    [s.dateTime({ format: '%F %T%z' }), '2024-02-03 16:05:00+0530', '2024-02-03T16:05:00+05:30[+05:30]'],
  ])('reads and writes a format: %#', (node: s.SchemaNode, cstruct, iso) => {
    const value = node.deserialize(cstruct);
    expect([`${value}`, node.serialize(value)]).toEqual([iso, cstruct]);
  });

  it('refuses a day that the month lacks, and a directive that it does not know', () => {
    expect(outcome(s.date({ format: '%d/%m/%Y' }), '30/02/2024')).toEqual(refused('Invalid date'));
    expect(() => s.date({ format: '%Q' })).toThrow('unknown directive "%Q"');
  });

  it('refuses a time that the clocks skip, and a zone that there is not', () => {
    expect(outcome(s.dateTime({ timeZone: 'Europe/Berlin' }), '2024-03-31T02:30')).toEqual(
      refused('The clocks in Europe/Berlin skip 02:30 on that day'),
    );
    expect(() => s.dateTime({ timeZone: 'Europe/Bern' })).toThrow('There is no time zone "Europe/Bern"');
  });
});

describe('enumeration', () => {
  enum Size {
    Small,
    Large,
  }

  it('reads the names of an enum, and not its numbers as text', () => {
    const node = s.enumeration(Size);
    expect([node.deserialize('Large'), node.serialize(Size.Small)]).toEqual([Size.Large, 'Small']);
    expect(outcome(node, '1')).toEqual(refused('"1" is not one of Small, Large'));
  });

  it('gives a literal its own type back', () => {
    expect(['a', '2', 'true'].map((text) => s.enumeration(['a', 2, true]).deserialize(text))).toEqual(['a', 2, true]);
    expect(() => s.enumeration(['1', 1])).toThrow('both written "1"');
  });
});

describe('globalObject', () => {
  class Circle {}
  const node = s.globalObject({ shapes: { Circle } });

  it('finds a name in its namespace, and writes it', () => {
    expect([node.deserialize('shapes.Circle'), node.deserialize('shapes:Circle')]).toEqual([Circle, Circle]);
    expect(node.serialize(Circle)).toBe('shapes.Circle');
  });

  it.each(['process', 'shapes.constructor', 'shapes.__proto__', 'shapes.Circle.prototype'])('has no %s', (name) => {
    expect(outcome(node, name)).toEqual(refused(`There is nothing named "${name}"`));
  });
});

describe('dataUrl', () => {
  it.each([
    ['data:image/PNG;base64,AAH/', 'image/png', [0, 1, 255]],
    ['data:,a%20é', 'text/plain', [97, 32, 195, 169]],
  ])('decodes %s', (url, mimeType, bytes) => {
    const value = s.dataUrl().deserialize(url);
    expect(value).toEqual({ url, mimeType, bytes: new Uint8Array(bytes) });
    expect(s.dataUrl().serialize(value)).toBe(url);
  });
});

describe('a custom type', () => {
  const numbers: s.TypeProtocol<Float64Array> = {
    serialize: (_, value) => (value === s.nil ? s.nil : [...value].map(String)),
    deserialize(node, cstruct) {
      if (cstruct === s.nil) return s.nil;
      if (!Array.isArray(cstruct)) throw new s.Invalid(node, 'Not a list');
      return Float64Array.from(cstruct, Number);
    },
  };

  it('needs two methods, and then has `missing`, validators and error paths', () => {
    const schema = s.mapping({
      proba: new s.SchemaNode(numbers, { validator: s.length(1) }),
      more: new s.SchemaNode(numbers, { missing: null }),
    });
    expect(outcome(schema, { proba: ['0.56', '0.83'] })).toEqual({ proba: Float64Array.of(0.56, 0.83), more: null });
    expect(schema.serialize({ proba: Float64Array.of(0.5) })).toEqual({ proba: ['0.5'], more: s.nil });
    expect(outcome(schema, { proba: [], more: 'x' })).toEqual({
      errors: { proba: 'Shorter than minimum length 1', more: 'Not a list' },
    });
  });

  it('may replace the type of a schema class', () => {
    class Probabilities extends s.SequenceSchema {
      proba = s.float();
    }
    expect(new Probabilities().deserialize(['0.5'])).toEqual([0.5]);
    expect(new Probabilities(numbers).deserialize(['0.5'])).toEqual(Float64Array.of(0.5));
  });

  it('may extend a built-in one, and give no value a meaning', () => {
    class Slug extends s.StringType {
      override deserialize(node: s.SchemaNode, cstruct: unknown) {
        const text = super.deserialize(node, cstruct);
        return text === s.nil ? 'untitled' : text.toLowerCase();
      }
    }
    expect(outcome(s.sequence(new s.SchemaNode(new Slug())), ['AB', ''])).toEqual(['ab', 'untitled']);
  });
});
