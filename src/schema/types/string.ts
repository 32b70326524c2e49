import { message } from '../../i18n/message.js';
import { build } from '../node/build.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid, orThrow } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { isAbsent, type Nil, nil } from '../values/sentinels.js';
import { SchemaType } from './type.js';

export interface StringOptions {
  /** Whether `''` is a value. By default it is no value. */
  allowEmpty?: boolean;
}

/** The type of `string()`. */
export class StringType extends SchemaType<string, StringOptions> {
  static override readonly optionNames: readonly string[] = ['allowEmpty'];

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    if (isAbsent(appstruct)) return nil;
    if (Object(appstruct) !== appstruct && typeof appstruct !== 'symbol') return `${appstruct}`;
    return orThrow(failure(node, message('${val} is not a string', { val: appstruct })));
  }

  override read(node: SchemaNode, cstruct: unknown): string | Nil | Invalid {
    if (typeof cstruct === 'string') return cstruct || this.options.allowEmpty ? cstruct : nil;
    return isAbsent(cstruct) ? nil : failure(node, message('${val} is not a string', { val: cstruct }));
  }
}

/** Makes a node for text. */
export function string<const O extends NodeOptions<string> & StringOptions>(options?: O): Built<string, O> {
  return build(StringType, options);
}

export const inDocuments: TypeEntries = {
  string: { Type: StringType, options: { allowEmpty: 'boolean' }, family: 'text' },
};
