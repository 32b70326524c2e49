export { contentOf, makeContentType } from './content/content-type.js';
export { contentSchema, contentType } from './content/decorators.js';
export { type DumpOptions, dumps, loads } from './content/stored/dumps.js';
export { isContent, isContentType } from './content/protocol.js';
export { importContentTypes, Registry } from './content/registry.js';
export type {
  AnyContentType,
  Content,
  ContentInput,
  ContentType,
  ContentTypeOptions,
  FieldAccessor,
  PropertyFactory,
} from './content/types.js';
export { StoredCstruct } from './content/stored/stored-cstruct.js';
export type { Migration, Migrations } from './content/stored/versions.js';
