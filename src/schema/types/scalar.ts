import { type Message, message } from '../../i18n/message.js';
import { type Invalid, orThrow } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import { isAbsent, type Nil, nil } from '../values/sentinels.js';
import { SchemaType } from './type.js';

/** A type whose cstruct is one text, and for which `''` is no value. */
export abstract class ScalarType<T, O extends object = object> extends SchemaType<T, O> {
  /** Takes text, or a value that is typed already. */
  protected abstract parse(node: SchemaNode, given: unknown): T | Invalid;

  protected write(value: T): string {
    return `${value}`;
  }

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    return appstruct === '' || isAbsent(appstruct) ? nil : this.write(orThrow(this.parse(node, appstruct)));
  }

  override read(node: SchemaNode, cstruct: unknown): T | Nil | Invalid {
    return (typeof cstruct === 'string' ? !cstruct : isAbsent(cstruct)) ? nil : this.parse(node, cstruct);
  }
}

export function notANumber(val: unknown): Message {
  return message('"${val}" is not a number', { val });
}
