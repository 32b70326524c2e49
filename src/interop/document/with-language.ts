import { installLanguage } from '../../schema/calculate/install.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { SchemaDocument } from './format.js';
import { schemaFromJSON as readDocument } from './from-json.js';

// Any document may have an expression in it. `<schema-form>` can wait for that code, and so reads documents without this.

/** Builds a schema from a document. Throws a `SchemaDocumentError` that names the place of any fault. */
export function schemaFromJSON(document: SchemaDocument): SchemaNode;
export function schemaFromJSON(document: unknown): SchemaNode;
export function schemaFromJSON(document: unknown): SchemaNode {
  installLanguage();
  return readDocument(document);
}
