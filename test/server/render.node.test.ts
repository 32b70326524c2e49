import * as sf from 'limone-forms';
import { control, Form, html, mapping, sequence, string, type View } from 'limone-forms';
import { renderForm } from 'limone-forms/server';
import { describe, expect, it } from 'vitest';
import { NativePage } from '../support/native-page.js';
import { failureOf } from '../support/posts.js';

const pageOf = async (form: Form) => new NativePage(await renderForm(form));

describe('renderForm', () => {
  const Order = mapping({ name: string(), lines: sequence(mapping({ what: string() })) });
  const appstruct = { name: 'Ada', lines: [{ what: 'Tea' }] };

  it('gives the same text for the same form, and other ids for another formid', async () => {
    const idsOf = async (formid: string) =>
      (await pageOf(new Form(Order, { appstruct, formid }))).having('id').map(({ attributes }) => attributes.id);
    expect(await renderForm(new Form(Order, { appstruct }))).toBe(await renderForm(new Form(Order, { appstruct })));
    const ids = (await Promise.all(['a', 'a-1', 'a 1', 'a_2d_1', 'A', '"'].map(idsOf))).flat();
    expect(ids).toHaveLength(6 * 5);
    expect(ids).toEqual([...new Set(ids)]);
  });

  it('says what it takes', () => expect(renderForm(Order as never)).rejects.toThrow('renderForm() takes a Form'));

  it('writes each text as text', async () => {
    const text = '"><img src=x></textarea></script>';
    const values = [[text, text]];
    const schema = mapping({
      [text]: string({ title: text, description: text, widget: { type: 'textArea', itemCssClass: text } }),
      pick: string({ widget: { type: 'radioChoice', values } }),
      rich: string({ widget: { type: 'richText', readonly: true } }),
    });
    const options = {
      formid: text,
      action: text,
      buttons: [text],
      appstruct: { [text]: text, pick: text, rich: text },
    };
    const form = new Form(schema, options);
    form.setErrors({ pick: text });
    const page = await pageOf(form);
    expect(page.tagged('img')).toEqual([]);
    expect(new Form(schema, options).validate(page.post())).toEqual(options.appstruct);
  });

  it('shows stored rich text as HTML only through the sanitizer of its widget', async () => {
    const sanitize = (given: string) => given.replace(/<(?!\/?b>)[^>]*>/g, '');
    const schema = mapping({ rich: string({ widget: { type: 'richText', sanitize } }) });
    const page = await pageOf(new Form(schema, { readonly: true, appstruct: { rich: '<b>a</b><img src=x>' } }));
    expect([page.tagged('b').length, page.tagged('img').length]).toEqual([1, 0]);
  });

  it("shows messages and their summary in the form's language, with links to the controls", async () => {
    const form = new Form(Order, { locale: 'fr-CA' });
    failureOf(() => form.validate([]));
    const page = await pageOf(form);
    const [link] = page.having('data-sf-summary')[0]!.tagged('a');
    const [name] = page.controlsAt(0);
    expect(link!.text).toMatch(/^Name: .*obligatoire/i);
    expect(link!.attributes.href).toBe(`#${name!.attributes.id}`);
    expect(name!.attributes).toMatchObject({ 'aria-invalid': 'true', 'aria-describedby': 'sf-deform-0-error' });
  });

  it('waits for choices that are loaded, and keeps the input if they cannot be', async () => {
    const formWith = (load: () => Promise<string[]>) =>
      new Form(mapping({ land: string(), city: string({ asyncValidator: sf.loadChoicesBy('land', load) }) }), {
        appstruct: { land: 'fr', city: 'Ys' },
      });
    const optionsOf = (page: NativePage) => page.tagged('option').map(({ text }) => text);
    expect(optionsOf(await pageOf(formWith(async () => ['Ys', 'Pau'])))).toEqual(['', 'Ys', 'Pau']);
    const page = await pageOf(formWith(() => Promise.reject(new Error('down'))));
    expect(page.text).toContain('The choices could not be loaded.');
    expect(page.post()).toContainEqual(['city', 'Ys']);
  });

  it('has the browser catch a half-filled date, unless it would judge more than that', async () => {
    const draw = (more: object) =>
      pageOf(new Form(mapping({ day: sf.date(), ...more }), { buttons: ['ok', 'cancel'] }));
    const page = await draw({});
    expect(page.having('novalidate')).toEqual([]);
    expect(page.having('formnovalidate').map(({ attributes }) => attributes.name)).toEqual(['cancel']);
    const mail = string({ widget: { type: 'textInput', attributes: { type: 'email' } } });
    expect((await draw({ mail })).having('novalidate')).toHaveLength(1);
  });
});

describe.each<[string, sf.WidgetLike]>([
  ['a password that is shown again', { type: 'password', redisplay: true }],
  ['a checked one', { type: 'checkedPassword', redisplay: true }],
  ['a text box of type password', { type: 'textInput', attributes: { type: 'password' } }],
  ["a card's number", { type: 'textInput', attributes: { autocomplete: 'cc-number' } }],
  ['a view-only one', { type: 'textInput', readonly: true, attributes: { autocomplete: 'cc-number' } }],
  ['a locked password', { type: 'password', redisplay: true, attributes: { readonly: true } }],
  [
    'a box that only its template knows for one',
    new sf.TextInputWidget({
      template: (view: View) => html`<input type="password" ${control(view)} .value=${view.field.pstruct} />`,
    }),
  ],
])('%s', (_, widget) => {
  const schema = mapping({ rows: sequence(mapping({ key: string({ widget }), age: sf.integer() })) });
  const rows = [1, 2].map((age) => ({ key: `s3cret${age}`, age }));
  const make = () => new Form(schema, { appstruct: { rows } });

  it('is never written, and stays with its row', async () => {
    const form = make();
    form.get('rows').removeRow(0);
    const page = await pageOf(form);
    expect(page.html).not.toContain('s3cret');
    expect(make().validate(page.post())).toEqual({ rows: [rows[1]] });
  });

  it('is not written after a post that was refused', async () => {
    const page = (await pageOf(make())).type('0-0-1', 'x');
    for (const box of page.controlsAt('0-0-0')) box.attributes.value = 'n3w';
    const form = make();
    failureOf(() => form.validate(page.post()));
    expect(await renderForm(form)).not.toMatch(/s3cret|n3w/);
  });
});

describe("an application's own widget", () => {
  class Stars extends sf.Widget {
    override readonly tag = 'my-stars';
    override readonly template = 'comesWithItsElement';
  }
  class Place extends sf.Widget {
    override readonly tag = 'my-map';
    override serialize = (_: unknown, cstruct: unknown) => ({ lat: `${cstruct}`[0], lon: `${cstruct}`[1] });
    override deserialize = (_: unknown, { lat, lon }: Record<string, string>) => `${lat}${lon}`;
  }
  class Swatches extends sf.ChoiceWidget {
    override readonly template = () => html`<my-swatches></my-swatches>`;
  }
  class Amount extends sf.TextInputWidget {
    override readonly tag = 'my-amount';
    override readonly template = (view: { onlyInElement(): string }) => view.onlyInElement();
  }
  const plain = (view: View) => html`<input data-script=${view.hasScript} ${control(view)} .value=${view.text} />`;

  it.each<[string, sf.WidgetLike, (page: NativePage) => unknown]>([
    ['with a template', new sf.Widget({ template: plain }), (page) => page.type(0, '34')],
    ['whose template comes with its element', new Stars(), (page) => page.type(0, '34')],
    ['whose template needs its element', new Amount(), (page) => page.type(0, '34')],
    ['whose element draws several controls', new Place(), (page) => page.type(0, '3', '4')],
    ['with choices and no native control', new Swatches({ values: ['12', '34'] }), (page) => page.choose(0, '34')],
    [
      "that is another library's element",
      new sf.SelectWidget({ values: ['12', '34'], template: sf.elementTemplate('sl-select') }),
      (page) => page.choose(0, '34'),
    ],
  ])('%s works', async (_, widget, enter) => {
    const make = () => new Form(mapping({ it: sf.integer({ widget }) }), { appstruct: { it: 12 } });
    const page = await pageOf(make());
    expect(page.html).not.toContain('data-script="true"');
    expect(make().validate(page.post())).toEqual({ it: 12 });
    enter(page);
    expect(make().validate(page.post())).toEqual({ it: 34 });
  });

  it('may have a template for pages with no script', async () => {
    const templates = { 'noscript/comesWithItsElement': plain };
    const page = await pageOf(new Form(mapping({ it: string({ widget: new Stars() }) }), { templates }));
    expect(page.controlsAt(0)[0]!.attributes['data-script']).toBe('false');
  });

  it('does not hide a mistake in a template', async () => {
    const form = new Form(mapping({ it: string({ widget: { type: 'textInput', template: 'textInpt' } }) }));
    await expect(renderForm(form)).rejects.toThrow('no template "textInpt"');
  });

  it('keeps the rows that its template leaves out, and refuses rows in another order', async () => {
    const make = (pick: (rows: readonly sf.Field[]) => sf.Field[]) => {
      const template = (view: View) => pick(view.field.rows).map((row) => view.child(row));
      const rows = sequence(string(), { widget: { type: 'sequence', template } });
      return new Form(mapping({ rows }), { appstruct: { rows: ['a', 'b', 'c'] } });
    };
    const middle = (rows: readonly sf.Field[]) => rows.slice(1, 2);
    const page = (await pageOf(make(middle))).type('0-1', 'x');
    expect(make(middle).validate(page.post())).toEqual({ rows: ['a', 'x', 'c'] });
    await expect(renderForm(make((rows) => rows.toReversed()))).rejects.toThrow('"rows.1" twice, in pieces or out of');
  });
});
