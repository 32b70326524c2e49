import '@shoelace-style/shoelace/dist/components/input/input.js';
import * as sf from 'limone-forms';
import { describe, expect, it, vi } from 'vitest';
import { controlOf, mount, posted, setText, settled, submit } from '../../support/forms.js';
import { press, textsOf } from '../../support/layout.js';
import { subjects } from '../../widgets/subjects.js';

const controlsOf = (element: Element) => [...element.querySelectorAll<HTMLInputElement>('[data-sf-control]')];
const valueOf = async (element: sf.SchemaFormElement) => (await submit(element))?.appstruct;

/** Makes one control show what another does, with no event. */
function copy(from: Element, to: Element): void {
  if (from instanceof HTMLSelectElement) {
    [...from.options].forEach(({ selected }, pos) => ((to as HTMLSelectElement).options[pos]!.selected = selected));
  } else {
    const { value, checked } = from as HTMLInputElement;
    Object.assign(to, { value, checked });
  }
}

// Their values are not all in controls that the empty form has.
const NOT_FILLED = /^(fileUpload|richText|sequence|table|combobox with tags)/;

describe.each(Object.entries(subjects))('%s', (title, { node, value }) => {
  const schema = sf.mapping({ it: node });

  it('takes what it was given for no edit', async () => {
    const element = await mount(schema, { value: { it: value } });
    const changed = vi.fn();
    element.addEventListener('form-change', changed);
    expect(element.checkValidity()).toBe(true);
    expect(changed).not.toHaveBeenCalled();
  });

  if (NOT_FILLED.test(title)) return;

  it('submits what was written with no event', async () => {
    const [filled, empty] = [await mount(schema, { value: { it: value } }), await mount(schema)];
    controlsOf(filled).forEach((control, pos) => copy(control, controlsOf(empty)[pos]!));
    expect(schema.serialize((await valueOf(empty)) as never)).toEqual(schema.serialize({ it: value }));
  });
});

const login = sf.mapping({ user: sf.string() });

it.each<[string, (element: sf.SchemaFormElement) => unknown]>([
  ['checkValidity()', (element) => element.querySelector('form')!.checkValidity()],
  ['new FormData()', posted],
  ['a drawing', (element) => element.form.redraw()],
  ['leaving the box', (element) => controlOf(element, 'user').dispatchEvent(new FocusEvent('focusout'))],
])('reads it, once, for %s', async (_, action) => {
  const element = await mount(login);
  const changed = vi.fn();
  element.addEventListener('form-change', changed);
  controlOf(element, 'user').value = 'ann';
  action(element);
  await settled(element);
  expect(element.cstruct).toEqual({ user: 'ann' });
  expect(posted(element)).toEqual([['user', 'ann']]);
  expect(changed).toHaveBeenCalledOnce();
});

it('reads it before a wizard picks its next step', async () => {
  const gift = sf.string({ when: { field: 'isGift', equals: true } });
  const element = await mount(sf.mapping({ isGift: sf.boolean(), gift, end: sf.string() }, { widget: 'wizard' }));
  controlOf(element, 'isGift').checked = true;
  await press(element, 'Next');
  expect(textsOf(element, '[aria-current] .sf-step-title')).toEqual(['Gift']);
});

it('reads the second box of a password when only the first had an event', async () => {
  const element = await mount(sf.mapping({ it: sf.string({ widget: 'checkedPassword' }) }));
  controlsOf(element)[1]!.value = 'secret';
  await setText(element, 'it', 'secret');
  expect(await valueOf(element)).toEqual({ it: 'secret' });
});

it('reads a file', async () => {
  const element = await mount(sf.mapping({ it: sf.fileData() }));
  const chosen = new DataTransfer();
  chosen.items.add(new File(['x'], 'a.txt'));
  controlOf(element, 'it').files = chosen.files;
  expect(await valueOf(element)).toMatchObject({ it: { filename: 'a.txt' } });
});

it('reads another radio button, and none', async () => {
  const it = sf.string({ missing: 'none', widget: { type: 'radioChoice', values: ['a', 'b'] } });
  const element = await mount(sf.mapping({ it }), { value: { it: 'b' } });
  const radio = element.querySelector<HTMLInputElement>('[value=a]')!;
  radio.checked = true;
  expect(await valueOf(element)).toEqual({ it: 'a' });
  radio.checked = false;
  expect(await valueOf(element)).toEqual({ it: 'none' });
});

it("reads your own template, and the box in another library's element", async () => {
  const drawn = (template: (view: sf.View) => unknown) => sf.string({ widget: new sf.TextInputWidget({ template }) });
  const own = drawn((view) => sf.html`<input ${sf.control(view)} />`);
  const element = await mount(sf.mapping({ own, other: drawn(sf.elementTemplate('sl-input')) }));
  controlOf(element, 'own').value = 'a';
  element.querySelector('sl-input')!.shadowRoot!.querySelector('input')!.value = 'b';
  expect(await valueOf(element)).toEqual({ own: 'a', other: 'b' });
});

it('lets a newer value, a reset and a lock win', async () => {
  const locked = sf.string({ default: 'kept', widget: { type: 'textInput', attributes: { readonly: true } } });
  const element = await mount(sf.mapping({ user: sf.string(), locked }));
  controlOf(element, 'user').value = 'old';
  element.form.load({ user: 'new' });
  expect(await valueOf(element)).toEqual({ user: 'new', locked: 'kept' });
  controlOf(element, 'user').value = 'old';
  element.reset();
  await settled(element);
  controlOf(element, 'locked').value = 'forced';
  expect(await valueOf(element)).toEqual({ user: 'new', locked: 'kept' });
  expect(controlOf(element, 'locked').value).toBe('kept');
});

it('takes nothing that a control normalises for an edit', async () => {
  const typed = (type: string) => sf.string({ widget: { type: 'textInput', attributes: { type } } });
  const shouting = (view: sf.View) => sf.html`<input ${sf.control(view)} .value=${view.text.toUpperCase()} />`;
  const fields = {
    lines: [sf.string(), 'a\nb'],
    area: [sf.string({ widget: 'textArea' }), 'a\r\nb'],
    email: [typed('email'), ' a@b.c '],
    colour: [typed('color'), 'no colour'],
    range: [typed('range'), '900'],
    day: [typed('date'), 'some day'],
    date: [sf.date(), '0000-01-01'],
    choice: [sf.string({ widget: { type: 'select', values: ['a'] } }), 'gone'],
    own: [sf.string({ widget: new sf.TextInputWidget({ template: shouting }) }), 'quiet'],
  } as const;
  const column = (pos: 0 | 1) => Object.fromEntries(Object.entries(fields).map(([name, pair]) => [name, pair[pos]]));
  const element = await mount(sf.mapping(column(0) as Record<string, sf.SchemaNode>), { cstruct: column(1) });
  const before = element.cstruct;
  const changed = vi.fn();
  element.addEventListener('form-change', changed);
  await submit(element);
  await submit(element);
  expect(changed).not.toHaveBeenCalled();
  expect(element.cstruct).toEqual(before);
});

it('does not end a search that is being typed when the page asks for its data', async () => {
  const element = await mount(sf.mapping({ it: sf.string({ widget: { type: 'combobox', values: ['ab', 'ac'] } }) }));
  const ask = vi.fn(() => posted(element));
  element.addEventListener('input', ask, true);
  controlOf(element, 'it').focus();
  await setText(element, 'it', 'a');
  expect(textsOf(element, '[role=option]')).toEqual(['ab', 'ac']);
  expect(element.dirty).toBe(false);
  expect(ask).toHaveBeenCalledOnce();
});
