import * as s from 'limone-forms';
import { fromJSONSchema, fromStandardSchema } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const { toJSONValue } = s;
const file = new File(['text'], 'cv.txt');

describe('toJSONValue', () => {
  it('keeps numbers and booleans, and writes as text what JSON lacks', () => {
    const schema = s.mapping({
      n: s.integer(),
      on: s.boolean(),
      big: s.integer({ big: true }),
      price: s.money(),
      tags: s.set(),
      at: s.dateTime({ timeZone: 'Europe/Berlin' }),
      day: s.date({ format: '%d/%m/%Y' }),
    });
    const json = {
      n: 3,
      on: false,
      big: '12345678901234567890',
      price: '1.50',
      tags: ['a', 'b'],
      at: '2024-10-27T02:30:00+01:00',
      day: '03/02/2024',
    };
    expect(toJSONValue(schema, schema.deserialize(json))).toEqual(json);
  });

  it.each(['1880-01-01T12:00', '2024-10-27T02:30:00.000000001', '0001-01-01T12:00'])(
    'writes the moment %s so that Date.parse takes it',
    (text) => {
      const node = s.dateTime({ timeZone: 'Europe/Berlin' });
      const value = node.deserialize(text);
      const json = toJSONValue(node, value) as string;
      expect(Date.parse(json)).toBe(value.epochMilliseconds);
      expect(node.deserialize(json).epochNanoseconds).toBe(value.epochNanoseconds);
    },
  );

  it('fills in no default, and keeps the place of a dropped member of a tuple', () => {
    const optional = s.string({ default: 'x', missing: s.drop });
    const schema = s.mapping({ note: optional, pair: s.tuple([optional, s.integer()]) });
    expect(toJSONValue(schema, { pair: [undefined, 1] })).toEqual({ pair: [null, 1] });
  });

  it.each([
    [s.integer({ missing: 0 }), 0],
    [s.set({ missing: [] }), []],
    [s.integer({ missing: 0, validator: s.range(1, 9) }), null],
    [s.integer({ missing: 'unknown' }), null],
    [s.mapping({ city: s.string() }, { missing: {} }), null],
    [s.string({ missing: s.nil }), null],
  ])('writes a missing value that reads back: %#', (node: s.SchemaNode, json) => {
    expect(toJSONValue(node, node.deserialize())).toEqual(json);
    expect(node.safeDeserialize(json).ok).toBe(true);
  });

  it('writes keys with no field only where the mapping preserves them', () => {
    expect(toJSONValue(s.mapping({}), { hash: 'x' })).toEqual({});
    expect(toJSONValue(s.mapping({}, { unknown: 'preserve' }), { more: [{ a: 1 }] })).toEqual({ more: [{ a: 1 }] });
  });

  it('writes a file as its uid and details, and refuses to lose its contents', () => {
    const schema = s.mapping({ files: s.sequence(s.fileData()) });
    const stored = { filename: 'cv.txt', uid: 'u1' };
    expect(toJSONValue(schema, { files: [{ ...stored, file }] })).toEqual({ files: [stored] });
    expect(() => toJSONValue(schema, { files: [stored, { filename: 'cv.txt', file }] })).toThrow(
      /^"files.1" cannot be written as JSON: the file "cv.txt" has no uid. Give its widget an "upload" function/,
    );
  });

  it('writes the cstruct of a custom type', () => {
    const link = new s.SchemaNode({
      serialize: (_, url) => (url as URL).href,
      deserialize: (_, text) => new URL(text as string),
    });
    expect(toJSONValue(s.sequence(link), [new URL('https://example.com')])).toEqual(['https://example.com/']);
  });

  it('takes a content type and a content object', () => {
    const Pet = s.makeContentType(s.mapping({ tricks: s.set() }), 'Pet');
    expect(toJSONValue(Pet, new Pet({ tricks: ['sit'] }))).toEqual({ tricks: ['sit'] });
  });

  it("gives a JSON Schema's data as it is", () => {
    const node = fromJSONSchema({ type: 'object', properties: { n: { type: ['integer', 'null'], default: 1 } } });
    const json = { other: [{}], n: null };
    expect(node.deserialize(toJSONValue(node, json))).toEqual(json);
  });

  it("writes the dates and big integers of another library's schema, and refuses its files", () => {
    const node = fromStandardSchema(z.object({ at: z.date(), big: z.bigint(), cv: z.file().optional() }));
    const value = { at: new Date('2024-02-03T04:05:06.007Z'), big: 2n ** 70n };
    expect(node.deserialize(toJSONValue(node, value))).toEqual(value);
    expect(() => toJSONValue(node, { ...value, cv: file })).toThrow('"cv" cannot be written as JSON: the file');
  });

  it('names the place of what it cannot write', () => {
    const schema = s.mapping({ age: s.integer(), rest: s.list() });
    const circle: unknown[] = [];
    circle.push(circle);
    expect(() => toJSONValue(schema, { age: 'old' })).toThrow('"age" cannot be written as JSON: "old" is not a number');
    expect(() => toJSONValue(schema, { rest: [1, new Map()] })).toThrow('"rest.1" cannot be written as JSON');
    expect(() => toJSONValue(schema, { rest: [NaN] })).toThrow('JSON has no NaN');
    expect(() => toJSONValue(schema, { rest: circle })).toThrow('"rest" cannot be written as JSON');
    expect(() => toJSONValue({} as never, {})).toThrow('toJSONValue needs a schema node');
  });
});
