import { expect, fixture, html } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { it } from 'vitest';
import { buttonNamed, controlOf, posted, setText, settled, shownErrors, submit } from '../support/forms.js';

const schema = sf.mapping({
  name: sf.string(),
  address: sf.mapping({ city: sf.string(), zip: sf.string({ default: '1000' }) }),
  pet: sf.boolean(),
  petName: sf.string({ when: (values) => values.pet === true }),
  tags: sf.sequence(sf.string()),
});

async function page(markup: unknown, value?: unknown): Promise<sf.SchemaFormElement> {
  const form = await fixture<sf.SchemaFormElement>(
    html`<schema-form lang="en" .schema=${schema} .value=${value}>${markup}</schema-form>`,
  );
  await settled(form);
  return form;
}

const labels = (form: Element) => [...form.querySelectorAll('label')].map((label) => label.textContent.trim());
const two = html`<section><h2>Where</h2><schema-field path="address.city"></schema-field></section><schema-field path="name"></schema-field>`;

it("shows the fields where the page's markup puts them, inside the form", async () => {
  const form = await page(two);
  expect(labels(form)).to.eql(['City', 'Name']);
  expect(form.querySelector('form section h2 + schema-field input')).to.equal(controlOf(form, 'address.city'));
  await expect(form).to.be.accessible();
});

it("posts in the schema's order, with the fields that are not laid out", async () => {
  const form = await page(two);
  await setText(form, 'name', 'Al');
  await setText(form, 'address.city', 'Ys');
  const value = { name: 'Al', address: { city: 'Ys', zip: '1000' }, pet: false, tags: [] };
  expect((await submit(form))?.appstruct).to.eql(value);
  expect(new sf.Form(schema).validate(posted(form))).to.eql(value);
});

it('shows messages beside the fields, and all of them in the summary', async () => {
  const form = await page(html`<schema-field path="address.city"></schema-field>`);
  await submit(form);
  expect(shownErrors(form)).to.eql({ 'address.city': 'Required' });
  const links = [...form.querySelectorAll<HTMLElement>('.sf-summary a')];
  expect(links.map((link) => link.textContent)).to.eql(['Name: Required', 'Address, City: Required']);
  links[1]!.click();
  await settled(form);
  expect(document.activeElement).to.equal(controlOf(form, 'address.city'));
});

it('follows a condition', async () => {
  const form = await page(html`<schema-field path="pet"></schema-field><schema-field path="petName"></schema-field>`);
  for (const expected of [['Pet', 'Pet Name'], ['Pet'], ['Pet', 'Pet Name']]) {
    controlOf(form, 'pet').click();
    await settled(form);
    expect(labels(form)).to.eql(expected);
  }
});

it('shows a whole sequence, or the row that is at a position', async () => {
  const whole = await page(html`<schema-field path="tags"></schema-field>`);
  buttonNamed(whole, 'Add').click();
  await settled(whole);
  expect(labels(whole)).to.eql(['Tags 1']);
  const form = await page(html`<schema-field path="tags.0"></schema-field>`, { tags: ['a', 'b'] });
  form.form.get('tags').removeRow(0);
  await settled(form);
  expect(form.querySelector('input')!.value).to.equal('b');
});

it("leaves out its own button where the page has one, and posts the page's controls", async () => {
  const own = html`${two}<input name="extra" value="1" /><button name="go">Go</button>`;
  const form = await page(own, { name: 'Al', address: { city: 'Ys' } });
  expect([...form.querySelectorAll('button')].map(({ name }) => name)).to.eql(['go']);
  expect(posted(form).at(-1)).to.eql(['extra', '1']);
  const heard = new Promise((resolve) => form.addEventListener('form-submit', ({ detail }) => resolve(detail.button)));
  buttonNamed(form, 'Go').click();
  expect(await heard).to.equal('go');
});

it('says what is wrong with a path, and follows a change of path, widget or schema', async () => {
  const form = await page(html`<schema-field path="adress.city"></schema-field>`);
  const field = form.querySelector('schema-field')!;
  expect(field.textContent).to.contain('"adress.city"').and.contain('"address');
  field.path = 'name';
  form.setWidgets({ name: 'textArea' });
  await settled(form);
  expect(controlOf(form, 'name').localName).to.equal('textarea');
  form.schema = sf.mapping({ name: sf.string({ title: 'Other' }) });
  await settled(form);
  expect(labels(form)).to.eql(['Other']);
});

it('takes up a field that is added later, deep in the markup', async () => {
  const form = await page(html`<div id="layout"></div>`);
  await setText(form, 'name', 'kept');
  form.querySelector('#layout')!.append(Object.assign(document.createElement('schema-field'), { path: 'name' }));
  await settled(form);
  expect([labels(form), controlOf(form, 'name').value]).to.eql([['Name'], 'kept']);
});

it('works from markup alone', async () => {
  const json = JSON.stringify({ type: 'mapping', children: ['a', 'b'].map((name) => ({ name, type: 'string' })) });
  const form = await fixture<sf.SchemaFormElement>(
    `<schema-form><p><schema-field path="b"></schema-field></p><script type="application/json">${json}</script></schema-form>`,
  );
  await settled(form);
  expect(labels(form)).to.eql(['B']);
});
