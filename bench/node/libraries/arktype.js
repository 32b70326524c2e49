import { type } from 'arktype';

const integer = (max) => type('string.integer.parse').to(`0 <= number <= ${max}`);

// The others drop unknown keys by default.
const Person = type({
  '+': 'delete',
  name: 'string > 0',
  age: integer(200),
  friends: type([integer(9999), 'string > 0']).array(),
  phones: type({ '+': 'delete', location: "'home' | 'work'", number: 'string > 0' }).array(),
  'nickname?': 'string',
});

export const parse = (input) => Person(input);
export const value = (result) => result;
export const messages = (result) => result.issues.map(({ path, message }) => [path.join('.'), message]);
