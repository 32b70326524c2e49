import { integer, mapping, oneOf, range, sequence, string, tuple } from 'limone-forms/schema';

export const PersonSchema = mapping({
  name: string(),
  age: integer({ validator: range(0, 200) }),
  friends: sequence(tuple({ rank: integer(), name: string() }, { name: 'friend' })),
  phones: sequence(mapping({ location: string({ validator: oneOf(['home', 'work']) }), number: string() })),
});

export const jack = {
  name: 'Jack',
  age: 52,
  friends: [[1, 'Jim']] as [number, string][],
  phones: [{ location: 'home' as const, number: '555-1212' }],
};
