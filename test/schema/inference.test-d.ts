import { expectTypeOf } from 'vitest';
import * as s from 'limone-forms/schema';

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
