import { readFileSync } from 'node:fs';
import * as c from 'limone-forms/content';
import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';

const link = new s.SchemaNode({
  serialize: (_, url) => (url as URL).href,
  deserialize: (_, text) => new URL(text as string),
});

/** One release of an application: its types, with `dumps` and `loads` for them. */
function release(...types: [name: string, fields: Record<string, s.SchemaNode>, options?: c.ContentTypeOptions][]) {
  const registry = new c.Registry();
  for (const [name, fields, options] of types)
    registry.registerContentType(c.makeContentType(s.mapping(fields), name, { module: 'samples', ...options }));
  return {
    type: (name: string) => registry.getContentType(name)!,
    make: (name: string, values: object) => new (registry.getContentType(name)!)(values),
    dumps: (value: unknown) => c.dumps(value, { registry }),
    loads: (text: string) => c.loads(text, { registry }) as c.Content<Record<string, unknown>>,
  };
}

const first = release(
  ['Owner', { first: s.string(), last: s.string(), homepage: link, pets: s.list() }],
  ['Cat', { name: s.string() }],
  ['Dog', { name: s.string() }],
);
const pets = [first.make('Cat', { name: 'Tom' }), first.make('Dog', { name: 'Rex' })];
const homepage = new URL('https://example.com');
const stored = first.dumps(first.make('Owner', { first: 'Ada', last: 'Lovelace', homepage, pets }));

const steps = {
  2: ({ first, last, ...rest }) => ({ name: `${first} ${last}`, ...rest }),
  3: ({ homepage, ...rest }) => ({ ...rest, site: homepage }),
};
const third = (migrations: c.Migrations = steps, version = 3) =>
  release(
    ['Owner', { name: s.string(), site: link, pets: s.list() }, { version, migrations }],
    ['Cat', { title: s.string() }, { version: 2, migrations: { 2: ({ name }) => ({ title: name }) } }],
    ['Dog', { name: s.string() }],
  );
const sample = readFileSync(new URL('../formats/dumps-v1-versioned.json', import.meta.url), 'utf8');

describe('loads', () => {
  it('runs the steps in order, for nested content and the values of custom types too', () => {
    const today = third();
    const owner = today.loads(stored);
    expect(owner).toBeInstanceOf(today.type('Owner'));
    expect([owner.name, owner.site]).toEqual(['Ada Lovelace', homepage]);
    expect(owner.pets).toEqual([today.make('Cat', { title: 'Tom' }), today.make('Dog', { name: 'Rex' })]);
    expect(JSON.parse(today.dumps(owner))).toEqual(JSON.parse(sample));
  });

  it('opens the sample with no step, and later with only those that are new', () => {
    expect(third({}).loads(sample).name).toBe('Ada Lovelace');
    const later = third({ 4: (fields) => ({ ...fields, name: `${fields.pets![0].title} of ${fields.site}` }) }, 4);
    expect(later.loads(sample).name).toBe('Tom of https://example.com/');
  });

  it('validates what the last step gives', () => {
    const forgetful = third({ ...steps, 3: ({ homepage, pets }) => ({ site: homepage, pets }) });
    expect(() => forgetful.loads(stored)).toThrow(s.Invalid);
    expect(() => third({ ...steps, 3: (fields) => fields }).loads(stored)).toThrow(
      'loads: "homepage" is no field of version 3 of "Owner", but holds a value of version 1.',
    );
  });

  const cause = new RangeError('No name');
  const fail = () => {
    throw cause;
  };

  it.each([
    [{ 3: steps[3] }, 'there is no migrations[2].'],
    [{ ...steps, 3: fail }, 'migrations[3] failed with RangeError: No name'],
    [{ ...steps, 2: () => undefined as never }, 'migrations[2] must return the fields'],
    [{ ...steps, 2: async () => fail() }, 'migrations[2] must return the fields, and cannot be async.'],
  ])('names the type and both versions where a step is lacking or fails: %#', (migrations, problem) => {
    expect(() => third(migrations).loads(stored)).toThrow(
      `loads: a "Owner" of version 1 cannot be read as version 3: ${problem}`,
    );
  });

  it('keeps the cause of a failure', () => {
    expect(() => third({ 2: fail }).loads(stored)).toThrow(expect.objectContaining({ cause }));
  });

  it('refuses a newer version, and one that is none, and names the place', () => {
    const today = third();
    const text = today.dumps({ pets: [today.make('Cat', { title: 'Tom' })] });
    expect(() => first.loads(text)).toThrow(
      'loads: at "pets.0", a "Cat" of version 2 cannot be read as version 1: it was written by a newer program.',
    );
    expect(() => today.loads(text.replace('"version":2', '"version":"2"'))).toThrow('a version is a whole number');
  });
});

describe('migrate', () => {
  const Price = c.makeContentType(s.mapping({ amounts: s.sequence(s.integer()) }), 'Price', {
    version: 2,
    migrations: {
      2(fields: { amounts: number[] }) {
        fields.amounts.forEach((euros, pos) => (fields.amounts[pos] = euros * 100));
        return fields;
      },
    },
  });

  it("runs the steps on a copy of a database's fields", () => {
    const row = { amounts: [5] };
    expect(Price.version).toBe(2);
    expect([1, null, undefined, 2].map((version) => Price.migrate(row, version).amounts![0])).toEqual([
      500, 500, 500, 5,
    ]);
    expect(row).toEqual({ amounts: [5] });
  });

  it('refuses a newer version, and what is no fields', () => {
    expect(() => Price.migrate({}, 3)).toThrow('A "Price" of version 3 cannot be read as version 2');
    expect(() => Price.migrate('{}' as never, 1)).toThrow('its fields are no plain object');
  });
});

describe('makeContentType', () => {
  it.each([
    [{ version: 0 }, 'The version of the content type "Page" must be a whole number from 1, not 0.'],
    [{ version: '2' }, 'not "2"'],
    [{ migrations: { 2: Object } }, 'migrations[2] of the content type "Page" would never run, as its version is 1.'],
    [{ version: 2, migrations: { 1: Object } }, 'migrations[n] leads from version n - 1 to n.'],
    [{ version: 2, migrations: [Object] }, 'must be an object'],
    [{ version: 2, migrations: { 2: {} } }, 'is no function'],
  ])('refuses %j', (options, text) => {
    expect(() => c.makeContentType(s.mapping({}), 'Page', options as never)).toThrow(text);
  });

  it("leaves a base's own static version alone", () => {
    class Base {
      static version = 7;
    }
    const app = release(['Page', {}, { base: Base }]);
    expect(app.type('Page').version).toBe(7);
    expect(app.dumps(app.make('Page', {}))).not.toContain('version');
  });
});
