import { isExact } from '../../form/exact/presence.js';
import type { Field } from '../../form/tree/field.js';
import { followedText, presenceOf } from '../../form/wire/notes.js';
import { nil } from '../../schema/values/sentinels.js';

/** What a page with no script says about a field in `__notes__`, because its controls cannot. */
export interface PageNote {
  /** For a list: the loaded position of each row, with -1 for a new one. Without it, the rows are where they were. */
  rows?: number[];
  /** For a variant: the branch that was drawn. */
  branch?: string;
  /** Under `exact`: whether a value that looks blank is there. */
  present?: boolean;
  /** What the control posts while it is left alone, where that is not its text: nothing for a secret, for one. */
  untouched?: string;
  /** For a field with `computeDefault`: what it was drawn with while it followed its inputs, and else `''`. */
  followed?: string;
}

export function noteOnGroup({ widget, rows, start, members }: Field): PageNote | undefined {
  if (widget.holds !== 'rows') {
    const branch = members.find((member) => member.node.branch !== undefined && member.shown)?.node.branch;
    return members.some(({ node }) => node.branch !== undefined) ? { branch: branch ?? '' } : undefined;
  }
  const loaded = Array.isArray(start) ? (start as Field[]) : [];
  const positions = new Map(loaded.map((row, pos) => [row, pos]));
  const origins = rows.map((row) => positions.get(row) ?? -1);
  return origins.every((origin, pos) => origin === (pos < loaded.length ? pos : -1)) ? undefined : { rows: origins };
}

export function noteOnValue(field: Field, untouchedText: string | undefined): PageNote | undefined {
  // A box that was ticked on an earlier page stays in the value when it is unticked, as it does with a script.
  const wasAdded = isExact(field) && !field.absent && field.initial === nil && !field.widget.canBeMissing;
  const present = wasAdded || presenceOf(field);
  const untouched = untouchedText || field.initial !== nil ? untouchedText : undefined;
  const followed = followedText(field);
  return (present ?? untouched ?? followed) === undefined ? undefined : { present, untouched, followed };
}
