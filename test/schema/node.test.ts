import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { jack, PersonSchema } from '../support/person.js';
import { outcome, refused } from './outcome.js';

const names = (node: Iterable<s.SchemaNode>) => [...node].map(({ name }) => name).join(' ');

describe('a node', () => {
  it('has a title from its name, and keeps options that it does not know', () => {
    const node = s.mapping({ first_name: s.string({ foo: 1 }), lastName: s.string(), id: s.string({ title: 'ID' }) });
    expect(node.children.map(({ title }) => title)).toEqual(['First Name', 'Last Name', 'ID']);
    expect(node.get('first_name')).toMatchObject({ foo: 1, description: '', required: true });
  });

  it('can stand in several places under several names', () => {
    const text = s.string();
    expect([names(s.mapping({ a: text, b: text })), text.name]).toEqual(['a b', '']);
  });

  it('writes its default, and reads its `missing` without validating it', () => {
    const node = s.integer({ default: 5, missing: -1, validator: s.range(0) });
    expect([node.serialize(), node.serialize(s.nil), node.serialize(0)]).toEqual(['5', '5', '0']);
    expect([s.nil, undefined, null, '', '0'].map((given) => node.deserialize(given))).toEqual([-1, -1, -1, -1, 0]);
  });

  it('leaves out what is dropped, both ways', () => {
    const node = s.mapping({ a: s.string({ missing: s.drop, default: s.drop }) });
    expect([node.deserialize({}), node.serialize({})]).toStrictEqual([{}, {}]);
  });

  it('words "Required" as it is told', () => {
    const node = s.mapping({ zip_code: s.string({ missingMsg: '${title} (${name}) is needed' }) });
    expect(outcome(node, {})).toEqual({ errors: { zip_code: 'Zip Code (zip_code) is needed' } });
  });

  it('runs its preparers in order before its validator, and only when reading', () => {
    const node = s.string({
      preparer: [(text) => text.trim() || s.nil, (text) => `${text}!`],
      validator: s.length(0, 2),
    });
    expect([outcome(node, ' a '), outcome(node, ' '), node.serialize(' a ')]).toEqual([
      'a!',
      refused('Required'),
      ' a ',
    ]);
  });

  it('adds, inserts, replaces and deletes children', () => {
    const node: s.SchemaNode = s.mapping({ b: s.string() });
    const named = (name: string) => s.string({ name });
    node.add(named('d')).addBefore('d', named('c')).insert(0, named('a')).set('b', s.integer()).set('e', s.string());
    expect([names(node), node.get('b')!.deserialize('1')]).toEqual(['a b c d e', 1]);
    expect([node.delete('c'), node.delete('c'), node.has('c'), node.get('c')]).toEqual([true, false, false, undefined]);
    expect(() => node.addBefore('z', named('y'))).toThrow('no child "z"');
  });

  it('is cloned at every depth', () => {
    const copy = PersonSchema.clone();
    copy.get('phones').children[0]!.delete('number');
    expect([copy, PersonSchema].map((node) => names(node.get('phones').children[0]!))).toEqual([
      'location',
      'location number',
    ]);
  });

  it('gives a cstruct for each child, whatever it is given', () => {
    const pair = { a: s.string(), b: s.string() };
    expect(s.mapping(pair).cstructChildren({ b: '1' })).toEqual([s.nil, '1']);
    expect(s.tuple(pair).cstructChildren(['1'])).toEqual(['1', s.nil]);
    for (const nonsense of [s.nil, null, 3, 'ab', () => {}]) {
      expect([s.mapping(pair), s.tuple(pair)].flatMap((node) => node.cstructChildren(nonsense))).toEqual(
        Array(4).fill(s.nil),
      );
      expect([s.sequence(s.string()), s.string()].flatMap((node) => node.cstructChildren(nonsense))).toEqual([]);
    }
  });

  it('gets and sets a value by its path', () => {
    expect(PersonSchema.getValue(jack, 'friends.0.name')).toBe('Jim');
    expect(PersonSchema.getValue(jack, 'phones.7.number')).toBeUndefined();
    expect(PersonSchema.setValue({}, ['phones', 0, 'number'], '1')).toEqual({ phones: [{ number: '1' }] });
    expect(() => PersonSchema.getValue(jack, 'phones.0.numbr')).toThrow('no "numbr" in the path "phones.0.numbr"');
  });
});

describe('Invalid', () => {
  const wrong = {
    name: 'Jack',
    age: '-1',
    friends: [
      ['1', 'Jim'],
      ['t', 'Bob'],
    ],
    phones: [{ location: 'bar' }],
  };
  const error = PersonSchema.safeDeserialize(wrong).error!;

  it('is a tree in the shape of the data', () => {
    const friends = error.children[1]!;
    expect([error.msg, error.pos, error.parent, error.node]).toEqual([undefined, undefined, undefined, PersonSchema]);
    expect([friends.node.name, friends.pos, friends.children[0]!.pos]).toEqual(['friends', 2, 1]);
    expect(friends.parent).toBe(error);
    expect([...error.paths()].map((path) => path.length)).toEqual([2, 4, 4, 4]);
    expect(error.asdict()).toEqual({
      age: '-1 is less than minimum value 0',
      'friends.1.0': '"t" is not a number',
      'phones.0.location': '"bar" is not one of home, work',
      'phones.0.number': 'Required',
    });
  });

  it('is thrown as an Error that prints its messages', () => {
    expect(() => PersonSchema.deserialize(wrong)).toThrow(s.Invalid);
    expect(() => PersonSchema.deserialize(wrong)).toThrow(/^age: -1 is less.*\n {2}friends\.1\.0: "t" is not/);
    expect(`${new s.Invalid(s.string(), 'No')}`).toBe('Invalid: No');
  });

  it('takes a message for a child by name, and a value', () => {
    const made = new s.Invalid(PersonSchema, ['One', 'Two'], 42).set('age', 'Old');
    expect([made.value, made.messages(), made.children[0]!.pos]).toEqual([42, ['One', 'Two'], 1]);
    expect(made.asdict({ separator: ' / ' })).toEqual({ age: 'One / Two / Old' });
    expect(made.asdict({ separator: null })).toEqual({ age: ['One', 'Two', 'Old'] });
    expect(() => made.set('weight', 'Heavy')).toThrow('no child "weight"');
  });

  it('translates a message before its values are put in', () => {
    const translate = (text: string) => (text === '"${val}" is not a number' ? '${val}?' : undefined);
    expect(error.asdict({ translate })).toMatchObject({ 'friends.1.0': 't?', 'phones.0.number': 'Required' });
    expect(outcome(s.integer(), '${val}${min}')).toEqual(refused('"${val}${min}" is not a number'));
  });

  it('shortens a long value, and never repeats a password', () => {
    expect(outcome(s.integer(), 'x'.repeat(5000))).toEqual(refused(`"${'x'.repeat(100)}…" is not a number`));
    const pin = s.integer({ widget: 'password' });
    expect(outcome(pin, 'hunter2')).toEqual(refused('"•••" is not a number'));
    expect(outcome(s.tuple([pin, pin]), ['hunter2'])).toMatchObject(refused(expect.not.stringContaining('hunter')));
  });
});

describe('limits', () => {
  const over = (name: keyof typeof s.limits) => `Too large: the limit "${name}" is ${s.limits[name]}`;

  it('refuse too many rows and digits by name', () => {
    expect(outcome(s.sequence(s.string()), Array(100_001).fill('a'))).toEqual(refused(over('rows')));
    expect(s.sequence(s.string()).deserialize(Array(100_000).fill('a'))).toHaveLength(100_000);
    for (const text of ['1e1001', '1e-1001', '9'.repeat(1001)])
      expect(outcome(s.decimal(), text)).toEqual(refused(over('digits')));
  });

  it('refuse a cstruct that nests too deep or holds itself', () => {
    const Tree: s.SchemaNode = s.sequence(s.lazy(() => Tree));
    const circle: unknown[] = [];
    circle.push(circle);
    for (const node of [Tree, s.list()]) expect(() => node.deserialize(circle)).toThrow(over('depth'));
    expect(() => Tree.serialize(circle)).toThrow(over('depth'));
  });

  it('can be changed', ({ onTestFinished }) => {
    onTestFinished(() => void (s.limits.rows = 100_000));
    s.limits.rows = 1;
    expect(outcome(s.set(), ['a', 'b'])).toEqual(refused('Too large: the limit "rows" is 1'));
  });
});
