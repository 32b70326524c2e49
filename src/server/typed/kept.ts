import { isRecord, own } from '../../schema/values/data.js';

/**
 * The first control of the group that a field posts in place of its own controls, if a person cannot change it. Where
 * this has a value, the group's `value` is the field's pstruct, in canonical form.
 */
export const KEPT = '__kept__';

export const isKept = (posted: unknown): posted is { value?: unknown; [KEPT]: unknown } =>
  isRecord(posted) && Object.hasOwn(posted, KEPT);

/** A posted row with the canonical values in the place of those groups, as a page with a script posts it. */
export function withKeptValues(posted: unknown): unknown {
  if (isKept(posted)) return own(posted, 'value');
  if (!isRecord(posted)) return posted;
  return Object.fromEntries(Object.entries(posted).map(([name, part]) => [name, withKeptValues(part)]));
}
