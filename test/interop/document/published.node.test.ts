import { Ajv } from 'ajv';
import { Form } from 'limone-forms/form';
import { schemaFromJSON } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import stored from '../../../docs/document.schema.json';
import { readCases } from '../../conformance/cases.js';
import sample from '../../formats/document-v1.json';
import { published, widgetClasses } from './published.js';

const accepts = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(stored);
const files = import.meta.glob<string>('../../conformance/*.jsonl', { query: '?raw', import: 'default', eager: true });

describe('docs/document.schema.json', () => {
  it('follows the tables of types, validators and widgets', () => {
    expect(stored, 'Run "npm run document-schema".').toEqual(published);
  });

  it('has every widget that is registered', () => {
    const show = () => new Form(schemaFromJSON({ type: 'string', widget: '?' }));
    expect(show).toThrow(
      expect.toSatisfy(
        ({ message }: Error) => /Valid names: (.*)\./.exec(message)![1]!.split(', ').length === widgetClasses.length,
      ),
    );
  });

  it.each(Object.entries(files))('accepts the documents of %s', (_, text) => {
    expect(
      readCases(text).flatMap(({ line, schema }) => (accepts(schema) ? [] : [[line, accepts.errors![0]]])),
    ).toEqual([]);
  });

  it('accepts the stored sample', () => {
    expect(accepts(sample) || accepts.errors).toBe(true);
  });

  it.each([
    { type: 'strnig' },
    { type: 'string', version: 2 },
    { type: 'string', big: true },
    { type: 'string', title: 1 },
    { type: 'sequence' },
    { type: 'tuple', children: [{ type: 'string', version: 1 }] },
    { type: 'string', validators: [{ type: 'regex' }] },
    { type: 'string', validators: [{ type: 'length', most: 1 }] },
    { type: 'string', widget: 'textarea' },
    { type: 'string', widget: { type: 'textArea', row: 1 } },
    { type: 'string', when: { field: 'a', equals: 1, in: [] } },
  ])('refuses %j, as a form does', (document) => {
    expect(accepts(document)).toBe(false);
    expect(() => new Form(schemaFromJSON(document))).toThrow();
  });
});
