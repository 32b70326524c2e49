import { afterEach, describe, expect, it, vi } from 'vitest';
import { Form } from '../../src/form.js';
import * as s from '../../src/schema.js';

const defaults = { ...s.limits };
afterEach(() => Object.assign(s.limits, defaults));

const times = (count, make) => Array.from({ length: count }, (_, pos) => make(pos));
const group = (count, make = (_pos) => s.string(), options = {}) =>
  s.mapping(Object.fromEntries(times(count, (pos) => [`f${pos}`, make(pos)])), options);
const listOf = (row, options = {}) => s.mapping({ v: s.sequence(row, options) });
const over = (limit) => `Too large: the limit "${limit}" is ${s.limits[limit]}`;

function errorsOf(form, pstruct) {
  try {
    form.validatePstruct(pstruct);
  } catch (failure) {
    return failure.errors;
  }
  return {};
}

describe('the fields of a post', () => {
  it.each([
    [{ validator: s.length({ max: 20 }) }, 'Longer than maximum length 20'],
    [{ validator: s.all(s.length({ max: 20, maxErr: 'At most ${max}' })) }, 'At most 20'],
    [{ widget: { type: 'sequence', maxLen: 20 } }, 'Too many rows: the maximum is 20'],
  ])('are not built for a list that is far too long', (options, message) => {
    const form = new Form(s.mapping({ name: s.string(), v: s.sequence(group(10), options) }));
    expect(errorsOf(form, { name: 'Ada', v: times(5000, () => '') })).toEqual({ v: message });
    expect(form.cstruct).toEqual({ name: 'Ada', v: [] });
  });

  it('are kept for a list that is a little too long', () => {
    const form = new Form(listOf(s.string(), { validator: s.length({ max: 2 }) }));
    expect(errorsOf(form, { v: ['a', 'b', 'c'] })).toEqual({ v: 'Longer than maximum length 2' });
    expect(form.cstruct).toEqual({ v: ['a', 'b', 'c'] });
  });

  it('may hold many rows that are dropped before the length is judged', () => {
    const form = new Form(listOf(s.string({ missing: s.drop }), { validator: s.length({ max: 2 }) }));
    expect(form.validatePstruct({ v: [...times(1500, () => ''), 'a'] })).toEqual({ v: ['a'] });
  });

  it('do not leave an optional group out because its list was refused', () => {
    const v = s.sequence(s.string(), { validator: s.length({ max: 2 }) });
    const form = new Form(s.mapping({ g: s.mapping({ v }, { missing: s.drop }) }));
    expect(errorsOf(form, { g: { v: times(1500, () => 'a') } })).toEqual({ 'g.v': 'Longer than maximum length 2' });
  });

  it('are counted over all lists, with the rows that a new row starts with', async () => {
    s.limits.fields = 100;
    const rows = (count) => times(count, () => ({ f0: 'a', f1: 'b' }));
    const nested = listOf(s.sequence(group(2)));
    expect(errorsOf(new Form(nested), { v: [rows(16), rows(16)] })).toEqual({});
    expect(errorsOf(new Form(nested), { v: [rows(16), rows(17)] })).toEqual({ '': over('fields') });

    const padded = listOf(s.sequence(s.string(), { widget: { type: 'sequence', minLen: 40 } }));
    const emptyRow = [['__start__', 'r:sequence'], ['__end__']];
    const controls = [['__start__', 'v:sequence'], ...times(3, () => emptyRow).flat(), ['__end__']];
    await expect(new Form(padded).validateAsync(controls)).rejects.toThrow(over('fields'));
  });

  it('are counted in the groups that a post opens', () => {
    s.limits.fields = 20;
    const branch = () => s.lazy(() => Tree, { missing: s.drop });
    const Tree = s.mapping({ left: branch(), right: branch(), name: s.string({ missing: '' }) });
    const tree = (depth) => (depth ? { left: tree(depth - 1), right: tree(depth - 1) } : {});
    expect(errorsOf(new Form(Tree), tree(2))).toEqual({});
    expect(errorsOf(new Form(Tree), tree(3))).toEqual({ '': over('fields') });
  });

  it('are fewer where rows lack what a page would post', () => {
    s.limits.unposted = 50;
    const errors = (field, row) => errorsOf(new Form(listOf(group(3, () => field))), { v: times(20, () => row) });
    expect(errors(s.string({ missing: '' }), '')).toEqual({ '': over('unposted') });
    expect(errors(s.string(), { other: 'a' })).toEqual({ '': over('unposted') });
    expect(errors(s.string({ missing: '' }), {})).toEqual({});
    expect(errors(s.boolean(), {})).toEqual({});
  });
});

describe('the messages of a validation', () => {
  it('end with one that says there are more, and no further row is read', () => {
    s.limits.messages = 3;
    const validator = vi.fn(() => 'No');
    const schema = listOf(s.sequence(group(2, () => s.string({ validator }))));
    const pstruct = { v: times(5, () => times(5, () => ({ f0: 'a', f1: 'b' }))) };
    const errors = { 'v.0.0.f0': 'No', 'v.0.0.f1': 'No', 'v.0.1.f0': 'No', 'v.0.1.f1': over('messages') };
    expect(schema.safeDeserialize(pstruct).error!.asdict()).toEqual(errors);
    expect(validator).toHaveBeenCalledTimes(4);
    expect(errorsOf(new Form(schema), pstruct)).toEqual(errors);
  });

  it('are bounded in groups too, and start anew for each validation', () => {
    s.limits.messages = 2;
    const schema = group(5, () => group(5));
    const cstruct = Object.fromEntries(times(5, (pos) => [`f${pos}`, {}]));
    const errors = { 'f0.f0': 'Required', 'f0.f1': 'Required', 'f0.f2': over('messages') };
    expect(times(2, () => schema.safeDeserialize(cstruct).error!.asdict())).toEqual([errors, errors]);
  });

  it('take a key of any length', () => {
    const Tree = s.mapping({
      a: s.lazy(() => Tree, { missing: s.drop }),
      'a.a': s.lazy(() => Tree, { missing: s.drop }),
    });
    const form = new Form(Tree);
    form.setErrors({ [`${'a.'.repeat(20_000)}x`]: 'Long', [`${'a.'.repeat(60)}x`]: 'Deep' });
    expect(form.errors).toEqual({ 'a.a': `${'a.'.repeat(50)}…: Long; ${'a.'.repeat(50)}…: Deep` });
  });
});

describe.each([
  ['backward', -1],
  ['forward', 1],
])('a chain of conditions that runs %s', (_, step) => {
  const length = 1000;
  const chain = (when, make = (options) => s.string(options)) =>
    group(length, (pos) => make(pos + step >= 0 && pos + step < length ? { when: when(`f${pos + step}`) } : {}));
  const filled = (value) => Object.fromEntries(times(length, (pos) => [`f${pos}`, value]));
  const first = step < 0 ? 'f0' : `f${length - 1}`;

  it('is followed to its end, and again after an edit', () => {
    const schema = chain((field) => ({ field }));
    expect(schema.deserialize(filled('x'))).toEqual(filled('x'));
    const form = new Form(schema);
    expect(form.validatePstruct(filled('x'))).toEqual(filled('x'));
    form.get(first).enter('');
    expect(form.cstruct).toEqual({ [first]: s.nil });
    form.get(first).enter('x');
    expect(form.value).toEqual(filled('x'));
  });

  it('may lead through groups', () => {
    const schema = chain(
      (name) => ({ field: `${name}.f0` }),
      (options) => group(1, undefined, options),
    );
    expect(new Form(schema).validatePstruct(filled({ f0: 'x' }))).toEqual(filled({ f0: 'x' }));
  });

  it('calls each function a few times, even one that catches errors', () => {
    let calls = 0;
    const schema = chain((name) => (values) => {
      calls++;
      try {
        return values[name];
      } catch {
        return false;
      }
    });
    expect(new Form(schema).validatePstruct(filled('x'))).toEqual(filled('x'));
    expect(calls).toBeLessThanOrEqual(4 * length);
  });

  it('is refused if it closes', () => {
    const schema = group(100, (pos) => s.string({ when: (values) => values[`f${(pos + step + 100) % 100}`] }));
    for (let round = 0; round < 2; round++) {
      expect(() => schema.deserialize({})).toThrow('circular');
      expect(() => new Form(schema).cstruct).toThrow('circular');
    }
  });
});

it('reads a value once for all the rows whose conditions name it', () => {
  const preparer = vi.fn((text) => text);
  const row = group(1, () => s.string({ when: { field: 'kind', equals: 'a' } }));
  const form = new Form(s.mapping({ kind: s.string({ preparer }), v: s.sequence(row) }));
  const v = times(100, () => ({ f0: 'x' }));
  expect(form.validatePstruct({ kind: 'a', v })).toEqual({ kind: 'a', v });
  expect(preparer.mock.calls.length).toBeLessThan(5);
  form.get('kind').enter('b');
  expect(form.value).toEqual({ kind: 'b', v: times(100, () => ({})) });
});

it.each([
  ['textAreaCsv', 'a\nb\nc\nd\n"never closed', over],
  ['textAreaCsv', 'a,b,c,d,"never closed', (limit) => `Line 1: ${over(limit)}`],
  ['textInputCsv', 'a,b,c,d,"never closed', over],
])('stops parsing the text of %s at the limit, and keeps it', (widget, v, message) => {
  s.limits.rows = 3;
  const form = new Form(listOf(s.string(), { widget }));
  expect(errorsOf(form, { v })).toEqual({ v: message('rows') });
  expect(form.cstruct).toEqual({ v });
});
