import * as sf from 'limone-forms';
import { boolean, drop, Form, integer, mapping, sequence, string } from 'limone-forms';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { renderForm } from 'limone-forms/server';
import { describe, expect, it } from 'vitest';
import { generator, seeded } from '../interop/json-schema/generate.js';
import { fuzz } from '../support/fuzz.js';
import { NativePage } from '../support/native-page.js';
import { failureOf } from '../support/posts.js';
import { Visit } from '../support/visit.js';

const { PlainDate, ZonedDateTime } = sf.Temporal;
const values = [
  ['r', 'Red'],
  ['g', 'Green'],
];

/** What a server makes of a page with no script, once a person has done something in it. */
async function saved(schema: sf.SchemaNode, options: sf.FormOptions, act: (page: NativePage) => unknown = () => {}) {
  const page = new NativePage(await renderForm(new Form(schema, options)));
  act(page);
  return new Form(schema, options).validate(page.post());
}

describe('text that is typed in German', () => {
  const csvRow = sf.tuple({ price: sf.decimal(), name: string() });
  const masked = (mask: string, type = 'textInput') => string({ widget: { type, mask } });
  const day = PlainDate.from('2024-03-02');

  it.each<[string, sf.SchemaNode, string[], unknown]>([
    ['a number', sf.float(), ['1.234'], 1234],
    ['money', sf.money({ widget: { type: 'moneyInput', currency: 'EUR' } }), ['1.234,5 €'], '1234.50'],
    ['a date in a text box', sf.date({ widget: 'textInput' }), ['2.3.2024'], day],
    ['a date control', sf.date(), ['2024-03-02'], day],
    ['date parts', sf.date({ widget: 'dateParts' }), ['2', 'März', '2024'], day],
    ['a checked number', integer({ widget: 'checkedInput' }), ['1.234', '1234'], 1234],
    ['a mask', masked('99-99'), ['1234'], '12-34'],
    ['a checked mask', masked('99-99', 'checkedInput'), ['1234', '12-34'], '12-34'],
    [
      'a table',
      sequence(csvRow, { widget: 'textAreaCsv' }),
      ['1,5;a\n2;b'],
      [
        ['1.5', 'a'],
        ['2', 'b'],
      ],
    ],
    ['a line of cells', sf.tuple({ a: sf.float(), b: sf.float() }, { widget: 'textInputCsv' }), ['1,5; 2'], [1.5, 2]],
    ['plain text as rich text', string({ widget: 'richText' }), ['a < b\n\nc'], '<p>a &lt; b</p><p>c</p>'],
    ['HTML as rich text', string({ widget: 'richText' }), ['<p>a</p>'], '<p>a</p>'],
    ['a tag', string({ widget: { type: 'combobox', values, tags: true } }), ['Teal'], 'Teal'],
    ['a tag that names a choice', sf.list({ widget: { type: 'combobox', values, tags: true } }), ['green'], ['g']],
  ])('is read as the page reads it: %s', async (_, it, texts, expected) => {
    expect(await saved(mapping({ it }), { locale: 'de' }, (page) => page.type(0, ...texts))).toEqual({ it: expected });
  });

  it.each<[sf.SchemaNode, string[], string]>([
    [sf.float(), ['1,2,3'], 'ist keine Zahl'],
    [integer({ widget: 'checkedInput' }), ['1,5', '2'], 'ganze Zahl'],
    [sf.date({ widget: 'textInput' }), ['31.2.2024'], 'Datum'],
    [sf.date(), ['0024-03-02'], 'Jahr'],
    [sf.date({ widget: 'dateParts' }), ['2', 'Mrzz', '2024'], 'Datum'],
    [masked('99-99'), ['12x'], '99-99'],
    [sequence(csvRow, { widget: 'textAreaCsv' }), ['1;a\nzwei;b'], 'Zeile 2'],
  ])('comes back as typed if it cannot be read: %#', async (it, texts, message) => {
    const visit = await Visit.to(() => new Form(mapping({ it }), { locale: 'de' }));
    visit.page.type(0, ...texts);
    for (let trip = 0; trip < 2; trip++) {
      expect(await visit.pressEnter()).toBe('invalid');
      expect([visit.texts, visit.messages]).toEqual([texts, [expect.stringContaining(message)]]);
    }
  });

  it('is read in the language of the page, and written anew in that of the server', async () => {
    const schema = mapping({ price: sf.float(), name: string() });
    const page = new NativePage(await renderForm(new Form(schema, { locale: 'de' }))).type(0, '1.234,5');
    const form = new Form(schema, { locale: 'en' });
    expect(failureOf(() => form.validate(page.post())).cstruct).toMatchObject({ price: '1234.5' });
    expect(new NativePage(await renderForm(form)).post()).toEqual(
      expect.arrayContaining([
        ['__locale__', 'en'],
        ['price', '1234.5'],
      ]),
    );
  });
});

describe('a page with no script', () => {
  it.each(['sequence', 'table'])('keeps an optional group that is filled in, in a %s', async (widget) => {
    const row = mapping({ name: string(), home: mapping({ city: string() }, { missing: drop }) });
    const appstruct = { rows: [{ name: 'a' }, { name: 'b' }] };
    expect(
      await saved(mapping({ rows: sequence(row, { widget }) }), { appstruct }, (page) => page.type('0-1-1-0', 'Ys')),
    ).toEqual({ rows: [{ name: 'a' }, { name: 'b', home: { city: 'Ys' } }] });
  });

  it('posts unticked boxes in their places', async () => {
    const schema = mapping({ rows: sequence(boolean()), on: boolean() });
    const options = { appstruct: { rows: [true, false], on: true } };
    expect(await saved(schema, options, (page) => page.choose('0-0').choose('0-1', 'true').choose(1))).toEqual({
      rows: [false, true],
      on: false,
    });
  });

  it('posts the values of a combobox, and keeps the order of those that were chosen', async () => {
    const widget = { type: 'combobox', values };
    const schema = mapping({ one: string({ widget }), many: sf.list({ widget }) });
    const options = { appstruct: { one: 'r', many: ['g'] } };
    expect(await saved(schema, options, (page) => page.choose(0, 'g').choose(1, 'r', 'g'))).toEqual({
      one: 'g',
      many: ['g', 'r'],
    });
  });

  it('lets an optional choice be taken back', async () => {
    const schema = mapping({ it: string({ missing: null, widget: { type: 'radioChoice', values } }) });
    expect(await saved(schema, { appstruct: { it: 'r' } }, (page) => page.choose(0, ''))).toEqual({ it: null });
  });

  it.each([{ readonly: true }, { attributes: { readonly: true } }, { attributes: { disabled: true } }])(
    'keeps the keys of rows with their rows, also if the stored list has changed: %j',
    async (fixed) => {
      const row = mapping({ id: sf.float({ widget: { type: 'textInput', ...fixed } }), name: string() });
      const rows = [1.5, 2.5, 3.5].map((id) => ({ id, name: `${id}` }));
      const make = (stored: object[]) =>
        new Form(mapping({ rows: sequence(row, { widget: 'table' }) }), { locale: 'de', appstruct: { rows: stored } });
      const form = make(rows);
      form.get('rows').removeRow(0);
      const post = new NativePage(await renderForm(form)).post();
      expect(make(rows).validate(post)).toEqual({ rows: rows.slice(1) });
      // A disabled value is no key, with a script either. It stays with its row by the row's position alone.
      if (fixed.attributes?.disabled) return;
      expect(make(rows.toReversed()).validate(post)).toEqual({ rows: rows.slice(1) });
    },
  );

  it('keeps what its controls cannot show, in a row that has moved', async () => {
    const rows = ['2024-10-27T02:30:00.000001+01:00', '2024-10-27T02:30:00.000002+02:00'].map((iso) =>
      ZonedDateTime.from(`${iso}[Europe/Berlin]`),
    );
    const schema = mapping({ rows: sequence(sf.dateTime({ timeZone: 'Europe/Berlin' })) });
    const form = new Form(schema, { appstruct: { rows } });
    form.get('rows').moveRow(1, 0);
    const back = new Form(schema, { appstruct: { rows } }).validate(new NativePage(await renderForm(form)).post());
    expect(back.rows.map(String)).toEqual(rows.toReversed().map(String));
  });

  it('gives what was typed in a branch to that branch, and not to its namesake in another', async () => {
    const schema = sf.variant('kind', {
      card: mapping({ number: string() }),
      bank: mapping({ number: string({ missing: null }) }),
    });
    const options = { appstruct: { kind: 'card', number: '4111' } };
    expect(await saved(schema, options, (page) => page.choose(0, 'bank'))).toEqual({ kind: 'bank', number: null });
  });

  it('opens and closes a group that holds itself', async () => {
    const Part: sf.SchemaNode = mapping({ name: string(), next: sf.lazy(() => Part, { missing: drop }) });
    const visit = await Visit.to(() => new Form(Part, { appstruct: { name: 'a', next: { name: 'b' } } }));
    await visit.press('Remove Next', -1);
    await visit.pressEnter();
    expect(visit.saved).toEqual({ name: 'a' });
  });

  it('adds and removes properties under exact', async () => {
    const node = fromJSONSchema({
      properties: { a: { type: 'string' }, b: { type: 'integer', default: 1 }, on: { type: 'boolean' } },
      additionalProperties: { type: 'string' },
    });
    node.widget = 'properties';
    const visit = await Visit.to(() => new Form(node, { exact: true, appstruct: { on: false, a: 'x' } }));
    await visit.press('Remove On');
    await visit.type('B', '2').pressEnter();
    expect(visit.saved).toStrictEqual({ a: 'x', b: 2 });
  });

  it('cannot leave out a CSRF token, or claim that it is kept', async () => {
    const schema = mapping({ inner: mapping({ token: sf.csrfToken() }) }).bind({ csrfToken: 'good' });
    const kept = (name: string) => [
      ['__start__', `${name}:mapping`],
      ['__kept__', ''],
      ['__end__', ''],
    ];
    const inInner = (controls: string[][]) => [['__start__', 'inner:mapping'], ...controls, ['__end__', '']];
    for (const controls of [[], kept('inner'), inInner([]), inInner(kept('token'))])
      expect(failureOf(() => new Form(schema).validate([['__locale__', 'en'], ...controls])).message).toContain(
        'expired',
      );
    for (const options of [{}, { readonly: true }, { disabled: true }])
      expect(await saved(schema, options)).toEqual({ inner: { token: 'good' } });
  });

  it('posts back any JSON that was loaded, just as a page with a script does', async () => {
    const { seed = 1, numRuns } = fuzz(60);
    const next = generator(seeded(seed), '2020', { awkward: true });
    let compared = 0;
    for (let run = 0; run < numRuns; run++) {
      const { schema, value } = next();
      const node = fromJSONSchema(schema, { onUnsupported() {} });
      const appstruct = value();
      for (const exact of [true, false]) {
        const make = () => new Form(node, { appstruct, exact, locale: 'de' });
        const expected = make().value;
        if (expected === undefined) continue;
        const post = new NativePage(await renderForm(make())).post();
        expect(JSON.stringify(make().validate(post)), JSON.stringify([schema, appstruct])).toBe(
          JSON.stringify(expected),
        );
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(numRuns / 2);
  });
});
