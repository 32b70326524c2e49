// Posting by fetch
// The server validates with the same schema, and alone knows which names are taken.
import 'limone-forms';
import { signUpSchema } from '../../server/schemas.js';

const element = document.querySelector('schema-form')!;
element.schema = signUpSchema();
element.action = '/api/validate';
element.ajax = true;
