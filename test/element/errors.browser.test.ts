import { expect } from '@open-wc/testing';
import { integer, Invalid, length, mapping, range, sequence, string } from 'limone-forms';
import { describe, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, mount, setText, settled, shownErrors, submit } from '../support/forms.js';
import { jack, PersonSchema } from '../support/person.js';

const Age = mapping({ age: integer({ validator: range(0, 200) }), other: string() });
const TOO_OLD = { age: '300 is greater than maximum value 200' };

async function leave(element, path) {
  controlOf(element, path).dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  await settled(element);
}

describe('when messages show', () => {
  it.each([
    [undefined, [false, true, false]],
    ['input', [true, true, false]],
    ['blur', [false, true, false]],
    ['submit', [false, false, false]],
  ])('with validate-on=%s: after typing, leaving and correcting', async (validateOn, expected) => {
    const element = await mount(Age, { validateOn });
    const seen = [];
    await setText(element, 'age', '300');
    seen.push(shownErrors(element));
    await leave(element, 'age');
    seen.push(shownErrors(element));
    await setText(element, 'age', '30');
    seen.push(shownErrors(element));
    expect(seen).to.eql(expected.map((shows) => (shows ? TOO_OLD : {})));
  });

  it('a message follows each correction by default', async () => {
    const element = await mount(Age);
    await setText(element, 'age', '300');
    await leave(element, 'age');
    await setText(element, 'age', '301');
    expect(shownErrors(element)).to.eql({ age: '301 is greater than maximum value 200' });
  });

  it('there are none on load, or for a field that was only passed through', async () => {
    const element = await mount(Age);
    await leave(element, 'age');
    expect(shownErrors(element)).to.eql({});
  });

  it('a click on Submit is not lost when the message of the field it leaves moves the button', async () => {
    const element = await mount(Age);
    let submits = 0;
    element.addEventListener('form-invalid', () => submits++);
    controlOf(element, 'age').focus();
    await userEvent.keyboard('300');
    await userEvent.click(buttonNamed(element, 'Submit'), { position: { x: 9, y: 3 }, delay: 80 });
    expect(submits).to.equal(1);
  });
});

describe('a failed submit', () => {
  it('ties each message to its control, and keeps all that was typed', async () => {
    const element = await mount(PersonSchema, { value: jack });
    const typed = { name: '', age: '300', 'friends.0.rank': 't' };
    for (const [path, text] of Object.entries(typed)) await setText(element, path, text);
    await submit(element);
    const seen = Object.keys(typed).map((path) => {
      const control = controlOf(element, path);
      const described = document.getElementById(control.getAttribute('aria-describedby')!)!;
      return [control.value, control.ariaInvalid, described.className, described.textContent];
    });
    expect(seen).to.eql([
      ['', 'true', 'sf-error', 'Required'],
      ['300', 'true', 'sf-error', TOO_OLD.age],
      ['t', 'true', 'sf-error', '"t" is not a number'],
    ]);
    await expect(element).to.be.accessible();
  });

  it('moves the focus to a summary that links to each field, and shrinks as they are corrected', async () => {
    const element = await mount(Age);
    await submit(element);
    await settled(element);
    const links = () => [...element.querySelectorAll<HTMLElement>('[data-sf-summary] a')];
    expect(document.activeElement).to.equal(element.querySelector('[data-sf-summary]'));
    expect(links().map(({ textContent }) => textContent)).to.eql(['Age: Required', 'Other: Required']);
    links()[1]!.click();
    await settled(element);
    expect(document.activeElement).to.equal(controlOf(element, 'other'));
    await setText(element, 'other', 'x');
    expect(links()).to.have.length(1);
  });

  it('keeps a very long summary short until the rest is asked for', async () => {
    const element = await mount(mapping({ rows: sequence(string()) }), { cstruct: { rows: Array(120).fill('') } });
    await submit(element);
    expect(Object.keys(shownErrors(element))).to.have.length(120);
    buttonNamed(element, 'Show the rest').click();
    await settled(element);
    expect(element.querySelectorAll('[data-sf-summary] a')).to.have.length(120);
  });

  it('shows a mapping’s messages on its children, until either is corrected', async () => {
    const validator = (node, { from, to }) => {
      if (from <= to) return;
      const error = new Invalid(node, 'Check the range');
      error.set('to', 'Too early');
      throw error;
    };
    const element = await mount(mapping({ from: integer(), to: integer() }, { validator }), {
      value: { from: 5, to: 3 },
    });
    await submit(element);
    expect(shownErrors(element)).to.eql({ '': 'Check the range', to: 'Too early' });
    await setText(element, 'from', '1');
    expect(shownErrors(element)).to.eql({});
  });

  it('never repeats a password', async () => {
    const element = await mount(mapping({ pin: integer({ widget: 'password' }) }));
    await setText(element, 'pin', 'hunter2');
    await submit(element);
    expect(shownErrors(element)).to.have.keys('pin');
    expect(element.textContent).not.to.contain('hunter2');
  });
});

it('keeps an error with its row when an earlier row is removed', async () => {
  const element = await mount(mapping({ rows: sequence(string({ validator: length({ min: 3 }) })) }), {
    value: { rows: ['abc', 'x', 'def', 'y'] },
  });
  await submit(element);
  const last = controlOf(element, 'rows.3');
  buttonNamed(element, 'Remove Rows 2').click();
  await settled(element);
  expect(shownErrors(element)).to.have.keys('rows.2');
  expect(controlOf(element, 'rows.2')).to.equal(last);
});

it('announces a message that appears away from the focus', async () => {
  const element = await mount(Age);
  await setText(element, 'age', '300');
  await leave(element, 'age');
  expect(element.querySelector('[aria-live]')!.textContent).to.equal(`Age: ${TOO_OLD.age}`);
});

describe('a server’s errors', () => {
  it('clear when their field is edited, and submit works again', async () => {
    const element = await mount(PersonSchema, { value: jack });
    element.setErrors({ name: 'Taken', 'phones.0.number': 'Unknown', '': 'Try later' });
    await element.updateComplete;
    expect(shownErrors(element)).to.eql({ '': 'Try later', name: 'Taken', 'phones.0.number': 'Unknown' });
    await setText(element, 'name', 'John');
    expect(shownErrors(element)).to.eql({ 'phones.0.number': 'Unknown' });
    expect((await submit(element))!.appstruct).to.eql({ ...jack, name: 'John' });
  });

  it('are not lost if their field is not there', async () => {
    const element = await mount(PersonSchema, { value: jack });
    element.setErrors({ 'phones.7.number': 'Unknown', email: 'Taken' });
    await element.updateComplete;
    expect(shownErrors(element)).to.eql({ '': 'email: Taken', phones: '7.number: Unknown' });
  });
});

it('draws the focus ring of an invalid box apart from its border', async () => {
  const element = await mount(Age);
  await submit(element);
  const box = controlOf(element, 'age');
  box.focus();
  const { outlineStyle, outlineOffset, outlineColor, borderTopColor } = getComputedStyle(box);
  expect([outlineStyle, outlineOffset]).to.eql(['solid', '2px']);
  expect(outlineColor).not.to.equal(borderTopColor);
});
