import * as sf from 'limone-forms';
import { Form, mapping, string } from 'limone-forms';
import { expect, it } from 'vitest';
import { Visit } from '../support/visit.js';

it('draws Markdown and notes with no script, and saves nothing for a note', async () => {
  const schema = mapping({
    intro: sf.note(sf.markdown('Read the [terms](/terms) <b>first</b>')),
    name: string({ description: sf.markdown('As in your **passport**') }),
  });
  const visit = await Visit.to(() => new Form(schema));
  const textsOf = (tag: string) => visit.page.tagged(tag).map(({ text }) => text);
  expect([textsOf('a'), textsOf('strong'), textsOf('b')]).toEqual([['terms'], ['passport'], []]);
  await visit.type('Name', 'Ada').pressEnter();
  expect(visit.saved).toEqual({ name: 'Ada' });
});

it('shows a warning beside the messages of a post that was refused', async () => {
  const schema = mapping({ age: sf.integer({ warnings: [sf.range({ max: 110 })] }), name: string() });
  const visit = await Visit.to(() => new Form(schema));
  await visit.type('Age', '150').pressEnter();
  expect(visit.textsOf('sf-warning')).toEqual([expect.stringContaining('110')]);
});

it('has all steps of a wizard and no review', async () => {
  const schema = mapping({ one: string(), two: string() }, { widget: { type: 'wizard', review: true } });
  const visit = await Visit.to(() => new Form(schema));
  expect(visit.page.tagged('legend').map(({ text }) => text)).toEqual(['One', 'Two']);
});

it('works out results from text that was typed in German', async () => {
  const line = mapping({ count: sf.integer(), price: sf.money(), cost: sf.money({ compute: 'count * price' }) });
  const schema = mapping({
    lines: sf.sequence(line, { widget: 'table' }),
    total: sf.money({ compute: 'sum(lines.cost)' }),
  });
  const appstruct = { lines: [{ count: 1, price: '1.00' }] };
  const visit = await Visit.to(() => new Form(schema, { locale: 'de', appstruct }));
  visit.page.type('0-0-0', '1.000').type('0-0-1', '2,5');
  await visit.pressEnter();
  expect(visit.saved).toEqual({ lines: [{ count: 1000, price: '2.50', cost: '2500.00' }], total: '2500.00' });
});

it('offers the first choices of a source, and posts the value of the one that was loaded', async () => {
  const source = async (_term: string, { labelsFor }: { labelsFor?: readonly string[] }) =>
    labelsFor ? [{ value: '7', label: 'Grace' }] : [{ value: '1', label: 'Ada' }];
  const schema = mapping({ who: string({ widget: { type: 'combobox', source } }) });
  const visit = await Visit.to(() => new Form(schema, { appstruct: { who: '7' } }));
  expect(visit.page.tagged('option').map(({ text }) => text)).toEqual(['', 'Ada', 'Grace']);
  await visit.pressEnter();
  expect(visit.saved).toEqual({ who: '7' });
});
