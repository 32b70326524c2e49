// The input, and what every library has to make of it.

export const valid = {
  name: 'Keith',
  age: '20',
  friends: [
    ['1', 'Jim'],
    ['2', 'Bob'],
    ['3', 'Joe'],
    ['4', 'Fred'],
  ],
  phones: [
    { location: 'home', number: '555-1212' },
    { location: 'work', number: '555-8989' },
  ],
};

export const expected = { ...valid, age: 20, friends: valid.friends.map(([rank, name]) => [Number(rank), name]) };

/** A person with its friends and phones repeated, until each of the two lists has half of the rows. */
export function withRows(person, rows) {
  const repeated = (list) => Array.from({ length: Math.ceil(rows / 2) }, (_, pos) => list[pos % list.length]);
  return { ...person, friends: repeated(person.friends), phones: repeated(person.phones) };
}

export const invalid = {
  ...valid,
  age: '-1',
  friends: valid.friends.with(1, ['t', 'Bob']),
  phones: valid.phones.with(0, { location: 'bar', number: '555-1212' }),
};

export const errorPaths = ['age', 'friends.1.0', 'phones.0.location'];

/** Changes that have to be refused, each at its path, so that no library is timed with a rule left out. */
export const refusals = [
  ['name', { name: '' }],
  ['age', { age: '' }],
  ['age', { age: '1.5' }],
  ['age', { age: '201' }],
  ['friends.0.0', { friends: [['10000', 'Jim']] }],
  ['friends.0.1', { friends: [['1', '']] }],
  ['phones.0.number', { phones: [{ location: 'home', number: '' }] }],
  ['nickname', { nickname: ['K'] }],
];

/** What our `integer()` accepts. */
export const INTEGER = /^\s*[+-]?\d+\s*$/;
