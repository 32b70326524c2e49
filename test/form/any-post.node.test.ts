import fc from 'fast-check';
import { Form, ValidationFailure } from 'limone-forms/form';
import * as sf from 'limone-forms/schema';
import { it } from 'vitest';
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
  'password',
  'hidden',
  'checkedInput',
  'checkedPassword',
  'richText',
  { type: 'textInput', mask: '99-a*' },
  ...['select', 'radioChoice', 'combobox', 'autocompleteInput'].map((type) => ({ type, values })),
  { type: 'default', readonly: true },
  { type: 'default', attributes: { readonly: true } },
];
const leaves = [
  ...[string, sf.integer, sf.float, sf.decimal, sf.money, sf.boolean, sf.date, sf.time, sf.dateTime, sf.fileData].map(
    (make) => (make as () => sf.SchemaNode)(),
  ),
  ...widgets.map((widget) => string({ widget })),
  sf.date({ widget: 'dateParts' }),
  sf.set({ widget: { type: 'checkboxChoice', values } }),
  sf.set({ widget: { type: 'select', values, multiple: true } }),
  sf.set({ widget: { type: 'combobox', values, multiple: true } }),
  sf.tuple({ a: sf.integer(), b: string() }, { widget: 'textInputCsv' }),
  sequence(sf.tuple({ a: sf.integer(), b: string() }), { widget: 'textAreaCsv' }),
  sequence(sf.fileData(), { widget: { type: 'fileUpload', accept: '.txt', maxSize: 3 } }),
  sf.variant('a', { a: mapping({ b: sf.integer() }), b: mapping({ b: sf.date() }) }),
  Tree,
];
const schemas = leaves.flatMap((leaf): sf.SchemaNode[] => [
  leaf,
  mapping({ a: leaf, b: leaf }),
  mapping({ a: sequence(leaf), b: sf.tuple({ a: leaf, b: leaf }) }),
  mapping({ a: sequence(mapping({ a: leaf, b: sequence(leaf) })), b: mapping({ a: leaf }, { missing: sf.drop }) }),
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

function holds<T>(input: fc.Arbitrary<T>, validate: (form: Form, given: T) => unknown): void {
  const check = (pos: number, given: T): void => {
    const form = new Form(schemas[pos]!);
    try {
      validate(form, given);
    } catch (error) {
      if (!(error instanceof ValidationFailure) || !Object.keys(error.errors).length) throw error;
      // A server may show the form again.
      form.controls();
    }
  };
  fc.assert(fc.property(fc.nat(schemas.length - 1), input, check), fuzz(300));
}

it('gives a value or a ValidationFailure for any post', () => {
  holds(post, (form, controls) => form.validate(controls));
});

it('gives a value or a ValidationFailure for a post that has lost controls', () => {
  holds(
    post.chain((controls) => fc.subarray(controls)),
    (form, controls) => form.validate(controls),
  );
});

it('gives a value or a ValidationFailure for any JSON as a pstruct', () => {
  holds(fc.oneof(fc.jsonValue(), treeOf(fc.oneof(text, fc.jsonValue({ maxDepth: 1 })))), (form, pstruct) =>
    form.validatePstruct(pstruct),
  );
});
