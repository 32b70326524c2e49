import * as p from 'limone-forms/processors';
import {
  all,
  date,
  drop,
  email,
  integer,
  Invalid,
  mapping,
  sequence,
  string,
  UnsupportedFields,
} from 'limone-forms/schema';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { refusal } from '../content/person.js';
import { fuzz } from '../support/fuzz.js';

const fields = { username: p.seq([p.trim, p.minLength(3), p.maxLength(64)]), age: p.seq([p.toInteger, p.min(13)]) };
const signUp = p.map(fields);

describe('combinators', () => {
  it('map processes each field, and leaves its input alone', () => {
    const post = Object.freeze({ username: ' ann ', age: '13', other: 1 });
    expect(signUp(post)).toStrictEqual({ username: 'ann', age: 13 });
    expect(refusal(() => signUp({}))).toEqual({ username: 'Required', age: 'Required' });
    expect(refusal(() => signUp([]))).toEqual({ '': '"[]" is not a mapping type' });
  });

  it('report all members, or stop at the first', () => {
    const post = { username: 'a', age: 12 };
    expect(refusal(() => signUp(post))).toEqual({
      username: 'Shorter than minimum length 3',
      age: '12 is less than minimum value 13',
    });
    const options = { stopAtFirst: true };
    expect(Object.keys(refusal(() => p.map(fields, options)(post)))).toEqual(['username']);
    expect(Object.keys(refusal(() => p.lst(p.isString)(['a', 1, 2])))).toEqual(['1', '2']);
    expect(Object.keys(refusal(() => p.lst(p.isString, options)(['a', 1, 2])))).toEqual(['1']);
    expect(Object.keys(refusal(() => p.tpl([p.isString, p.isString], options)([1, 2])))).toEqual(['0']);
  });

  it('refuse unchecked members when strict', () => {
    const strict = p.map({ a: p.isNull }, { strict: true });
    expect(() => strict({ a: null, b: 1 })).toThrow(UnsupportedFields);
    expect(refusal(() => p.lst(strict)([{ a: null, constructor: 1 }]))).toEqual({
      0: 'Unrecognized keys in mapping: "constructor"',
    });
    expect(p.tpl([p.toInteger])(['1', '2'])).toEqual([1]);
    expect(refusal(() => p.tpl([p.toInteger], { strict: true })(['1', '2']))['']).toContain('expected 1, was 2');
    expect(refusal(() => p.tpl([p.toInteger, p.isString])(['1']))).toEqual({ 1: 'Required' });
  });

  it('lst takes any iterable but text', () => {
    expect(p.lst(p.toInteger)(new Set(['1', '2']).values())).toEqual([1, 2]);
    expect(refusal(() => p.lst(p.isString)('ab'))).toEqual({ '': '"ab" is not iterable' });
  });

  it('nest, with a path to each error', () => {
    const nested = p.map({
      rows: p.lst(p.tpl([p.isString, p.map({ n: p.isNumber })])),
      sub: p.parse(mapping({ ns: sequence(integer()) })),
    });
    expect(
      Object.keys(
        refusal(() =>
          nested({
            rows: [
              ['a', { n: 1 }],
              ['b', {}],
            ],
            sub: { ns: ['1', 'x'] },
          }),
        ),
      ),
    ).toEqual(['rows.1.1.n', 'sub.ns.1']);
  });

  it('seq stops at a failure, and takes plain functions', () => {
    const size = p.seq([p.isString, (text: string) => text.length]);
    expect(size('abc')).toBe(3);
    expect(refusal(() => size(null))).toEqual({ '': 'null is not a string' });
    expect(() => p.seq([() => JSON.parse('{')])(1)).toThrow(SyntaxError);
  });

  it('any gives the first result, or all failures', () => {
    const either = p.any([p.isNull, p.toInteger]);
    expect([either(null), either('5')]).toEqual([null, 5]);
    expect(refusal(() => either('x'))).toEqual({ '': 'Invalid value; "x" is not a number' });
  });

  it('optional stands in for no value', () => {
    const form = p.map({
      a: p.optional(p.toInteger),
      b: p.optional(p.toInteger, 7),
      c: p.parse(string({ missing: drop })),
    });
    expect(form({ a: '', b: null })).toStrictEqual({ b: 7 });
    expect(form({ a: '1', b: 0 })).toStrictEqual({ a: 1, b: 0 });
  });

  it('take __proto__ and constructor as ordinary keys', () => {
    const odd = p.map({ ['__proto__']: p.isObject, constructor: p.optional(p.isString) });
    expect(JSON.stringify(odd(JSON.parse('{"__proto__":{"a":1}}')))).toBe('{"__proto__":{"a":1}}');
  });
});

const simple: [string, (value: unknown) => unknown, given: unknown, result: unknown, refused: unknown[]][] = [
  ['isString', p.isString, '', '', [1, null]],
  ['isNumber', p.isNumber, 1.5, 1.5, ['1', NaN, Infinity]],
  ['isInteger', p.isInteger, 2, 2, [1.5, '2', 2 ** 60]],
  ['isBoolean', p.isBoolean, false, false, [0, 'true']],
  ['isNull', p.isNull, null, null, [undefined, 0]],
  ['isArray', p.isArray, [], [], [{}, 'a']],
  ['isObject', p.isObject, {}, {}, [[], null]],
  ['isOneOf', p.isOneOf(['a', 1]), 1, 1, ['1', 'b', true]],
  ['minLength', p.minLength(2), [1, 2], [1, 2], ['😀', 12, null]],
  ['maxLength', p.maxLength(1), '😀', '😀', [new Set([1, 2]), 1]],
  ['min', p.min(5), 5n, 5n, [4, '6', NaN]],
  ['max', p.max(5), 5, 5, [6, null]],
  ['matches', p.matches(/\d+$/), '12', '12', ['a1', 12]],
  ['check', p.seq([p.isString, p.check(email())]), 'a@b.c', 'a@b.c', ['a']],
  ['check with Zod', p.check(z.string().min(2)), 'ab', 'ab', ['a']],
  ['trim', p.trim, ' a ', 'a', [1]],
  ['lowerCase', p.lowerCase, 'É', 'é', [1]],
  ['upperCase', p.upperCase, 'é', 'É', [1]],
  ['toInteger', p.toInteger, ' 12', 12, ['4x7', '1.5', '']],
  ['toNumber', p.toNumber, '1.5', 1.5, ['x']],
  ['toBoolean', p.toBoolean, 'off', false, ['maybe']],
  ['parse', p.seq([p.parse(date()), String]), '2024-2-3', '2024-02-03', ['2024-02-30']],
];

describe('simple processors', () => {
  it.each(simple)('%s', (_, process, given, result, refused) => {
    expect(process(given)).toEqual(result);
    for (const value of refused) expect(() => process(value), String(value)).toThrow(Invalid);
  });

  it('give a value or an Invalid for any JSON', () => {
    const processors = [signUp, p.lst(signUp), p.tpl([signUp]), ...simple.map(([, process]) => process)];
    const property = fc.property(fc.jsonValue(), (value) => {
      for (const process of processors) {
        try {
          process(value);
        } catch (error) {
          expect(error).toBeInstanceOf(Invalid);
        }
      }
    });
    fc.assert(property, fuzz(200));
  });
});

describe('in a schema', () => {
  it('a processor is a preparer', () => {
    const schema = mapping({ user: string({ preparer: p.seq([p.trim, p.lowerCase, p.minLength(3)]) }) });
    expect(schema.deserialize({ user: ' ANN ' })).toEqual({ user: 'ann' });
    expect(refusal(() => schema.deserialize({ user: ' A ' }))).toEqual({ user: 'Shorter than minimum length 3' });
  });

  it('a processor is a validator, whose errors land on their fields', () => {
    const validator = p.map({ ns: p.lst(p.min(1)) });
    const schema = mapping({ a: string({ validator: all(p.trim) }), ns: sequence(integer()) }, { validator });
    expect(schema.deserialize({ a: ' x', ns: ['1'] })).toEqual({ a: ' x', ns: [1] });
    const { error } = schema.safeDeserialize({ a: 'x', ns: ['1', '0'] });
    expect(error!.asdict({ translate: () => 'zu klein' })).toEqual({ 'ns.1': 'zu klein' });
    expect([error!.children[0]!.node, error!.children[0]!.pos]).toEqual([schema.get('ns'), 1]);
  });

  it('a processor is a Standard Schema', () => {
    expect(signUp['~standard'].validate({ username: 'ann' })).toEqual({
      issues: [{ message: 'Required', path: ['age'] }],
    });
    expect(p.trim['~standard'].validate(' a')).toEqual({ value: 'a' });
  });
});
