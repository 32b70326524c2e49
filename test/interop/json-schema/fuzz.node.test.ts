import fc from 'fast-check';
import { Form } from 'limone-forms/form';
import { fromJSONSchema, JSONSchemaError } from 'limone-forms/json-schema';
import { expect, it } from 'vitest';
import { fuzz } from '../../support/fuzz.js';
import { mutants } from '../mutants.js';
import { order, pydantic, settings } from './samples.js';

it('makes of a damaged JSON Schema a node that works, or a JSONSchemaError', () => {
  fc.assert(
    fc.property(mutants([settings, order, pydantic]), fc.jsonValue({ maxDepth: 2 }), (schema, value) => {
      let node;
      try {
        node = fromJSONSchema(schema, { onUnsupported() {} });
      } catch (error) {
        if (error instanceof JSONSchemaError) return;
        throw error;
      }
      expect(node.safeDeserialize(value)).toHaveProperty('ok');
      expect(new Form(node).controls()).not.toHaveLength(0);
    }),
    fuzz(100),
  );
});
