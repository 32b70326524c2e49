import { message } from '../../i18n/message.js';
import { build } from '../node/build.js';
import type { Data } from '../values/data.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid, orThrow } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { isAbsent, nil } from '../values/sentinels.js';
import { ScalarType } from './scalar.js';

export interface GlobalObjectOptions {
  /** All that a name may reach, such as a module's namespace. */
  namespace: object;
}

const hasMembers = (value: unknown): value is Data => Object(value) === value;

const unknownName = (node: SchemaNode, val: unknown): Invalid =>
  failure(node, message('There is nothing named "${val}"', { val }));

/** A dotted name that stands for something in a namespace. Only own, enumerable properties are followed. */
export class GlobalObjectType extends ScalarType<unknown, GlobalObjectOptions> {
  static override readonly optionNames: readonly string[] = ['namespace'];

  constructor(options: GlobalObjectOptions) {
    super(options);
    if (!hasMembers(options?.namespace)) throw new TypeError('A globalObject needs a namespace to look names up in.');
  }

  /** The shortest name of a value. */
  private nameOf(wanted: unknown): string | undefined {
    const prefixes = new Map([[this.options.namespace, '']]);
    for (const [holder, prefix] of prefixes) {
      for (const [key, value] of Object.entries(holder)) {
        if (/[.:]/.test(key)) continue;
        if (value === wanted) return prefix + key;
        if (hasMembers(value) && !prefixes.has(value)) prefixes.set(value, `${prefix}${key}.`);
      }
    }
    return undefined;
  }

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    return isAbsent(appstruct) ? nil : (this.nameOf(appstruct) ?? orThrow(unknownName(node, appstruct)));
  }

  protected parse(node: SchemaNode, given: unknown): unknown {
    if (typeof given !== 'string') return this.nameOf(given) ? given : unknownName(node, given);
    let value: unknown = this.options.namespace;
    for (const step of given.split(/[.:]/)) {
      value = hasMembers(value) && Object.prototype.propertyIsEnumerable.call(value, step) ? value[step] : undefined;
      if (value === undefined) return unknownName(node, given);
    }
    return value;
  }
}

/** `globalObject({ shapes })` reads `'shapes.Circle'` or `'shapes:Circle'`. It never imports anything. */
export function globalObject<const O extends NodeOptions>(namespace: object, options?: O): Built<unknown, O> {
  return build(GlobalObjectType, { ...options, namespace });
}
