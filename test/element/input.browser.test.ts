import { expect } from '@open-wc/testing';
import { boolean, drop, float, Form, integer, mapping, oneOf, sequence, string } from 'limone-forms';
import { describe, it } from 'vitest';
import { buttonNamed, controlOf, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';

describe('a default', () => {
  it('does not return to a box that was cleared', async () => {
    const element = await mount(mapping({ a: string({ default: 'x' }), rows: sequence(string({ default: 'y' })) }));
    expect(controlOf(element, 'a').value).to.equal('x');
    await setText(element, 'a', '');
    buttonNamed(element, 'Add').click();
    await submit(element);
    element.lang = 'en-GB';
    await settled(element);
    expect([controlOf(element, 'a').value, controlOf(element, 'rows.0').value]).to.eql(['', 'y']);
    expect(shownErrors(element)).to.eql({ a: 'Required' });
  });
});

describe('nothing entered', () => {
  it('is missing, where zero is zero and null is an empty box', async () => {
    const element = await mount(mapping({ n: float({ missing: drop }), a: string({ missing: drop }) }), {
      value: { a: null },
    });
    expect([controlOf(element, 'a').value, element.value]).to.eql(['', {}]);
    await setText(element, 'n', '0');
    expect(element.value).to.eql({ n: 0 });
  });

  it('is false for a checkbox', async () => {
    expect((await submit(await mount(mapping({ ok: boolean() }))))!.appstruct).to.eql({ ok: false });
  });

  it('is the missing value of an optional group, until part of it is filled', async () => {
    const addr = mapping({ city: string(), zip: string(), main: boolean() }, { missing: null });
    const element = await mount(mapping({ addr }));
    expect((await submit(element))!.appstruct).to.eql({ addr: null });
    await setText(element, 'addr.zip', '1');
    await submit(element);
    expect(shownErrors(element)).to.eql({ 'addr.city': 'Required' });
    await setText(element, 'addr.zip', '');
    expect(shownErrors(element)).to.eql({});
  });
});

describe('names', () => {
  const awkward = 'a.b|a:b|a b|submit|action|elements|reset|querySelector|constructor|__proto__|length|id'.split('|');

  it.each(awkward)('%s is an ordinary one, in the page and on a server', async (name) => {
    const schema = mapping({ [name]: integer(), a: mapping({ b: integer(), [name]: integer() }) });
    const element = await mount(schema);
    const boxes = [...element.querySelectorAll('input')];
    const type = (...texts) =>
      boxes.forEach((box, index) => {
        box.value = texts[index];
        box.dispatchEvent(new Event('input'));
      });
    type('x', '2', '3');
    await submit(element);
    expect(boxes.map(({ ariaInvalid }) => ariaInvalid)).to.eql(['true', null, null]);
    type('1', '2', '3');
    const expected = JSON.stringify({ [name]: 1, a: { b: 2, [name]: 3 } });
    expect(JSON.stringify((await submit(element))!.appstruct)).to.equal(expected);
    expect(JSON.stringify(new Form(schema).validate(posted(element)))).to.equal(expected);
  });

  it('a child may be named like its parent', async () => {
    const element = await mount(mapping({ a: mapping({ a: integer(), b: integer() }) }, { name: 'a' }));
    await setText(element, 'a.b', '1');
    await submit(element);
    expect(shownErrors(element)).to.eql({ 'a.a': 'Required' });
  });
});

it.each([{ readonly: true }, { attributes: { readonly: true } }])(
  'keeps a read-only value on show and in the result, whatever is posted: %j',
  async (options) => {
    const schema = mapping({ id: integer({ widget: { type: 'textInput', ...options } }), name: string() });
    const element = await mount(schema, { value: { id: 77 } });
    await submit(element);
    expect(element.querySelector('.sf-value')?.textContent ?? controlOf(element, 'id').value).to.equal('77');
    await setText(element, 'name', 'Jack');
    expect((await submit(element))!.appstruct).to.eql({ id: 77, name: 'Jack' });
    const forged = new URLSearchParams('id=1&name=Jack');
    expect(new Form(schema, { appstruct: { id: 77 } }).validate(forged)).to.eql({ id: 77, name: 'Jack' });
  },
);

it('takes values that a script sets and reports with change alone', async () => {
  const element = await mount(mapping({ a: string(), b: string({ validator: oneOf(['x', 'y']) }), c: boolean() }));
  Object.assign(controlOf(element, 'a'), { value: 'filled' }).dispatchEvent(new Event('change'));
  Object.assign(controlOf(element, 'b'), { value: 'y' }).dispatchEvent(new Event('change'));
  Object.assign(controlOf(element, 'c'), { checked: true }).dispatchEvent(new Event('change'));
  expect((await submit(element))!.appstruct).to.eql({ a: 'filled', b: 'y', c: true });
});

it('shows markup in titles, descriptions, choices, messages and buttons as text', async () => {
  const markup = '<img src="x">';
  const element = await mount(
    mapping({
      a: integer({ title: markup, description: markup, missingMsg: markup }),
      b: string({ validator: oneOf([markup]) }),
    }),
    { buttons: [{ name: 'go', title: markup }] },
  );
  await submit(element);
  expect(element.querySelector('img')).to.equal(null);
  for (const selector of ['label', '.sf-description', '.sf-error', 'option:last-child', '.sf-buttons'])
    expect(element.querySelector(selector)!.textContent, selector).to.contain(markup);
});
