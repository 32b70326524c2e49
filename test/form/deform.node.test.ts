import { describe, expect, it, vi } from 'vitest';
import { Form, parseControls } from '../../src/form.js';
import * as s from '../../src/schema.js';

const viewOnly = (type = 'textInput', options = {}) => ({ type, readonly: true, ...options });

function posted(form) {
  const { _charset_, __formid__, ...pstruct } = parseControls(form.controls());
  return pstruct;
}

describe('the wire of Deform', () => {
  const schema = s.mapping({
    id: s.integer({ widget: viewOnly() }),
    made: s.mapping({ by: s.string() }, { widget: viewOnly('mapping') }),
    rows: s.sequence(s.mapping({ key: s.string({ widget: viewOnly() }), text: s.string() })),
  });
  const appstruct = { id: 7, made: { by: 'Ada' }, rows: [{ key: 'k', text: 'a' }] };

  it('has no view-only fields, and a server keeps what it loaded for them', () => {
    expect(posted(new Form(schema, { appstruct }))).toEqual({ ...appstruct, id: '7' });
    const form = new Form(schema, { appstruct, wire: 'deform' });
    expect(posted(form)).toEqual({ rows: [{ text: 'a' }] });
    expect(new Form(schema, { appstruct, wire: 'deform' }).validate(form.controls())).toEqual(appstruct);
  });

  it('has the token of a read-only form', () => {
    const bound = s.mapping({ token: s.csrfToken(), text: s.string() }).bind({ csrfToken: 'abc' });
    expect(posted(new Form(bound, { readonly: true, wire: 'deform' }))).toEqual({ token: 'abc' });
  });

  it.each([false, true])('has the empty group of an optional list, with exact: %s', (exact) => {
    const optional = (type) => s.set({ missing: s.drop, widget: { type, values: ['a'] } });
    const lists = s.mapping({
      boxes: optional('checkboxChoice'),
      select: optional('select'),
      combobox: optional('combobox'),
      rows: s.sequence(s.string(), { missing: s.drop }),
    });
    expect(posted(new Form(lists, { exact }))).toEqual({});
    expect(posted(new Form(lists, { exact, wire: 'deform' }))).toMatchObject({
      boxes: [],
      select: [],
      combobox: [],
      rows: [],
    });
  });
});

describe('a view-only value', () => {
  const short = s.length({ max: 2 });

  it.each([
    ['text', s.string({ validator: short, widget: viewOnly() }), 'long'],
    ['choice', s.string({ validator: s.oneOf(['a']), widget: viewOnly('select') }), 'gone'],
    ['choice of a widget', s.string({ widget: viewOnly('select', { values: ['a'] }) }), 'gone'],
    ['member', s.mapping({ a: s.string({ validator: short }) }, { widget: viewOnly('mapping') }), { a: 'long' }],
    ['list', s.sequence(s.string(), { validator: short, widget: viewOnly('sequence') }), ['a', 'b', 'c']],
    ['rows', s.sequence(s.string(), { widget: viewOnly('sequence', { maxLen: 1 }) }), ['a', 'b']],
    ['cell', s.sequence(s.string({ validator: short }), { widget: viewOnly('textAreaCsv') }), ['long']],
  ])('need not pass the validator of its %s', async (_, old, value) => {
    const schema = s.mapping({ old, name: s.string({ validator: short }) });
    const appstruct = { old: value, name: 'Al' };
    const form = new Form(schema, { appstruct });
    expect([await form.check(), form.value]).toEqual([true, appstruct]);
    expect(new Form(schema, { appstruct }).validatePstruct({ old: 'x', name: 'Al' })).toEqual(appstruct);
    expect(() => new Form(schema, { appstruct }).validatePstruct({ name: 'Ada' })).toThrow(/^name: Longer/);
  });

  it('is not asked about', async () => {
    const asyncValidator = vi.fn(async () => 'Taken');
    const form = new Form(s.mapping({ id: s.string({ asyncValidator, widget: viewOnly() }) }), {
      appstruct: { id: 'a' },
    });
    expect([await form.check(), await form.validateAsync([])]).toEqual([true, { id: 'a' }]);
    expect(asyncValidator).not.toHaveBeenCalled();
  });

  it('must pass a validator that compares it with other fields', () => {
    const validator = (_, end, { values }) => end >= values.start || 'Before the start';
    const schema = s.mapping({ start: s.integer(), end: s.integer({ validator, widget: viewOnly() }) });
    const form = new Form(schema, { appstruct: { start: 1, end: 5 } });
    expect(() => form.validatePstruct({ start: '6' })).toThrow('end: Before the start');
  });

  it('must pass once a script has entered it', async () => {
    const form = new Form(s.mapping({ id: s.string({ validator: short, widget: viewOnly() }) }));
    form.get('id').enter('long');
    expect(await form.check()).toBe(false);
  });
});

describe('a message for a part of one control', () => {
  const small = s.range({ max: 9, maxErr: 'Too big' });
  const schema = s.mapping({
    plots: s.sequence(s.tuple({ rank: s.integer(), tree: s.integer({ validator: small }) }), { widget: 'textAreaCsv' }),
    named: s.sequence(s.mapping({ 'a.b': s.integer({ validator: small, title: 'Both' }) }), { widget: 'textAreaCsv' }),
    size: s.tuple({ width: s.integer(), height: s.integer({ validator: small }) }, { widget: 'textInputCsv' }),
    picks: s.sequence(s.integer({ validator: small }), { widget: { type: 'select', values: [1, 10] } }),
  });
  const cstruct = { plots: '1,1\n2,10', named: '\n10', size: '1,10', picks: ['1', '10'] };

  it('is worded as the page words it', async () => {
    const errors = {
      plots: 'Line 2: Tree: Too big',
      named: 'Line 2: Both: Too big',
      size: 'Height: Too big',
      picks: 'Too big',
    };
    const form = new Form(schema);
    form.cstruct = cstruct;
    form.setErrors({ 'plots.1.1': 'Too big', 'named.0.a.b': 'Too big', 'size.1': 'Too big', 'picks.1': 'Too big' });
    expect(form.errors).toEqual(errors);
    await form.check();
    expect(form.errors).toEqual(errors);
  });

  it('keeps the steps that name nothing', () => {
    const form = new Form(schema);
    form.cstruct = cstruct;
    form.setErrors({ size: 'Odd', 'size.height': 'Low', 'size.depth': 'Flat', 'plots.0.age': 'Old' });
    expect(form.errors).toEqual({ size: 'Odd; depth: Flat; Height: Low', plots: 'Line 1: age: Old' });
  });
});

describe('the delimiter of a CSV widget', () => {
  const pair = () => s.tuple([s.string({ missing: '' }), s.string({ missing: '' })]);
  const schemaWith = (delimiter) =>
    s.mapping({
      rows: s.sequence(pair(), { widget: { type: 'textAreaCsv', delimiter } }),
      line: s.sequence(s.string(), { widget: { type: 'textInputCsv', delimiter } }),
    });

  it.each([';', '\t', '|', ']'])('may be %j', (mark) => {
    const appstruct = {
      rows: [
        ['a,b', `c${mark}d`],
        ['', ''],
      ],
      line: ['1,5', 'x'],
    };
    const form = new Form(schemaWith(mark), { appstruct });
    expect(posted(form)).toEqual({ rows: `a,b${mark}"c${mark}d"\n${mark}`, line: `1,5${mark}x` });
    expect(new Form(schemaWith(mark)).validate(form.controls())).toEqual(appstruct);
  });

  it.each(['', ';;', '"', '\n', 5])('may not be %j', (mark) => {
    expect(() => new Form(schemaWith(mark))).toThrow('must be one character');
  });
});
