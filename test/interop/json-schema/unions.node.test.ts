import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';

const [text, number, flag] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];
const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
const list = (items: object) => ({ type: 'array', items });

function open(schema: object, v?: unknown, { exact = true, $defs = {} } = {}) {
  const node = fromJSONSchema(object({ v: schema }, { $defs }));
  const appstruct = v === undefined ? {} : { v };
  const form = new Form(node, { exact, appstruct });
  const onServer = () => new Form(node, { exact, appstruct }).validate(form.controls());
  return { form, field: form.get('v'), onServer };
}

const kindsOf = (field) => field.get('__choice__').widget.options.values.map(([, label]) => label);

describe('a union of texts, numbers and booleans under exact', () => {
  const any = { type: ['string', 'number', 'boolean'] };

  it.each([
    [80, '80'],
    ['80', '"80"'],
    ['"80"', '""80""'],
    ['auto', 'auto'],
    ['"quoted"', '"quoted"'],
    ['"', '"'],
    ['1.10', '1.10'],
    ['007', '007'],
    ['12345678901234567890', '12345678901234567890'],
    ['', '""'],
    [false, 'false'],
    ['false', '"false"'],
    [-1e-7, '-1e-7'],
    ['a\nb', 'a\nb'],
  ])('shows %j in one box as %j, and reads that back', (value, shown) => {
    const loaded = open(any, value);
    expect([loaded.field.pstruct, loaded.form.value, loaded.onServer()]).toEqual([shown, { v: value }, { v: value }]);
    const { form, field, onServer } = open(any, 1);
    field.enter(shown);
    expect([form.value, onServer()]).toEqual([{ v: value }, { v: value }]);
  });

  it('reads only the kinds that the schema has', () => {
    const { form, field } = open({ type: ['string', 'integer'] });
    const read = ['true', '1.5', '2', ''].map((typed) => {
      field.enter(typed);
      return form.value;
    });
    expect(read).toEqual([{ v: 'true' }, { v: '1.5' }, { v: 2 }, {}]);
  });

  it('takes a number in any spelling where the text would be refused, and puts a message on the box', async () => {
    const { form, field } = open({ oneOf: [number, { ...text, pattern: '^\\$' }] });
    field.enter('1.50');
    expect(form.value).toEqual({ v: 1.5 });
    field.enter('soon');
    await form.check();
    expect(Object.keys(form.errors)).toEqual(['v']);
  });

  it('is a select where all values are listed, and suggests those that are', () => {
    const auto = { const: 'auto' };
    const { form, field } = open({ anyOf: [flag, auto] }, true);
    field.enter('false');
    expect([field.widget.tag, form.value]).toEqual(['sf-select', { v: false }]);
    expect(open({ anyOf: [number, auto] }).field.widget.options).toMatchObject({ values: ['auto'] });
    expect(open({ anyOf: [text, auto] }).field.widget.options).toMatchObject({ values: ['auto'] });
  });

  it('keeps its Kind without exact, and for a password', () => {
    expect(kindsOf(open(any, 1, { exact: false }).field)).toEqual(['Text', 'Number', 'Yes or no']);
    expect(kindsOf(open({ anyOf: [number, { ...text, format: 'password' }] }, 1).field)).toEqual(['Number', 'Text']);
  });
});

describe('Kind under exact', () => {
  const parts = { type: 'object', anyOf: [{ properties: { files: list(text) } }, { properties: { root: text } }] };
  const branchOf = (field) => field.members.findLast(({ shown }) => shown);

  it('is not asked where branches only list optional properties, and all of those have fields', () => {
    const { form, field, onServer } = open(parts);
    field.setAbsent(false);
    branchOf(field).get('root').enter('src');
    branchOf(field).get('files').addRow('a.ts');
    const saved = { v: { files: ['a.ts'], root: 'src' } };
    expect([field.get('__choice__').widget.tag, form.value, onServer()]).toEqual(['sf-hidden', saved, saved]);
  });

  it('is asked for a value that only one of those branches accepts', () => {
    const { form, field } = open(parts, { files: 5, root: 'src' });
    expect([kindsOf(field), form.value]).toEqual([['Files', 'Root'], { v: { files: 5, root: 'src' } }]);
  });

  it('offers the branches of an inner union, and one box for all texts and numbers', () => {
    const schema = { anyOf: [{ oneOf: [text, object({ a: text })] }, list(text), number] };
    const { form, field, onServer } = open(schema, { a: 'x' });
    branchOf(field).get('a').enter('y');
    expect([kindsOf(field), onServer()]).toEqual([['Text or number', 'Group', 'List'], { v: { a: 'y' } }]);
    const chooser = field.get('__choice__');
    chooser.enter((chooser.widget.options as { values: string[][] }).values[0]![0]);
    branchOf(field).enter('3');
    expect([form.value, onServer()]).toEqual([{ v: 3 }, { v: 3 }]);
  });
});

describe('the name of a branch', () => {
  const ref = (name: string) => ({ $ref: `#/$defs/${name}` });
  const $defs = {
    address: object({ city: text }),
    packageEntryPath: text,
    __schema0: object({ url: text }, { required: ['url'] }),
    __schema1: object({ repo_name: text }, { required: ['repo_name'] }),
  };

  it.each([
    [[ref('address'), ref('packageEntryPath')], 'Address | Text'],
    [[ref('__schema0'), ref('__schema1')], 'Url | Repo Name'],
    [[list(text), list(number), { ...text, title: 'Pattern' }], 'List of texts | List of numbers | Pattern'],
    [[object({ type: { const: 'git' } }), object({ type: { const: 'svn' }, trunk: text })], 'git | svn'],
    [[object({ id: text, a: text }), object({ id: text, b: text })], 'A | B'],
    [[list({}), list({}), text], '1. List | 2. List | Text'],
  ])('in %j is %s', (anyOf, names) => {
    expect(kindsOf(open({ anyOf }, undefined, { exact: false, $defs }).field).join(' | ')).toBe(names);
  });
});
