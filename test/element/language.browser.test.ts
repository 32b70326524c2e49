import { expect, fixture, html } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { it } from 'vitest';
import { buttonNamed, controlOf, mount, setText, settled, shownErrors, submit } from '../support/forms.js';

const schema = sf.mapping({
  name: sf.string(),
  price: sf.float(),
  age: sf.integer(),
  tags: sf.sequence(sf.string({ name: 'tag' }), { default: ['a'] }),
});
const buttons = (form: Element) => [...form.querySelectorAll('button')].map((one) => one.ariaLabel ?? one.textContent);

it('loads the language that is around it, for messages and buttons', async () => {
  const page = await fixture(html`<div lang="de-CH"><schema-form .schema=${schema}></schema-form></div>`);
  const form = page.querySelector('schema-form')!;
  await form.updateComplete;
  expect(buttons(form)).to.eql(['Tag 1 entfernen', 'Tag hinzufügen', 'Absenden']);
  await submit(form);
  expect(shownErrors(form).name).to.equal('Pflichtfeld');
  expect(form.querySelector('.sf-summary-title')).to.have.text('Bitte korrigieren Sie Folgendes');
});

it('keeps input and messages when the language changes, and writes numbers anew', async () => {
  const form = await mount(schema);
  for (const [path, text] of Object.entries({ name: 'Al', price: '1,234.5', age: '4x7' }))
    await setText(form, path, text);
  await submit(form);
  form.lang = 'fr';
  await settled(form);
  expect(['name', 'price', 'age'].map((path) => controlOf(form, path).value)).to.eql(['Al', '1234,5', '4x7']);
  expect(shownErrors(form)).to.eql({ age: '«\u00a04x7\u00a0» n’est pas un nombre' });
  await setText(form, 'age', '47');
  expect((await submit(form))?.appstruct).to.include({ price: 1234.5, age: 47 });
});

it("translates the application's titles and messages through the hook", async () => {
  const texts: Record<string, string> = { Name: 'Nom', 'Too plain: ${val}': 'Trop simple : ${val}' };
  const node = sf.mapping({ name: sf.string({ validator: sf.length({ min: 3, minErr: 'Too plain: ${val}' }) }) });
  const translate = (text: string, locale: string) => (locale === 'fr' ? texts[text] : undefined);
  const form = await mount(undefined, {
    form: new sf.Form(node, { translate, appstruct: { name: 'Al' } }) as sf.Form,
    lang: 'fr',
  });
  await submit(form);
  expect(form.querySelector('.sf-summary a')).to.have.text('Nom: Trop simple : Al');
});

it('lays Arabic out from right to left', async () => {
  const form = await mount(schema, { lang: 'ar' });
  const [box, remove] = [controlOf(form, 'tags.0'), buttonNamed(form, 'إزالة')].map((one) =>
    one.getBoundingClientRect(),
  );
  expect(remove!.right).to.be.at.most(box!.left);
  await expect(form).to.be.accessible();
});
