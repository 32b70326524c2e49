// Wiring: the part of `limone-forms/lean` that a production build leaves out.
import { checkSchema } from './form/tree/check-schema.js';
import { parts } from './form/tree/parts.js';

parts.checkSchema = checkSchema;
