import { makeContentType } from 'limone-forms/content';
import { drop, integer, Invalid, mapping, oneOf, range, sequence, string, tuple } from 'limone-forms/schema';

export const PersonSchema = mapping({
  name: string(),
  age: integer({ validator: range(0, 200) }),
  friends: sequence(tuple({ rank: integer({ validator: range(0, 9999) }), name: string() })),
  phones: sequence(mapping({ location: string({ validator: oneOf(['home', 'work']) }), number: string() })),
  nickname: string({ missing: drop }),
});

export const Person = makeContentType(PersonSchema, 'Person');

export const jackValues = () => ({
  name: 'Jack',
  age: 52,
  friends: [
    [1, 'Fred'],
    [2, 'Barney'],
  ] as [number, string][],
  phones: [{ location: 'home' as const, number: '555-1212' }],
});

export const makeJack = () => new Person(jackValues());

/** The messages of the `Invalid` that an action must throw. */
export function refusal(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof Invalid) return error.asdict();
    throw error;
  }
  throw new Error('It was accepted.');
}
