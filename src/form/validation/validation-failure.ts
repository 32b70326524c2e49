import type { Invalid } from '../../schema/read/invalid.js';
import type { Field } from '../tree/field.js';
import { errorsOf } from './messages.js';

/** What `Form.validate` throws. */
export class ValidationFailure extends Error {
  override name = 'ValidationFailure';
  /** Dotted path to message, as each field shows it. The form's own is under `''`. */
  readonly errors: Record<string, string>;
  /** The form, which holds the input and the messages. */
  declare readonly field: Field;
  /** What was entered. */
  declare readonly cstruct: unknown;
  /** The errors as a tree. */
  declare readonly error: Invalid;

  constructor(field: Field, cstruct: unknown, error: Invalid) {
    const errors = errorsOf(field);
    const lines = Object.entries(errors).map(([path, text]) => (path ? `${path}: ${text}` : text));
    super(lines.slice(0, 50).join('\n  '));
    this.errors = errors;
    // Not enumerable, so that a logged failure prints neither the whole form nor a password.
    Object.defineProperties(this, { field: { value: field }, cstruct: { value: cstruct }, error: { value: error } });
  }
}
