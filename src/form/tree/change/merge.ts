import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import type { Field } from '../field.js';
import { fill, partsFor } from './loading.js';

/** Takes in a new cstruct wherever the person has changed nothing. */
export function merge(field: Field, cstruct: unknown): void {
  if (!field.dirty) return fill(field, cstruct);
  field.initial = isAbsent(cstruct) ? nil : cstruct;
  if (field.widget.holds !== 'members') return;
  const parts = partsFor(field);
  field.members.forEach((member, pos) => merge(member, parts[pos]));
}
