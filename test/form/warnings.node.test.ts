import * as sf from 'limone-forms';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';

const said = (field: sf.Field) => field.warnings.map((msg) => field.form.format(msg));

describe('warnings', () => {
  const age = sf.integer({
    missing: 200,
    validator: sf.range(0, 150),
    warnings: [sf.range({ max: 100, maxErr: 'Is ${val} right?' }), (_, value) => value % 2 === 0 || 'It is odd'],
  });
  const schema = sf.mapping({ age });

  it.each([
    ['121', ['Is 121 right?', 'It is odd']],
    ['40', []],
    ['151', []],
    ['x', []],
    ['', []],
  ])('are asked only about a valid value that was entered: %j', (text, expected) => {
    const field = new sf.Form(schema).get('age');
    field.enter(text);
    expect(said(field)).toEqual(expected);
  });

  it('stop neither a schema, a server nor a content type', () => {
    const form = new sf.Form(schema);
    expect([schema.deserialize({ age: '121' }), form.validate([['age', '121']])]).toEqual([{ age: 121 }, { age: 121 }]);
    expect([form.errors, said(form.get('age')).length]).toEqual([{}, 2]);
    expect(new (sf.makeContentType(schema, 'Aged'))({ age: 121 }).age).toBe(121);
  });

  it('have their field drawn again when a value that they read changes', () => {
    const form = new sf.Form(
      sf.mapping({
        income: sf.integer(),
        rent: sf.integer({ warnings: [(_, rent, { values }) => rent <= (values.income as number) || 'High'] }),
        pair: sf.mapping({ a: sf.string(), b: sf.string() }, { warnings: [(_, { a, b }) => a !== b || 'Same'] }),
      }),
      { appstruct: { income: 1, rent: 2, pair: { a: 'x', b: 'x' } } },
    );
    const drawn: string[] = [];
    for (const field of form) field.observe({ requestUpdate: () => drawn.push(field.name) });
    expect([...form].map(said)).toEqual([[], ['High'], ['Same']]);
    form.get('income').enter('3');
    form.get('pair.b').enter('y');
    expect(new Set(drawn)).toEqual(new Set(['income', 'rent', 'pair']));
    expect([...form].flatMap(said)).toEqual([]);
  });

  it('do not tell a secret', () => {
    const node = sf.string({ widget: 'password', warnings: [sf.noneOf(['hunter2'])] });
    const form = new sf.Form(sf.mapping({ node }));
    form.get('node').enter('hunter2');
    expect(said(form.get('node'))[0]).toMatch(/^"[^h]+" must not be/);
  });

  it('may be one validator, come with a lazy node, and are not a child that has their name', () => {
    class Report extends sf.MappingSchema {
      warnings = sf.lazy(() => sf.string({ warnings: () => 'Hm' }));
    }
    const form = new sf.Form(new Report(), { appstruct: { warnings: 'x' } });
    expect([said(form as sf.Field), said(form.get('warnings'))]).toEqual([[], ['Hm']]);
  });
});

describe('a box', () => {
  const isMarked = (node: sf.SchemaNode) => new sf.Form(sf.mapping({ node })).get('node').required;
  const inJSON = (required: string[]) =>
    new sf.Form(fromJSONSchema({ type: 'object', properties: { a: { type: 'boolean', const: true } }, required }));

  it('is required if it must be ticked', () => {
    const musts = [sf.oneOf([true]), sf.noneOf([false]), sf.predicate((ticked) => ticked)];
    expect(musts.map((validator) => isMarked(sf.boolean({ validator })))).toEqual([true, true, true]);
    expect(inJSON(['a']).get('a').required).toBe(true);
  });

  it('is not if it may stay unticked, or its validator cannot tell yet', () => {
    const broken = () => {
      throw new Error('Not yet');
    };
    const nodes = [sf.boolean(), sf.boolean({ validator: sf.oneOf([false]) }), sf.boolean({ validator: broken })];
    expect(nodes.map(isMarked)).toEqual([false, false, false]);
    expect(inJSON([]).get('a').required).toBe(false);
  });
});
