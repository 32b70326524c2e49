import * as s from 'limone-forms/schema';
import { expect, it } from 'vitest';
import { outcome, refused } from './outcome.js';

const from = <T>(name: string) => s.deferred((_, bindings) => bindings[name] as T);

it('computes any option in a copy, at any depth, and leaves the original as it was', () => {
  const count = s.integer({
    title: from<string>('title'),
    validator: s.deferred((_, { max }) => s.range(0, max as number)),
  });
  const schema = s.mapping({ counts: s.sequence(count) });
  const [low, high] = [schema.bind({ title: 'Low', max: 1 }), schema.bind({ title: 'High', max: 9 })];
  expect(outcome(low, { counts: ['5'] })).toEqual({ errors: { 'counts.0': '5 is greater than maximum value 1' } });
  expect(outcome(high, { counts: ['5'] })).toEqual({ counts: [5] });
  expect(low.get('counts').children[0]).toMatchObject({ title: 'Low', bindings: { title: 'Low', max: 1 } });
  expect(() => schema.deserialize({ counts: ['5'] })).toThrow(s.UnboundDeferredError);
});

it('takes an unbound `missing` for required and an unbound `default` for none', () => {
  const node = s.string({ missing: from<string>('text'), default: from<string>('text') });
  expect([outcome(node), node.serialize()]).toEqual([refused('Required'), s.nil]);
  expect([outcome(node.bind({ text: 'a' })), node.bind({ text: 'a' }).serialize()]).toEqual(['a', 'a']);
});

it("computes a class's deferred field", () => {
  class Indicators extends s.SequenceSchema {
    indicator = s.boolean();
    override missing = s.deferred((_, { count }: { count: number }) => Array<boolean>(count).fill(false));
  }
  expect(new Indicators().bind({ count: 3 }).deserialize()).toEqual([false, false, false]);
});

it('makes a deferred child in its place, or leaves it out', () => {
  const role = s.deferred((_, { isAdmin }) => (isAdmin ? s.string({ default: from<string>('role') }) : undefined));
  const schema = s.mapping({ a: s.string(), role: role!, z: s.string() });
  expect(Object.entries(schema.bind({ isAdmin: true, role: 'root' }).serialize() as object)).toEqual([
    ['a', s.nil],
    ['role', 'root'],
    ['z', s.nil],
  ]);
  expect(schema.bind().has('role')).toBe(false);
  expect(() => schema.deserialize({})).toThrow('The child "role" is deferred');
});

it('calls afterBind on the copy, children first', () => {
  const order: string[] = [];
  const schema = s.mapping(
    { secret: s.string({ afterBind: ({ name }) => void order.push(name) }) },
    { name: 'root', afterBind: (node, { hide }) => void (order.push(node.name), hide && node.delete('secret')) },
  );
  expect([schema.bind({ hide: true }).has('secret'), schema.has('secret')]).toEqual([false, true]);
  expect(order).toEqual(['secret', 'root']);
});

it('reaches every level of a recursive schema', () => {
  const Tree: s.SchemaNode = s.mapping({
    label: s.string({ missing: from<string>('label') }),
    next: s.lazy(() => Tree, { missing: s.drop }),
  });
  expect(Tree.bind({ label: 'x' }).deserialize({ next: { next: {} } })).toEqual({
    label: 'x',
    next: { label: 'x', next: { label: 'x' } },
  });
});
