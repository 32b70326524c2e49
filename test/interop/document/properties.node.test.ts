import fc from 'fast-check';
import { Invalid, SchemaDocumentError, schemaFromJSON, schemaToJSON } from 'limone-forms/schema';
import { expect, it } from 'vitest';
import sample from '../../formats/document-v1.json';
import { fuzz } from '../../support/fuzz.js';
import { mutants } from '../mutants.js';

const name = fc.oneof(fc.constantFrom('a', 'b.c', '1', '__proto__', 'constructor'), fc.string({ minLength: 1 }));
const typed = (type: string, options: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(
    {
      type: fc.constant(type),
      title: fc.string(),
      description: fc.string({ minLength: 1 }),
      missing: fc.constantFrom(null, { $: 'drop' }, { $: 'nil' }),
      meta: fc.jsonValue({ maxDepth: 1 }),
      ...options,
    },
    { requiredKeys: 'children' in options ? ['type', 'children' as never] : ['type'] },
  );
const ranged = (type: string, value: fc.Arbitrary<unknown>) =>
  typed(type, { default: value, validators: value.map((min) => [{ type: 'range', min }]) });
const instant = fc
  .date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })
  .map((date) => date.toISOString());
const listOf = (node: fc.Arbitrary<object>) =>
  fc
    .uniqueArray(fc.tuple(name, node), { selector: ([key]) => key, minLength: 1, maxLength: 3 })
    .map((entries) => entries.map(([key, child]) => ({ ...child, name: key })));

/** Documents in the spelling that the writer uses. */
const { documents } = fc.letrec<{ documents: object }>((tie) => ({
  documents: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      typed('string', {
        default: fc.string(),
        allowEmpty: fc.boolean(),
        widget: fc.constantFrom('hidden', { type: 'textArea', rows: 2 }),
      }),
      typed('boolean', { default: fc.boolean() }),
      typed('set', { default: fc.uniqueArray(fc.string()) }),
      ranged('integer', fc.integer()),
      ranged(
        'decimal',
        fc.nat().map((units) => `${units}.50`),
      ),
      ranged(
        'date',
        instant.map((iso) => iso.slice(0, 10)),
      ),
      ranged(
        'time',
        instant.map((iso) => iso.slice(11, 19)),
      ),
      ranged(
        'dateTime',
        instant.map((iso) => `${iso.slice(0, 19)}+05:30`),
      ),
    ),
    typed('mapping', { children: listOf(tie('documents')) }),
    typed('tuple', { children: listOf(tie('documents')) }),
    typed('sequence', { children: fc.tuple(tie('documents')) }),
    typed('variant', { children: listOf(typed('mapping', { children: listOf(tie('documents')) })) }).map((node) => ({
      ...node,
      tag: 'the chosen branch',
    })),
  ),
}));

it('writes a document as it was read', () => {
  fc.assert(
    fc.property(documents, (generated) => {
      const document = JSON.parse(JSON.stringify({ version: 1, ...generated }));
      expect(schemaToJSON(schemaFromJSON(document))).toEqual(document);
    }),
    fuzz(100),
  );
});

it('makes of any JSON a node that works and can be written, or a SchemaDocumentError', () => {
  const parts = sample.children.slice(0, -1).filter((child) => !child.when);
  const inputs = fc.oneof({ arbitrary: mutants(parts), weight: 8 }, mutants([sample]), fc.jsonValue());
  fc.assert(
    fc.property(
      inputs,
      fc.oneof(fc.constantFrom('1', 'a', '2024-02-03', ['a']), fc.jsonValue({ maxDepth: 2 })),
      (document, cstruct) => {
        let node;
        try {
          node = schemaFromJSON(document);
        } catch (error) {
          if (error instanceof SchemaDocumentError) return;
          throw error;
        }
        const { error } = node.safeDeserialize(cstruct);
        if (error) expect(error).toBeInstanceOf(Invalid);
        error?.asdict();
        node.serialize();
        const written = schemaToJSON(node);
        expect(schemaToJSON(schemaFromJSON(written))).toEqual(written);
      },
    ),
    fuzz(1000),
  );
});

it.each([
  ['set', ''],
  ['mapping', ''],
  ['tuple', ''],
  ['integer', 0.5],
])('refuses for a %s the default %j', (type, value) => {
  expect(() => schemaFromJSON({ type, default: value })).toThrow(SchemaDocumentError);
});
