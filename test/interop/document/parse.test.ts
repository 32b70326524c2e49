import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SchemaDocumentError } from '../../../src/interop/document/format.js';
import { parseDocument } from '../../../src/interop/document/parse.js';
import { fuzz } from '../../support/fuzz.js';

const TEXT = '{"title":"Zoë 😀"}';
const utf8 = (text: string) => new TextEncoder().encode(text);
const utf16 = (text: string, isBig = false) =>
  Uint8Array.from(
    text.split('').flatMap((unit) => {
      const code = unit.charCodeAt(0);
      return isBig ? [code >> 8, code & 255] : [code & 255, code >> 8];
    }),
  );

describe('parseDocument', () => {
  it.each(['', '\ufeff'])('reads UTF-8 and UTF-16 after the mark %j', (mark) => {
    const text = mark + TEXT;
    for (const source of [text, utf8(text), utf16(text), utf16(text, true)])
      expect(parseDocument(source)).toEqual({ title: 'Zoë 😀' });
  });

  it('does not guess at a code page', () => {
    expect(() => parseDocument(Uint8Array.of(0x22, 0xeb, 0x22))).toThrow('Save it as UTF-8');
  });

  it.each([
    ['', 'line 1, column 1: expected a value, but the text ends'],
    ['{\r\n  "a": 1,\r\n}', 'line 3, column 1: expected a key in double quotes, found "}"'],
    ['{\n  "😀": 1 "b": 2}', 'line 2, column 10: expected "," or "}"'],
    ['// note\n{}', 'JSON has no comments'],
    ['{"a":\u00a01}', 'found U+00A0'],
    ['{"a": "\\d"}', 'column 8: unknown escape'],
    ['{"a": 1, "a": 2}', 'column 10: the key "a" is given twice'],
    ['<!doctype html>', 'line 1, column 1: expected a value, found "<"'],
  ])('gives the place and cause of the mistake in %j', (text, problem) => {
    expect(() => parseDocument(text)).toThrow(problem);
  });

  it('agrees with JSON.parse on damaged text', () => {
    const outcome = (parse: () => unknown, declared: new () => Error) => {
      try {
        return { value: parse() };
      } catch (error) {
        if (error instanceof declared) return error.message.includes('twice') ? 'twice' : 'refused';
        throw error;
      }
    };
    const piece = fc.constantFrom('', ...'{}[],:"\\-.0e \n\0u');
    fc.assert(
      fc.property(fc.json({ maxDepth: 3 }), fc.nat(40), fc.nat(2), piece, (json, at, cut, put) => {
        const text = json.slice(0, at) + put + json.slice(at + cut);
        const ours = outcome(() => parseDocument(text), SchemaDocumentError);
        if (ours !== 'twice') expect(ours).toEqual(outcome(() => JSON.parse(text), SyntaxError));
      }),
      fuzz(),
    );
  });
});
