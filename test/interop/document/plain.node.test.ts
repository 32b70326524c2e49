import fc from 'fast-check';
import { schemaFromJSON, type SchemaNode } from 'limone-forms/schema';
import { expect, it } from 'vitest';
import { readPlainDocument } from '../../../src/interop/document/plain.js';
import { fuzz } from '../../support/fuzz.js';
import { mutants } from '../mutants.js';
import { plainDocument } from './plain-document.js';

/** All that a node holds, with each validator as its spec and each date as its text. */
function outline(value: unknown): unknown {
  if (typeof value === 'function') return outline((value as { spec?: unknown }).spec);
  if (Array.isArray(value)) return value.map(outline);
  if (typeof value !== 'object' || !value) return value === 0 ? 0 : value;
  const members = Object.entries(value).map(([key, member]) => [key, outline(member)]);
  return [
    Object.getPrototypeOf(value).constructor.name,
    (value as { toJSON?(): unknown }).toJSON,
    Symbol.toStringTag in value && `${value}`,
    Object.fromEntries(members),
  ];
}

function tryPlain(document: unknown): SchemaNode | undefined {
  try {
    return readPlainDocument(document);
  } catch {
    return undefined;
  }
}

const around = (child: object) => ({ type: 'mapping', children: [{ name: 'a', ...child }] });

it('reads a document with every plain type, validator and option as schemaFromJSON does', () => {
  expect(outline(readPlainDocument(plainDocument))).toEqual(outline(schemaFromJSON(plainDocument)));
});

it('gives what schemaFromJSON gives, whenever it gives anything', () => {
  const samples = plainDocument.children.map((child) => ({ type: 'mapping', children: [child] }));
  const counts = { read: 0, refused: 0 };
  fc.assert(
    fc.property(fc.oneof({ arbitrary: mutants(samples), weight: 4 }, mutants([plainDocument])), (document) => {
      const node = tryPlain(document);
      counts[node ? 'read' : 'refused']++;
      if (node) expect(outline(node)).toEqual(outline(schemaFromJSON(document)));
    }),
    fuzz(5000),
  );
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(200);
});

it.each([
  ['a condition', { type: 'string', when: { field: 'a' } }],
  ['an option of a type', { type: 'date', format: '%Y' }],
  ['a further type', { type: 'enumeration', values: ['x'] }],
  ['a further validator', { type: 'string', validators: [{ type: 'url' }] }],
  ['an async validator', { type: 'string', asyncValidator: { type: 'free' } }],
  ['a template', { type: 'string', widget: { type: 'textInput', template: 'password' } }],
  ['a validator that does not fit', { type: 'integer', validators: [{ type: 'email' }] }],
  ['a default that does not fit', { type: 'integer', default: 'x' }],
  ['an unknown option', { type: 'string', titel: 'A' }],
  ['a type that only objects have', { type: 'constructor' }],
])('leaves %s to schemaFromJSON', (_, child) => {
  expect(tryPlain(around({ type: 'string' }))).toBeDefined();
  expect(tryPlain(around(child))).toBeUndefined();
});

it('shares nothing with the document', () => {
  const document = around({ type: 'string', meta: { tags: ['x'] } });
  const before = structuredClone(document);
  (readPlainDocument(document).children[0]!.meta as { tags: string[] }).tags.push('y');
  expect(document).toEqual(before);
});
