import type { Mark } from '../../src/form/tree/change/causes.js';
import { setRows } from '../../src/form/tree/change/edits.js';
import { leavesOf } from '../../src/form/tree/collect.js';
import { holdsEdits } from '../../src/form/tree/dirty.js';
import type { Field } from '../../src/form/tree/field.js';

function holdsInput(row: Field): boolean {
  return holdsEdits(row) || leavesOf(row).some((leaf) => !leaf.widget.isBlank(leaf, leaf.pstruct));
}

/** The rows with input that a person has removed from a sequence. Each still has its fields. */
export class Removals {
  /** `earlier` are the rows that stood before it. */
  readonly #removed: { row: Field; earlier: ReadonlySet<Field> }[] = [];
  readonly #loads: number;
  readonly #mark: Mark;

  constructor(private readonly field: Field) {
    this.#loads = field.loads;
    this.#mark = field.form.mark();
  }

  /** The rows are of an earlier value, or have missed a change of widgets or the wiping of secrets. */
  get #isOutdated(): boolean {
    return this.field.loads !== this.#loads || this.#mark.saw('widget', 'redact');
  }

  get last(): Field | undefined {
    return this.#isOutdated ? undefined : this.#removed.at(-1)?.row;
  }

  remove(row: Field): void {
    if (holdsInput(row)) this.#removed.push({ row, earlier: new Set(this.field.rows.slice(0, row.pos)) });
    this.field.removeRow(row);
  }

  restoreLast(): void {
    const { row, earlier } = this.#removed.pop()!;
    const { rows } = this.field;
    const pos = rows.filter((other) => earlier.has(other)).length;
    setRows(this.field, [...rows.slice(0, pos), row, ...rows.slice(pos)]);
  }
}
