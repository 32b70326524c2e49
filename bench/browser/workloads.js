// The forms, as data. Every library is given the same fields, rules and values.

export const EARLIEST = '2000-01-01';
export const COLUMNS = 5;
export const SCALE = 10;
export const CYCLES = 100;
export const WARM_CYCLES = 20;
export const SCROLL = { frames: 240, pixels: 200 };

/** The rows of the form that is mounted and removed again and again. */
export const LEAK_ROWS = 50;

/** The rows of the form that a large one's first screen and frames are compared with. */
export const SMALL_ROWS = 10;

const rowSchema = () => ({
  type: 'object',
  title: 'Row',
  required: ['name', 'age', 'city', 'active', 'joined'],
  properties: {
    name: { type: 'string', title: 'Name', minLength: 3 },
    age: { type: 'integer', title: 'Age', minimum: 18 },
    city: { type: 'string', title: 'City', minLength: 2 },
    // `const: true` would make it a select in some of the peers.
    active: { type: 'boolean', title: 'Active', not: { enum: [false] } },
    // JSON Schema has no bounds for dates.
    joined: { type: 'string', title: 'Joined', format: 'date', pattern: '^2' },
  },
});

const validRow = (_, i) => ({
  name: `Person ${i}`,
  age: 18 + (i % 60),
  city: `City ${i % 50}`,
  active: true,
  joined: `2024-03-${10 + (i % 19)}`,
});

/** Each of the five fields breaks one rule. */
const invalidRow = () => ({ name: 'P', age: 7, city: 'C', active: false, joined: '1999-03-10' });

/** `typed` is the field that keystrokes go to, in the middle of the form: its place among the inputs, and its path. */
export function workload(kind, size) {
  const middle = Math.floor(size / 2);
  if (kind === 'flat') {
    const names = Array.from({ length: size }, (_, i) => `field${i}`);
    const properties = Object.fromEntries(names.map((name, i) => [name, { type: 'string', title: `Field ${i}` }]));
    const schema = { type: 'object', required: names, properties };
    return { flat: true, schema, data: {}, inputs: size, typed: { index: middle, path: [names[middle]] } };
  }
  return {
    flat: false,
    invalid: kind === 'invalid',
    schema: {
      type: 'object',
      required: ['rows'],
      properties: { rows: { type: 'array', title: 'Rows', items: rowSchema() } },
    },
    data: { rows: Array.from({ length: size }, kind === 'invalid' ? invalidRow : validRow) },
    inputs: size * COLUMNS,
    typed: { index: middle * COLUMNS, path: ['rows', middle, 'name'] },
  };
}
