import { Invalid } from '../../schema/read/invalid.js';
import { PAST_CONDITION, readNode } from '../../schema/read/read.js';
import { RunLog } from '../../schema/read/scope.js';
import { keepsLoaded } from '../exact/presence.js';
import type { Field } from '../tree/field.js';
import { scopeAround } from '../tree/surroundings.js';

/** Whether a field is a box whose validator refuses it unticked. */
export function mustBeTicked(field: Field): boolean {
  const { node, widget } = field;
  const isBox = widget.holds === 'value' && !widget.canBeMissing;
  // Where a loaded value is kept, an optional box that is left alone gives no value to refuse.
  if (!node.validator || !isBox || (!node.required && keepsLoaded(field))) return false;
  try {
    const unticked = widget.deserialize(field, undefined);
    return readNode(node, unticked, scopeAround(field, new RunLog()), field.pos, PAST_CONDITION) instanceof Invalid;
  } catch {
    // A validator may rely on values that are not entered yet. That must not keep the form from being drawn.
    return false;
  }
}
