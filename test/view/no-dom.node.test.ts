import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { describe, expect, it } from 'vitest';
import { SchemaFormView, viewOf } from '../../src/views.js';
import { draw, type Drawn } from '../support/draw.js';
import { subjects } from '../widgets/subjects.js';

const drawForm = (form: sf.Form) => draw(new SchemaFormView(form).render());
const controlsOf = (drawn: Drawn) => drawn.having('data-sf-control');

function formOf(node: sf.SchemaNode, value?: unknown, options: sf.FormOptions = {}): sf.Form {
  const titled = Object.assign(node.clone(), { title: 'Thing', description: 'About it' });
  const appstruct = value === undefined ? undefined : { thing: value };
  return new sf.Form(sf.mapping({ thing: titled }), { locale: 'en', appstruct, ...options } as never);
}

/** An element's accessible name, from the sources that the templates use. */
function nameOf(control: Drawn, page: Drawn): string | undefined {
  const { id, 'aria-label': label } = control.attributes;
  const labels = page.tagged('label').filter((one) => (id && one.attributes.for === id) || one.all.includes(control));
  return label ?? labels[0]?.text;
}

function expectSoundIds(page: Drawn): void {
  const ids = page.having('id').map(({ attributes }) => attributes.id);
  expect(ids).toEqual([...new Set(ids)]);
  for (const name of ['for', 'aria-describedby', 'aria-labelledby', 'aria-controls']) {
    const wanted = page.having(name).flatMap(({ attributes }) => attributes[name]!.split(' '));
    expect(ids, name).toEqual(expect.arrayContaining(wanted));
  }
}

/** Each control as `name=value`. A box or an option that is not chosen is left out. */
function valuesOf(page: Drawn, form: sf.Form): string {
  const pairs = controlsOf(page).flatMap((control) => {
    const { tag, attributes, properties } = control;
    const name = attributes.name!.replace(form.get('thing').id, 'ID');
    const chosen = control.tagged('option').filter((option) => option.properties.selected);
    if (tag === 'select') return chosen.map((option) => `${name}=${option.attributes.value}`);
    if ('checked' in properties) return properties.checked ? `${name}=${attributes.value}` : [];
    return `${name}=${properties.value ?? ''}`;
  });
  return pairs.join(' ');
}

const VALUES: Record<string, string> = {
  accordion: 'city=Ys floor=3',
  autocompleteInput: 'thing=Green',
  checkbox: 'thing=true',
  checkboxChoice: 'thing=r thing=g',
  checkedInput: 'thing=Ada thing-confirm=Ada',
  checkedPassword: 'thing=Z9 thing-confirm=Z9',
  columns: 'city=Ys floor=3',
  combobox: 'thing=Green',
  'combobox with tags': 'thing=',
  dateInput: 'thing=2024-02-03',
  dateParts: 'month=02 day=03 year=2024',
  dateTimeInput: 'date=2024-02-03 time=16:05:00',
  fileUpload: 'thing=',
  'fileUpload several': 'thing=',
  hidden: 'thing=token',
  mapping: 'city=Ys floor=3',
  moneyInput: 'thing=1,234.50',
  password: 'thing=Zq 9',
  properties: 'city=Ys floor=3',
  radioChoice: 'ID=b',
  richText: 'thing=',
  select: 'thing=g',
  'select multiple': 'thing=r thing=b',
  sequence: 'item=one item=two',
  table: 'city=Ys floor=3',
  tabs: 'city=Ys floor=3',
  textArea: 'thing=a\nb',
  textAreaCsv: 'thing=1,"a, b"\n2,c',
  textInput: 'thing=<i>Ada</i>',
  'textInput mask': 'thing=B-12',
  textInputCsv: 'thing=1,Al',
  timeInput: 'thing=16:05:00',
  tuple: 'rank=1 name=Al',
  wizard: 'city=Ys floor=3',
};

it('runs with no DOM', () => {
  expect(['document', 'window', 'Element', 'HTMLFormElement'].filter((name) => name in globalThis)).toEqual([]);
});

describe.each([
  ['built-in', undefined, 'sf-button sf-primary'],
  ['Bootstrap', bootstrapTemplates, 'btn btn-primary'],
])('the %s templates', (_, templates, primaryClasses) => {
  describe.each(Object.entries(subjects))('draw %s', (name, { node, value, shows }) => {
    it('with named, labelled controls that hold its value', async () => {
      const form = formOf(node, value, { templates });
      const page = await drawForm(form);
      expect(valuesOf(page, form)).toBe(VALUES[name]);
      expectSoundIds(page);
      if (name === 'hidden') return;
      expect(page.text).toContain('Thing');
      expect(page.having('id', `${form.get('thing').id}-description`)[0]!.text).toBe('About it');
      for (const control of controlsOf(page)) expect(nameOf(control, page)).toMatch(/\w/);
    });

    it('with its message', async () => {
      const form = formOf(node, value, { templates });
      const { id, widget } = form.get('thing');
      form.setErrors({ thing: 'Not so' });
      const page = await drawForm(form);
      expect(page.having('id', `${id}-error`)[0]!.text).toContain('Not so');
      expectSoundIds(page);
      if (name === 'hidden') return;
      const described = page.having('aria-describedby').map(({ attributes }) => attributes['aria-describedby']);
      expect(described).toContainEqual(expect.stringContaining(`${id}-error ${id}-description`));
      const invalid = controlsOf(page).map(({ attributes }) => attributes['aria-invalid']);
      expect(new Set(invalid)).toEqual(new Set([widget.holds === 'value' ? 'true' : undefined]));
    });

    it('as text where it is view-only', async () => {
      const page = await drawForm(formOf(node, value, { templates, readonly: true }));
      expect(page.text).toContain(name === 'richText' ? value : shows);
      expect(controlsOf(page).map(({ attributes }) => attributes.type)).toEqual(name === 'hidden' ? ['hidden'] : []);
      expect(page.tagged('button')).toEqual([]);
      expectSoundIds(page);
    });
  });

  it('draw the form as a whole, with its summary and buttons', async () => {
    const schema = sf.mapping({ name: sf.string(), photo: sf.fileData() });
    const buttons = ['save', 'cancel', { name: 'help', link: '/help' }];
    const form = new sf.Form(schema, { templates, buttons, action: '/people', locale: 'ar' });
    form.setErrors({ name: 'Taken' });
    const page = await drawForm(form);
    expect(page.tagged('form')[0]!.attributes).toMatchObject({
      action: '/people',
      method: 'post',
      enctype: 'multipart/form-data',
      dir: 'rtl',
    });
    const [link] = page.having('data-sf-summary')[0]!.tagged('a');
    expect([link!.attributes.href, link!.text]).toEqual([`#${form.get('name').id}`, 'Name: Taken']);
    expect(page.having('data-sf-button').map(({ text, attributes }) => ({ text, ...attributes }))).toMatchObject([
      { text: 'Save', name: 'save', type: 'submit', class: primaryClasses },
      { text: 'Cancel', name: 'cancel' },
      { text: 'Help', href: '/help' },
    ]);
    expectSoundIds(page);
  });
});

describe('a view with no element', () => {
  const drawThing = (...given: Parameters<typeof formOf>) => draw(viewOf(formOf(...given).get('thing')));
  const drawSubject = (name: string) => drawThing(subjects[name]!.node, subjects[name]!.value);

  it('says itself what an element would add after drawing', async () => {
    const [radios] = (await drawSubject('radioChoice')).tagged('fieldset');
    expect(radios!.attributes).toMatchObject({ role: 'radiogroup', 'aria-required': 'true' });
    expect((await drawSubject('accordion')).tagged('details')[0]!.attributes).toHaveProperty('open');
  });

  it('opens the tab that has an error', async () => {
    const form = formOf(subjects.tabs!.node);
    form.setErrors({ 'thing.floor': 'Too high' });
    expect((await drawForm(form)).having('aria-selected', 'true').map(({ text }) => text)).toEqual(['Floor 1']);
  });

  it('keeps the names that a page would change, as a post with no script needs them', async () => {
    const page = await drawForm(new sf.Form(sf.mapping({ action: sf.string() })));
    expect(page.having('name').map(({ attributes }) => attributes.name)).toEqual(['action', 'submit']);
  });

  it('writes a date in a text box in the language of the form', async () => {
    const page = await drawThing(sf.date({ widget: 'textInput' }), sf.Temporal.PlainDate.from('2024-02-03'), {
      locale: 'de',
    });
    expect(controlsOf(page)[0]!.properties.value).toBe('03.02.2024');
  });

  it('shows a wrong date in a text box, where it is not lost', async () => {
    const form = formOf(sf.date());
    form.cstruct = { thing: '2023-02-29' };
    const [control] = controlsOf(await drawForm(form));
    expect([control!.attributes.type, control!.properties.value]).toEqual(['text', '2023-02-29']);
  });

  it("shows a time in the field's zone, since the viewer's is not known", async () => {
    const node = sf.dateTime({ timeZone: 'Asia/Tokyo', widget: { type: 'dateTimeInput', viewerZone: true } });
    const page = await drawThing(node, sf.Temporal.ZonedDateTime.from('2024-02-03T16:05[Asia/Tokyo]'));
    expect(page.text).toContain('Time (Asia/Tokyo)');
    expect(controlsOf(page)[1]!.properties.value).toBe('16:05:00');
  });

  it('loads choices that depend on other fields, and hides a field whose condition fails', async () => {
    const schema = sf.mapping({
      country: sf.string(),
      city: sf.string({ validator: sf.loadChoicesBy(['country'], async ({ country }) => [`${country} City`]) }),
      state: sf.string({ when: { field: 'country', equals: 'US' } }),
    });
    const page = await drawForm(new sf.Form(schema, { appstruct: { country: 'Panama' } as never }));
    expect(page.tagged('option').map(({ text }) => text)).toEqual(['', 'Panama City']);
    expect(page.having('hidden').map(({ tag, all }) => [tag, all])).toEqual([['sf-text-input', []]]);
  });

  it("draws a user's template, and a user's tag by the view of the class that its widget extends", async () => {
    class Notes extends sf.TextAreaWidget {
      override readonly tag = 'x-notes';
    }
    const template = (view: sf.View) => sf.html`<textarea ${sf.control(view)}>${view.text}</textarea>`;
    const page = await drawThing(sf.string({ widget: new Notes({ template, rows: 9 }) }), 'Hello');
    expect(page.tagged('x-notes')[0]!.tagged('textarea')).toMatchObject([{ attributes: { rows: '9' }, text: 'Hello' }]);
  });

  it('names a template that is lacking', async () => {
    await expect(drawThing(sf.string({ widget: { type: 'textInput', template: 'textInpt' } }))).rejects.toThrow(
      '<sf-text-input>: no template "textInpt". Did you mean "textInput"?',
    );
  });
});
