import { forget } from '../../validation/checking.js';
import { stopReading } from '../dependencies.js';
import type { Field } from '../field.js';

/** What a field holds. Only a `Writer` assigns these. */
export type Holdings = Pick<
  Field,
  'pstruct' | 'typed' | 'problem' | 'holdsSecret' | 'rows' | 'absent' | 'initial' | 'start' | 'standIn' | 'derived'
>;

/** Writes into fields, and keeps the list of them from which `change` works out what has gone stale. */
export class Writer {
  /** A writer with no list is for fields that are being made, of which nothing is known yet. */
  constructor(private readonly written?: Set<Field>) {}

  set(field: Field, holdings: Partial<Holdings>): void {
    if (holdings.rows) this.#placeRows(field, holdings.rows);
    Object.assign(field, holdings);
    this.written?.add(field);
  }

  /** Has a field start anew: unchecked, and with no text as typed. */
  restart(field: Field): void {
    field.loads++;
    if (!this.written) return;
    this.set(field, { typed: undefined, problem: undefined, holdsSecret: false, derived: undefined });
    field.frozen = false;
    clear(field);
  }

  /** Takes the fields under this one out of the form's value. They keep what they hold, and lose their messages. */
  dismissMembers(field: Field): void {
    field.walk((inner) => {
      if (inner === field) return;
      clear(inner);
      this.written?.add(inner);
    });
  }

  #placeRows(field: Field, rows: readonly Field[]): void {
    const kept = new Set(rows);
    for (const row of field.rows) if (!kept.has(row)) row.walk(clear);
    rows.forEach((row, pos) => {
      if (row.pos === pos) return;
      row.pos = pos;
      row.notify();
    });
  }
}

/** Forgets all that was worked out about a field. */
function clear(field: Field): void {
  forget(field);
  stopReading(field);
  field.shownCache = field.blankCache = undefined;
}
