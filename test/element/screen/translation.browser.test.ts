import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import 'limone-forms/locales/de';
import { describe, expect, it } from 'vitest';
import { controlOf, mount, setText, settled, submit } from '../../support/forms.js';
import { textsOf } from '../../support/layout.js';
import { subjects } from '../../widgets/subjects.js';

function textNodes(root: Element): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter(({ data }) => data.trim());
}

/** Does what Chrome does to each text that it may translate, into a language that is English in capitals. */
function translate(root: Element): void {
  for (const node of textNodes(root)) {
    if (!node.parentElement!.translate || node.parentElement!.closest('font')) continue;
    const font = document.createElement('font');
    font.textContent = node.data.toUpperCase();
    node.replaceWith(font);
  }
}

const wordsOf = (root: Element) => textNodes(root).map(({ data }) => data.trim().toUpperCase());

type Step = (element: sf.SchemaFormElement) => unknown;

/** Takes two forms through the same steps, and translates one after each. Both must say and hold the same. */
async function compare(schema: unknown, properties: object, steps: Step[]): Promise<void> {
  const [plain, translated] = [await mount(schema, properties), await mount(schema, properties)];
  for (const [pos, step] of steps.entries()) {
    const seen = [];
    for (const element of [plain, translated]) {
      if (element === translated) translate(element);
      await step(element);
      await settled(element);
      seen.push({ words: wordsOf(element.querySelector('form')!), cstruct: element.cstruct });
    }
    expect(seen[1], `after step ${pos + 1}`).toEqual(seen[0]);
  }
}

const set = (properties: object) => (element: Element) => Object.assign(element, properties);
const pressing = (name: string) => (element: sf.SchemaFormElement) => {
  const buttons = [...element.querySelectorAll('button')];
  buttons
    .find((one) => (one.ariaLabel ?? one.textContent).trim().toUpperCase().startsWith(name.toUpperCase()))!
    .click();
};

describe.each([
  ['built-in', undefined],
  ['Bootstrap', bootstrapTemplates],
])('the %s templates on a translated page', (_, templates) => {
  const entries = Object.entries(subjects).map(([title, subject]) => [title.replaceAll(' ', '_'), subject] as const);
  const everyWidget = sf.mapping(Object.fromEntries(entries.map(([name, { node }]) => [name, node])));
  const value = Object.fromEntries(entries.map(([name, subject]) => [name, subject.value]));
  /** Changes every title, label and message at once. */
  const reword = (mark: string) => (element: sf.SchemaFormElement) => {
    Object.assign(element.form.options, { translate: (text: string) => `${mark} ${text}` });
    element.form.redraw();
  };

  it('keep no old text in any widget', () =>
    compare(everyWidget, { templates }, [
      reword('one'),
      submit,
      reword('two'),
      set({ value }),
      set({ lang: 'de' }),
      set({ readonly: true }),
      set({ lang: 'en' }),
      reword('three'),
      set({ value: {} }),
    ]));

  it.each(['sequence', 'table'])('number the rows of a %s anew', (type) => {
    const row = sf.mapping({ name: sf.string() }, { name: 'row' });
    const schema = sf.mapping({ rows: sf.sequence(row, { widget: { type, orderable: true } }) });
    const rows = [{ name: 'a' }, {}, { name: 'c' }];
    const steps = [submit, ...['Move down Row 1', 'Remove Row 3', 'Remove Row 1', 'Add'].map(pressing), submit];
    return compare(schema, { templates, value: { rows } }, steps);
  });

  it('count errors and steps anew', () => {
    const pair = sf.mapping({ a: sf.string(), b: sf.string() });
    const first = sf.mapping({ skip: sf.boolean(), pair }, { widget: 'tabs' });
    const second = sf.string({ when: { field: 'first.skip', equals: false } });
    return compare(sf.mapping({ first, second, third: sf.string() }, { widget: 'wizard' }), { templates }, [
      (element) => element.validate(),
      (element) => setText(element, 'first.pair.a', 'x'),
      (element) => controlOf(element, 'first.skip').click(),
      (element) => setText(element, 'first.pair.b', 'x'),
      pressing('Next'),
    ]);
  });

  it('show the options and chips of the moment', () => {
    const values = ['Apple', 'Banana', 'Mango'];
    const schema = sf.mapping({ fruit: sf.list({ widget: { type: 'combobox', values } }) });
    // In one step, as the list closes when the other form takes the focus.
    async function search(element: sf.SchemaFormElement): Promise<void> {
      controlOf(element, 'fruit').focus();
      await setText(element, 'fruit', 'a');
      if (element.querySelector('font')) translate(element);
      await setText(element, 'fruit', 'ma');
      expect(wordsOf(element.querySelector('[role=listbox]')!)).toEqual(['MANGO']);
    }
    const properties = { templates, value: { fruit: values } };
    return compare(schema, properties, [pressing('Remove Apple'), search]);
  });
});

it('keeps the texts of your own template fresh, even if the translation has dropped one', async () => {
  const template = (view: sf.View) => sf.html`<input ${sf.control(view)} /><output>${view.text.length}</output>`;
  const element = await mount(sf.mapping({ a: sf.string({ widget: new sf.TextInputWidget({ template }) }) }));
  translate(element);
  await setText(element, 'a', 'x');
  expect(textsOf(element, 'output')).toEqual(['1']);
  element.querySelector('output')!.lastChild!.remove();
  await setText(element, 'a', 'xy');
  expect(textsOf(element, 'output')).toEqual(['2']);
});

it('keeps the fixed words between the parts of your own template', () => {
  const template = (view: sf.View) =>
    sf.html`<input ${sf.control(view)} /><p>${view.text} has ${view.text.length > 1 ? sf.html`<b>many</b>` : ''} letters</p>`;
  const steps = ['x', 'xy', 'xyz', '', 'x'].map(
    (text): Step =>
      (element) =>
        setText(element, 'a', text),
  );
  return compare(sf.mapping({ a: sf.string({ widget: new sf.TextInputWidget({ template }) }) }), {}, steps);
});

it('leaves a translated text alone until it changes', async () => {
  const element = await mount(sf.mapping({ a: sf.string({ description: 'Help' }) }));
  translate(element);
  await setText(element, 'a', 'x');
  expect(textsOf(element, '.sf-description')).toEqual(['HELP']);
});

it('lets words of the form be translated, and none of a person', async () => {
  const { richText, fileUpload, select, checkbox, textArea, 'combobox with tags': tags } = subjects;
  const used = Object.entries({ richText, fileUpload, select, checkbox, textArea, tags });
  const element = await mount(sf.mapping(Object.fromEntries(used.map(([name, one]) => [name, one!.node]))), {
    value: Object.fromEntries(used.map(([name, one]) => [name, one!.value])),
  });
  translate(element);
  expect(textsOf(element, '.sf-rich-text, .sf-file-name > :first-child, .sf-chip bdi')).toEqual([
    'A rich text',
    'notes.txt',
    'GREEN',
    'x',
  ]);
  expect((await submit(element))!.appstruct).toMatchObject({ richText: richText!.value, select: 'g' });
  await Object.assign(element, { readonly: true }).updateComplete;
  translate(element);
  expect(textsOf(element, '.sf-rich-text, .sf-value')).toEqual(['A rich text', 'GREEN', 'YES', 'a b', 'Green, x']);
});
