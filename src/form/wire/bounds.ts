import { message, type MessageLike } from '../../i18n/message.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { SequenceType } from '../../schema/types/containers/sequence.js';
import { specsOf } from '../../schema/validators/combine.js';
import { length } from '../../schema/validators/length.js';
import { isRecord, own } from '../../schema/values/data.js';
import { drop, nil } from '../../schema/values/sentinels.js';
import type { Field } from '../tree/field.js';
import { ControlsError } from './parse-controls.js';

// Three bytes of a post can ask for a row of any number of fields, so what a post asks for is judged before it is built.

/** A recursive schema goes as deep as a post takes it, and each level may add groups that were not posted. */
export function holdDepth(field: Field): void {
  if (field.depth > limits.depth) throw new ControlsError(overLimit('depth'));
}

/** A conditional group that may hold itself is open while it is hidden, and so has no end. A post that lacks it closes it. */
export const isCountedWhenPosted = ({ node, widget }: Field): boolean =>
  !!node.lazy && !!node.when && widget.holds === 'members';

/** How many fields this one stands for. A list has its pattern too, and a condition takes as much memory as a field. */
function sizeOf(field: Field): number {
  const { holds } = field.widget;
  const itself = 1 + (field.node.when ? 1 : 0) + (holds === 'rows' ? 1 : 0);
  if (holds === 'value') return itself;
  holdDepth(field);
  return field.members.reduce((sum, member) => sum + (isCountedWhenPosted(member) ? 2 : sizeOf(member)), itself);
}

/** How many fields a posted part leaves out that it cannot be valid without. */
function lackingIn(field: Field, part: unknown): number {
  const { node, widget } = field;
  const { holds } = widget;
  if (holds === 'rows' || (holds === 'value' && part !== nil) || !node.required || node.when) return 0;
  if (holds === 'value') return field.needed && !field.viewOnly && !field.disabled ? 1 : 0;
  const parts = isRecord(part) ? part : {};
  return field.members.reduce((sum, member) => sum + lackingIn(member, own(parts, member.controlName)), 0);
}

/** Counts the fields that one post has a form build. Throws `ControlsError` once they are over a limit. */
export class FieldCount {
  #fields = 0;
  #unposted = 0;

  /** `sample` is a new row of the list. */
  addRows(sample: Field, rows: readonly unknown[]): void {
    if (rows.length > limits.rows) throw new ControlsError(overLimit('rows'));
    const size = sizeOf(sample);
    this.#add(rows.length * size, 0);
    if (sample.widget.holds === 'value') return;
    // A page posts such a row as a group, with all that is required in it. Only a post that does not can be tiny.
    for (const row of rows) this.#add(0, isRecord(row) || Array.isArray(row) ? lackingIn(sample, row) : size);
  }

  /** For a group that was closed until the post opened it. */
  addMembers(group: Field): void {
    this.#add(sizeOf(group) - 1, 0);
  }

  #add(fields: number, unposted: number): void {
    if ((this.#fields += fields) > limits.fields) throw new ControlsError(overLimit('fields'));
    if ((this.#unposted += unposted) > limits.unposted) throw new ControlsError(overLimit('unposted'));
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
