import * as sf from 'limone-forms';
import { expect, it } from 'vitest';
import { viewOf } from '../../src/views.js';
import type WizardWidgetView from '../../widgets/wizard/view.js';
import { draw } from '../support/draw.js';

const schema = sf.mapping(
  {
    intro: sf.note(sf.markdown('Read [this](/help).')),
    born: sf.date({ title: sf.markdown('*Born*'), warnings: [sf.range({ min: '1950-01-01', minErr: 'Long ago' })] }),
  },
  { widget: { type: 'wizard', review: 'Look again' } },
);
const appstruct = { born: sf.Temporal.PlainDate.from('1940-02-03') };

it('draws Markdown, notes and warnings with no DOM, and no review that nobody could open', async () => {
  const page = await draw(viewOf(new sf.Form(schema, { appstruct })));
  const texts = [...page.tagged('a'), ...page.tagged('em'), ...page.having('class', 'sf-warning')];
  expect(texts.map(({ text }) => text)).toEqual(['this', 'Born', 'Warning: Long ago']);
  expect(page.having('class', 'sf-panel')).toHaveLength(1);
});

it('draws a review that is open with no DOM', async () => {
  const view = viewOf(new sf.Form(schema, { appstruct })) as WizardWidgetView;
  view.prepare();
  view.open(view.sections.at(-1));
  const page = await draw(view);
  expect(page.having('class', 'sf-answer').map(({ text }) => text)).toEqual([
    'Born February 3, 1940 Warning: Long ago Change',
  ]);
  expect(page.text).toContain('Look again');
});
