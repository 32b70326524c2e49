import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import { drop, Form, makeContentType, mapping, type SchemaFormElement, string, TextAreaWidget } from 'limone-forms';
import { describe, it } from 'vitest';
import { buttonNamed, controlOf, mount, setText, settled, shownErrors, submit } from '../support/forms.js';
import { jack, PersonSchema } from '../support/person.js';

const Person = makeContentType(PersonSchema, 'Person');
const ageDocument = { type: 'mapping', children: [{ name: 'age', type: 'integer' }] };

describe('its schema', () => {
  it.each([
    ['a node', { schema: PersonSchema }],
    ['a content type', { schema: Person }],
    ['a document', { schema: ageDocument }],
    ['a Form', { form: new Form(PersonSchema) }],
  ])('may be %s', async (_, properties) => {
    const element = await mount(undefined, properties);
    expect(controlOf(element, 'age').labels![0]!.textContent).to.equal('Age');
    await expect(element).to.be.accessible();
  });

  it('may be a child script', async () => {
    const element = await fixture<SchemaFormElement>(
      `<schema-form><script type="application/json">${JSON.stringify(ageDocument)}</script></schema-form>`,
    );
    await setText(element, 'age', '7');
    expect(element.value).to.eql({ age: 7 });
  });

  it('is reported in the element and by an event if it is wrong', async () => {
    const element = await mount(undefined);
    element.schema = { type: 'mapping', children: [{ name: 'a', type: 'strnig' }] };
    const { message } = (await oneEvent(element, 'error')) as unknown as ErrorEvent;
    await element.updateComplete;
    expect(message).to.contain('Did you mean "string"');
    expect(element.querySelector('[role=alert]')!.textContent).to.contain(message);
  });
});

describe('its value', () => {
  it('reads back as an appstruct, or undefined while invalid, beside the cstruct', async () => {
    const element = await mount(PersonSchema, { value: jack });
    expect(element.value).to.eql(jack);
    await setText(element, 'age', 'old');
    expect(element.value).to.equal(undefined);
    expect(element.cstruct).to.include({ age: 'old' });
    expect(shownErrors(element)).to.eql({});
  });

  it('is what reset() goes back to, with no messages', async () => {
    const element = await mount(PersonSchema, { value: jack });
    await setText(element, 'age', '300');
    buttonNamed(element, 'Add Friend').click();
    expect([await element.validate(), element.dirty]).to.eql([false, true]);
    element.reset();
    await settled(element);
    expect([element.value, element.dirty, controlOf(element, 'age').value]).to.eql([jack, false, '52']);
    expect(element.querySelector('.sf-error, [data-sf-summary]')).to.equal(null);
  });

  it('is not loaded anew when a framework sets the same one again', async () => {
    const element = await mount(PersonSchema, { value: jack });
    await setText(element, 'name', 'John');
    await Object.assign(element, { schema: PersonSchema, value: jack }).updateComplete;
    expect(controlOf(element, 'name').value).to.equal('John');
  });

  it('is loaded from an equal copy only once what was typed has been submitted', async () => {
    const element = await mount(PersonSchema, { value: jack });
    const afterCopy = async () => {
      await Object.assign(element, { value: structuredClone(jack) }).updateComplete;
      return controlOf(element, 'name').value;
    };
    await setText(element, 'name', 'John');
    expect(await afterCopy()).to.equal('John');
    element.addEventListener('form-submit', ({ detail }) => detail.waitUntil(Promise.reject()), { once: true });
    const failed = new Promise((resolve) => element.addEventListener('form-failure', resolve));
    await Promise.all([submit(element), failed]);
    expect(await afterCopy()).to.equal('John');
    await submit(element);
    expect(await afterCopy()).to.equal('Jack');
  });
});

describe('a content object', () => {
  it('changes only on a valid submit', async () => {
    const person = new Person(jack);
    const element = await mount(Person, { value: person });
    await setText(element, 'name', 'John');
    await setText(element, 'age', '300');
    await submit(element);
    expect(person.appstruct()).to.eql(jack);
    await setText(element, 'age', '30');
    expect((await submit(element))!.content).to.equal(person);
    expect(person.appstruct()).to.eql({ ...jack, name: 'John', age: 30 });
  });

  it('loses an optional value that was cleared', async () => {
    const User = makeContentType(mapping({ nick: string({ missing: drop }) }), 'User');
    const user = new User({ nick: 'a' });
    const element = await mount(User, { value: user });
    await setText(element, 'nick', '');
    await submit(element);
    expect(Object.keys(user)).to.eql([]);
  });

  it('is followed when it changes elsewhere, except in fields that were edited', async () => {
    const person = new Person(jack);
    const element = await mount(Person, { value: person });
    await setText(element, 'name', 'John');
    Object.assign(person, { name: 'Jill', age: 53 });
    await settled(element);
    expect([controlOf(element, 'name').value, controlOf(element, 'age').value]).to.eql(['John', '53']);
  });
});

describe('its events', () => {
  it('tell of each change, of errors and of a valid submit', async () => {
    const element = await mount(Person, { value: jack, buttons: 'save' });
    const heard = [];
    for (const type of ['form-change', 'form-invalid', 'form-submit'])
      element.parentElement!.addEventListener(type, (event) => heard.push((event as CustomEvent).detail));
    await setText(element, 'friends.0.rank', 't');
    expect(heard[0].path).to.equal('friends.0.0');
    expect(heard[0].cstruct.friends).to.eql([['t', 'Jim']]);
    await submit(element);
    expect(heard[1].errors).to.eql({ 'friends.0.0': '"t" is not a number' });
    expect(heard[1].error.asdict()).to.eql(heard[1].errors);
    await setText(element, 'friends.0.rank', '1');
    buttonNamed(element, 'Save').click();
    expect(heard[3]).to.deep.include({ appstruct: jack, button: 'save' });
    expect(heard[3].content).to.be.instanceOf(Person);
  });

  it('keep the page from navigating when there is no action', async () => {
    const element = await mount(PersonSchema, { value: jack });
    let prevented;
    element.addEventListener('submit', (event) => (prevented = event.defaultPrevented));
    await submit(element);
    expect(prevented).to.equal(true);
  });
});

it('swaps widgets on a form that is showing, for present and future rows, and keeps what was typed', async () => {
  const element = await mount(PersonSchema, { value: jack });
  await setText(element, 'phones.0.number', '555-0000');
  element.set_widgets({ 'phones.*.number': new TextAreaWidget() });
  buttonNamed(element, 'Add to Phones').click();
  await settled(element);
  expect([...element.querySelectorAll('textarea')].map(({ value }) => value)).to.eql(['555-0000', '']);
});

describe('embedding', () => {
  it('works with properties that were set before the tag was defined', async () => {
    const template = document.createElement('template');
    template.innerHTML = '<schema-form></schema-form>';
    const element = template.content.firstElementChild as SchemaFormElement;
    expect(element.setWidgets).to.equal(undefined);
    Object.assign(element, { value: jack, schema: PersonSchema, buttons: ['save'] });
    (await fixture(html`<div></div>`)).append(element);
    await element.updateComplete;
    expect([element.value, buttonNamed(element, 'Save').type]).to.eql([jack, 'submit']);
  });

  it('keeps what was typed when the element is moved, or an equal document is set', async () => {
    const element = await mount(ageDocument);
    await setText(element, 'age', '4x');
    (await fixture(html`<div></div>`)).append(element);
    element.schema = structuredClone(ageDocument);
    await element.updateComplete;
    expect(controlOf(element, 'age').value).to.equal('4x');
    await submit(element);
    expect(shownErrors(element)).to.have.keys('age');
  });

  it('has a setter for every documented property', async () => {
    const element = await mount(PersonSchema);
    const names = 'schema jsonSchema src form value cstruct buttons action method readonly disabled validateOn draft';
    const hasSetter = (object, name) =>
      !!object &&
      (!!Object.getOwnPropertyDescriptor(object, name)?.set || hasSetter(Object.getPrototypeOf(object), name));
    expect(names.split(' ').filter((name) => !hasSetter(element, name))).to.eql([]);
  });

  it('keeps two forms of one schema apart', async () => {
    const [one, two] = [await mount(PersonSchema, { value: jack }), await mount(PersonSchema, { value: jack })];
    await setText(one, 'age', '300');
    await submit(one);
    const ids = [...document.querySelectorAll('schema-form [id]')].map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
    expect([two.value, shownErrors(two)]).to.eql([jack, {}]);
  });

  it('has a theme that the page overrides with any rule, or switches off', async () => {
    const element = await mount(PersonSchema);
    const radius = () => getComputedStyle(controlOf(element, 'name')).borderTopLeftRadius;
    element.style.setProperty('--sf-radius', '11px');
    expect(radius()).to.equal('11px');
    const rule = await fixture('<style>input { border-radius: 13px }</style>');
    expect(radius()).to.equal('13px');
    rule.replaceChildren();
    await Object.assign(element, { theme: 'none' }).updateComplete;
    expect(radius()).not.to.equal('11px');
  });
});

it.each(['ajax', 'readonly', 'disabled', 'exact'])('turns %s on for the empty text that Vue sets', async (name) => {
  const element = await mount(PersonSchema, { [name]: '' });
  expect(element.form.options[name]).to.equal(true);
});
