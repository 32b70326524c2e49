import { drop, integer, mapping, oneOf, range, sequence, string, tuple } from 'limone-forms/schema';

export const Person = mapping({
  name: string(),
  age: integer({ validator: range(0, 200) }),
  friends: sequence(tuple({ rank: integer({ validator: range(0, 9999) }), name: string() })),
  phones: sequence(mapping({ location: string({ validator: oneOf(['home', 'work']) }), number: string() })),
  nickname: string({ missing: drop }),
});
