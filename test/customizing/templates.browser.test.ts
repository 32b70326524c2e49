import { expect, fixtureCleanup } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { control, type FormView, html, live, setTemplates, type View } from 'limone-forms';
import { afterEach, describe, it } from 'vitest';
import { controlOf, fieldElement, mount, posted, setText, submit } from '../support/forms.js';

const marked = (mark: string) => (view: View) =>
  html`<input data-mark=${mark} ${control(view)} .value=${live(view.text)} />`;
const marks = (form: Element) => [...form.querySelectorAll('input')].map(({ dataset }) => dataset.mark);
const withWidget = (options: sf.WidgetOptions) =>
  sf.mapping({ a: sf.string({ widget: new sf.TextInputWidget(options) }), b: sf.string() });

describe('templates', () => {
  afterEach(() => {
    fixtureCleanup();
    setTemplates({ textInput: undefined, fancy: undefined, 'readonly/textInput': undefined });
  });

  it("are the widget's, else the form's, else the application's", async () => {
    setTemplates({ textInput: marked('application') });
    const schema = withWidget({ templates: { textInput: marked('widget') } });
    expect(marks(await mount(schema))).to.eql(['widget', 'application']);
    expect(marks(await mount(schema, { templates: { textInput: marked('form') } }))).to.eql(['widget', 'form']);
    const form = new sf.Form(schema, { templates: { textInput: marked('option') } });
    expect(marks(await mount(undefined, { form: form as sf.Form }))).to.eql(['widget', 'option']);
  });

  it('change in a form that is showing, which keeps its input, and come back', async () => {
    const form = await mount(withWidget({}));
    await setText(form, 'a', 'kept');
    setTemplates({ textInput: marked('new') });
    await form.updateComplete;
    await setText(form, 'b', 'typed');
    expect([marks(form), controlOf(form, 'a').value]).to.eql([['new', 'new'], 'kept']);
    setTemplates({ textInput: undefined });
    await form.updateComplete;
    expect([marks(form), form.value]).to.eql([[undefined, undefined], { a: 'kept', b: 'typed' }]);
  });

  it('are named by a schema document', async () => {
    setTemplates({ fancy: marked('fancy') });
    const children = [{ name: 'a', type: 'string', widget: { type: 'textInput', template: 'fancy' } }];
    expect(marks(await mount({ type: 'mapping', children }))).to.eql(['fancy']);
  });

  it('have a view-only form, by name or for one widget', async () => {
    setTemplates({ 'readonly/textInput': (view: View) => html`<em>${view.text}</em>` });
    const schema = withWidget({ readonlyTemplate: (view: View) => html`<b>${view.text}</b>` });
    const form = await mount(schema, { readonly: true, value: { a: 'x', b: 'y' } });
    expect([...form.querySelectorAll('b, em')].map((one) => one.localName + one.textContent)).to.eql(['bx', 'emy']);
  });

  it('replace a frame and the parts of the form', async () => {
    const templates = {
      item: (view: View, content: unknown) => html`<label>${view.field.title}: ${content}</label><i>${view.error}</i>`,
      summary: (view: FormView) => html`<output>${view.invalidFields.length}</output>`,
    };
    const form = await mount(withWidget({}), { templates });
    await submit(form);
    expect([...form.querySelectorAll('output, i')].map((one) => one.textContent)).to.eql(['2', 'Required', 'Required']);
  });

  it('name the nearest for a name that none has', async () => {
    const form = await mount(withWidget({}));
    const view = fieldElement(form, 'a') as sf.WidgetElement;
    expect(() => view.use('textInpt')).to.throw('no template "textInpt". Did you mean "textInput"?');
  });
});

describe('attributes', () => {
  it.each([
    ['email', 'a@example.com'],
    ['url', 'https://example.com/'],
    ['tel', '+1 555'],
    ['search', 'lemon'],
    ['number', '12.5'],
    ['range', '30'],
    ['color', '#ff8800'],
    ['date', '2024-02-03'],
    ['month', '2024-02'],
    ['week', '2024-W05'],
    ['time', '16:05'],
    ['datetime-local', '2024-02-03T16:05'],
  ])('give a text input the type %s', async (type, text) => {
    const form = await mount(withWidget({ attributes: { type } }), { value: { a: text } });
    const input = controlOf(form, 'a');
    expect([input.getAttribute('type'), input.value, posted(form)[0]]).to.eql([type, text, ['a', text]]);
  });

  it('are set, left out and joined with those of the library', async () => {
    const attributes = { maxLength: 5, required: true, hidden: false, 'aria-describedby': 'hint', style: 'width: 7px' };
    const form = await mount(withWidget({ attributes }));
    await submit(form);
    const input = controlOf(form, 'a');
    expect([input.maxLength, input.required, input.hidden, input.style.width]).to.eql([5, true, false, '7px']);
    expect(input.getAttribute('aria-describedby')).to.equal(`${input.id}-error hint`);
  });

  it.each(['onclick', 'ONFOCUS', 'formaction', 'a onclick', '@click', '.innerHTML'])('refuse %s', (name) => {
    const attributes = { [name]: 'x' };
    expect(() => new sf.TextInputWidget({ attributes })).to.throw(TypeError, `"${name}" is refused`);
    const schema = sf.mapping({ a: sf.string({ widget: { type: 'textInput', attributes } }) });
    expect(() => new sf.Form(schema)).to.throw(TypeError, `The widget of "a": The attribute "${name}" is refused`);
  });
});
