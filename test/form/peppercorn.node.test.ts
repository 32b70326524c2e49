import fc from 'fast-check';
import { ControlsError, parseControls } from 'limone-forms/form';
import { limits } from 'limone-forms/schema';
import { afterEach, describe, expect, it } from 'vitest';
import { fuzz } from '../support/fuzz.js';

const parse = (query: string): unknown => parseControls(new URLSearchParams(query));
const nested = (depth: number): string => `${'__start__=a:mapping&'.repeat(depth)}${'__end__=&'.repeat(depth)}`;

describe('parseControls', () => {
  it.each([
    ['', {}],
    ['a=1&b=2&a=3', { a: '3', b: '2' }],
    ['__start__=m:mapping&a=1&__end__=&b=2', { m: { a: '1' }, b: '2' }],
    ['__start__=s:sequence&a=1&b=2&a=1&__end__=', { s: ['1', '2', '1'] }],
    ['__start__=s:sequence&__start__=:sequence&__end__=&__start__=mapping&__end__=&__end__=', { s: [[], {}] }],
    ['__start__=r:rename&x9=1&x8=2&__end__=', { r: '1' }],
    ['__start__=r:rename&__end__=', { r: '' }],
    ['__start__=i:ignore&a=1&__start__=m:mapping&__end__=&__end__=&b=2', { b: '2' }],
    ['__start__=a:b.c d:mapping&__end__=', { 'a:b.c d': {} }],
  ])('reads "%s"', (query, expected) => {
    expect(parse(query)).toEqual(expected);
  });

  it('takes __proto__ and constructor as ordinary names', () => {
    const parsed = parse('__start__=__proto__:mapping&polluted=1&__end__=&constructor=c');
    expect(JSON.stringify(parsed)).toBe('{"__proto__":{"polluted":"1"},"constructor":"c"}');
    expect(Object.getPrototypeOf(parsed)).toBe(Object.prototype);
  });

  it.each([
    ['a=1&__end__=', 'The form data is broken at control 2: "__end__"'],
    ['__start__=a:tree', 'The form data is broken at control 1: "__start__=a:tree"'],
    ['__start__=a:mapping', 'The form data ends inside "a"'],
  ])('refuses "%s"', (query, text) => {
    expect(() => parse(query)).toThrow(text);
  });
});

describe('limits', () => {
  const standard = { ...limits };
  afterEach(() => void Object.assign(limits, standard));

  function* repeated(count: number, read = { count: 0 }): Generator<[string, string]> {
    while (read.count++ < count) yield ['a', 'x'];
  }

  it('takes 100 levels and no more', () => {
    expect(parse(nested(100))).toHaveProperty(Array(100).fill('a'), {});
    expect(() => parse(nested(101))).toThrow('the limit "depth" is 100');
  });

  it('takes 1,000,000 controls, and stops reading an endless post there', () => {
    expect(parseControls(repeated(1e6))).toEqual({ a: 'x' });
    const read = { count: 0 };
    expect(() => parseControls(repeated(Infinity, read))).toThrow('the limit "controls" is 1000000');
    expect(read.count).toBe(1e6 + 1);
  });

  it('takes 100,000 rows and no more', () => {
    const rows = (count: number): unknown =>
      parseControls([['__start__', 's:sequence'], ...repeated(count), ['__end__', '']]).s;
    expect(rows(1e5)).toHaveLength(1e5);
    expect(() => rows(1e5 + 1)).toThrow('the limit "rows" is 100000');
  });

  it('can be changed', () => {
    limits.depth = 2;
    expect(() => parse(nested(3))).toThrow('the limit "depth" is 2');
  });
});

describe('any controls', () => {
  const marker = fc
    .tuple(fc.string({ maxLength: 2 }), fc.constantFrom('mapping', 'sequence', 'rename', 'ignore', ''))
    .map((parts) => ['__start__', parts.join(':')]);
  const control = fc.oneof(
    { weight: 5, arbitrary: marker },
    { weight: 5, arbitrary: fc.constant(['__end__', '']) },
    { weight: 9, arbitrary: fc.tuple(fc.constantFrom('a', '', '__proto__', 'constructor'), fc.string()) },
    { weight: 1, arbitrary: fc.oneof(fc.anything(), fc.tuple(fc.constant('__start__'), fc.anything())) },
  );

  it('give a mapping or a ControlsError', () => {
    const check = (controls: unknown[]): void => {
      try {
        expect(Object.getPrototypeOf(parseControls(controls as never))).toBe(Object.prototype);
      } catch (error) {
        if (!(error instanceof ControlsError)) throw error;
      }
    };
    fc.assert(fc.property(fc.array(control), check), fuzz(300));
  });

  it('that were written from a tree give that tree', () => {
    const name = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'a:b', ' a'));
    const { tree } = fc.letrec((tie) => ({
      tree: fc.dictionary(
        name.filter((text) => !/^__(start|end)__$/.test(text)),
        tie('value'),
        { maxKeys: 4 },
      ),
      value: fc.oneof({ maxDepth: 4 }, fc.string(), fc.array(tie('value'), { maxLength: 4 }), tie('tree')),
    }));
    const write = ([key, value]: [string, unknown]): string[][] =>
      typeof value === 'string'
        ? [[key, value]]
        : [
            ['__start__', `${key}:${Array.isArray(value) ? 'sequence' : 'mapping'}`],
            ...Object.entries(value as object).flatMap(write),
            ['__end__', ''],
          ];
    const check = (data: object): boolean =>
      JSON.stringify(parseControls(Object.entries(data).flatMap(write))) === JSON.stringify(data);
    fc.assert(fc.property(tree, check), fuzz(100));
  });
});
