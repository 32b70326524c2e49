import type { Field } from '../../form/tree/field.js';
import { ancestry } from '../../form/tree/paths.js';
import { type Control, group, type GroupKind } from '../../form/wire/peppercorn.js';
import { escapeHtml } from '../html/escape.js';
import { KEPT } from '../typed/kept.js';

export function hiddenInput(name: string, value: string): string {
  return `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}">`;
}

/** Hidden inputs that post the controls. They cannot post a file. */
export function hiddenInputs(controls: readonly Control[]): string {
  return controls.map(([name, value]) => (typeof value === 'string' ? hiddenInput(name, value) : '')).join('');
}

const startMarker = (name: string, kind: GroupKind): string =>
  `<input type="hidden" name="__start__" value="${escapeHtml(name)}:${kind}">`;

/** A parser takes no notice of its value. */
const END_MARKER = '<input type="hidden" name="__end__">';

/** Puts the markers of a group around HTML that has controls in it. */
export function marked(name: string, kind: GroupKind, html: string): string {
  return startMarker(name, kind) + html + END_MARKER;
}

/** What a field posts that a person cannot change. With `repeatsValue` that holds its canonical controls too. */
export function keptInputs(field: Field, repeatsValue = false): string {
  const controls = repeatsValue ? field.widget.controls(field, 'value', field.pstruct) : [];
  return hiddenInputs(group(field.controlName, 'mapping', [[KEPT, repeatsValue ? 'value' : ''], ...controls]));
}

/** A root of members is the post itself. */
const isMarked = ({ parent, widget }: Field): boolean => !!parent || widget.holds === 'rows';

function outOfOrder(field: Field): Error {
  return new Error(
    `A template draws "${field.path.join('.')}" twice, in pieces or out of order. With no script the browser posts ` +
      'controls in the order of the page, so draw the members of a group together, and rows in their order.',
  );
}

/**
 * Writes the markers of groups as their fields are drawn, so that no template has to. A group that is not drawn itself,
 * such as the row of a table, starts with its first member, and ends where the next field outside it starts.
 */
export class Markers {
  /** The open groups from the outside in. For a list, `rows` counts those that have been posted. */
  readonly #open: { field: Field; rows: number }[] = [];
  /** The groups that have been opened, in the order of the page. */
  readonly groups = new Set<Field>();

  /** What has to stand before a field's own controls or markers. */
  before(field: Field): string {
    const { parent } = field;
    if (!parent) return '';
    const html = this.#open.at(-1)?.field === parent ? '' : this.#moveTo(parent);
    if (parent.widget.holds !== 'rows') return html;
    const list = this.#open.at(-1)!;
    if (field.pos < list.rows) throw outOfOrder(field);
    const skipped = this.#skipRows(field.pos);
    list.rows++;
    return html + skipped;
  }

  start(field: Field): string {
    if (this.groups.has(field)) throw outOfOrder(field);
    this.groups.add(field);
    this.#open.push({ field, rows: 0 });
    return isMarked(field)
      ? startMarker(field.controlName, field.widget.holds === 'rows' ? 'sequence' : 'mapping')
      : '';
  }

  /** Ends a group and those that are still open in it. With no field it ends all. */
  end(field?: Field): string {
    let html = '';
    while (this.#open.length && this.#open.at(-1)!.field !== field?.parent) html += this.#endInnermost();
    return html;
  }

  #moveTo(target: Field): string {
    const around = ancestry(target);
    let html = '';
    while (this.#open.length && !around.includes(this.#open.at(-1)!.field)) html += this.#endInnermost();
    for (const field of around.reverse().slice(this.#open.length)) html += this.before(field) + this.start(field);
    return html;
  }

  #endInnermost(): string {
    const skipped = this.#skipRows(Infinity);
    return isMarked(this.#open.pop()!.field) ? skipped + END_MARKER : skipped;
  }

  /** A row that is not drawn posts all the same, or it would count as removed. */
  #skipRows(until: number): string {
    const list = this.#open.at(-1)!;
    if (list.rows >= Math.min(until, list.field.rows.length)) return '';
    const skipped = list.field.rows.slice(list.rows, until);
    list.rows += skipped.length;
    return skipped.map((row) => keptInputs(row)).join('');
  }
}
