import { Form, ValidationFailure } from 'limone-forms/form';
import * as sf from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { columnOf } from '../../widgets/text-area-csv/cells.js';
import { orderNote } from '../../widgets/text-area-csv/date-order.js';
import { readTable } from '../../widgets/text-area-csv/table.js';

/** What a server makes of the post of a form into which a person has entered a text, and the post's own text. */
function entered(x: sf.SchemaNode, text: string | undefined, loaded?: string): unknown[] {
  const make = () => new Form(sf.mapping({ x }), { appstruct: { x: loaded } });
  const page = make();
  if (text !== undefined) page.get('x').enter(text);
  const read = (controls: ReturnType<Form['controls']>): unknown => {
    try {
      return (make().validate(controls) as { x: unknown }).x;
    } catch (error) {
      if (error instanceof ValidationFailure) return error.errors;
      throw error;
    }
  };
  return [read([['x', text ?? loaded!]]), page.controls().find(([name]) => name === 'x')![1]];
}

describe('invisible characters', () => {
  it.each(['textInput', 'textArea', 'autocompleteInput'])('do not fill a required %s', (widget) => {
    for (const text of ['\u200b', '\u200e \u2060', '\u3164', '\xad\ufe0f'])
      expect(entered(sf.string({ widget }), text)).toEqual([{ x: 'Required' }, '']);
  });

  it.each([
    [sf.email(), '\u202aann\u200b@exam\xadple.com\u202c', 'ann@example.com'],
    [sf.url(), 'https://example.com/می\u200cرود\u200f', 'https://example.com/می\u200cرود'],
    [undefined, '\u200e AB-12 \u200b', 'AB-12'],
    [undefined, 'José\u200b', 'José'],
  ])('leave an address, and the ends of other text: %#', (validator, text, clean) => {
    expect(entered(sf.string({ validator }), text)).toEqual([clean, clean]);
  });

  it.each(['❤\ufe0f', '👩\u200d💻', 'അവന്\u200d', 'שלום!\u200f', 'hy\xadphen'])('stay where they shape %j', (text) => {
    expect(entered(sf.string(), text)).toEqual([text, text]);
  });

  it('stay in a password, and in what was loaded and not edited', () => {
    expect(entered(sf.string({ widget: 'password' }), 'a\u200b')).toEqual(['a\u200b', 'a\u200b']);
    for (const text of ['a\u200b', '\u200b']) expect(entered(sf.string(), undefined, text)).toEqual([text, text]);
  });
});

describe('a table', () => {
  function read(node: sf.SchemaNode, text: string, locale: string): string {
    const { rows, faults, openDate } = readTable(text, new Form(sf.tuple({ node })).children.map(columnOf), locale);
    const note = openDate && orderNote(openDate, locale);
    return (
      faults.map(({ line, msg }) => `${line}: ${msg}`).join('; ') ||
      [...rows.map(({ cells }) => cells), note ?? []].flat().join('|')
    );
  }

  it.each([
    ['en-US', '3/2/2024', '2024-03-02|Dates are read with the month first: 3/2/2024 is March 2, 2024'],
    ['en-GB', '3/2/2024', '2024-02-03|Dates are read with the day first: 3/2/2024 is 3 February 2024'],
    ['en-US', '2/25/2024\n3/3/2024\n2024-02-03', '2024-02-25|2024-03-03|2024-02-03'],
    [
      'en-US',
      '03.02.2024',
      '1: Day and month could be swapped in "03.02.2024". Write February 3, 2024 or March 2, 2024',
    ],
    [
      'en-US',
      '3/2/2024\n25/2/2024',
      '2: "25/2/2024" has day and month in the other order. Write all dates like 12/31/2024',
    ],
  ])('says in which order %s reads %j', (locale, text, expected) => {
    expect(read(sf.date(), text, locale)).toBe(expected);
  });

  it.each(['101,102\n103,104', 'Node\n101,102\n103,104', '1,2\n3,4'])('does not join the two columns of %j', (text) => {
    expect(read(sf.decimal(), text, 'en-US')).toMatch(/^\d: "1(01)?,(10)?2" could mean/);
  });

  it.each([
    ['en', '"101,102"\n"103,104"', '101102|103104'],
    ['en', '1,234\n12', '1234|12'],
    ['en', '1,234\n5,000', '1234|5000'],
    ['de', '1,5\n2,5', '1.5|2.5'],
  ])('takes commas that are surely part of a number: %s %j', (locale, text, expected) => {
    expect(read(sf.decimal(), text, locale)).toBe(expected);
  });
});

it('isolates a value that a right-to-left sentence would turn around', () => {
  const said = (val: string): string => sf.message('${val} خطأ', { val }).format();
  expect(['-5', '1 250', '12', 'نعم'].map(said)).toEqual([
    '\u2066-5\u2069 خطأ',
    '\u20661 250\u2069 خطأ',
    '12 خطأ',
    'نعم خطأ',
  ]);
});
