import { TextAreaWidget } from 'limone-forms/form';
import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import sample from '../../formats/document-v1.json';

describe('schemaToJSON', () => {
  it('writes only what was given', () => {
    const node = s.mapping({
      age: s.integer({ missing: s.drop, validator: s.range(0, 200) }),
      bio: s.string({ title: 'About you', widget: new TextAreaWidget({ rows: 5 }) }),
      fee: s.money(),
    });
    expect(s.schemaToJSON(node)).toStrictEqual({
      version: 1,
      type: 'mapping',
      children: [
        { name: 'age', type: 'integer', missing: { $: 'drop' }, validators: [{ type: 'range', min: 0, max: 200 }] },
        { name: 'bio', type: 'string', title: 'About you', widget: { type: 'textArea', rows: 5 } },
        { name: 'fee', type: 'money' },
      ],
    });
  });

  it('writes the stored sample back', () => {
    expect(s.schemaToJSON(s.schemaFromJSON(sample))).toEqual({ ...sample, $schema: undefined });
  });

  it('writes a recursive schema with definitions', () => {
    const Tree: s.SchemaNode = s.mapping({ n: s.integer(), next: s.lazy(() => Tree, { missing: s.drop }) });
    const copy = s.schemaFromJSON(s.schemaToJSON(Tree));
    expect(copy.deserialize({ n: '1', next: { n: '2', next: { n: '3' } } })).toEqual({
      n: 1,
      next: { n: 2, next: { n: 3 } },
    });
  });

  it.each<[string, object]>([
    ['validator', { validator: () => true }],
    ['validator', { validator: s.all(s.email(), () => true) }],
    ['asyncValidator', { asyncValidator: async () => true }],
    ['preparer', { preparer: String }],
    ['when', { when: () => true }],
    ['default', { default: s.deferred(() => 'a') }],
    ['meta/at', { meta: { at: new Date(0) } }],
    ['widget', { widget: new TextAreaWidget({ template: () => '' }) }],
    ['colour', { colour: 'red' }],
  ])('names the path of a %s that it cannot write', (key, options) => {
    const write = () => s.schemaToJSON(s.mapping({ group: s.mapping({ a: s.string(options) }) }));
    expect(write).toThrow(s.SchemaDocumentError);
    expect(write).toThrow(`at "group.a" (/children/0/children/0/${key}`);
  });
});
