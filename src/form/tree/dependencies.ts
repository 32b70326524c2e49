import type { Field } from './field.js';

// Which fields have read which, through a condition, a validator, a list of choices or a template. Each link is kept
// at both of its ends, so that a field that leaves the form can be let go.

/** What can be read: a field's value, or whether it is shown. */
export interface Source {
  dependents?: Set<Field> | undefined;
}

/** Whether a field is shown. It is a source of its own, as it does not change with the field's value. */
export const conditionOf = (field: Field): Source => (field.conditionSource ??= {});

/** Notes that a field has read something of another. A row that is not in the form is never noted. */
export function noteReading(reader: Field, source: Source): void {
  if (!reader.attached) return;
  (source.dependents ??= new Set()).add(reader);
  (reader.sources ??= new Set()).add(source);
}

export function stopReading(reader: Field): void {
  if (!reader.sources) return;
  for (const source of reader.sources) source.dependents!.delete(reader);
  reader.sources = undefined;
}

/** The fields that have read any of these. Their links are cut: they make new ones as they read again. */
export function takeDependents(sources: Iterable<Source>): Field[] {
  const readers: Field[] = [];
  for (const { dependents } of sources) {
    for (const reader of dependents ?? []) {
      readers.push(reader);
      stopReading(reader);
    }
  }
  return readers;
}
