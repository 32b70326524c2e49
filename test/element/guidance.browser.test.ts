import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { describe, expect, it } from 'vitest';
import {
  buttonNamed,
  controlOf,
  fieldElement,
  mount,
  setText,
  settled,
  shownErrors,
  submit,
} from '../support/forms.js';

const { markdown, note } = sf;
const wordsOf = (element: Element) => element.textContent.replace(/\s+/g, ' ').trim();
const textsOf = (within: Element, selector: string) => [...within.querySelectorAll(selector)].map(wordsOf);

async function leave(element: sf.SchemaFormElement, path: string): Promise<void> {
  controlOf(element, path).dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  await settled(element);
}

async function press(element: sf.SchemaFormElement, target: string | HTMLElement): Promise<void> {
  (typeof target === 'string' ? buttonNamed(element, target) : target).click();
  await settled(element);
}

describe.each([
  ['built-in', undefined],
  ['Bootstrap', bootstrapTemplates],
])('with the %s templates', (_, templates) => {
  it('Markdown is drawn as markup, and other strings as text', async () => {
    const labels = [markdown('**Gold**'), '**Tin**'];
    const element = await mount(
      sf.mapping({
        intro: note(markdown('Bring:\n- `a`\n- <img src=x> [b](javascript:x)'), { title: 'First' }),
        name: sf.string({ title: markdown('*Your* name'), description: markdown('See [help](/help).') }),
        plain: sf.string({ title: '*As* it is', missing: '' }),
        radio: sf.string({ missing: '', validator: sf.oneOf(['g', 't'], { labels }), widget: 'radioChoice' }),
        list: sf.string({ missing: '', validator: sf.oneOf(['g', 't'], { labels }) }),
        terms: sf.boolean({ title: markdown('I accept the [terms](#terms)'), validator: sf.oneOf([true]) }),
      }),
      { templates },
    );
    expect(textsOf(element, 'sf-note li')).toEqual(['a', '<img src=x> b']);
    expect(textsOf(element, 'em, strong, code')).toEqual(['a', 'Your', 'Gold']);
    expect(textsOf(element, 'option')).toEqual(['', 'Gold', '**Tin**']);
    const links = [...element.querySelectorAll('a')].map((link) => [link.getAttribute('href'), link.target]);
    expect(links).toEqual([
      ['/help', '_blank'],
      ['#terms', ''],
    ]);
    expect(controlOf(element, 'name')).toHaveAccessibleName(/^Your name/);
    expect(controlOf(element, 'name')).toHaveAccessibleDescription(/^See help ?\.$/);
    expect(textsOf(element, '.sf-required')).toEqual(['Your name', 'I accept the terms']);
    expect(controlOf(element, 'terms').ariaRequired).toBe('true');

    Object.assign(element, { wording: 'plain', lang: 'de' });
    await submit(element);
    expect(textsOf(element, '[data-sf-summary] a')).toEqual([
      'Your name: Füllen Sie dieses Feld aus',
      'I accept the terms: Setzen Sie hier ein Häkchen, um fortzufahren',
    ]);
  });

  it('a warning waits until the box is left, follows the text, and does not block', async () => {
    const age = sf.integer({
      validator: sf.range(0, 150),
      warnings: [sf.range({ max: 100, maxErr: 'Really ${val}?' })],
    });
    const element = await mount(sf.mapping({ age }), { templates });
    const said = () => textsOf(element, '.sf-warning, .sf-error');
    await setText(element, 'age', '120');
    expect(said()).toEqual([]);
    await leave(element, 'age');
    expect(controlOf(element, 'age')).toHaveAccessibleDescription('Warning: Really 120?');
    expect([controlOf(element, 'age').ariaInvalid, textsOf(element, '[data-sf-live]')]).toEqual([null, said()]);
    await setText(element, 'age', '130');
    expect(said()).toEqual(['Warning: Really 130?']);
    expect((await submit(element))?.appstruct).toEqual({ age: 130 });
    await setText(element, 'age', '160');
    await leave(element, 'age');
    expect(said()).toEqual(['160 is greater than maximum value 150']);
  });
});

it("shows the warnings of a table's row, also where errors wait for a submit", async () => {
  const row = sf.mapping({ a: sf.string(), b: sf.string() }, { warnings: [(_, { a, b }) => a !== b || 'Same'] });
  const value = { rows: [{ a: 'x', b: 'y' }] };
  const element = await mount(sf.mapping({ rows: sf.sequence(row, { widget: 'table' }) }), {
    value,
    validateOn: 'submit',
  });
  await setText(element, 'rows.0.b', 'x');
  await leave(element, 'rows.0.b');
  expect(element.querySelector('.sf-warning')).toBeVisible();
  await setText(element, 'rows.0.b', 'z');
  expect(textsOf(element, '.sf-warning')).toEqual([]);
});

describe('a wizard with a review', () => {
  const groups = [
    { title: 'You', fields: ['name', 'pin', 'drives'] },
    { title: 'Car', fields: ['plate'] },
    { title: 'Home', fields: ['rent', 'pets', 'story'] },
  ];
  const schema = sf.mapping(
    {
      name: sf.string({ title: markdown('*Name*') }),
      pin: sf.string({ missing: '', widget: 'password' }),
      drives: sf.boolean(),
      plate: sf.string({ when: { field: 'drives', equals: true } }),
      why: note('We ask for a reason.'),
      rent: sf.money({
        warnings: [sf.range({ max: 900, maxErr: 'High' })],
        widget: { type: 'moneyInput', currency: 'EUR' },
      }),
      pets: sf.sequence(
        sf.mapping({ kind: sf.string({ validator: sf.oneOf(['c'], { labels: ['Cat'] }) }) }, { name: 'pet' }),
      ),
      story: sf.string({ missing: '' }),
      token: sf.string({ missing: '', widget: 'hidden' }),
    },
    { widget: new sf.WizardWidget({ groups, review: true }) },
  );
  const value = { name: 'Al', drives: false, rent: '1000.00', pets: [{ kind: 'c' }] };
  const openStep = (element: Element) => textsOf(element, '.sf-panel:not([hidden]) > .sf-legend')[0];
  const change = (element: sf.SchemaFormElement, title: string) =>
    press(element, element.querySelector<HTMLElement>(`a[aria-label="Change ${title}"]`)!);

  it('lists each answer in the words of its widget, and follows a new value', async () => {
    const element = await mount(schema, { value });
    await setText(element, 'pin', 'secret');
    expect(fieldElement(element, 'why').nextElementSibling).toBe(fieldElement(element, 'rent'));
    expect(element.querySelector('[type=submit]')).not.toBeVisible();
    expect(await element.goToStep('review')).toBe(true);
    expect(textsOf(element, '.sf-answer')).toEqual([
      'Name Al Change',
      'Pin •••••••• Change',
      'Drives No Change',
      'Rent € 1,000.00 Warning: High Change',
      'Pet 1, Kind Cat Change',
      'Story Not answered Change',
    ]);
    expect(element.querySelector('[type=submit]')).toBeVisible();
    element.form.get('pets').removeRow(0);
    await element.updateComplete;
    expect(textsOf(element, '.sf-answer')[4]).toBe('Pets Not answered Change');
  });

  it('comes back from a change, by way of any step that it has brought up', async () => {
    const element = await mount(schema, { value });
    await element.goToStep('review');
    await change(element, 'Name');
    expect(document.activeElement).toBe(controlOf(element, 'name'));
    await setText(element, 'name', '');
    await press(element, 'Next');
    expect([openStep(element), shownErrors(element)]).toEqual(['Step 1 of 2: You', { name: 'Required' }]);
    await setText(element, 'name', 'Bo');
    await press(element, 'Next');
    expect([openStep(element), textsOf(element, '.sf-answer')[0]]).toEqual(['Check your answers', 'Name Bo Change']);

    await change(element, 'Drives');
    await press(element, controlOf(element, 'drives'));
    await press(element, 'Next');
    expect([openStep(element), shownErrors(element)]).toEqual(['Step 2 of 3: Car', {}]);
    await setText(element, 'plate', 'X 1');
    await press(element, 'Next');
    expect(openStep(element)).toBe('Check your answers');
  });

  it('tells of each step, ticks those that are finished, and goes no further than it may', async () => {
    const element = await mount(schema);
    const heard: unknown[] = [];
    element.addEventListener('form-step', ({ detail }) => heard.push(detail));
    const ticked = () => textsOf(element, '[data-finished] .sf-step-title');
    await setText(element, 'name', 'Al');
    expect([await element.goToStep(3), openStep(element), ticked()]).toEqual([false, 'Step 2 of 2: Home', ['You']]);
    expect(heard).toEqual([{ path: '', number: 2, count: 3, name: 'rent', title: 'Home' }]);
    await setText(element, 'rent', '5');
    await element.goToStep('review');
    expect([await element.goToStep('name'), ticked()]).toEqual([true, ['Home']]);
    expect(await element.goToStep('plate')).toBe(false);
    await expect(element.goToStep('nme')).rejects.toThrow('No step has a field "nme". Did you mean "name"?');
    await expect(element.goToStep(0)).rejects.toThrow('numbered from 1 to 3');
    element.reset();
    await element.updateComplete;
    expect(ticked()).toEqual([]);
  });
});
