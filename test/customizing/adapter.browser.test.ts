import '@material/web/checkbox/checkbox.js';
import '@material/web/textfield/outlined-text-field.js';
import { expect, waitUntil } from '@open-wc/testing';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/rating/rating.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import '@shoelace-style/shoelace/dist/themes/light.css';
import '@shoelace-style/shoelace/dist/themes/dark.css';
import * as sf from 'limone-forms';
import { elementTemplate } from 'limone-forms';
import type { ContractTools } from 'limone-forms/testing';
import { it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { describeContract } from '../support/contract.js';
import { mount, posted } from '../support/forms.js';

const themed: Partial<ContractTools> = {
  prepare(form, scheme) {
    form.theme = scheme;
    form.className = `sl-theme-${scheme}`;
    form.style.setProperty('--md-sys-color-on-surface', 'currentColor');
    if (scheme === 'dark') form.style.setProperty('--md-outlined-text-field-input-text-color', '#eee');
  },
};
const text = (tag: string) => new sf.TextInputWidget({ template: elementTemplate(tag) });
const box = (tag: string) => new sf.CheckboxWidget({ template: elementTemplate(tag) });
const ticked = { value: true, shows: 'Yes', keys: ' ', blank: false };

for (const tag of ['sl-input', 'md-outlined-text-field'])
  describeContract(tag, { node: sf.string({ widget: text(tag) }), value: 'Ada', shows: 'Ada', keys: 'Ada' }, themed);
for (const tag of ['sl-switch', 'md-checkbox'])
  describeContract(tag, { node: sf.boolean({ widget: box(tag) }), ...ticked }, themed);

const template = elementTemplate('sl-select', { option: 'sl-option' });
const select = (multiple: boolean) => new sf.SelectWidget({ values: ['red', 'green'], multiple, template });

it('gives a select its choices, and takes one or several from it', async () => {
  const schema = sf.mapping({ one: sf.string({ widget: select(false) }), many: sf.set({ widget: select(true) }) });
  const form = await mount(schema, { value: { one: 'green', many: new Set(['red']) } });
  const [one, many] = form.querySelectorAll('sl-select');
  await waitUntil(() => one!.displayLabel === 'green');
  expect(many!.value).to.eql(['red']);
  for (const option of [one!.firstElementChild!, many!.lastElementChild!])
    option.dispatchEvent(new MouseEvent('mouseup', { bubbles: true }));
  await waitUntil(() => (form.value as { many: Set<string> }).many.size === 2);
  expect(form.value).to.eql({ one: 'red', many: new Set(['red', 'green']) });
});

it("reads a number in the page's language, and posts it once", async () => {
  const form = await mount(sf.mapping({ size: sf.float({ widget: text('sl-input') }) }), { lang: 'de' });
  await userEvent.click(form.querySelector('label')!);
  await userEvent.keyboard('1,50');
  expect([form.querySelector('sl-input')!.value, form.value]).to.eql(['1,50', { size: 1.5 }]);
  expect(posted(form)).to.eql([['size', '1.50']]);
});

it('converts for an element whose value is a number', async () => {
  const form = await mount(sf.mapping({ stars: sf.integer({ widget: text('sl-rating') }) }), { value: { stars: 3 } });
  const rating = form.querySelector('sl-rating')!;
  expect(rating.value).to.equal(3);
  form.focus();
  await userEvent.keyboard('{ArrowRight}');
  expect(form.value).to.eql({ stars: 4 });
});

it('ties the message to the control inside the shadow root, hides a password and sets properties', async () => {
  const widget = new sf.PasswordWidget({
    template: elementTemplate('md-outlined-text-field', { properties: ({ error }) => ({ error: !!error }) }),
  });
  const form = await mount(sf.mapping({ pin: sf.string({ widget }) }));
  await form.validate();
  await form.updateComplete;
  const field = form.querySelector('md-outlined-text-field')!;
  const input = field.shadowRoot!.querySelector('input')!;
  expect([input.type, input.ariaLabel, field.error]).to.eql(['password', 'Pin', true]);
  expect(input.ariaDescribedByElements!.map(({ textContent }) => textContent)).to.eql(['Required']);
});

it('toggles a switch by its label, once', async () => {
  const form = await mount(sf.mapping({ on: sf.boolean({ widget: box('sl-switch') }) }));
  form.querySelector('label')!.click();
  await waitUntil(() => (form.value as { on: boolean }).on);
  expect(form.querySelector('sl-switch')!.checked).to.equal(true);
});

it('works with its own property and event, on an element that is defined later', async () => {
  const widget = new sf.TextInputWidget({ template: elementTemplate('x-dial', { property: 'at', events: ['turn'] }) });
  const form = await mount(sf.mapping({ to: sf.string({ widget }) }), { value: { to: 'north' } });
  customElements.define('x-dial', class extends HTMLElement {});
  const dial = form.querySelector<HTMLElement & { at: string }>('x-dial')!;
  expect(dial.at).to.equal('north');
  dial.at = 'south';
  dial.dispatchEvent(new Event('turn'));
  expect(form.value).to.eql({ to: 'south' });
});

it('refuses a tag that is not that of a custom element', () => {
  for (const tag of ['script', 'x-a onclick=b', '']) expect(() => elementTemplate(tag)).to.throw(TypeError, `"${tag}"`);
  expect(() => elementTemplate('x-a', { option: 'img' })).to.throw(TypeError, '"img"');
});
