import fc from 'fast-check';
import { Form } from 'limone-forms/form';
import * as s from 'limone-forms/schema';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { Draft } from '../../src/form/drafts/draft.js';
import { merge } from '../../src/form/tree/change/merge.js';
import { fuzz } from '../support/fuzz.js';
import { failureOf } from '../support/posts.js';
import { invoiceDocument, twoLines } from './invoice.js';

const Invoice = s.schemaFromJSON(invoiceDocument);
const invoice = (appstruct: unknown = twoLines) => new Form(Invoice, { appstruct });
const totals = (form: Form) => ['subtotal', 'tax', 'total'].map((name) => form.get(name).pstruct);

describe('computed values in a form', () => {
  it('follow edits, rows, a reset and a load', () => {
    const form = invoice();
    expect(totals(form)).toEqual(['10.30', '1.96', '12.26']);
    form.get('lines.0.quantity').enter('10');
    expect(totals(form)).toEqual(['11.00', '2.09', '13.09']);
    form.get('lines').addRow({ item: 'Tar', quantity: '1', price: '89' });
    expect(totals(form)).toEqual(['100.00', '19.00', '119.00']);
    form.get('lines').removeRow(1);
    expect(totals(form)).toEqual(['90.00', '17.10', '107.10']);
    form.reset();
    expect(totals(form)).toEqual(['10.30', '1.96', '12.26']);
    form.load({ rate: 7, lines: [{ item: 'Tar', quantity: '1', price: '100', cost: '1' }], total: '2' });
    expect(totals(form)).toEqual(['100.00', '7.00', '107.00']);
    expect(form.dirty).toBe(false);
  });

  it('are worked out anew from a post', () => {
    const posted = invoice()
      .controls()
      .map(([name, value]): [string, string] => [name, ['cost', 'total'].includes(name) ? '0.01' : `${value}`]);
    expect(new Form(Invoice).validate(posted)).toEqual(invoice().value);
    expect(invoice().value).toMatchObject({ lines: [{ cost: '0.30' }, { cost: '10.00' }], total: '12.26' });
  });

  it('skip a blank row, and are blank while an input cannot be read', () => {
    const form = invoice();
    const row = form.get('lines').addRow();
    expect([row.get('cost').pstruct, ...totals(form)]).toEqual(['', '10.30', '1.96', '12.26']);
    row.get('price').enter('5');
    row.get('quantity').enter('many');
    expect(totals(form)).toEqual(['', '', '']);
    expect(failureOf(() => new Form(Invoice).validate(form.controls())).errors).toEqual({
      'lines.2.item': 'Required',
      'lines.2.quantity': '"many" is not a number',
    });
    row.get('quantity').enter('2');
    expect(totals(form)).toEqual(['20.30', '3.86', '24.16']);
  });

  it('are no edit, and are in no draft', () => {
    const form = invoice();
    form.get('rate').enter('7');
    expect([form.get('total').dirty, new Draft(form).take()?.fields?.map(({ name }) => name)]).toEqual([
      false,
      ['rate'],
    ]);
    form.get('rate').enter('19');
    expect(form.dirty).toBe(false);
  });

  it('cost one line and the totals for a keystroke among 1,000 lines', () => {
    const calls = { cost: 0, price: 0 };
    const price = s.money({ preparer: (value) => (calls.price++, value) });
    const compute = (row: { quantity: number; price: string }) => (calls.cost++, row.quantity * +row.price);
    const line = s.mapping({ item: s.string(), quantity: s.integer(), price, cost: s.money({ compute }) });
    const Large = s.mapping({ lines: s.sequence(line), total: s.money({ compute: 'sum(lines.cost)' }) });
    const lines = Array.from({ length: 1000 }, () => ({ item: 'Nail', quantity: 1, price: '0.10' }));
    const form = new Form(Large, { appstruct: { lines } });
    const drawn = new Set<string>();
    form.walk((field) => field.observe({ requestUpdate: () => drawn.add(field.path.join('.')) }));
    calls.cost = calls.price = 0;
    form.get('lines.500.quantity').enter('11');
    expect([...drawn].sort()).toEqual(['lines.500.cost', 'lines.500.quantity', 'total']);
    expect([calls, form.get('total').pstruct]).toEqual([{ cost: 1, price: 0 }, '101.00']);
    drawn.clear();
    form.get('lines.500.item').enter('Screw');
    expect([[...drawn], calls.cost]).toEqual([['lines.500.item'], 1]);
  });

  it('add up once what every row asks for', () => {
    let reads = 0;
    const amount = s.integer({ preparer: (value) => (reads++, value) });
    const row = s.mapping({ amount, share: s.decimal({ compute: 'amount / sum(rows.amount)' }) });
    const Shares = s.mapping({ rows: s.sequence(row) });
    const rows = Array.from({ length: 500 }, () => ({ amount: 1 }));
    expect(Shares.deserialize({ rows }).rows[7]!.share).toBe('0.002');
    expect(reads).toBeLessThanOrEqual(3 * 500);
    const form = new Form(Shares, { appstruct: { rows } });
    form.get('rows.0.amount').enter('501');
    expect([form.get('rows.0.share').pstruct, form.get('rows.499.share').pstruct]).toEqual(['0.501', '0.001']);
  });

  it('may form a long chain in any order, or a tree', () => {
    const links = Array.from({ length: 2000 }, (_, n) => [`f${n}`, s.integer({ compute: `f${n + 1} + 1` })]);
    const form = new Form(s.mapping({ ...Object.fromEntries(links), f2000: s.integer() }));
    form.get('f2000').enter('1');
    expect([form.get('f0').pstruct, (form.value as { f0: number }).f0]).toEqual(['2001', 2001]);

    const parts = s.sequence(s.lazy(() => Part));
    const Part: s.SchemaNode = s.mapping({
      own: s.integer(),
      parts,
      all: s.integer({ compute: 'own + sum(parts.all)' }),
    });
    const tree = new Form(Part, { appstruct: { own: 1, parts: [{ own: 2, parts: [{ own: 4, parts: [] }] }] } });
    tree.get('parts.0.parts.0.own').enter('40');
    expect([tree.get('all').pstruct, tree.get('all').value]).toEqual(['43', 43]);
  });

  it('are validated, and lose their message as an input is corrected', async () => {
    const form = new Form(
      s.mapping({ a: s.integer({ default: 6 }), twice: s.integer({ compute: 'a * 2', validator: s.range(0, 10) }) }),
    );
    expect([await form.check(), form.errors]).toEqual([false, { twice: '12 is greater than maximum value 10' }]);
    form.get('a').enter('5');
    expect(form.errors).toEqual({});
  });

  it('are worked out under exact too, and when the record changes elsewhere', () => {
    const form = new Form(Invoice, { appstruct: { ...twoLines, total: '1.00' }, exact: true });
    expect([form.dirty, form.value]).toEqual([false, invoice().value]);
    expect(new Form(Invoice, { appstruct: twoLines, exact: true }).validate(form.controls())).toEqual(form.value);
    form.get('lines.0.quantity').enter('10');
    merge(form, Invoice.serialize({ ...twoLines, rate: 10, total: '2.00' }));
    expect(totals(form)).toEqual(['11.00', '1.10', '12.10']);
  });

  it('read the rows of a list that one widget holds, such as CSV', () => {
    const row = s.tuple({ amount: s.integer(), scaled: s.integer({ compute: 'amount * factor' }) });
    const rows = s.sequence(row, { widget: 'textAreaCsv' });
    const Sheet = s.mapping({ factor: s.integer(), rows, total: s.integer({ compute: 'sum(rows.scaled)' }) });
    const form = new Form(Sheet, {
      appstruct: {
        factor: 2,
        rows: [
          [1, 0],
          [4, 0],
        ],
      },
    });
    for (const factor of ['3', '10']) form.get('factor').enter(factor);
    expect([form.get('total').pstruct, form.value?.total]).toEqual(['50', 50]);
  });

  it('turn conditions, which turn other values', () => {
    const form = new Form(
      s.mapping({
        total: s.integer({ compute: 'twice + (fee ?? 0)' }),
        fee: s.integer({ default: 100, when: 'twice > 10' }),
        twice: s.integer({ compute: 'a * 2' }),
        a: s.integer({ default: 1 }),
      }),
    );
    const after = (a: string) => (form.get('a').enter(a), [form.get('fee').shown, form.get('total').pstruct]);
    expect([after('6'), after('7'), after('2')]).toEqual([
      [true, '112'],
      [true, '114'],
      [false, '4'],
    ]);
  });

  it('do not fill in an optional group, and are blank where a function fails over a blank', () => {
    const extra = s.mapping({ name: s.string(), fee: s.money({ compute: '5' }) }, { missing: s.drop });
    const loud = s.string({ compute: ({ extra }: { extra: { name: string } }) => extra.name.toUpperCase() });
    const form = new Form(s.mapping({ extra, loud, total: s.money({ compute: '10 + (extra.fee ?? 0)' }) }));
    expect([form.get('total').pstruct, form.value]).toEqual(['10.00', { loud: null, total: '10.00' }]);
    form.get('extra.name').enter('Ada');
    expect([form.get('total').pstruct, form.get('loud').pstruct]).toEqual(['15.00', 'ADA']);
  });
});

describe('Field.value', () => {
  it('is typed, and undefined while the field is invalid or hidden', () => {
    const rows = s.sequence(s.mapping({ day: s.date() }));
    const form = new Form(s.mapping({ age: s.integer(), job: s.string({ when: 'age > 17', default: 'Cook' }), rows }));
    expectTypeOf(form.get('age').value).toEqualTypeOf<number | undefined>();
    expect([form.get('age').value, form.get('job').value]).toEqual([undefined, undefined]);
    form.get('age').enter('30');
    form.get('rows').addRow({ day: '2024-02-29' });
    const day = form.get('rows.0.day').value;
    expectTypeOf(day).toEqualTypeOf<s.Temporal.PlainDate | undefined>();
    expect([form.get('age').value, form.get('job').value, day?.year, form.errors]).toEqual([30, 'Cook', 2024, {}]);
  });
});

describe('after any steps', () => {
  const line = s.mapping({
    quantity: s.integer({ missing: null }),
    price: s.money({ computeDefault: 'base * 2', readonlyWhen: 'closed' }),
    free: s.boolean({ when: 'quantity > 2' }),
    cost: s.money({ compute: 'free ? 0 : quantity * price' }),
    share: s.decimal({ compute: 'round(cost / subtotal, 2)' }),
  });
  const Order = s.mapping({
    total: s.money({ compute: 'subtotal - (rebate.amount ?? 0) + (pay.fee ?? 0)' }),
    lines: s.sequence(line),
    base: s.integer({ default: 3 }),
    closed: s.boolean(),
    rebate: s.mapping(
      { amount: s.money(), why: s.string({ missing: '' }) },
      { when: 'subtotal > 20', missing: s.drop },
    ),
    pay: s.variant(
      'by',
      {
        card: s.mapping({ fee: s.money({ compute: 'round(subtotal / 50, 2)' }) }),
        bill: s.mapping({ fee: s.money({ compute: '2', when: 'count(lines) > 1' }) }),
      },
      { chooser: { default: 'card' } },
    ),
    subtotal: s.money({ compute: 'sum(lines.cost)' }),
  });
  const appstruct = { lines: [{ quantity: 1, price: '6.00' }, { quantity: 4, price: '9.99' }, { quantity: 2 }] };
  const texts = { quantity: ['', '1', '3', '7'], price: ['', '1.50', '6.00'], base: ['1', '3'], amount: ['', '5'] };
  const ticks = { free: [undefined, 'true'], closed: [undefined, 'true'], by: ['card', 'bill'] };

  function act(form: Form, kind: number, pick: number) {
    const lines = form.get('lines');
    const leaves: Form['children'][number][] = [];
    form.walk(
      (field) => void (field.visible && !field.locked && field.name in { ...texts, ...ticks } && leaves.push(field)),
    );
    const leaf = leaves[pick % leaves.length]!;
    const choices = { ...texts, ...ticks }[leaf.name as 'by'];
    if (kind < 8) {
      leaf.enter(choices[kind % choices.length]);
      leaf.leave();
    } else if (kind === 8) lines.addRow();
    else if (kind === 11) form.reset();
    else if (lines.rows.length) lines[kind === 9 ? 'removeRow' : 'moveRow'](pick % lines.rows.length, 0);
  }

  it('the page shows what a server works out from its post, and what its draft brings back', () => {
    const property = fc.property(fc.array(fc.tuple(fc.nat(11), fc.nat(99)), { maxLength: 12 }), (steps) => {
      const page = new Form(Order, { appstruct });
      for (const [kind, pick] of steps) act(page, kind, pick);
      const server = new Form(Order, { appstruct });
      const saved = server.validate(page.controls());
      expect([saved, server.cstruct]).toEqual([page.value, page.cstruct]);
      expect(Order.serialize(saved)).toMatchObject({ total: page.get('total').cstruct });
      expect(saved.lines.map(({ share }) => share ?? '')).toEqual(
        page.get('lines').rows.map((row) => row.get('share').pstruct),
      );
      const restored = new Form(Order, { appstruct });
      const entry = new Draft(page).take();
      if (entry) new Draft(restored).restore(entry);
      expect(restored.value).toEqual(page.value);
    });
    fc.assert(property, fuzz(60));
  });
});
