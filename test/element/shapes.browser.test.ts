import { expect } from '@open-wc/testing';
import { drop, Form, integer, lazy, mapping, sequence, string, variant } from 'limone-forms';
import { describe, it } from 'vitest';
import { controlOf, fieldElement, mount, posted, setText, shownErrors, submit } from '../support/forms.js';
import { press, submitted, textsOf } from '../support/layout.js';

/** Submits an invalid form, and checks that a server finds the same. */
async function refused(element) {
  await submit(element);
  let errors: unknown;
  try {
    new Form(element.schema).validate(posted(element));
  } catch (failure) {
    errors = (failure as { errors: unknown }).errors;
  }
  expect(errors).to.eql(shownErrors(element));
  return errors;
}

describe('a variant', () => {
  const payment = variant('kind', {
    card: mapping({ number: integer(), holder: string() }, { title: 'By card' }),
    invoice: mapping({ number: string() }),
  });

  it('swaps the fields, and keeps what was typed in each branch', async () => {
    const element = await mount(mapping({ payment }));
    expect(textsOf(element, 'option')).to.eql(['', 'By card', 'Invoice']);
    expect(await refused(element)).to.eql({ 'payment.kind': 'Required' });
    await setText(element, 'payment.kind', 'card');
    await setText(element, 'payment.number', '4x');
    expect(await refused(element)).to.have.keys('payment.number', 'payment.holder');
    await setText(element, 'payment.kind', 'invoice');
    expect(textsOf(element, 'label')).to.eql(['Kind', 'Number']);
    expect(shownErrors(element)).to.eql({});
    await setText(element, 'payment.number', 'R-1');
    expect(await submitted(element)).to.eql({ payment: { kind: 'invoice', number: 'R-1' } });
    await setText(element, 'payment.kind', 'card');
    expect(controlOf(element, 'payment.number').value).to.equal('4x');
    await expect(element).to.be.accessible();
  });

  it.each(['sequence', 'table'])('has its own branch in each row of a %s', async (widget) => {
    const value = [
      { kind: 'invoice', number: 'R-1' },
      { kind: 'card', number: 4, holder: 'Al' },
    ];
    const element = await mount(sequence(payment, { widget }), { value });
    expect([...element.querySelectorAll('input')].map((input) => input.value)).to.eql(['R-1', '4', 'Al']);
    expect(await submitted(element)).to.eql(value);
  });
});

describe('a recursive schema', () => {
  it('grows a tree of comments', async () => {
    const Comment = mapping({ text: string(), replies: sequence(lazy(() => Comment, { name: 'reply' })) });
    const element = await mount(Comment, { value: { text: 'a', replies: [] } });
    await press(element, 'Add Reply');
    await setText(element, 'replies.0.text', 'b');
    await press(element, 'Add Reply', fieldElement(element, 'replies.0'));
    expect(await refused(element)).to.eql({ 'replies.0.replies.0.text': 'Required' });
    await setText(element, 'replies.0.replies.0.text', 'c');
    expect(await submitted(element)).to.eql({
      text: 'a',
      replies: [{ text: 'b', replies: [{ text: 'c', replies: [] }] }],
    });
  });

  it.each(['mapping', 'accordion', 'tabs', 'wizard'])('opens an optional %s on request', async (widget) => {
    const Person = mapping({ name: string(), boss: lazy(() => Person, { missing: drop, widget }) });
    const element = await mount(Person, { value: { name: 'Al' } });
    expect(await submitted(element)).to.eql({ name: 'Al' });
    await press(element, 'Add Boss');
    expect(document.activeElement).to.equal(controlOf(element, 'boss.name'));
    await setText(element, 'boss.name', 'Bo');
    expect(await submitted(element)).to.eql({ name: 'Al', boss: { name: 'Bo' } });
    await press(element, 'Remove Boss');
    expect(await submitted(element)).to.eql({ name: 'Al' });
    await press(element, 'Add Boss');
    expect(controlOf(element, 'boss.name').value).to.equal('Bo');
  });
});

it('marks the fields of an optional group as required only while it is begun', async () => {
  const address = mapping({ city: string(), zip: string(), note: string({ missing: drop }) }, { missing: drop });
  const element = await mount(mapping({ name: string(), address }));
  const marks = () => [textsOf(element, '.sf-required'), element.querySelectorAll('[aria-required]').length];
  expect(marks()).to.eql([['Name'], 1]);
  await setText(element, 'address.note', 'x');
  expect(marks()).to.eql([['Name', 'City', 'Zip'], 3]);
  await setText(element, 'address.note', '');
  expect(marks()).to.eql([['Name'], 1]);
  await Object.assign(element, { value: { address: { city: 'Ys' } } }).updateComplete;
  expect(marks()).to.eql([['Name', 'City', 'Zip'], 3]);
});
