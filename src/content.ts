export { contentOf, contentSchema, contentType, makeContentType } from './content/content-type.js';
export { isContent, isContentType } from './content/protocol.js';
export type {
  Content,
  ContentInput,
  ContentType,
  ContentTypeOptions,
  FieldAccessor,
  PropertyFactory,
} from './content/types.js';
