import type { Field } from '../field.js';
import { change } from './change.js';

/** Replaces a field's pstruct on its widget's behalf. It is not the person's edit, so the form does not become dirty. */
export function amend(field: Field, pstruct: unknown): void {
  const start = field.start === field.pstruct ? pstruct : field.start;
  change(field, 'widget', (writer) => writer.set(field, { pstruct, start }));
}
