import { checkOptions } from '../../schema/mistakes/check-options.js';
import { nearMiss } from '../../schema/mistakes/near-miss.js';
import { warnOnce } from '../../schema/mistakes/warn.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { ContentTypeOptions } from '../types.js';

const OPTIONS: Record<keyof ContentTypeOptions, true> = {
  module: true,
  base: true,
  property: true,
  version: true,
  migrations: true,
};

/** By Limone's names. */
const CURES: Readonly<Record<string, string>> = {
  bases: 'A class has one superclass here. Give it as base.',
  propertyFactory: 'Use property.',
  property_factory: 'Use property.',
};

/** Warns of what does nothing in the options of a content type, and in those of its schema. */
export function checkContentOptions(name: string, node: SchemaNode, options: object): void {
  for (const key of Object.keys(options)) {
    if (Object.hasOwn(OPTIONS, key)) continue;
    const meant = nearMiss(key, Object.keys(OPTIONS));
    const cure = Object.hasOwn(CURES, key) ? CURES[key] : meant && `Did you mean "${meant}"?`;
    if (cure) warnOnce(`The content type "${name}" has the option "${key}", which does nothing. ${cure}`);
  }
  checkOptions(node, isLazy);
}

/** The target of a lazy node may not exist yet. */
const isLazy = (node: SchemaNode): boolean => !!node.lazy;
