import { suggest } from '../schema/suggest.js';
import type { Field } from './field.js';

/** The error for a path that leads to `field`, and whose `rest` names nothing under it. */
export function wrongPath(field: Field, whole: string, rest: string[], caller: string, separator: string): Error {
  const prefix = whole.slice(0, whole.length - rest.join(separator).length);
  const names = field.children.map(({ name, pos }) => name || (field.node.typ.repeats ? '*' : `${pos}`));
  return new Error(`${caller}: no field "${whole}". ${suggest(rest[0]!, names, prefix)}`);
}
