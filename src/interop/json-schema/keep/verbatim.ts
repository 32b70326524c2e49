import { message } from '../../../i18n/message.js';
import { failure } from '../../../schema/read/invalid.js';
import type { SchemaNode } from '../../../schema/node/node.js';

/** Stands in a cstruct for JSON that its field's type would change by reading it. It is validated like any other. */
export class Verbatim {
  /** `text` is for a value that the field's own widget can show. Any other is shown as JSON. */
  constructor(
    readonly json: unknown,
    readonly text?: string,
  ) {}

  toString(): string {
    const withDigits = (_key: string, part: unknown): unknown => (typeof part === 'bigint' ? `${part}` : part);
    return this.text ?? JSON.stringify(this.json, withDigits, 2) ?? '';
  }

  toJSON(): unknown {
    return this.json;
  }
}

/** A loaded property whose field was hidden from the start. No person has hidden it, so it stays. */
export class Unshown extends Verbatim {}

/** The value of JSON text, or an `Invalid`. */
export function parseJSON(node: SchemaNode, text: string): unknown {
  try {
    return JSON.parse(text, (_, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError();
      return value;
    });
  } catch {
    return failure(node, message('Must be in the format "${format}"', { format: 'JSON' }));
  }
}
