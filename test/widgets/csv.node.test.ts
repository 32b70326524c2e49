import fc from 'fast-check';
import { Form, ValidationFailure } from 'limone-forms/form';
import * as sf from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { type Column, columnOf } from '../../widgets/text-area-csv/cells.js';
import { parseCsv, writeCsv } from '../../widgets/text-area-csv/csv.js';
import { readFile } from '../../widgets/text-area-csv/file.js';
import { readTable, writeTable } from '../../widgets/text-area-csv/table.js';
import { readLine, writeLine } from '../../widgets/text-input-csv/line.js';
import { fuzz } from '../support/fuzz.js';

const columnsOf = (members: Record<string, sf.SchemaNode>): Column[] =>
  new Form(sf.tuple(members)).children.map(columnOf);
const prices = columnsOf({ rank: sf.integer(), name: sf.string(), price: sf.decimal() });
const texts = columnsOf({ name: sf.string(), city: sf.string() });
const one = (node: sf.SchemaNode): Column[] => columnsOf({ item: node });

/** The rows, or the faults as one text. */
function read(text: string, locale = 'en', columns = prices): string[][] | string {
  const { rows, faults } = readTable(text, columns, locale);
  return faults.map(({ line, msg }) => `${line}: ${msg}`).join('; ') || rows.map(({ cells }) => cells);
}

describe('a table as spreadsheets save it', () => {
  it.each([
    ['tabs', '1\tAda\t2.50\n2\tZoë\t3\n'],
    ['semicolons and decimal commas', '1;Ada;2,50\n2;Zoë;3'],
    ['bars', '1 | Ada | 2.50\n2 | Zoë | 3'],
    ['full-width forms', '１，Ada，２．５０\n２，Zoë，３'],
    ['a BOM, CRLF and an end mark', '\ufeff1,Ada,2.50\r\n2,Zoë,3\r\n\x1a'],
    ['CR', '1,Ada,2.50\r2,Zoë,3'],
    ['blank rows', '\n;;\n1;Ada;2,50\n \n"";"";""\n2;Zoë;3\n;;'],
    ['a sep line', 'sep=;\n1;Ada;2,50\n2;Zoë;3'],
    ['every cell quoted', '"Rank","Name","Price"\n"1","Ada","2,50"\n"2", "Zoë" ,"3"'],
    ['a header in another order and case', 'PRICE;rank; Name *\n2,50;1;Ada\n3;2;Zoë'],
    ['a title', 'Prices, March; draft\n\nRank,Name,Price\n1,Ada,2.50\n2,Zoë,3'],
    ['a padded title', 'Prices;;\nMade;2024;by me\n;;\nRank;Name;Price\n1;Ada;2,50\n2;Zoë;3'],
    ['empty columns after it', '1,Ada,2.50,,\n2,Zoë,3,,'],
    ['empty columns before it', ',,1,Ada,2.50\n,,2,Zoë,3'],
    ['an empty column within', 'Rank,,Name,Price\n1,,Ada,2.50\n2,,Zoë,3'],
    ['a repeated header', 'Rank,Name,Price\n1,Ada,2.50\nRank,Name,Price\n2,Zoë,3'],
    ['whole numbers with places', '1.00\tAda\t2.50\n2.0\tZoë\t3'],
  ])('reads %s', (_, text) => {
    for (const locale of ['en', 'de', 'fr', 'ja', 'ar'])
      expect(read(text, locale), locale).toEqual([
        ['1', 'Ada', '2.50'],
        ['2', 'Zoë', '3'],
      ]);
  });

  it.each([
    ['1,Ada\n2,Zoë,3', '1: Wrong number of columns (expected 3, found 2)'],
    ['1,Ada,2,50', '1: Wrong number of columns (expected 3, found 4)'],
    ['1,Ada,2\n\n2,"Zoë,3\n3,"Bo",4', '3: A quotation mark is not closed'],
    ['sep=;\nRank;Name;Price\n1;"A\nda";2\n2;Zoë;4x7', '5: Price: "4x7" is not a number'],
    ['Rank,Name,Prise\n1,Ada,2', '1: The column "Prise" is unknown; 1: The column "Price" is missing'],
    ['Rank,Name,Price,name\n1,Ada,2,Bo', '1: The column "name" is there twice'],
    ['Rank,,Name,Price\n1,x,Ada,2', '2: "x" is in no column'],
    ['1,Ada,2\nRank,Name,Price\n2,Zoë,3', '1: This row stands above the header'],
    ['1;Ada;2,125', '1: Price: "2,125" could mean 2125 or 2.1250'],
    ['1,Zo\ufffd,2', '1: Name: "Zo\ufffd" has characters that could not be read'],
  ])('names the line and the cause for %j', (text, fault) => expect(read(text)).toBe(fault));

  it('says what it skipped', () => {
    const table = readTable('Prices\n\nRank,Notes,Name,Price\n1,x,Ada,2', prices, 'en');
    expect(table).toEqual({
      rows: [{ line: 4, cells: ['1', 'Ada', '2'] }],
      skipped: [1, 3],
      ignored: ['Notes'],
      faults: [],
    });
  });

  it('lets the other numbers say what a mark means, and else the language', () => {
    const amounts = (text: string, locale: string) => (read(text, locale) as string[][]).map((row) => row[2]);
    expect(amounts('1;a;2,125\n2;b;0,5\n3;c;1.000', 'en')).toEqual(['2.125', '0.5', '1000']);
    expect(amounts('1,a,2.125\n2,b,0.5', 'de')).toEqual(['2.125', '0.5']);
    expect(amounts('1\ta\t2,125', 'en')).toEqual(['2125']);
    expect(amounts('1;a;2.125\n2;b;2,125', 'de')).toEqual(['2125', '2.125']);
  });

  it('reads dates, times, money and booleans by language', () => {
    const columns = columnsOf({
      day: sf.date(),
      at: sf.time(),
      fee: sf.money({ widget: { type: 'moneyInput', currency: 'EUR' } }),
      paid: sf.boolean({ falseChoices: ['open'] }),
    });
    expect(read('3.2.2024 00:00;9 Uhr;1.234,50 €;FALSCH', 'de', columns)).toEqual([
      ['2024-02-03', '09:00:00', '1234.50', 'false'],
    ]);
    expect(read('3/2/2024,2:30 PM,$5,TRUE', 'en', columns)).toMatch(
      /^1: Day: Day and month could be swapped.*1: Fee: .* EUR/,
    );
  });

  it.each([
    ['0012\t=1+1', ['0012', '=1+1']],
    ['1,5;3.2.2024;', ['1,5', '3.2.2024']],
    ['"Big" Joe\t5" disk', ['"Big" Joe', '5" disk']],
    ['" a ","say ""hi""\nthere"', [' a ', 'say "hi"\nthere']],
    ['Smith, John;Oslo', ['Smith, John', 'Oslo']],
    ['Ada,here; there', ['Ada', 'here; there']],
    ['City,Oslo', ['City', 'Oslo']],
  ])('keeps the text of %j', (text, cells) => expect(read(text, 'de', texts)).toEqual([cells]));

  it('does not guess between two separators', () => {
    expect(read('a,b;c', 'en', texts)).toMatch(/^1: Both ";" and "," could separate/);
  });

  it('takes each line of one column whole', () => {
    expect(read('Item\nSmith, John\nBo', 'en', one(sf.string()))).toEqual([['Smith, John'], ['Bo']]);
    expect(read('1,5\n2', 'de', one(sf.float()))).toEqual([['1.5'], ['2']]);
    expect(read('1,5;;\n2;;', 'de', one(sf.float()))).toEqual([['1.5'], ['2']]);
  });

  it('refuses more rows than the limit', () => {
    expect(read('a,b\n'.repeat(sf.limits.rows + 100), 'en', texts)).toBe(
      '100001: Too large: the limit "rows" is 100000',
    );
  });
});

describe('a file', () => {
  const text = '1;Zoë Müller;2,50\n';
  const load = (bytes: Uint8Array | string, options = {}) =>
    readFile(new File([bytes as BlobPart], 'a.csv'), 'de', options);

  it('is decoded, and says so if that was a guess', async () => {
    expect(await load(Buffer.from(`\ufeff${text}`, 'utf16le'))).toEqual({ text });
    expect(await load(Buffer.from(text, 'latin1'))).toEqual({ text, guess: 'windows-1252' });
    expect(await load(Uint8Array.of(0xb3), { encoding: 'windows-1250' })).toEqual({ text: 'ł' });
  });

  it('is refused if it is a workbook, empty or too large', async () => {
    expect(`${await load('PK\x03\x04')}`).toMatch(/^a.csv is not a CSV file/);
    expect(`${await load('\r\n')}`).toBe('a.csv is empty');
    expect(`${await load(text, { maxSize: 5 })}`).toBe('Too large: the limit "maxSize" is 5');
  });
});

describe('one line', () => {
  const fieldOf = (node: sf.SchemaNode, locale: string) => new Form(node, { locale });

  it.each([
    ['en', '1,2, 3', ['1', '2', '3']],
    ['en', '1,5', ['1', '5']],
    ['de', '1,5', ['1.5']],
    ['de', '1,5; 2;', ['1.5', '2']],
    ['en', '1,234\t5', ['1234', '5']],
  ])('reads a list in %s: %j', (locale, text, cells) => {
    expect(readLine(fieldOf(sf.sequence(sf.float()), locale), text)).toEqual({ cells, faults: [] });
  });

  it.each([
    ['en', '1,234', '"1,234" could mean 1234 or 1; 234'],
    ['de', '1,5, 2,5', '"1,5, 2,5" could mean 1,5; 2,5 or 1; 5; 2; 5'],
  ])('does not guess at commas in %s: %j', (locale, text, fault) => {
    expect(`${readLine(fieldOf(sf.sequence(sf.float()), locale), text).faults}`).toBe(fault);
  });

  it('reads back any list that it shows', () => {
    const items = fc.array(fc.string({ minLength: 1, unit: fc.constantFrom(...'a1,;|" \t') }), { minLength: 1 });
    const numbers = fc.array(
      fc.integer({ min: -2e6, max: 2e6 }).map((n) => `${n % 2 ? n / 1000 : n}`),
      { minLength: 1 },
    );
    const check = fc.property(items, numbers, fc.constantFrom('en', 'de', 'ar-EG'), (words, amounts, locale) => {
      for (const [node, cells] of [
        [sf.string(), words],
        [sf.decimal(), amounts],
      ] as const) {
        const field = fieldOf(sf.sequence(node), locale);
        expect(readLine(field, writeLine(field, cells))).toEqual({ cells, faults: [] });
      }
    });
    fc.assert(check, fuzz());
  });
});

describe('a server', () => {
  const row = { rank: sf.integer(), name: sf.string() };
  function validate(node: sf.SchemaNode, text: string): unknown {
    try {
      return new Form(sf.mapping({ x: node })).validate([['x', text]]).x;
    } catch (thrown) {
      if (thrown instanceof ValidationFailure) return thrown.errors.x;
      throw thrown;
    }
  }
  const table = sf.sequence(sf.tuple(row), { widget: 'textAreaCsv' });

  it('reads rows of tuples, mappings and single values', () => {
    expect(validate(table, '1,"a\r\nb"\r\n\r\n2, c\r\n')).toEqual([
      [1, 'a\nb'],
      [2, ' c'],
    ]);
    expect(validate(sf.sequence(sf.mapping(row), { widget: 'textAreaCsv' }), '1,a')).toEqual([{ rank: 1, name: 'a' }]);
    expect(validate(sf.sequence(sf.integer(), { widget: 'textAreaCsv' }), '1\n2')).toEqual([1, 2]);
    expect(validate(sf.set({ widget: 'textInputCsv' }), 'a,"b,c"')).toEqual(new Set(['a', 'b,c']));
  });

  it('names lines and columns, and reads no other separator', () => {
    expect(validate(table, '1,"a\nb"\n\nx,')).toBe('Line 4: Rank: "x" is not a number; Line 4: Name: Required');
    expect(validate(table, '1;a')).toBe('Line 1: Wrong number of columns (expected 2, found 1)');
    expect(validate(table, '1,"a')).toBe('Line 1: A quotation mark is not closed');
    expect(validate(table, 'x,a\n'.repeat(25))).toMatch(/Line 10: [^;]*; More errors: 15$/);
    expect(validate(sf.tuple(row, { widget: 'textInputCsv' }), '1,a\n2,b')).toBe('Only one line is allowed');
  });
});

describe('properties', () => {
  const piece = fc.constantFrom(...'a1 ,;|"\t\n，=.', 'Name', 'city', 'item', 'sep=;', '234');
  const cell = fc.string({ unit: piece, maxLength: 4 });
  const locale = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'ar-EG', 'hi');

  it('the wire carries any cells', () => {
    const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }));
    fc.assert(
      fc.property(rows, (given) => void expect(parseCsv(writeCsv(given)).map(({ cells }) => cells)).toEqual(given)),
      fuzz(),
    );
  });

  it('stored rows are read back as they were', () => {
    const amount = fc.integer({ min: -2e6, max: 2e6 }).map((n) => `${n / 1000}`);
    const filled = cell.filter(Boolean);
    const tables = fc.oneof(
      fc.tuple(fc.constant(prices), fc.array(fc.tuple(fc.integer().map(String), cell, amount))),
      fc.tuple(fc.constant(texts), fc.array(fc.tuple(filled, cell))),
      fc.tuple(fc.constant(one(sf.string())), fc.array(fc.tuple(filled))),
      fc.tuple(fc.constant(one(sf.decimal())), fc.array(fc.tuple(amount))),
    );
    const check = fc.property(tables, locale, ([columns, rows], lang) => {
      const text = writeTable(rows, columns, lang);
      expect(read(text, lang, columns), text).toEqual(rows);
    });
    fc.assert(check, fuzz(500));
  });

  it('any text gives rows of the right width, or faults in lines that it has', () => {
    const text = fc.oneof(fc.string({ unit: piece, maxLength: 40 }), fc.string({ unit: 'binary' }));
    const check = fc.property(text, locale, fc.constantFrom(prices, texts, one(sf.date())), (given, lang, columns) => {
      const { rows, faults } = readTable(given, columns, lang);
      for (const { cells } of rows) expect(cells).toHaveLength(columns.length);
      for (const { line } of [...rows, ...faults]) expect(line).toBeLessThanOrEqual(given.split(/[\r\n]/).length);
      expect(['string', 'object']).toContain(typeof validateAny(given));
    });
    const form = new Form(sf.sequence(sf.tuple([sf.string(), sf.string()]), { widget: 'textAreaCsv' }));
    function validateAny(given: string): unknown {
      try {
        return form.validate([['value', given]]);
      } catch (thrown) {
        return thrown instanceof ValidationFailure ? thrown.message : undefined;
      }
    }
    fc.assert(check, fuzz(500));
  });
});
