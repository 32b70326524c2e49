import { message, type MessageLike } from '../../i18n/message.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { SequenceType } from '../../schema/types/containers/sequence.js';
import { specsOf } from '../../schema/validators/combine.js';
import { length } from '../../schema/validators/length.js';
import { isRecord } from '../../schema/values/data.js';
import { drop } from '../../schema/values/sentinels.js';
import { fillNew } from '../tree/change/fill.js';
import type { Field } from '../tree/field.js';
import { ControlsError } from './parse-controls.js';

// Three bytes of a post can ask for a row of any number of fields, so what a post asks for is judged before it is built.

/** A recursive schema goes as deep as a post takes it, and each level may add groups that were not posted. */
export function holdDepth(field: Field): void {
  if (field.path.length > limits.depth) throw new ControlsError(overLimit('depth'));
}

/** How many fields this one stands for. A list has its pattern too, and a condition takes as much memory as a field. */
function sizeOf(field: Field): number {
  const { holds } = field.widget;
  const own = 1 + (field.node.when ? 1 : 0) + (holds === 'rows' ? 1 : 0);
  if (holds === 'value') return own;
  holdDepth(field);
  return field.members.reduce((sum, member) => sum + sizeOf(member), own);
}

/** Counts the fields that one post has a form build. Throws `ControlsError` once they are over the limit. */
export class FieldCount {
  readonly #counts = { fields: 0, blankFields: 0 };
  readonly #rowSizes = new Map<SchemaNode, number>();

  addRows(list: Field, rows: readonly unknown[]): void {
    if (rows.length > limits.rows) throw new ControlsError(overLimit('rows'));
    if (!rows.length) return;
    const size = this.#rowSizes.get(list.node) ?? sizeOf(fillNew(list.makeRow(), drop));
    this.#rowSizes.set(list.node, size);
    this.#add('fields', rows.length * size);
    // A page posts each row of several fields as a group, which takes ten times the bytes.
    if (list.children[0]!.widget.holds === 'value') return;
    this.#add('blankFields', rows.filter((row) => !isRecord(row) && !Array.isArray(row)).length * size);
  }

  /** For a group that was closed until the post opened it. */
  addMembers(group: Field): void {
    this.#add('fields', sizeOf(group) - 1);
  }

  #add(limit: 'fields' | 'blankFields', fields: number): void {
    this.#counts[limit] += fields;
    if (this.#counts[limit] > limits[limit]) throw new ControlsError(overLimit(limit));
  }
}

/** A list that is too long by no more than this is built all the same, so that it can be shown again and shortened. */
const SPARE_ROWS = 1000;

/** Whether the list's validator gets as many rows as were posted. */
function keepsEveryRow({ typ, preparer, overridesDeserialize, children: [item] }: SchemaNode): boolean {
  const isPlain = typ.constructor === SequenceType && !preparer && !overridesDeserialize;
  return isPlain && item!.missing !== drop && !item!.when && !item!.preparer && !item!.overridesDeserialize;
}

/** The message for a list that is far longer than its widget or its `length` allows. */
export function farTooLong({ node, widget }: Field, rows: readonly unknown[]): MessageLike | undefined {
  if (rows.length <= SPARE_ROWS) return undefined;
  const exceeds = (max: unknown): boolean => typeof max === 'number' && rows.length > max + SPARE_ROWS;
  const { maxLen } = widget.options as { maxLen?: number };
  if (exceeds(maxLen)) return message('Too many rows: the maximum is ${max}', { max: maxLen });
  const spec =
    keepsEveryRow(node) && specsOf(node.validator).find(({ type, max }) => type === 'length' && exceeds(max));
  return spec
    ? length(spec as object)
        .check(node, rows)!
        .messages()[0]
    : undefined;
}
