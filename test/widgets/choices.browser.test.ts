import * as sf from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { controlOf, fieldElement, mount, posted, settled, shownErrors, submit } from '../support/forms.js';
import { offered, pick, shownAsChosen } from './choice-support.js';

const values = [
  [0, 'None'],
  [1, 'One'],
  { label: 'More', options: [[2, 'Two'], { value: 3, label: 'Three', disabled: true }] },
];

const kinds: [name: string, type: string, isMultiple: boolean][] = [
  ['select', 'select', false],
  ['multiple select', 'select', true],
  ['radio choice', 'radioChoice', false],
  ['checkbox choice', 'checkboxChoice', true],
  ['combobox', 'combobox', false],
  ['multiple combobox', 'combobox', true],
];

describe.each(kinds)('a %s', (_, type, isMultiple) => {
  const schemaWith = (options: object = {}): sf.SchemaNode => {
    const widget = { type, values, ...options };
    return sf.mapping({ n: isMultiple ? sf.list({ widget }) : sf.integer({ widget }) });
  };
  const holding = (n: number): { n: unknown } => ({ n: isMultiple ? [n] : n });

  it('picks nothing by itself, and gives integers back, zero too', async () => {
    const form = await mount(schemaWith());
    expect(await offered(form, 'n')).toEqual(['None', 'One', 'Two', 'Three']);
    expect(shownAsChosen(form, 'n')).toEqual([]);
    await pick(form, 'n', 'None');
    expect(form.value).toEqual(holding(0));
    expect(new sf.Form(schemaWith()).validate(posted(form))).toEqual(holding(0));
  });

  it('shows a loaded choice at once', async () => {
    expect(shownAsChosen(await mount(schemaWith(), { value: holding(2) }), 'n')).toEqual(['Two']);
  });

  it('shows a value that is not offered with an error, and a server refuses it too', async () => {
    const form = await mount(schemaWith(), { value: holding(9) });
    expect(shownAsChosen(form, 'n')).toEqual(['9']);
    expect(shownErrors(form)).toEqual({ n: '"9" is not one of the choices' });
    expect(await submit(form)).toBeUndefined();
    expect(() => new sf.Form(schemaWith()).validate(posted(form))).toThrow(sf.ValidationFailure);
  });

  it('accepts a disabled choice only where it was loaded', async () => {
    const form = await mount(schemaWith(), { value: holding(3) });
    expect(new sf.Form(schemaWith(), { appstruct: holding(3) }).validate(posted(form))).toEqual(holding(3));
    expect(() => new sf.Form(schemaWith()).validate(posted(form))).toThrow(sf.ValidationFailure);
  });

  it('shows markup as text', async () => {
    const label = '<img src=x>';
    const form = await mount(schemaWith({ values: [{ label, options: [[1, label]] }] }), { value: holding(1) });
    expect([await offered(form, 'n'), shownAsChosen(form, 'n')]).toEqual([[label], [label]]);
    expect(form.querySelector('img')).toBeNull();
  });

  it('shares nothing with another form of the same schema', async () => {
    const schema = schemaWith();
    const [first, second] = [await mount(schema), await mount(schema)];
    await pick(first, 'n', 'One');
    await pick(second, 'n', 'Two');
    expect([shownAsChosen(first, 'n'), shownAsChosen(second, 'n')]).toEqual([['One'], ['Two']]);
  });

  it('takes deferred choices', async () => {
    const schema = schemaWith({ values: sf.deferred((_, { list }) => list) });
    expect(await offered(await mount(schema.bind({ list: [[7, 'Seven']] })), 'n')).toEqual(['Seven']);
    expect(() => new sf.Form(schema)).toThrow(sf.UnboundDeferredError);
  });

  it('translates its labels', async () => {
    const translate = (text: string): string | undefined => (text === 'One' ? 'Eins' : undefined);
    const form = await mount(schemaWith(), { value: holding(1) });
    form.form.configure({ translate });
    await form.updateComplete;
    expect(shownAsChosen(form, 'n')).toEqual(['Eins']);
  });

  it('stays as it is when locked, and posts', async () => {
    const form = await mount(schemaWith({ attributes: { readonly: true } }), { value: holding(1) });
    if (type === 'combobox') expect(await offered(form, 'n')).toEqual([]);
    else await pick(form, 'n', 'Two');
    expect(shownAsChosen(form, 'n')).toEqual(['One']);
    expect(posted(form).map(([, value]) => value)).toContain('1');
  });
});

describe('a select', () => {
  it('has groups and a size', async () => {
    const form = await mount(sf.mapping({ n: sf.set({ widget: { type: 'select', values, size: 5 } }) }), {
      value: { n: new Set([0, 2]) },
    });
    expect(shownAsChosen(form, 'n')).toEqual(['None', 'Two']);
    const select = form.querySelector('select')!;
    expect([select.multiple, select.size, select.querySelector('optgroup')!.label]).toEqual([true, 5, 'More']);
    expect(form.form.get('n').required).toBe(false);
  });

  it("takes its choices from the node's validator, and uses a given empty choice", async () => {
    const form = await mount(
      sf.mapping({
        size: sf.string({ validator: sf.oneOf(['s', 'm'], { labels: ['Small', 'Medium'] }) }),
        days: sf.sequence(sf.integer(), { widget: 'select', validator: sf.containsOnly([1, 2]) }),
        tone: sf.string({ widget: { type: 'select', values: [['', 'Pick one'], 'dark'] } }),
      }),
    );
    expect([await offered(form, 'size'), await offered(form, 'days')]).toEqual([
      ['Small', 'Medium'],
      ['1', '2'],
    ]);
    expect(shownAsChosen(form, 'tone')).toEqual(['Pick one']);
    await submit(form);
    expect(shownErrors(form)).toEqual({ size: 'Required', tone: 'Required' });
  });

  it('names the field whose choices are malformed', () => {
    const schema = sf.mapping({ n: sf.string({ widget: { type: 'select', values: [{ id: 1 }] } }) });
    expect(() => new sf.Form(schema)).toThrow('The widget of "n": Choice 0 has neither');
  });
});

describe('a list of buttons or boxes', () => {
  it.each(['radioChoice', 'checkboxChoice'])('is side by side with inline: %s', async (type) => {
    const form = await mount(sf.mapping({ n: sf.list({ widget: { type, values: ['a', 'b'], inline: true } }) }));
    const [a, b] = [...form.querySelectorAll('input')].map((input) => input.getBoundingClientRect().top);
    expect(a).toBe(b);
  });

  it('is a radio group with a name of its own, which posts as Deform does', async () => {
    const form = await mount(sf.mapping({ n: sf.integer({ widget: { type: 'radioChoice', values } }) }));
    await pick(form, 'n', 'One');
    expect(form.querySelector('[role=radiogroup]')!.ariaRequired).toBe('true');
    expect(posted(form)).toEqual([
      ['__start__', 'n:rename'],
      [controlOf(form, 'n').name, '1'],
      ['__end__', 'n:rename'],
    ]);
  });

  it('can be cleared by an empty choice', async () => {
    const widget = { type: 'radioChoice', values: ['a', ['', 'Neither']] };
    const form = await mount(sf.mapping({ n: sf.string({ widget, missing: sf.drop }) }), { value: { n: 'a' } });
    await pick(form, 'n', 'Neither');
    expect([form.value, shownAsChosen(form, 'n')]).toEqual([{}, ['Neither']]);
  });

  it('keeps the focus when a box that is not offered is unticked', async () => {
    const form = await mount(sf.mapping({ n: sf.list({ validator: sf.containsOnly(['a']) }) }), {
      value: { n: ['z'] },
    });
    form.querySelector<HTMLElement>('[value=z]')!.focus();
    await userEvent.keyboard(' ');
    await settled(form);
    expect([await offered(form, 'n'), shownErrors(form)]).toEqual([['a'], {}]);
    expect(document.activeElement).toBe(controlOf(form, 'n'));
  });
});

describe('a checkbox', () => {
  it('is false and valid when unticked, and posts nothing', async () => {
    const form = await mount(sf.mapping({ ok: sf.boolean() }));
    expect([(await submit(form))?.appstruct, posted(form)]).toEqual([{ ok: false }, []]);
  });

  it('has a label and values of its own, and refuses any other', async () => {
    const widget = new sf.CheckboxWidget({ label: 'Send me news', trueVal: 'Y', falseVal: 'N' });
    const schema = sf.mapping({ news: sf.string({ widget }) });
    const form = await mount(schema);
    expect(form.value).toEqual({ news: 'N' });
    await pick(form, 'news', 'Send me news');
    expect([form.value, posted(form)]).toEqual([{ news: 'Y' }, [['news', 'Y']]]);
    expect(fieldElement(form, 'news').querySelector('.sf-label')!.textContent).toBe('News');
    expect(() => new sf.Form(schema).validate([['news', 'maybe']])).toThrow(sf.ValidationFailure);
  });

  it('stands for numbers', async () => {
    const node = sf.integer({ widget: { type: 'checkbox', trueVal: 1, falseVal: 0 } });
    const form = await mount(sf.mapping({ n: node }), { value: { n: 1 } });
    await pick(form, 'n', 'N');
    expect(form.value).toEqual({ n: 0 });
  });
});
