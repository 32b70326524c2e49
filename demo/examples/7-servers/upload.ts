// A native post with files
// Nested rows and files, posted as multipart in Deform's format.
import 'limone-forms';
import { applicationSchema } from '../../server/schemas.js';

const element = document.querySelector('schema-form')!;
element.schema = applicationSchema;
element.action = '/api/upload';
