import type { TemporalType } from '../types/dates/temporal.js';
import type { SchemaType } from '../types/type.js';

/** Whether a type is one of dates or times. `instanceof` would bring Temporal into the bundle of a form that has none. */
export function isTemporal(typ: SchemaType): typ is TemporalType<unknown> {
  return 'cstructToISO' in typ;
}
