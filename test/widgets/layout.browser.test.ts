import { expect } from '@open-wc/testing';
import { boolean, date, drop, Form, mapping, sequence, string, ValidationFailure } from 'limone-forms';
import { describe, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';
import { announced, press, submitted, textsOf } from '../support/layout.js';

const groups = [{ title: 'About you', fields: ['name', 'ships'] }];
const order = (widget, name = string()) =>
  mapping(
    {
      token: string({ widget: 'hidden', default: 't' }),
      name,
      ships: boolean(),
      address: mapping({ city: string() }, { when: { field: 'ships', equals: true } }),
      extras: mapping({ note: string(), day: date({ missing: drop }) }),
    },
    { widget },
  );
const value = { token: 't', name: 'Al', ships: true, address: { city: 'Ys' }, extras: { note: 'Hi' } };
const sees = (element, path: string): boolean => controlOf(element, path).checkVisibility();

describe.each(['accordion', 'columns', 'tabs', 'wizard'])('a mapping as %s', (type) => {
  it('has the data and the wire of a plain mapping', async () => {
    const element = await mount(order(type), { value });
    expect(posted(element)).to.eql(posted(await mount(order('mapping'), { value })));
    expect(await submitted(element)).to.eql(value);
  });

  it('opens where a submit, a server or a failed post finds an error', async () => {
    const element = await mount(order(type), { value: { ...value, extras: {} } });
    await submit(element);
    expect(sees(element, 'extras.note')).to.equal(true);
    await setText(element, 'extras.note', 'Hi');
    element.setErrors({ 'address.city': 'Sunk' });
    await settled(element);
    expect(sees(element, 'address.city')).to.equal(true);
    await expect(element).to.be.accessible();

    const form = new Form(order(type));
    await setText(element, 'extras.note', '');
    expect(() => form.validate(posted(element))).to.throw(ValidationFailure);
    expect(sees(await mount(undefined, { form }), 'extras.note')).to.equal(true);
  });
});

describe('an accordion', () => {
  const inner = mapping({ city: string() }, { widget: 'accordion', name: 'place' });

  it('starts closed, counts its errors, and opens again from the summary', async () => {
    const element = await mount(mapping({ one: inner, two: inner }));
    const all = [...element.querySelectorAll('details')];
    expect(all.map(({ open }) => open)).to.eql([false, false]);
    await submit(element);
    expect(all.map(({ open }) => open)).to.eql([true, true]);
    expect(all[1]!.querySelector('.sf-count')!.ariaLabel).to.equal('Errors: 1');
    all[1]!.open = false;
    element.querySelectorAll<HTMLElement>('.sf-summary a')[1]!.click();
    await settled(element);
    expect(document.activeElement).to.equal(controlOf(element, 'two.city'));
  });

  it('opens as a row that is added', async () => {
    const element = await mount(mapping({ places: sequence(inner) }));
    await press(element, 'Add Place');
    expect(document.activeElement).to.equal(controlOf(element, 'places.0.city'));
  });
});

it('puts fields in columns where there is room', async () => {
  const widget = { type: 'columns', columns: 2, wide: ['d'] };
  const element = await mount(mapping({ a: string(), b: string(), c: string(), d: string() }, { widget }));
  const boxes = () => [...'abcd'].map((name) => controlOf(element, name).getBoundingClientRect());
  element.style.width = '600px';
  const [a, b, c, d] = boxes();
  expect([b!.top === a!.top, c!.top > a!.top, Math.round(d!.width)]).to.eql([true, true, 600]);
  element.style.width = '300px';
  expect(new Set(boxes().map(({ left }) => left)).size).to.equal(1);
});

describe('tabs', () => {
  const selected = (element) => textsOf(element, '[aria-selected=true]');

  it('come from groups and children, follow conditions, and count their errors', async () => {
    const element = await mount(order({ type: 'tabs', groups }));
    expect(textsOf(element, '[role=tab]')).to.eql(['About you', 'Extras']);
    controlOf(element, 'ships').click();
    await submit(element);
    expect(textsOf(element, '[role=tab]')).to.eql(['About you 1', 'Address 1', 'Extras 1']);
    await setText(element, 'name', 'Al');
    expect(selected(element)).to.eql(['About you']);
    element.querySelectorAll<HTMLElement>('.sf-summary a')[1]!.click();
    await settled(element);
    expect(document.activeElement).to.equal(controlOf(element, 'extras.note'));
  });

  it.each([
    ['ltr', '{ArrowLeft}{ArrowLeft}'],
    ['rtl', '{End}{Home}{ArrowLeft}'],
  ])('follow the arrow keys in %s text, also when view-only', async (dir, keys) => {
    const element = await mount(order({ type: 'tabs', groups }), { value, dir, readonly: true });
    element.querySelector<HTMLElement>('[role=tab]')!.focus();
    await userEvent.keyboard(keys);
    expect(selected(element)).to.eql(['Address']);
    expect(document.activeElement!.textContent.trim()).to.equal('Address');
    expect(textsOf(element, '[role=tabpanel]:not([hidden]) .sf-value')).to.eql(['Ys']);
  });

  it('leave out a mapping whose fields are all hidden', async () => {
    const more = mapping({ why: string({ when: { field: 'on', equals: true } }) });
    const element = await mount(mapping({ on: boolean(), more }, { widget: 'tabs' }));
    expect(textsOf(element, '[role=tab]')).to.eql(['On']);
    controlOf(element, 'on').click();
    await settled(element);
    expect(textsOf(element, '[role=tab]')).to.eql(['On', 'More']);
  });
});

describe('a wizard', () => {
  const wizard = { type: 'wizard', groups };
  const step = (element) => textsOf(element, '.sf-panel:not([hidden]) > p')[0];

  it('checks step by step, skips hidden steps, and submits from the last', async () => {
    const element = await mount(order(wizard), { buttons: 'save cancel' });
    const shown = () => ['Save', 'Cancel'].map((name) => buttonNamed(element, name).checkVisibility());
    expect(shown()).to.eql([false, true]);
    await press(element, 'Next');
    expect(shownErrors(element)).to.eql({ name: 'Required' });
    expect(document.activeElement).to.equal(controlOf(element, 'name'));
    await setText(element, 'name', 'Al');
    await press(element, 'Next');
    expect(step(element)).to.equal('Step 2 of 2: Extras');
    expect(document.activeElement).to.equal(controlOf(element, 'extras.note').closest('.sf-panel'));
    expect([shownErrors(element), shown()]).to.eql([{}, [true, true]]);
    await press(element, 'Back');
    controlOf(element, 'ships').click();
    await settled(element);
    await press(element, '3 Extras');
    expect(step(element)).to.equal('Step 2 of 3: Address');
    expect(shownErrors(element)).to.eql({ 'address.city': 'Required' });
    element.reset();
    await settled(element);
    expect(step(element)).to.equal('Step 1 of 2: About you');
  });

  it('goes on with Enter, which submits only in the last step', async () => {
    const element = await mount(order(wizard));
    const submits: unknown[] = [];
    element.addEventListener('form-submit', ({ detail }) => submits.push(detail.appstruct));
    controlOf(element, 'name').focus();
    await userEvent.keyboard('Al{Enter}');
    await settled(element);
    expect(announced(element)).to.equal('Step 2 of 2: Extras');
    await userEvent.keyboard('Hi{Enter}');
    expect(submits).to.eql([{ token: 't', name: 'Al', ships: false, extras: { note: 'Hi' } }]);
  });

  it('waits for async checks, and stays if they refuse or the text has changed', async () => {
    const answers: (() => void)[] = [];
    const name = string({
      async asyncValidator(node, given) {
        await new Promise<void>((resolve) => answers.push(resolve));
        if (given === 'taken') node.raiseInvalid('Taken');
      },
    });
    const element = await mount(order(wizard, name));
    const answer = async () => (answers.splice(0).forEach((resolve) => resolve()), settled(element));
    await setText(element, 'name', 'taken');
    await press(element, 'Next');
    expect(buttonNamed(element, 'Next').ariaDisabled).to.equal('true');
    await answer();
    expect(shownErrors(element)).to.eql({ name: 'Taken' });
    await setText(element, 'name', 'free');
    await press(element, 'Next');
    await setText(element, 'name', 'other');
    await answer();
    expect(step(element)).to.equal('Step 1 of 2: About you');
    await press(element, 'Next');
    await answer();
    await vi.waitFor(() => expect(step(element)).to.equal('Step 2 of 2: Extras'));
  });

  it('gives the submit button back when it is hidden or replaced', async () => {
    const steps = mapping({ a: string(), b: string() }, { widget: 'wizard', when: { field: 'on', equals: true } });
    const element = await mount(mapping({ on: boolean(), steps }));
    const states = [buttonNamed(element, 'Submit').hidden];
    for (const change of [0, 0, 0, 1]) {
      if (change) element.setWidgets({ steps: 'mapping' });
      else controlOf(element, 'on').click();
      await settled(element);
      states.push(buttonNamed(element, 'Submit').hidden);
    }
    expect(states).to.eql([false, true, false, true, false]);
  });

  it('shows all steps at once when view-only', async () => {
    const element = await mount(order(wizard), { value, readonly: true });
    expect(element.innerText).to.match(/About you[^]*Al[^]*Ys[^]*Hi/);
    expect(element.querySelector('button')).to.equal(null);
  });
});
