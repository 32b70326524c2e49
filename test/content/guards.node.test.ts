import fc from 'fast-check';
import { contentOf, makeContentType } from 'limone-forms/content';
import * as s from 'limone-forms/schema';
import { describe, expect, it, vi } from 'vitest';
import { fuzz } from '../support/fuzz.js';
import { refusal } from './person.js';

const { boolean, integer, length, list, mapping, sequence, string } = s;
const make = <S extends s.SchemaNode>(schema: S, values: object) => new (makeContentType(schema, 'T'))(values as never);
const borrow = (name: string, rows: unknown[], args: unknown[] = []): unknown =>
  Reflect.apply(Array.prototype[name as 'push'], rows, args);

describe('a borrowed array method', () => {
  it('changes nothing if any of its steps is refused', () => {
    // The content refuses the nth change, whatever it is.
    let left = Infinity;
    const validator = () => left-- !== 0;
    const optional = () => integer({ missing: null });
    const schema = mapping(
      {
        required: sequence(integer()),
        optional: sequence(optional()),
        tuple: s.tuple([optional(), optional(), optional(), optional()]),
        list: list(),
      },
      { validator },
    );
    const Type = makeContentType(schema, 'T');
    const names = fc.constantFrom('pop', 'shift', 'unshift', 'splice', 'reverse', 'sort', 'copyWithin');
    const fields = fc.constantFrom('required', 'optional', 'tuple', 'list');
    const numbers = fc.array(fc.integer({ min: -3, max: 4 }), { maxLength: 6 });
    const start = fc.array(fc.nat(4), { minLength: 4, maxLength: 4 });
    const outcomes = { made: 0, undone: 0 };
    const property = fc.property(names, fields, numbers, start, fc.nat(5), (name, field, numbers, plain, nth) => {
      left = Infinity;
      const content = new Type({ required: plain, optional: plain, tuple: plain as never, list: plain });
      const rows = content[field] as unknown[];
      let last = [...plain];
      let told = 0;
      content.subscribe(() => {
        last = [...rows] as number[];
        told++;
      });
      const args = name === 'sort' ? [] : numbers;
      const expected = [...plain];
      left = nth;
      try {
        borrow(name, rows, args);
        borrow(name, expected, args);
        outcomes.made++;
      } catch (error) {
        expect(error).toBeInstanceOf(s.Invalid);
        if (told) outcomes.undone++;
      }
      expect([[...rows], last]).toEqual([expected, expected]);
    });
    fc.assert(property, fuzz(1000));
    expect(Math.min(outcomes.made, outcomes.undone)).toBeGreaterThan(100);
  });

  it('brings back the same rows, and the fields that its steps had hidden', () => {
    const note = string({ when: ({ rows }: { rows: { n: number }[] }) => rows[0]!.n === 1 });
    const values = { rows: [{ n: 1 }, { n: 2 }, { n: 3 }], note: 'kept' };
    const content = make(mapping({ rows: sequence(mapping({ n: integer() })), note }), values);
    const [first] = content.rows;
    expect(refusal(() => borrow('splice', content.rows, [0, 1]))).toEqual({ 'rows.2': 'Required' });
    expect({ ...content }).toEqual(values);
    expect(content.rows[0]).toBe(first);
    expect(contentOf(first)).toBe(content);
  });

  it.each<[string, (rows: number[]) => unknown]>([
    ['a read of length', (rows) => rows.length],
    ['map', (rows) => rows.map(String)],
    ['slice', (rows) => rows.slice()],
    ['concat', (rows) => [0].concat(rows)],
    ['a spread', (rows) => [...rows]],
    ['a borrowed indexOf', (rows) => borrow('indexOf', rows, [9])],
    ['a borrowed sort', (rows) => borrow('sort', rows)],
    ['a borrowed reverse', (rows) => borrow('reverse', rows)],
    ['a borrowed copyWithin', (rows) => borrow('copyWithin', rows, [0, 1])],
    ['a borrowed unshift', (rows) => borrow('unshift', rows, [4])],
  ])('does not take back the assignments that follow %s', (_, before) => {
    const { rows } = make(mapping({ rows: sequence(integer()) }), { rows: [3, 1, 2] });
    before(rows);
    rows[0] = 7;
    expect(() => (rows[1] = NaN)).toThrow(s.Invalid);
    expect(rows[0]).toBe(7);
  });

  it.each([
    ['push', [3, NaN], [1, 2, 3]],
    ['fill', [5], [5, 2]],
  ])('leaves valid content when %s, which is a series of assignments, is refused', (name, args, expected) => {
    const distinct = sequence(integer(), { validator: (_, rows) => new Set(rows).size === rows.length });
    const { rows } = make(mapping({ rows: distinct }), { rows: [1, 2] });
    expect(() => borrow(name, rows, args)).toThrow(s.Invalid);
    expect(rows).toEqual(expected);
  });
});

describe('a listener that throws', () => {
  it('keeps no other from hearing, and the first error reaches the caller', () => {
    const content = make(mapping({ n: integer(), rows: sequence(integer()), tags: s.set() }), { n: 1, tags: [] });
    const heard = vi.fn();
    for (const text of ['first', 'second']) {
      content.subscribe(() => {
        throw new Error(text);
      });
      content.subscribe(heard);
    }
    for (const edit of [() => (content.n = 2), () => content.rows.push(1), () => content.tags.add('a')]) {
      expect(edit).toThrow('first');
    }
    expect(heard).toHaveBeenCalledTimes(6);
    expect(content.appstruct()).toEqual({ n: 2, rows: [1], tags: new Set(['a']) });
  });
});

describe('the schema’s own code', () => {
  /** Writes into all that it can reach, and passes. */
  function spoil(value: unknown): true {
    if (Object(value) !== value) return true;
    Object.values(value as object).forEach(spoil);
    try {
      if (value instanceof Set) value.add('spoilt');
      else if (Array.isArray(value)) value.push('spoilt');
      else Object.assign(value as object, { n: 'spoilt' });
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
    }
    return true;
  }

  const places = ['root', 'box', 'rows', 'row', 'list', 'tags', 'branch', 'neighbour', 'condition'];

  it.each(places)('cannot write into content from: %s', (place) => {
    const at = (name: string) => (name === place ? { validator: (_: unknown, value: unknown) => spoil(value) } : {});
    const spoilAround = (name: string, { box, list, tags, pay, rows }: s.Values) =>
      name !== place || spoil([box, list, tags, pay, rows]);
    const row = mapping({ n: integer(), more: string({ when: { field: 'on' }, missing: s.drop }) }, at('row'));
    const schema = mapping(
      {
        first: string({ when: (values) => spoilAround('condition', values) }),
        on: boolean(),
        box: mapping({ n: integer() }, at('box')),
        rows: sequence(row, at('rows')),
        list: list(at('list')),
        tags: s.set(at('tags')),
        pay: s.variant('kind', { card: mapping({ n: integer() }, at('branch')) }),
        last: string({ validator: (_node, _text, { values }) => spoilAround('neighbour', values) }),
      },
      at('root'),
    );
    const values = (n: number) => ({
      first: 'a',
      on: true,
      box: { n },
      rows: [{ n }],
      list: [{ n }],
      tags: new Set([n]),
      pay: { kind: 'card' as const, n },
      last: 'a',
    });
    const Type = makeContentType(schema, 'T');
    expect(Type.fromAppstruct(values(1)).appstruct()).toEqual(values(1));
    const content = new Type(values(1));
    expect(content.appstruct()).toEqual(values(1));
    content.updateFromAppstruct(values(2));
    const expected = values(2);
    for (const target of [content, expected]) {
      target.first = 'b';
      target.on = false;
      target.box.n = 3;
      target.rows.push({ n: 3 });
      target.rows[0]!.n = 4;
      target.pay.n = 3;
      target.list = [{ n: 5 }];
    }
    expect(content.appstruct()).toEqual(expected);
  });

  it('cannot write through a reference to the content, or to a row that may yet come back', () => {
    let meddle = (): unknown => undefined;
    const pass = () => meddle() ?? true;
    const schema = mapping({
      n: integer(),
      shown: string({ when: pass }),
      prepared: string({ preparer: (text) => (pass() ? text : s.nil) }),
      rows: sequence(mapping({ n: integer() }), { validator: s.all(pass as never, length(1)) }),
    });
    const values = { n: 1, shown: 'a', prepared: 'a', rows: [{ n: 1 }] };
    const content = make(schema, values);
    const [row] = content.rows;
    for (const target of [content, row!]) {
      meddle = () => (target.n = 2);
      for (const edit of [() => (content.shown = 'b'), () => (content.prepared = 'b'), () => content.rows.pop()]) {
        expect(edit).toThrow('must not change the content');
      }
    }
    expect(content.appstruct()).toEqual(values);
  });

  it('loses no value’s identity to the copy that guards it', () => {
    const shapes = { square: { sides: 4 }, circle: { sides: 0 } };
    const drawn = mapping({ shape: s.enumeration(shapes) }, { validator: () => true });
    const content = make(mapping({ item: s.variant('kind', { drawn }) }), {
      item: { kind: 'drawn', shape: shapes.square },
    });
    expect(content.item.shape).toBe(shapes.square);
    content.deserializeUpdate({ item: { kind: 'drawn', shape: 'circle' } });
    expect(content.item.shape).toBe(shapes.circle);
  });

  it('prepares a variant’s branch once, when the variant is assigned', () => {
    const card = mapping({ n: integer(), note: string() }, { preparer: (card) => ({ ...card, n: card.n + 1 }) });
    const Type = makeContentType(mapping({ pay: s.variant('kind', { card }) }), 'T');
    const values = { pay: { kind: 'card' as const, n: 1, note: 'a' } };
    const content = new Type(values);
    content.pay.note = 'b';
    expect([content.pay.n, Type.deserialize(values).pay.n, Type.fromAppstruct(values).pay.n]).toEqual([2, 2, 1]);
  });
});
