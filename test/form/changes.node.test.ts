// Whatever changes a field, nothing that was worked out for the old value is used for the new one.
import { type Field, Form, SelectWidget } from 'limone-forms/form';
import { boolean, integer, mapping, oneOf, sequence, string, tuple, variant } from 'limone-forms/schema';
import { describe, expect, it, vi } from 'vitest';
import { merge } from '../../src/form/tree/change/merge.js';
import { nextTask } from '../support/form-model.js';

const isFree = async (_node, { room }) => room !== 'attic' || 'Booked';

/** Ways to bring "attic" into a form that was loaded with "hall", or, for `reset`, that was loaded with it. */
const ways: Record<string, (form: Form, room: Field) => unknown> = {
  typing: (_, room) => room.enter('attic'),
  'load() of the field': (_, room) => room.load('attic'),
  'its cstruct': (_, room) => (room.cstruct = 'attic'),
  'reset() of the field': (_, room) => room.reset(),
  'load() of its group': (_, room) => room.parent!.load({ room: 'attic' }),
  'a change elsewhere': (form) => merge(form, { ...(form.cstruct as object), stay: { room: 'attic' } }),
};

describe.each(Object.entries(ways))('after %s', (way, bring) => {
  async function passed(children, options = {}) {
    const appstruct = { stay: { room: way.startsWith('reset') ? 'attic' : 'hall' }, guest: 'ada', cot: 'x' };
    const form: Form = new Form(mapping({ stay: mapping({ room: string() }), ...children }, options), { appstruct });
    const room = form.get('stay.room');
    if (way.startsWith('reset')) room.enter('hall');
    expect(await form.check()).toBe(true);
    bring(form, room);
    return form;
  }

  it('the async check of a group around it is asked again', async () => {
    const form = await passed({}, { asyncValidator: (node, { stay }) => isFree(node, stay) });
    expect([await form.check(), form.errors]).toEqual([false, { '': 'Booked' }]);
  });

  it('the async check of a field that read it is asked again', async () => {
    const guest = string({ asyncValidator: (node, _, { values }) => isFree(node, values.stay) });
    const form = await passed({ guest }, { validator: () => {} });
    expect([await form.check(), form.errors]).toEqual([false, { guest: 'Booked' }]);
  });

  it('a field that it hides is gone from the value that was checked', async () => {
    const asyncValidator = async (_node, value) => 'cot' in value || 'No cot';
    const cot = string({ when: { field: 'stay.room', equals: 'hall' } });
    const form = await passed({ cot }, { asyncValidator });
    expect([await form.check(), form.errors]).toEqual([false, { '': 'No cot' }]);
  });
});

it.each([
  ['a list in one box', (check) => sequence(tuple([check]), { widget: 'textAreaCsv' }), [['a']]],
  ['a row', (check) => sequence(mapping({ check })), [{ check: 'a' }]],
  [
    'the branch of a variant',
    ({ asyncValidator }) => variant('kind', { one: mapping({}, { asyncValidator }) }),
    { kind: 'one' },
  ],
])('asks the async check of %s again when a value that it read changes', async (_, around, inner) => {
  const check = string({ asyncValidator: (node, _value, { values }) => isFree(node, values) });
  const form: Form = new Form(mapping({ room: string(), inner: around(check) }), {
    appstruct: { room: 'hall', inner },
  });
  expect(await form.check()).toBe(true);
  form.get('room').enter('attic');
  expect(await form.check()).toBe(false);
});

it("takes a group's message away when a load mends what it was about", async () => {
  const schema = mapping(
    { from: integer(), to: integer() },
    { validator: (_, { from, to }) => from < to || 'Backwards' },
  );
  const form = new Form(schema, { appstruct: { from: 2, to: 1 } });
  await form.check();
  expect(form.errors).toEqual({ '': 'Backwards' });
  form.get('to').load(3);
  expect(form.errors).toEqual({});
});

it("takes a group's message away when a value outside it, which its validator read, is mended", async () => {
  const stay = mapping({ nights: integer() }, { validator: (_, { nights }, { values }) => nights <= values.most });
  const form = new Form(mapping({ most: integer(), stay }), { appstruct: { most: 1, stay: { nights: 2 } } });
  await form.check();
  expect(form.errors).toEqual({ stay: 'Invalid value' });
  form.get('most').enter('2');
  expect(form.errors).toEqual({});
});

it.each([
  ['alone', {}],
  ['in one group with it', { validator: () => {} }],
])('shows an answer while another check hangs, %s', async (_, options) => {
  const slow = string({ asyncValidator: () => new Promise(() => {}) });
  const form = new Form(mapping({ slow, user: string({ asyncValidator: async () => 'Taken' }) }, options), {
    appstruct: { slow: 'x' },
  });
  form.get('user').enter('ida');
  form.get('user').leave();
  void form.get('slow').check();
  await vi.waitFor(() => expect(form.errors).toEqual({ user: 'Taken' }));
});

it('checks what a change elsewhere brings while a check is awaited, and gives up only for an edit', async () => {
  const form = new Form(mapping({ room: string() }, { asyncValidator: isFree }), { appstruct: { room: 'attic' } });
  const verdicts = [form.check()];
  merge(form, { room: 'hall' });
  await nextTask();
  form.get('room').enter('cellar');
  verdicts.push(form.check());
  form.get('room').enter('hall');
  expect(await Promise.all(verdicts)).toEqual([true, false]);
});

describe('a change elsewhere', () => {
  const schema = mapping({
    name: string(),
    pet: boolean(),
    petName: string({ when: { field: 'pet' } }),
    age: integer(),
  });

  it('leaves the text of a hidden field, and the messages of fields that it does not touch', async () => {
    const form = new Form(schema, { appstruct: { name: 'Al', pet: false } });
    form.get('petName').enter('Rex');
    await form.check();
    merge(form, schema.serialize({ name: 'Bo', pet: true }));
    expect(form.cstruct).toMatchObject({ name: 'Bo', petName: 'Rex' });
    expect(form.errors).toEqual({ age: 'Required' });
  });

  it('is what an edited field is compared with from then on', () => {
    const form = new Form(schema, { appstruct: { name: 'Al', pet: false } });
    form.get('name').enter('Cy');
    merge(form, schema.serialize({ name: 'Bo', pet: false }));
    const isDirtyWith = (text: string) => (form.get('name').enter(text), form.dirty);
    expect(['Cy', 'Al', 'Bo'].map(isDirtyWith)).toEqual([true, true, false]);
  });
});

it('keeps the text of a hidden field when its group gets another widget', () => {
  const form = new Form(mapping({ pet: boolean(), petName: string({ when: { field: 'pet' } }) }));
  form.get('petName').enter('Rex');
  form.setWidgets({ '': 'tabs' });
  expect(form.get('petName').pstruct).toBe('Rex');
});

it('lets a condition list the values around it, with rows among them that depend on it', () => {
  const rows = sequence(mapping({ why: string({ when: { field: 'extra' } }) }));
  const extra = string({ when: (values) => Object.keys(values).includes('name') });
  const appstruct = { name: 'a', extra: 'b', rows: [{ why: 'c' }] };
  expect(new Form(mapping({ name: string(), extra, rows }), { appstruct }).value).toEqual(appstruct);
});

describe('a row that leaves the form', () => {
  const row = mapping({
    note: string({ when: { field: 'vip' }, missing: '' }),
    n: integer({ validator: (_node, n, { values }) => n <= values.limit }),
  });
  const appstruct = { vip: true, limit: 1, rows: [{ n: 2 }, { n: 3 }] };

  it.each<[string, (rows: Field) => unknown]>([
    ['removeRow', (rows) => rows.removeRow(1)],
    ['a shorter list', (rows) => rows.load([{ n: 2 }])],
    ['a post', ({ form }) => form.validatePstruct({ vip: 'true', limit: '5', rows: [{ n: '1' }] })],
    ['a widget of one box', (rows) => (rows.widget = 'textAreaCsv')],
  ])('by %s is let go by the fields that it read', async (_, remove) => {
    const form: Form = new Form(mapping({ vip: boolean(), limit: integer(), rows: sequence(row) }), { appstruct });
    await form.check();
    const last = form.get('rows.1');
    const readers = () => ['vip', 'limit'].flatMap((name) => [...(form.get(name).dependents ?? [])]);
    expect(readers()).toEqual(expect.arrayContaining([...last.children]));
    remove(form.get('rows'));
    // As its element does, if it is drawn once more.
    expect(last.get('note').shown).toBe(true);
    expect(readers().filter(({ parent }) => parent === last)).toEqual([]);
  });
});

it('offers the choices that a validator has now, also by a widget that other forms have used', () => {
  const schema = mapping({ size: string({ widget: new SelectWidget(), validator: oneOf(['s']) }) });
  const offered = (form: Form) => [...(form.get('size').widget as SelectWidget).choices(form.get('size')).keys()];
  const first = new Form(schema);
  expect(offered(first)).toEqual(['s']);
  schema.get('size').validator = oneOf(['s', 'xl']);
  first.redraw();
  expect([offered(new Form(schema)), offered(first)]).toEqual([
    ['s', 'xl'],
    ['s', 'xl'],
  ]);
});
