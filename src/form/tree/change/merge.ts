import { isSame } from '../../../schema/values/same.js';
import { nil } from '../../../schema/values/sentinels.js';
import { isClosable } from '../../exact/presence.js';
import { initialFor } from '../../exact/serialize.js';
import { holdsEdits } from '../dirty.js';
import type { Field } from '../field.js';
import { change } from './change.js';
import { fill, partsFor } from './fill.js';
import type { Writer } from './writer.js';

/** Takes in a cstruct that has changed elsewhere. An edited field keeps what it holds, and gets a new starting point. */
export function merge(top: Field, cstruct: unknown): void {
  change(top, 'follow', (writer) => mergeInto(writer, top, cstruct));
}

function mergeInto(writer: Writer, field: Field, given: unknown): void {
  const { widget } = field;
  const initial = initialFor(field, given);
  const isNew = !isSame(initial, field.initial);
  // Such a group is never loaded as a whole, so that what has not changed in it keeps its messages.
  const isAlwaysOpen = widget.holds === 'members' && !isClosable(field);
  if (isNew && !isAlwaysOpen && !holdsEdits(field)) return fill(writer, field, given);
  if (isNew) {
    writer.set(field, { initial });
    writer.set(field, { start: startFor(field, isAlwaysOpen) });
  }
  if (widget.holds !== 'members' || !field.madeChildren) return;
  const parts = partsFor(field);
  field.madeChildren.forEach((child, pos) => mergeInto(writer, child, parts[pos]));
}

/** What an edited field is compared with from now on. No rows stand for the new ones, so a list stays dirty. */
function startFor(field: Field, isAlwaysOpen: boolean): unknown {
  const { widget, initial } = field;
  if (widget.holds === 'value') return widget.serialize(field, initial);
  return widget.holds === 'rows' ? null : !isAlwaysOpen && initial === nil;
}
