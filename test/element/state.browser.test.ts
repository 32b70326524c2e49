import { fixture, oneEvent } from '@open-wc/testing';
import { mapping, type SchemaFormElement, string } from 'limone-forms';
import { expect, it } from 'vitest';
import { controlOf, posted, setText, settled, shownErrors } from '../support/forms.js';

const document = {
  type: 'mapping',
  children: [
    { name: 'id', type: 'integer', missing: null, widget: { type: 'textInput', readonly: true } },
    { name: 'name', type: 'string' },
    { name: 'ages', type: 'sequence', children: [{ name: 'age', type: 'integer' }] },
  ],
};
const script = (json, attribute = '') =>
  `<script type="application/json" ${attribute}>${JSON.stringify(json)}</script>`;
const refused = { cstruct: { id: '7', name: null, ages: ['1', 'x'] }, errors: { 'ages.1': 'No age' } };

async function show(markup, attributes = '') {
  const element = await fixture<SchemaFormElement>(`<schema-form ${attributes}>${markup}</schema-form>`);
  await settled(element);
  return element;
}

it.each([
  ['before the schema', script(refused, 'data-state') + script(document), ''],
  ['after the schema', script(document) + script(refused, 'data-state'), ''],
  [
    'beside a src',
    script(refused, 'data-state'),
    `src="data:application/json,${encodeURIComponent(JSON.stringify(document))}"`,
  ],
])('starts from a state %s, once', async (_, markup, attributes) => {
  const element = await show(markup, `wire="deform" ${attributes}`);
  expect(shownErrors(element)).toEqual({ 'ages.1': 'No age' });
  expect(posted(element).filter(([name]) => !name.startsWith('_'))).toEqual([
    ['name', ''],
    ['age', '1'],
    ['age', 'x'],
  ]);
  await setText(element, 'name', 'Ada');
  await setText(element, 'ages.1', '2');
  element.requestUpdate();
  await settled(element);
  expect([element.value, shownErrors(element)]).toEqual([{ id: 7, name: 'Ada', ages: [1, 2] }, {}]);
});

it('takes a state that replaces the first', async () => {
  const element = await show(script(document) + script(refused, 'data-state'));
  element.querySelector('[data-state]')!.outerHTML = script({ cstruct: { name: 'Bo' } }, 'data-state');
  await expect.poll(() => controlOf(element, 'name').value).toBe('Bo');
  expect(shownErrors(element)).toEqual({});
});

it('lets a value that the page has set go first', async () => {
  const element = await show(script({ cstruct: { name: 'Bo' }, errors: { name: 'Taken' } }, 'data-state'));
  Object.assign(element, { value: { name: 'Ada' }, schema: mapping({ name: string() }) });
  await settled(element);
  expect([controlOf(element, 'name').value, shownErrors(element)]).toEqual(['Ada', { name: 'Taken' }]);
});

it.each([
  ['{ "cstruct": ', 'is not JSON'],
  ['{ "name": "Ada" }', 'must hold'],
  ['{ "errors": ["No"] }', 'must hold'],
])('shows no empty form for the state %s', async (text, reason) => {
  const element = await show(`<script type="application/json" data-state>${text}</script>`);
  const event = oneEvent(element, 'error');
  element.schema = document;
  expect(((await event) as ErrorEvent).message).toContain(reason);
  await settled(element);
  expect([element.querySelector('form'), element.querySelector('[role=alert]')!.textContent]).toEqual([
    null,
    expect.stringContaining(reason),
  ]);
});
