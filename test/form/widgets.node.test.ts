import {
  CheckboxChoiceWidget,
  defaultWidgets,
  Form,
  PasswordWidget,
  SelectWidget,
  TextAreaWidget,
  TextInputWidget,
} from 'limone-forms/form';
import * as s from 'limone-forms/schema';
import { describe, expect, it, onTestFinished } from 'vitest';
import { jack, PersonSchema } from '../support/person.js';

const widgetOf = (node) => new Form(s.mapping({ a: node })).get('a').widget;

describe('the default widget', () => {
  it.each([
    ['textInput', s.string()],
    ['textInput', s.integer()],
    ['textInput', s.decimal()],
    ['moneyInput', s.money()],
    ['checkbox', s.boolean()],
    ['dateInput', s.date()],
    ['timeInput', s.time()],
    ['dateTimeInput', s.dateTime()],
    ['mapping', s.mapping({})],
    ['tuple', s.tuple({ a: s.string() })],
    ['sequence', s.sequence(s.string())],
    ['select', s.enumeration(['a', 'b'])],
  ])('is %s for case %#', (type, node) => {
    expect(widgetOf(node).toJSON()).toEqual({ type });
  });

  it('is a choice where a validator lists the values', () => {
    expect(widgetOf(s.string({ validator: s.oneOf(['a']) }))).toBeInstanceOf(SelectWidget);
    expect(widgetOf(s.set({ validator: s.containsOnly(['a']) }))).toBeInstanceOf(CheckboxChoiceWidget);
  });

  it('of a custom type is its parent class’s, or the one that it names', () => {
    class Flag extends s.BooleanType {}
    class Essay extends s.StringType {
      widget = 'textArea';
    }
    expect(widgetOf(new s.SchemaNode(new Flag())).toJSON().type).toBe('checkbox');
    expect(widgetOf(new s.SchemaNode(new Essay()))).toBeInstanceOf(TextAreaWidget);
  });

  it('gives way to the table, then the node, then the field', () => {
    defaultWidgets.set(s.StringType, 'textArea');
    onTestFinished(() => void defaultWidgets.delete(s.StringType));
    const form = new Form(s.mapping({ a: s.string(), b: s.string({ widget: 'password' }) }));
    expect(form.get('a').widget).toBeInstanceOf(TextAreaWidget);
    expect(form.get('b').widget).toBeInstanceOf(PasswordWidget);
    form.get('b').widget = new TextInputWidget();
    expect(form.get('b').widget).toBeInstanceOf(TextInputWidget);
  });

  it('names the place of a wrong description', () => {
    expect(() => widgetOf(s.string({ widget: 'textAria' }))).toThrow(/"a".*Did you mean "textArea"/);
    expect(() => widgetOf(s.string({ widget: { type: 'textArea', row: 2 } }))).toThrow(/Did you mean "rows"/);
    expect(() => widgetOf(s.string({ widget: 'sequence' }))).toThrow(/"a" shows rows/);
  });
});

describe('set_widgets', () => {
  const area = new TextAreaWidget();

  it('reaches present and future rows, by name or by *', () => {
    const form = new Form(PersonSchema, { appstruct: jack });
    form.set_widgets({ 'phones.*.number': area, 'friends.friend.name': area });
    form.get('phones').addRow();
    expect(['phones.0.number', 'phones.1.number', 'friends.0.name'].map((path) => form.get(path).widget)).toEqual([
      area,
      area,
      area,
    ]);
    expect(form.get('phones.0.number').cstruct).toBe('555-1212');
  });

  it('takes the field itself, and a separator', () => {
    const form = new Form(PersonSchema);
    form.get('name').set_widgets({ '': area });
    form.setWidgets({ 'phones/*/number': area }, { separator: '/' });
    expect(form.get('name').widget).toBe(area);
    expect(form.get('phones').get('*').get('number').widget).toBe(area);
  });

  it('lists the valid names for an unknown path, and sets nothing', () => {
    const form = new Form(PersonSchema);
    expect(() => form.setWidgets({ name: area, 'phones.*.numbr': area } as never)).toThrow(
      /no field "phones\.\*\.numbr"\. Did you mean "phones\.\*\.number"\?.*location/,
    );
    expect(form.get('name').widget).not.toBe(area);
  });

  it('changes one form, and not the schema', () => {
    new Form(PersonSchema).setWidgets({ name: area });
    expect(new Form(PersonSchema).get('name').widget).toBeInstanceOf(TextInputWidget);
  });
});

it('checks a sequence on leaving it after its rows have become one box', () => {
  const form = new Form(s.mapping({ rows: s.sequence(s.tuple({ n: s.integer() })) }), { appstruct: { rows: [[1]] } });
  form.setWidgets({ rows: 'textAreaCsv' });
  form.get('rows').enter('x');
  form.get('rows').leave();
  expect(form.errors.rows).toContain('"x" is not a number');
});
