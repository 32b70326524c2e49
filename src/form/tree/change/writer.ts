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

  // Loading and receiving write these into every field, for a fraction of what `set` costs.

  setInitial(field: Field, initial: unknown, standIn: Field['standIn']): void {
    field.initial = initial;
    field.standIn = standIn;
    this.written?.add(field);
  }

  setAbsent(field: Field, absent: boolean): void {
    field.absent = absent;
    this.written?.add(field);
  }

  setPstruct(field: Field, pstruct: unknown): void {
    field.pstruct = pstruct;
    this.written?.add(field);
  }

  setRows(field: Field, rows: readonly Field[], unmade?: Field['unmadeRows']): void {
    this.#placeRows(field, rows);
    field.madeRows = rows;
    field.unmadeRows = unmade;
    this.written?.add(field);
  }

  setStart(field: Field, start: unknown): void {
    field.start = start;
    this.written?.add(field);
  }

  /** Has a field start anew: unchecked, and with no text as typed. */
  restart(field: Field): void {
    field.loads++;
    if (!this.written) return;
    this.written.add(field);
    field.typed = field.problem = field.derived = undefined;
    field.holdsSecret = field.frozen = false;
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
    if (field.madeRows.length) {
      const kept = new Set(rows);
      for (const row of field.madeRows) if (!kept.has(row)) row.walk(clear);
    }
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
