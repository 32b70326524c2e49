import { Form, SelectWidget, ValidationFailure } from 'limone-forms/form';
import * as sf from 'limone-forms/schema';
import { describe, expect, it, vi } from 'vitest';
import { cases, CITIES, cityFor, country, rules, trip, WIDGETS } from '../widgets/dependent-cases.js';

const errorsOf = (schema: sf.SchemaNode, cstruct: unknown): unknown =>
  schema.safeDeserialize(cstruct).error?.asdict() ?? {};

describe.each(Object.entries(rules))('choices from a %s', (_, rule) => {
  it.each(WIDGETS)("give the page's answers for a post of a %s", async (widget) => {
    const schema = trip(widget, rule());
    for (const { errors, ...given } of cases) {
      const appstruct = { country: given.country, city: cityFor(widget, given.city) };
      const post = new Form(schema, { appstruct }).controls();
      const outcome = await new Form(schema).validateAsync(post).catch((thrown: ValidationFailure) => thrown.errors);
      expect(outcome).toEqual(Object.keys(errors).length ? errors : appstruct);
    }
  });

  it('are shown in a select by default', () => {
    const form = new Form(sf.mapping({ country, city: sf.string(rule()) }));
    expect(form.get('city').widget).toBeInstanceOf(SelectWidget);
  });
});

describe('choicesBy', () => {
  it('reads each row by itself, and fields further out by a dotted path', () => {
    const city = sf.string({ validator: sf.choicesBy('country', CITIES) });
    const schema = sf.mapping({
      home: sf.mapping({ country }),
      stops: sf.sequence(sf.mapping({ country, city })),
      visits: sf.sequence(sf.string({ validator: sf.choicesBy('home.country', CITIES) })),
    });
    const stops = ['de', 'fr'].map((code) => ({ country: code, city: 'Paris' }));
    expect(Object.keys(errorsOf(schema, { home: { country: 'de' }, stops, visits: ['Berlin', 'Lille'] })!)).toEqual([
      'stops.0.city',
      'visits.1',
    ]);
  });

  it("compares by the node's type", () => {
    const schema = sf.mapping({
      plan: sf.integer(),
      price: sf.money({ validator: sf.choicesBy('plan', { 1: ['', 1.5] }) }),
      seats: sf.sequence(sf.integer(), { validator: sf.choicesBy('plan', { 1: [0, 5] }) }),
    });
    expect(schema.deserialize({ plan: '1', price: '1.50', seats: ['0', '5'] }).seats).toEqual([0, 5]);
    expect(Object.keys(errorsOf(schema, { plan: '1', price: '2', seats: ['6'] })!)).toEqual(['price', 'seats']);
  });

  it('joins the lists of all members of a set, and has a list for no value', () => {
    const schema = sf.mapping({
      countries: sf.set({ missing: sf.drop }),
      city: sf.string({ validator: sf.choicesBy('countries', { ...CITIES, '': ['Anywhere'] }, { msg: 'No ${val}' }) }),
    });
    expect(errorsOf(schema, { countries: ['de', 'fr'], city: 'Paris' })).toEqual({});
    expect(errorsOf(schema, { city: 'Anywhere' })).toEqual({});
    expect(errorsOf(schema, { countries: ['constructor', '__proto__'], city: 'x' })).toEqual({ city: 'No x' });
  });

  it('lets two fields depend on each other', () => {
    const other = (name: string): sf.SchemaNode =>
      sf.string({ validator: sf.choicesBy(name, (values) => ['a', 'b'].filter((one) => one !== values[name])) });
    const form = new Form(sf.mapping({ from: other('to'), to: other('from') }));
    expect(form.validatePstruct({ from: 'a', to: 'b' })).toEqual({ from: 'a', to: 'b' });
    expect(() => form.validatePstruct({ from: 'a', to: 'a' })).toThrow(ValidationFailure);
  });

  it('says what is wrong with a rule', () => {
    const withRule = (validator: sf.Validator): sf.SchemaNode =>
      sf.mapping({ country, home: sf.mapping({ country }), city: sf.set({ validator }) });
    const read = (validator: sf.Validator) => () => withRule(validator).deserialize({ city: ['1'] });
    expect(() => new Form(withRule(sf.choicesBy('contry', CITIES)))).toThrow(/"city" names "contry".*"country"/);
    expect(() => new Form(withRule(sf.choicesBy('home', CITIES)))).toThrow('names the group "home"');
    expect(() => sf.choicesBy(['a', 'b'], CITIES)).toThrow('depends on one field');
    expect(() => sf.choicesBy('a', { de: 'Berlin' as never })).toThrow('Under "de": The choices must be a list');
    expect(read(sf.choicesBy('country', (async () => []) as never))).toThrow('Use loadChoicesBy()');
    expect(read(sf.choicesBy('country', () => [1]))).toThrow('use sequence(integer())');
  });
});

describe('loadChoicesBy', () => {
  const given = { country: 'de', city: 'Berlin' };

  it('loads anew for each validation, with just the named values', async () => {
    const load = vi.fn(async (_values: object) => ['Berlin']);
    const schema = trip('select', { asyncValidator: sf.loadChoicesBy('country', load) });
    await schema.deserializeAsync(given);
    load.mockResolvedValue([]);
    await expect(schema.deserializeAsync(given)).rejects.toBeInstanceOf(sf.Invalid);
    expect(load.mock.calls.map(([values]) => values)).toEqual([{ country: 'de' }, { country: 'de' }]);
  });

  it('never passes without an answer', async () => {
    const schema = trip('select', { asyncValidator: sf.loadChoicesBy('country', () => Promise.reject(Error('down'))) });
    await expect(schema.deserializeAsync(given)).rejects.toThrow('down');
    expect(() => schema.deserialize(given)).toThrow('deserializeAsync');
  });
});

describe('in a schema document', () => {
  const documentWith = (rule: object): sf.SchemaDocument => ({
    version: 1,
    type: 'mapping',
    children: [
      { name: 'country', type: 'string' },
      { name: 'city', type: 'string', ...rule },
    ],
  });
  sf.registerAsyncValidator('cities', ({ of }: { of: string }) =>
    sf.loadChoicesBy(of, async (values) => CITIES[values[of] as string] ?? []),
  );

  it.each([
    ['a table', { validators: [{ type: 'choicesBy', field: 'country', choices: CITIES }] }],
    ['a registered name', { asyncValidator: { type: 'cities', of: 'country' } }],
  ])('%s is read, applied, offered and written back', async (_, rule) => {
    const schema = sf.schemaFromJSON(documentWith(rule));
    await expect(schema.deserializeAsync({ country: 'de', city: 'muc' })).resolves.toHaveProperty('city', 'muc');
    await expect(schema.deserializeAsync({ country: 'fr', city: 'muc' })).rejects.toBeInstanceOf(sf.Invalid);
    expect(new Form(schema).get('city').widget).toBeInstanceOf(SelectWidget);
    expect(sf.schemaToJSON(schema)).toEqual(documentWith(rule));
  });

  it('names the place of a fault', () => {
    const read = (rule: object) => () =>
      sf.schemaFromJSON(documentWith({ validators: [{ type: 'choicesBy', field: 'country', ...rule }] }));
    expect(read({ choices: { de: [{ name: 'Berlin' }] } })).toThrow(/"city".*Under "de": Choice 0 has neither/);
    expect(read({ choices: CITIES, field: 'land' })).toThrow('"city" names "land"');
    expect(() => sf.schemaToJSON(trip('select', rules.function()))).toThrow(/"city".*function/);
  });
});
