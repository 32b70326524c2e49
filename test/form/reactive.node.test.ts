import { FileUploadWidget, Form, SelectWidget } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { enumeration, fileData, mapping, sequence, string, variant } from 'limone-forms/schema';
import { expect, it } from 'vitest';
import { reactive } from 'vue';

// A method that is called on a proxy cannot reach `#private` members, so types and widgets have none.
it.each([
  ['a sequence', sequence(string()), ['a']],
  ['a variant', variant('kind', { a: mapping({}) }), { kind: 'a' }],
  ['an enumeration', enumeration(['a', 'b']), 'b'],
  ['a JSON Schema enum', fromJSONSchema({ enum: ['a', 1] }), 1],
  ['a select', string({ widget: new SelectWidget({ values: ['a'] }) }), 'a'],
  ['an upload', fileData({ missing: null, widget: new FileUploadWidget() }), null],
])('shows and validates %s in a schema that Vue has made reactive', (_, node, x) => {
  const form = new Form(reactive(mapping({ x: node })) as never, { appstruct: { x } });
  expect(form.value).toEqual({ x });
  expect(form.validate(form.controls())).toEqual({ x });
});
