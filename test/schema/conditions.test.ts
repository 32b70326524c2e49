import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { outcome } from './outcome.js';

describe('when', () => {
  const isShown = (when: s.Condition, cstruct: object) => {
    const schema = s.mapping({
      n: s.integer({ missing: s.drop }),
      tags: s.set({ missing: s.drop }),
      inner: s.mapping({ day: s.date() }, { missing: s.drop }),
      subject: s.string({ when }),
    });
    return 'subject' in schema.deserialize({ ...cstruct, subject: 'here' });
  };

  it.each<[s.Condition, object, object]>([
    [{ field: 'n' }, { n: '0' }, {}],
    [{ field: 'n', equals: 2 }, { n: '02' }, { n: '3' }],
    [{ field: 'n', equals: null }, {}, { n: '0' }],
    [{ field: 'n', in: [1, 2] }, { n: '2' }, { n: '3' }],
    [{ field: 'tags', includes: 'a' }, { tags: ['a', 'b'] }, { tags: ['b'] }],
    [{ field: 'inner.day', equals: '2024-02-03' }, { inner: { day: '2024-02-03' } }, {}],
    [{ not: { field: 'n' } }, {}, { n: '1' }],
    [{ all: [{ field: 'n' }, { field: 'tags' }] }, { n: '1', tags: ['a'] }, { n: '1', tags: [] }],
    [{ any: [{ field: 'n' }, { field: 'tags' }] }, { tags: ['a'] }, {}],
    [({ n = 0 }: { n?: number }) => n > 17, { n: '18' }, { n: '17' }],
  ])('%j', (when, shows, hides) => {
    expect([isShown(when, shows), isShown(when, hides)]).toEqual([true, false]);
  });

  it('hides a chain whole, whatever its hidden links hold, and checks nothing in it', () => {
    const schema = s.mapping({
      c: s.integer({ when: { field: 'b' } }),
      b: s.boolean({ when: { field: 'a' } }),
      a: s.boolean(),
    });
    expect(outcome(schema, { a: 'false', b: 'true', c: 'x' })).toEqual({ a: false });
    expect(outcome(schema, { a: 'true', b: 'true', c: 'x' })).toEqual({ errors: { c: '"x" is not a number' } });
  });

  it('looks in its own row first, and then further out', () => {
    const row = s.mapping({
      pet: s.boolean(),
      name: s.string({ when: { all: [{ field: 'pet' }, { field: 'ask' }] } }),
    });
    const schema = s.mapping({ pet: s.boolean(), ask: s.boolean(), rows: s.sequence(row) });
    const rows = [{ pet: 'false' }, { pet: 'true' }];
    expect(outcome(schema, { pet: 'false', ask: 'true', rows })).toEqual({ errors: { 'rows.1.name': 'Required' } });
  });

  it('refuses a circle, in data before it runs and in functions when they do', () => {
    const data = s.mapping({ a: s.string({ when: { field: 'b' } }), b: s.string({ when: { field: 'a' } }) });
    const code = s.mapping({ a: s.string({ when: ({ b }) => b }), b: s.string({ when: ({ a }) => a }) });
    expect(() => s.checkRules(data)).toThrow('is circular: a → b → a');
    for (const schema of [data, code]) expect(() => schema.deserialize({})).toThrow('is circular');
  });

  it('refuses a name that no field has', () => {
    const schema = s.mapping({ pet: s.boolean(), name: s.string({ when: { field: 'pett' } }) });
    expect(() => s.checkRules(schema)).toThrow('names "pett", which is no field around it. Did you mean "pet"?');
  });
});

describe('variant', () => {
  const Payment = s.variant('kind', {
    card: s.mapping({ number: s.integer() }, { validator: (_, { number }) => number > 0 || 'Not a card' }),
    invoice: s.mapping({ number: s.string(), address: s.string() }),
  });

  it('reads the chosen branch alone, with its validator', () => {
    expect(outcome(Payment, { kind: 'card', number: '4', address: 'x' })).toEqual({ kind: 'card', number: 4 });
    expect(outcome(Payment, { kind: 'card', number: '0' })).toEqual({ errors: { '': 'Not a card' } });
    expect(outcome(Payment, { kind: 'invoice', number: 'A' })).toEqual({ errors: { address: 'Required' } });
    expect(outcome(Payment, { kind: 'cash' })).toEqual({ errors: { kind: '"cash" is not one of card, invoice' } });
  });

  it('writes the chosen branch alone', () => {
    expect(Payment.serialize({ kind: 'card', number: 4 })).toStrictEqual({ kind: 'card', number: '4' });
  });
});

describe('lazy', () => {
  const Comment: s.SchemaNode = s.mapping({
    text: s.string(),
    replies: s.sequence(
      s.lazy(() => Comment),
      { missing: [] },
    ),
  });

  it('reports an error at its depth', () => {
    expect(outcome(Comment, { text: 'a', replies: [{ text: 'b', replies: [{}] }] })).toEqual({
      errors: { 'replies.0.replies.0.text': 'Required' },
    });
  });

  it("writes its target's default", () => {
    expect(s.mapping({ n: s.lazy(() => s.integer({ default: 1 })) }).serialize()).toEqual({ n: '1' });
  });
});
