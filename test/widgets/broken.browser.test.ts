// Each check of the contract is shown to fail, with a widget that has the fault which it looks for.
import { expect } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { attributes, control, html, live, type View } from 'limone-forms';
import { type ContractCheck, widgetContract } from 'limone-forms/testing';
import { it } from 'vitest';
import { tools } from '../support/contract.js';

/** A text box whose attributes are changed. */
const box = (changes: sf.Attributes) =>
  new sf.Widget({
    template: (view: View) =>
      html`<input ${attributes({ ...view.attributesFor(), ...changes })} .value=${live(view.text)} />`,
  });
const drawn = (template: (view: View) => unknown) => new sf.Widget({ template });

class PostsUpperCase extends sf.Widget {
  override controls(_field: sf.Field, name: string, pstruct: unknown): sf.Control[] {
    return [[name, `${pstruct}`.toUpperCase()]];
  }
}

class ShowsNil extends sf.Widget {
  override serialize(_field: sf.Field, cstruct: unknown): unknown {
    return String(cstruct);
  }
}

class NeverBlank extends sf.Widget {
  override deserialize(_field: sf.Field, pstruct: unknown): unknown {
    return pstruct || 'something';
  }
}

class PostsNothingWhenLocked extends sf.Widget {
  override controls(field: sf.Field, name: string, pstruct: unknown): sf.Control[] {
    return field.locked ? [] : super.controls(field, name, pstruct);
  }
}

const ignoresLock = (view: View) =>
  html`<input @input=${({ target }: InputEvent) => view.field.enter((target as HTMLInputElement).value)} />`;
const trap = (view: View) =>
  html`<input ${control(view)} @keydown=${(event: KeyboardEvent) => event.key === 'Tab' && event.preventDefault()} />`;
const sharedRadio = (view: View) => html`<input type="radio" name="shared" .checked=${!!view.text} />`;

const faults: [ContractCheck['name'], string, sf.Widget][] = [
  ['round trip', `The server's value is "ADA"`, new PostsUpperCase()],
  ['round trip', 'does not show its value', drawn((view) => html`<input ${control(view)} />`)],
  ['blank', 'A blank widget shows', new ShowsNil()],
  ['blank', 'A required field that is blank is valid', new NeverBlank()],
  ['error display', 'No visible element', new sf.Widget({ templates: { messages: () => '' } })],
  ['error display', 'aria-describedby', box({ 'aria-describedby': undefined })],
  ['error display', 'aria-invalid', box({ 'aria-invalid': undefined })],
  ['view-only', 'lacks "Ada"', new sf.Widget({ readonlyTemplate: () => '' })],
  ['view-only', 'has a control', new sf.Widget({ readonlyTemplate: () => html`Ada <input />` })],
  ['readonly', 'A server refuses the post', new PostsNothingWhenLocked()],
  ['readonly', 'what a locked widget shows and posts', drawn(ignoresLock)],
  ['disabled', 'takes the focus', box({ disabled: undefined })],
  ['inside a sequence', 'Rows share an id', box({ id: 'same' })],
  ['inside a sequence', 'the first of two equal rows', drawn(sharedRadio)],
  ['keyboard alone', 'Tab does not reach', box({ tabindex: -1 })],
  ['keyboard alone', 'Tab does not leave', drawn(trap)],
  ['keyboard alone', `The page's value is undefined`, box({ 'data-sf-control': undefined })],
  ['axe', 'label:', box({ id: undefined })],
  ['axe', 'color-contrast', box({ style: 'color: #222; background: none' })],
  ['320 px', 'px wide', box({ style: 'width: 400px' })],
];

it.each(faults)('"%s" says: %s', async (name, complaint, widget) => {
  const subject = { node: sf.string({ widget }), value: 'Ada', shows: 'Ada', keys: 'Ada' };
  const { run } = widgetContract(subject, { ...tools, timeout: 50 }).find((check) => check.name === name)!;
  expect(await run().then(() => 'It passed.', String)).to.contain(complaint);
  expect(document.querySelector('schema-form')).to.equal(null);
});

it('has a fault for every check', () => {
  const names = widgetContract({ node: sf.string(), value: '', shows: '' }, tools).map(({ name }) => name);
  expect([...new Set(faults.map(([name]) => name))]).to.eql(names);
});
