import { expectTypeOf } from 'vitest';
import * as s from 'limone-forms/schema';
import type { NODE_OPTIONS } from '../../src/schema/mistakes/check-options.js';

const Phone = s.mapping({ location: s.string({ validator: s.oneOf(['home', 'work']) }), number: s.string() });
const Person = s.mapping({
  name: s.string({ validator: (_, value) => value.length > 1, preparer: (value) => value.trim() }),
  age: s.integer({ validator: s.range(0, 200) }),
  friends: s.sequence(s.tuple({ rank: s.integer(), name: s.string() }, { name: 'friend' })),
  phones: s.sequence(Phone, { missing: [] }),
  nickname: s.string({ missing: s.drop }),
  height: s.float({ missing: null }),
  pet: s.string({ when: (values) => values.age === 3 }),
});

expectTypeOf<s.Appstruct<typeof Person>>().toEqualTypeOf<{
  name: string;
  age: number;
  friends: [number, string][];
  phones: { location: 'home' | 'work'; number: string }[];
  nickname?: string;
  height: number | null;
  pet?: string;
}>();

expectTypeOf(s.tuple({ name: s.string(), rank: s.integer() }).deserialize()).toEqualTypeOf<[string, number]>();
expectTypeOf(s.tuple([s.boolean(), s.integer({ big: true })]).deserialize()).toEqualTypeOf<[boolean, bigint]>();
expectTypeOf(s.set({ validator: s.containsOnly(['a', 'b']) }).deserialize()).toEqualTypeOf<Set<'a' | 'b'>>();

const Payment = s.variant('kind', { card: s.mapping({ number: s.string() }), cash: s.mapping({}) });
expectTypeOf<s.Appstruct<typeof Payment>>().toEqualTypeOf<{ kind: 'card'; number: string } | { kind: 'cash' }>();

// @ts-expect-error An email address is text.
s.integer({ validator: s.email() });
// @ts-expect-error A default has the node's type.
s.integer({ default: 'x' });

const tags = s.set({ validator: s.all(s.containsOnly(['a', 'b']), s.length(1)) });
expectTypeOf(tags.deserialize()).toEqualTypeOf<Set<'a' | 'b'>>();
s.string({ validator: s.all(s.email(), (_, value) => value.startsWith('a')) });
s.string({ validator: s.all(s.length(1), (_, value: string) => value.startsWith('a')) });
s.string({ validator: s.predicate((value) => value.startsWith('a')) });
s.list({ validator: s.any(s.containsOnly([1]), s.length(0, 0)) });

const address = s.mapping({ description: s.string() }, { missing: {} });
expectTypeOf(s.mapping({ address }).deserialize()).toEqualTypeOf<{
  address: { description: string } | Partial<{ description: string }>;
}>();
const note = s.mapping({ description: s.string({ missing: s.drop }) });
expectTypeOf(s.mapping({ a: note, b: s.withOptions(note, { missing: s.drop }) }).deserialize()).toEqualTypeOf<{
  a: { description?: string };
  b?: { description?: string };
}>();

enum Size {
  Small,
  Large,
}
expectTypeOf(s.enumeration(Size).deserialize()).toEqualTypeOf<Size>();
expectTypeOf(s.enumeration(['s', 1]).deserialize()).toEqualTypeOf<'s' | 1>();
expectTypeOf(s.money().deserialize()).toEqualTypeOf<string>();
expectTypeOf(s.date({ missing: s.nil }).deserialize()).toEqualTypeOf<s.Temporal.PlainDate | s.Nil>();
expectTypeOf(s.dataUrl().deserialize().bytes).toEqualTypeOf<Uint8Array>();
expectTypeOf(s.integer({ missing: s.deferred(() => null) }).deserialize()).toEqualTypeOf<number | null>();
expectTypeOf(s.mapping({ a: s.deferred(() => s.float()) }).deserialize()).toEqualTypeOf<{ a: number }>();
expectTypeOf(s.mapping({}, { unknown: 'preserve' }).deserialize().other).toEqualTypeOf<unknown>();
expectTypeOf(Person.deserializeAsync()).resolves.toEqualTypeOf<s.Appstruct<typeof Person>>();

interface Comment {
  replies: Comment[];
}
const Comment: s.SchemaNode<Comment> = s.mapping({ replies: s.sequence(s.lazy(() => Comment)) });

// @ts-expect-error A builder has to be called.
s.mapping({ name: s.string });
// @ts-expect-error A number has no length.
s.integer({ validator: s.all(s.range(1), s.length(1)) });
// @ts-expect-error A preparer keeps the type.
s.string({ preparer: (value) => value.length });
// @ts-expect-error An async check is an asyncValidator.
s.string({ validator: async () => true });
// @ts-expect-error There is no such rounding.
s.decimal({ rounding: 'UP' });
// @ts-expect-error A rule has no such test.
s.string({ when: { feild: 'pet' } });
// @ts-expect-error The value is there only once `ok` is known.
void Person.safeDeserialize({}).value.age;
// @ts-expect-error Only a card has a number.
void Payment.deserialize().number;

// A list of validators narrows as one does, and types its functions.
const Fit = s.string({ validators: [s.length(1, 2), s.oneOf(['S', 'L']), (_, value) => value.length > 0] });
expectTypeOf<s.Appstruct<typeof Fit>>().toEqualTypeOf<'S' | 'L'>();
const Mail = s.string({ validator: [s.email(), (_, value) => value.endsWith('.org')] });
expectTypeOf<s.Appstruct<typeof Mail>>().toBeString();

// Slips of every option of a node get a warning.
type Declared<O> = keyof { [K in keyof O as string extends K ? never : K]: unknown };
expectTypeOf<Exclude<Declared<s.NodeOptions>, (typeof NODE_OPTIONS)[number]>>().toBeNever();
