import { contentOf, makeContentType } from 'limone-forms/content';
import * as s from 'limone-forms/schema';
import { describe, expect, it, vi } from 'vitest';
import { jackValues, makeJack, Person, refusal } from './person.js';

const { boolean, drop, integer, length, list, mapping, range, sequence, set, string } = s;
const home = (number: string) => ({ location: 'home' as const, number });

describe('a nested change', () => {
  it('is validated, with its path', () => {
    const jack = makeJack();
    const wrong = '"x" is not one of home, work';
    const phone = { location: 'x' as never, number: '1' };
    expect(refusal(() => (jack.phones[0]!.location = 'x' as never))).toEqual({ 'phones.0.location': wrong });
    expect(refusal(() => jack.phones.push(home('1'), phone))).toEqual({ 'phones.2.location': wrong });
    expect(refusal(() => jack.phones.splice(0, 1, phone))).toEqual({ 'phones.0.location': wrong });
    expect(refusal(() => (jack.phones[0] = phone))).toEqual({ 'phones.0.location': wrong });
    expect(refusal(() => (jack.phones.length = 2))).toEqual({ 'phones.1': 'Required' });
    expect(refusal(() => (jack.phones[2] = home('1')))).toEqual({ 'phones.1': 'Required' });
    expect(refusal(() => delete jack.phones[0])).toEqual({ 'phones.0': 'Required' });
    expect(refusal(() => (jack.phones.length = 1e9))['phones']).toContain('"rows"');
    expect(refusal(() => (jack.friends[1]![0] = -1))).toEqual({ 'friends.1.0': '-1 is less than minimum value 0' });
    expect(refusal(() => jack.friends[0]!.pop())['friends.0']).toContain('incorrect number of elements');
    expect(refusal(() => jack.friends[0]!.reverse())).toHaveProperty(['friends.0.0']);
    expect(jack.appstruct()).toEqual(jackValues());
  });

  it('reports on the schema’s own nodes', () => {
    expect(() => (makeJack().age = 300)).toThrow(
      expect.toSatisfy(
        (error: s.Invalid) => error.node === Person.schema && error.children[0]!.node === Person.schema.get('age'),
      ),
    );
  });

  it('runs the validators around it', () => {
    const rows = sequence(mapping({ n: integer() }), { validator: length(1, 2) });
    const Budget = makeContentType(
      mapping(
        { most: integer(), rows },
        { validator: (_, { most, rows }) => rows.reduce((sum, { n }) => sum + n, 0) <= most || 'Over' },
      ),
      'Budget',
    );
    const budget = new Budget({ most: 5, rows: [{ n: 1 }] });
    const [row] = budget.rows;
    expect(refusal(() => (row!.n = 6))).toEqual({ '': 'Over' });
    expect(refusal(() => budget.rows.push({ n: 5 }))).toEqual({ '': 'Over' });
    expect(refusal(() => budget.rows.pop())).toEqual({ rows: 'Shorter than minimum length 1' });
    expect(budget.rows[0]).toBe(row);
    expect(contentOf(row)).toBe(budget);
    budget.updateFromAppstruct({ most: 9, rows: [{ n: 9 }] });
    expect(budget.appstruct()).toEqual({ most: 9, rows: [{ n: 9 }] });
  });

  it('keeps a row’s identity and path as it moves', () => {
    const jack = new Person({ name: 'J', age: 1, phones: ['3', '1', '2'].map(home) });
    const row = jack.phones[0]!;
    expect(jack.phones.sort((a, b) => +a.number - +b.number)).toBe(jack.phones);
    jack.phones.shift();
    expect(jack.phones[1]).toBe(row);
    expect(refusal(() => (row.number = ''))).toEqual({ 'phones.1.number': 'Required' });
  });

  it('copies a row that is put in twice, and lets go of one that is taken out', () => {
    const jack = makeJack();
    jack.phones.push(jack.phones[0]!);
    jack.phones[1]!.number = '2';
    const taken = jack.phones.shift()!;
    taken.number = '';
    expect(jack.phones).toEqual([home('2')]);
    expect(refusal(() => jack.phones.push(taken))).toEqual({ 'phones.1.number': 'Required' });
  });

  it('is validated in sets and lists', () => {
    const Type = makeContentType(
      mapping({
        tags: set({ validator: s.all<Set<unknown>>(s.containsOnly(['a', 'b', 'c']), length(2)) }),
        items: list({ validator: length(0, 2) }),
      }),
      'T',
    );
    const content = new Type({ tags: ['b', 'a'], items: [{ a: 1 }] });
    expect(refusal(() => content.tags.add('x'))).toHaveProperty('tags');
    expect(refusal(() => content.tags.delete('b'))).toHaveProperty('tags');
    expect(refusal(() => content.tags.clear())).toHaveProperty('tags');
    expect(refusal(() => content.items.push(1, 2))).toHaveProperty('items');
    expect(() => Object.assign(content.items[0]!, { a: 2 })).toThrow(TypeError);
    expect([...content.tags.add('c')]).toEqual(['b', 'a', 'c']);
    expect([content.tags.delete('a'), content.tags.delete('a'), content.items.push(2)]).toEqual([true, false, 2]);
    expect(content.appstruct()).toStrictEqual({ tags: new Set(['b', 'c']), items: [{ a: 1 }, 2] });
    const { tags } = content;
    content.tags = new Set(['a', 'b']);
    tags.clear();
    expect([tags.size, content.tags.size]).toEqual([0, 2]);
  });

  it('is undone when a validator crashes or makes a change of its own', () => {
    let during = () => {};
    const Type = makeContentType(
      mapping({ n: integer(), rows: sequence(integer(), { validator: () => during() }) }),
      'T',
    );
    const content = new Type({ n: 1 });
    during = () => JSON.parse('{');
    expect(() => content.rows.push(1)).toThrow(SyntaxError);
    during = () => void (content.n = 2);
    expect(() => content.rows.push(1)).toThrow('must not change the content');
    expect(content.appstruct()).toEqual({ n: 1, rows: [] });
  });

  it('validates only what it touches', () => {
    const validator = vi.fn();
    const when = vi.fn((values: s.Values) => values.paid);
    const row = mapping({ paid: boolean(), n: integer({ validator, when }) });
    const order = mapping({
      gift: boolean(),
      note: string({ when: { field: 'gift' } }),
      rows: sequence(row, { validator: length({ max: 20_000 }) }),
    });
    const content = new (makeContentType(mapping({ order }), 'T'))({ order: { gift: false } });
    const { rows } = content.order;
    for (let n = 0; n < 10_000; n++) rows.push({ paid: true, n });
    expect([validator.mock.calls.length, when.mock.calls.length]).toEqual([10_000, 10_000]);
    rows[5]!.paid = false;
    rows[6]!.n = 1;
    rows.pop();
    expect([rows[5], validator.mock.calls.length]).toEqual([{ paid: false }, 10_001]);
    expect(when.mock.calls.length).toBeLessThan(10_005);
  });
});

describe('conditions', () => {
  const Owner = makeContentType(
    mapping({
      rows: sequence(mapping({ vet: string({ when: { field: 'pet' }, default: 'none' }) })),
      name: string({ when: (values) => values.pet }),
      pet: boolean(),
    }),
    'Owner',
  );

  it('drop what they hide and ask for what they show', () => {
    const owner = new Owner({ pet: false, name: 'unseen', rows: [{}] });
    const [row] = owner.rows;
    expect(owner.appstruct()).toEqual({ pet: false, rows: [{}] });
    expect(refusal(() => (owner.pet = true))).toEqual({ name: 'Required' });
    expect(() => (owner.name = 'Rex')).toThrow('"name" is hidden');
    owner.updateFromAppstruct({ pet: true, name: 'Rex' });
    expect(row).toEqual({ vet: 'none' });
    owner.pet = false;
    expect({ ...owner }).toStrictEqual({ pet: false, rows: [{}] });
    expect(owner.rows[0]).toBe(row);
  });

  it('see no defaults in a mapping that is not there', () => {
    const group = mapping({ on: boolean({ default: true }) }, { missing: null });
    const schema = mapping({ group, text: string({ when: { field: 'group.on' } }) });
    expect(makeContentType(schema, 'T').deserialize({}).appstruct()).toEqual({ group: null });
  });

  it('run a validator again when a value that it read changes', () => {
    const n = integer({ validator: (_, n, { values }) => n <= (values.limits as { most: number }).most });
    const content = new (makeContentType(mapping({ limits: mapping({ most: integer() }), rows: sequence(n) }), 'T'))({
      limits: { most: 5 },
    });
    content.rows.push(4);
    expect(refusal(() => (content.limits.most = 3))).toEqual({ 'rows.0': 'Invalid value' });
    expect(refusal(() => (content.limits = { most: 3 }))).toEqual({ 'rows.0': 'Invalid value' });
  });

  it('switch a variant', () => {
    const pay = s.variant('kind', {
      card: mapping({ ref: integer() }, { validator: (_, { ref }) => ref !== 13 }),
      invoice: mapping({ ref: string(), days: integer({ default: 30 }) }),
    });
    const order = new (makeContentType(mapping({ pay }), 'Order'))({ pay: { kind: 'card', ref: 1 } });
    expect(refusal(() => (order.pay.ref = 13))).toEqual({ pay: 'Invalid value' });
    expect(refusal(() => (order.pay.kind = 'invoice'))).toEqual({ 'pay.ref': '1 is not a string' });
    order.pay = { kind: 'invoice', ref: '7', days: 1 };
    order.pay.kind = 'card' as never;
    expect(order.pay).toEqual({ kind: 'card', ref: 7 });
    expect(new (makeContentType(pay, 'Pay'))({ kind: 'invoice', ref: 'a' }).appstruct()).toEqual({
      kind: 'invoice',
      ref: 'a',
      days: 30,
    });
  });

  it('follow a recursive schema, and refuse circular data', () => {
    interface Comment {
      text: string;
      replies: Comment[];
    }
    const schema: s.SchemaNode<Comment> = mapping({ text: string(), replies: sequence(s.lazy(() => schema)) });
    const thread = new (makeContentType(schema, 'Comment'))({ text: 'a', replies: [{ text: 'b', replies: [] }] });
    thread.replies[0]!.replies.push(thread);
    expect(refusal(() => (thread.replies[0]!.replies[0]!.replies[0]!.text = ''))).toEqual({
      'replies.0.replies.0.replies.0.text': 'Required',
    });
    const circle: Comment = { text: 'c', replies: [] };
    circle.replies.push(circle);
    expect(Object.values(refusal(() => thread.replies.push(circle)))[0]).toContain('"depth"');
  });
});

describe('what deserialize returned', () => {
  const Type = makeContentType(
    mapping({
      shout: string({ preparer: (text) => `${text}!` }),
      blank: string({ preparer: (text) => text.trim(), missing: drop }),
      price: s.money({ preparer: (text) => `${+text}`, missing: null }),
      n: integer({ validator: range(1), missing: 0 }),
      day: s.date({ missing: 'never' }),
      tags: sequence(string({ preparer: (text) => `#${text}` }), {
        missing: [null],
        preparer: (tags) => tags.toReversed(),
      }),
      group: mapping({ a: string(), b: string() }, { missing: { a: '', b: '' } }),
    }),
    'T',
  );

  it.each([{ shout: 'a' }, { shout: 'a', blank: ' ', price: '1.5', tags: ['x', 'y'] }])(
    'is kept as it is: %j',
    (cstruct) => {
      const appstruct = Type.schema.deserialize(cstruct);
      const content = Type.fromAppstruct(appstruct);
      expect(content.appstruct()).toStrictEqual(appstruct);
      content.updateFromAppstruct(appstruct);
      content.deserializeUpdate(cstruct);
      expect(content.appstruct()).toStrictEqual(appstruct);
    },
  );

  it('is prepared once when it is assigned', () => {
    const content = new Type({ shout: 'a', tags: ['x', 'y'] });
    (content.tags as string[]).push('z');
    (content.tags as string[]).sort();
    content.n = 2;
    expect([content.shout, content.tags]).toEqual(['a!', ['#x', '#y', '#z']]);
  });

  it('must become valid when it stops being the missing value', () => {
    const content = new Type({ shout: 'a' });
    expect(refusal(() => (content.n = -1))).toHaveProperty('n');
    expect(refusal(() => Object.assign(content.group, { a: 'x' }))).toEqual({ 'group.b': 'Required' });
    expect(refusal(() => (content.tags as string[]).push('a'))).toEqual({ 'tags.0': 'Required' });
  });
});

describe('types', () => {
  it('keep their values exactly', () => {
    const shapes = { square: { sides: 4 } };
    const Type = makeContentType(
      mapping({
        at: s.dateTime(),
        price: s.decimal(),
        big: integer({ big: true }),
        shape: s.globalObject(shapes),
        pick: s.enumeration({ a: 'b', b: 'a' }),
      }),
      'T',
    );
    const at = s.Temporal.ZonedDateTime.from('2024-10-27T02:30:00.000000001+01:00[Europe/Berlin]');
    const content = new Type({ at, price: '1.50', big: 2n ** 70n, shape: shapes.square, pick: 'a' });
    expect([`${content.at}`, content.price, content.big, content.pick]).toEqual([`${at}`, '1.50', 2n ** 70n, 'a']);
    expect(content.appstruct().shape).toBe(shapes.square);
    expect(Object.isFrozen(shapes.square)).toBe(false);
    expect(refusal(() => (content.price = 'x'))).toEqual({ price: '"x" is not a number' });
  });

  it('may be custom: arrays are copied, and files are held by reference', () => {
    const numbers = new s.SchemaNode<Float64Array>(
      {
        serialize: (_, value) => (value === s.nil ? value : value.join(' ')),
        deserialize: (_, text) => (text === s.nil ? text : Float64Array.from(`${text as string}`.split(' '), Number)),
      },
      { validator: length(2) },
    );
    const upload = new s.SchemaNode<{ filename: string; file: Blob }>({
      serialize: (_, value) => value,
      deserialize: (_, value) => value as never,
    });
    const values = { numbers: Float64Array.of(1, 2), upload: { filename: 'a', file: new Blob(['a']) } };
    const Type = makeContentType(mapping({ numbers, upload }), 'T');
    for (const content of [new Type(values), Type.fromAppstruct(values)]) {
      expect(content.appstruct()).toEqual(values);
      expect([content.numbers === values.numbers, content.upload === values.upload]).toEqual([false, false]);
      expect(content.upload.file).toBe(values.upload.file);
      expect(refusal(() => (content.numbers = Float64Array.of(1)))).toHaveProperty('numbers');
    }
  });

  it('may be files', () => {
    const file = { filename: 'a.txt', mimeType: 'text/plain', size: 1, file: new Blob(['a']) };
    const Type = makeContentType(mapping({ files: sequence(s.fileData()) }), 'T');
    const content = Type.deserialize({ files: [file] });
    content.files.push(file);
    expect(content.appstruct()).toEqual({ files: [file, file] });
    for (const held of content.files) expect(held.file).toBe(file.file);
    expect(refusal(() => content.files.push(5 as never))).toHaveProperty(['files.2']);
  });

  it('go through a node’s own deserialize', () => {
    class Upper extends s.SchemaNode<string> {
      static override schemaType = s.StringType;
      override deserialize(cstruct: unknown) {
        return super.deserialize(cstruct).toUpperCase();
      }
    }
    expect(new (makeContentType(mapping({ code: new Upper() }), 'T'))({ code: 'a' }).code).toBe('A');
  });
});

describe('async validators', () => {
  const asyncValidator = vi.fn(async (_: unknown, name: string) => name !== 'root' || 'Taken');
  const User = makeContentType(mapping({ names: sequence(string({ validator: length(2), asyncValidator })) }), 'User');

  it('wait for validateAsync, while the others run at once', async () => {
    const user = new User({ names: ['ann'] });
    await user.validateAsync();
    asyncValidator.mockClear();
    user.names.push('root');
    expect(refusal(() => user.names.push('a'))).toHaveProperty(['names.2']);
    expect(asyncValidator).not.toHaveBeenCalled();
    await expect(user.validateAsync()).rejects.toThrow('names.1: Taken');
  });

  it('are never skipped for a cstruct', async () => {
    expect(() => User.deserialize({ names: [] })).toThrow('has an async validator');
    expect(() => new User().deserializeUpdate({})).toThrow('has an async validator');
    await expect(User.deserializeAsync({ names: ['root'] })).rejects.toThrow('Taken');
    expect(await User.deserializeAsync({ names: ['ann'] })).toBeInstanceOf(User);
    expect(await User['~standard'].validate({ names: ['root'] })).toEqual({
      issues: [{ message: 'Taken', path: ['names', 0] }],
    });
  });
});
