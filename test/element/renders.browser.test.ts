import {
  boolean,
  control,
  Form,
  html,
  integer,
  mapping,
  SchemaFormElement,
  sequence,
  string,
  TextInputWidget,
  WidgetElement,
} from 'limone-forms';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { buttonNamed, controlOf, mount, setText, settled, submit } from '../support/forms.js';

afterEach(() => void vi.restoreAllMocks());

/** The paths of the fields that an action draws, and `form` for the element itself. */
async function drawnBy(element, action) {
  const spies = [WidgetElement, SchemaFormElement].map(({ prototype }) => vi.spyOn(prototype as never, 'render'));
  await action();
  await settled(element);
  const drawn = spies.flatMap(({ mock }) => mock.contexts.map((one) => one.field?.path.join('.') ?? 'form'));
  vi.restoreAllMocks();
  return drawn.sort();
}

describe.each([3, 200])('with %i rows', (count) => {
  const validator = vi.fn();
  afterEach(() => void validator.mockReset());
  const row = mapping({ n: integer({ validator }), ok: boolean(), why: string({ when: { field: 'n', equals: 7 } }) });
  const show = () =>
    mount(mapping({ title: string(), rows: sequence(row) }), {
      value: { title: 'a', rows: Array(count).fill({ n: 1, ok: true }) },
    });

  it('showing the form validates nothing', async () => {
    validator.mockClear();
    await show();
    expect(validator).not.toHaveBeenCalled();
  });

  it('a failed submit validates each field once', async () => {
    const element = await show();
    validator.mockClear().mockReturnValue('Wrong');
    await submit(element);
    expect(element.querySelectorAll('.sf-error')).toHaveLength(count);
    expect(validator).toHaveBeenCalledTimes(count);
  });

  it('a keystroke draws its own field, and those that depend on it', async () => {
    const element = await show();
    expect(await drawnBy(element, () => setText(element, 'title', 'ab'))).toEqual(['title']);
    expect(await drawnBy(element, () => setText(element, 'rows.1.n', '7'))).toEqual(['rows.1.n', 'rows.1.why']);
  });

  it('a correction validates its own field alone', async () => {
    const element = await show();
    await setText(element, 'rows.1.n', 'x');
    await submit(element);
    validator.mockClear();
    await setText(element, 'rows.1.n', '2');
    expect(validator).toHaveBeenCalledTimes(1);
    expect(controlOf(element, 'rows.1.n').ariaInvalid).toBeNull();
  });

  it('a new row draws and validates no other row', async () => {
    const element = await show();
    validator.mockClear();
    const drawn = await drawnBy(element, () => buttonNamed(element, 'Add').click());
    expect(new Set(drawn)).toEqual(new Set(['rows', ...['', '.n', '.ok', '.why'].map((end) => `rows.${count}${end}`)]));
    expect(validator).not.toHaveBeenCalled();
  });
});

describe('a frame and its control', () => {
  const using = (template) => mount(mapping({ a: string({ widget: new TextInputWidget({ template }) }), b: string() }));

  it('keep the control when a message comes and goes, and show values as text', async () => {
    const element = await using((view) => html`<input title=${'"><b>'} ${control(view)} />`);
    const input = controlOf(element, 'a');
    await submit(element);
    expect([...input.parentElement.children].map(({ localName }) => localName)).toEqual(['label', 'input', 'p']);
    await setText(element, 'a', 'x');
    expect(controlOf(element, 'a')).toBe(input);
    expect([input.title, input.nextElementSibling, element.querySelector('b')]).toEqual(['"><b>', null, null]);
  });

  it('keep the message out of a tag that a template leaves open', async () => {
    const element = await using((view) => html`<span><input ${control(view)} />`);
    await submit(element);
    expect(element.querySelector('.sf-error').parentElement.localName).toBe('sf-text-input');
  });

  it('follow a template that changes its markup', async () => {
    const element = await using((view) =>
      view.text ? html`<textarea ${control(view)} .value=${view.text}></textarea>` : html`<input ${control(view)} />`,
    );
    await setText(element, 'a', 'x');
    expect([controlOf(element, 'a').localName, controlOf(element, 'a').value]).toEqual(['textarea', 'x']);
  });
});

describe('a field hears its control', () => {
  const type = (input) => Object.assign(input, { value: 'x' }).dispatchEvent(new Event('change'));

  it('while its form is out of the page', async () => {
    const element = await mount(mapping({ a: string() }));
    element.remove();
    type(element.querySelector('input'));
    expect(element.cstruct).toEqual({ a: 'x' });
  });

  it('with no <schema-form> around it, in a shadow root', async () => {
    const form = new Form(mapping({ a: string() }));
    const host = document.body.appendChild(document.createElement('div'));
    const element = Object.assign(document.createElement('sf-text-input'), { field: form.get('a') });
    host.attachShadow({ mode: 'closed' }).append(element);
    await element.updateComplete;
    type(element.querySelector('input'));
    host.remove();
    expect(form.cstruct).toEqual({ a: 'x' });
  });
});

describe('a group of very many fields', () => {
  const names = Array.from({ length: 205 }, (_, pos) => `f${pos}`);
  const show = () => mount(mapping(Object.fromEntries(names.map((name) => [name, string()]))));

  it('has every input in order, evenly spaced across its runs', async () => {
    const element = await show();
    const inputs = [...element.querySelectorAll('input')];
    expect(inputs.map(({ name }) => name)).toEqual(names);
    const step = (pos) => inputs[pos + 1].getBoundingClientRect().top - inputs[pos].getBoundingClientRect().top;
    inputs[10].scrollIntoView({ block: 'center' });
    await expect.poll(() => Math.abs(step(9) - step(8))).toBeLessThan(1);
    expect(step(8)).toBeGreaterThan(40);
  });

  it('keeps the focus when a neighbour gets another widget, and gives it to the last field', async () => {
    const element = await show();
    controlOf(element, 'f11').focus();
    element.setWidgets({ f12: 'textArea' });
    await settled(element);
    expect([document.activeElement.name, element.querySelector('textarea').name]).toEqual(['f11', 'f12']);
    await element.focusField(element.form.get('f204'));
    expect(document.activeElement.name).toBe('f204');
  });
});
