import fc from 'fast-check';
import { makeContentType } from 'limone-forms/content';
import { Form, ValidationFailure } from 'limone-forms/form';
import * as sf from 'limone-forms/schema';
import { expect, it } from 'vitest';
import { fuzz } from '../support/fuzz.js';
import { controlsOf } from '../support/posts.js';

const { mapping, sequence, string } = sf;
const values = ['a', 'b'];
const Tree: sf.SchemaNode = mapping({
  a: string(),
  b: sequence(
    sf.lazy(() => Tree),
    { missing: sf.drop },
  ),
});
const widgets = [
  'textArea',
  { type: 'password', redisplay: true },
  'hidden',
  'checkedInput',
  { type: 'checkedPassword', redisplay: true },
  'richText',
  { type: 'textInput', mask: 'a' },
  ...['select', 'radioChoice', 'combobox', 'autocompleteInput'].map((type) => ({ type, values })),
  { type: 'default', attributes: { readonly: true } },
];
const { PlainDate, PlainTime, ZonedDateTime } = sf.Temporal;
const day = PlainDate.from('2024-02-03');
const upload = {
  filename: 'a.txt',
  mimeType: 'text/plain',
  size: 2,
  file: new File(['ab'], 'a.txt', { type: 'text/plain' }),
};
const pair = sf.tuple({ a: sf.integer(), b: string() });

/** Each kind of field, with a valid value. */
const leaves: [sf.SchemaNode, unknown][] = [
  [string(), 'a'],
  [sf.integer(), 7],
  [sf.float(), 0.5],
  [sf.decimal(), '1.5'],
  [sf.money(), '1.50'],
  [sf.boolean(), true],
  [sf.date(), day],
  [sf.time(), PlainTime.from('16:05')],
  [sf.dateTime(), ZonedDateTime.from('2024-02-03T16:05[UTC]')],
  [sf.fileData(), upload],
  ...widgets.map((widget): [sf.SchemaNode, unknown] => [string({ widget }), 'b']),
  [string({ widget: { type: 'default', readonly: true }, default: 'b' }), 'b'],
  [sf.date({ widget: 'dateParts' }), day],
  [sf.set({ widget: { type: 'checkboxChoice', values } }), new Set(values)],
  [sf.set({ widget: { type: 'select', values, multiple: true } }), new Set(values)],
  [sf.set({ widget: { type: 'combobox', values, multiple: true } }), new Set(values)],
  [sf.tuple({ a: sf.integer(), b: string() }, { widget: 'textInputCsv' }), [1, 'a']],
  [sequence(pair, { widget: 'textAreaCsv' }), [[1, 'a']]],
  [sequence(sf.fileData(), { widget: { type: 'fileUpload', accept: '.txt', maxSize: 3 } }), [upload]],
  [sf.variant('a', { a: mapping({ b: sf.integer() }), b: mapping({ b: sf.date() }) }), { a: 'b', b: day }],
  [Tree, { a: 'a', b: [{ a: 'b' }] }],
];
const samples = leaves.flatMap(([leaf, value]): [sf.SchemaNode, unknown][] => [
  [leaf, value],
  [mapping({ a: leaf, b: leaf }), { a: value, b: value }],
  [mapping({ a: sequence(leaf), b: sf.tuple({ a: leaf, b: leaf }) }), { a: [value, value], b: [value, value] }],
  [
    mapping({ a: sequence(mapping({ a: leaf, b: sequence(leaf) })), b: mapping({ a: leaf }, { missing: sf.drop }) }),
    { a: [{ a: value, b: [value] }], b: { a: value } },
  ],
]);

const name = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('a', 'b') },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      ...'value upload uid date time year month day a-confirm __proto__ constructor toString toJSON length'.split(' '),
    ),
  },
);
const text = fc.oneof(
  fc.constantFrom('', 'a', 'b', '1', 'true', '2024-02-03', '16:05', '1,a\n2,b', '1e9999', '<p>', '"'),
  fc.string({ unit: 'binary' }),
);
const file = fc.constantFrom(new File(['abcd'], 'a.txt'), new File([], ''), new File([], '../x/'), new Blob(['b']));
const treeOf = (leaf: fc.Arbitrary<unknown>): fc.Arbitrary<object> =>
  fc.letrec((tie) => ({
    tree: fc.dictionary(name, tie('value'), { maxKeys: 4 }),
    value: fc.oneof({ maxDepth: 4 }, leaf, fc.array(tie('value'), { maxLength: 3 }), tie('tree')),
  })).tree;
const post = treeOf(fc.oneof({ weight: 5, arbitrary: text }, { weight: 1, arbitrary: file })).map(controlsOf);

/** Data as it can be compared. A server gives each upload a uid. */
const plain = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (key, part) => (key === 'uid' ? undefined : part instanceof Set ? [...part] : part)),
  );

/** What a page posts for a sample's value. */
const postOf = (pos: number) => new Form(samples[pos]![0], { appstruct: samples[pos]![1] }).controls();

const sample = fc.nat(samples.length - 1);

/** Each input must give a valid value or a `ValidationFailure`, and there must be some of both. */
function holds<T>(input: (pos: number) => fc.Arbitrary<T>, validate: (form: Form, given: T) => unknown): void {
  const outcomes = new Set<string>();
  const check = ([pos, given]: [number, T]): void => {
    const [schema] = samples[pos]!;
    const form = new Form(schema);
    let value: unknown;
    try {
      value = validate(form, given);
    } catch (error) {
      if (!(error instanceof ValidationFailure) || !Object.keys(error.errors).length) throw error;
      // A server may show the form again.
      form.controls();
      return void outcomes.add('refused');
    }
    // A content type takes only valid data, and judges it with no form.
    const content = makeContentType(mapping({ value: schema }), 'Posted').fromAppstruct({ value });
    expect(plain(content.appstruct())).toEqual(plain({ value }));
    outcomes.add('accepted');
  };
  const cases = sample.chain((pos) => fc.tuple(fc.constant(pos), input(pos)));
  fc.assert(fc.property(cases, check), fuzz(300));
  expect([...outcomes].sort()).toEqual(['accepted', 'refused']);
}

it("gives back the value of each sample for its page's post", () => {
  samples.forEach(([schema, value], pos) =>
    expect(plain(new Form(schema).validate(postOf(pos)))).toEqual(plain(value)),
  );
});

it('gives that value too if the post has further controls that no field is named for', () => {
  const check = (pos: number, others: ReturnType<typeof postOf>): void => {
    const [schema, value] = samples[pos]!;
    const controls = [['__start__', 'other:mapping'], ...others, ['__end__', ''], ...postOf(pos)];
    expect(plain(new Form(schema).validate(controls))).toEqual(plain(value));
  };
  fc.assert(fc.property(sample, post, check), fuzz(150));
});

it('gives a value or a ValidationFailure for any post', () => {
  holds(
    () => post,
    (form, controls) => form.validate(controls),
  );
});

it('gives a value or a ValidationFailure for a post that has lost controls', () => {
  holds(
    (pos) => fc.oneof(post, fc.constant(postOf(pos))).chain((controls) => fc.subarray(controls)),
    (form, controls) => form.validate(controls),
  );
});

it("gives a value or a ValidationFailure for a page's post in which one value is replaced", () => {
  const replaced = (pos: number) =>
    fc.tuple(fc.nat(), fc.oneof(text, file)).map(([at, value]) => {
      const controls = postOf(pos);
      return controls.with(at % controls.length, [controls[at % controls.length]![0], value]);
    });
  holds(replaced, (form, controls) => form.validate(controls));
});

it('gives a value or a ValidationFailure for any JSON as a pstruct', () => {
  holds(
    () => fc.oneof(fc.jsonValue(), treeOf(fc.oneof(text, fc.jsonValue({ maxDepth: 1 })))),
    (form, pstruct) => form.validatePstruct(pstruct),
  );
});
