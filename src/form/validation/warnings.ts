import type { MessageLike } from '../../i18n/message.js';
import { warningsIn } from '../../schema/node/warnings.js';
import { Invalid } from '../../schema/read/invalid.js';
import { PAST_CONDITION, readNode, validateAt } from '../../schema/read/read.js';
import { RunLog } from '../../schema/read/scope.js';
import { isAbsent } from '../../schema/values/sentinels.js';
import { collect } from '../tree/collect.js';
import { noteReading } from '../tree/dependencies.js';
import type { Field } from '../tree/field.js';
import { scopeAround } from '../tree/surroundings.js';
import { none, reword } from './messages.js';

/** What a node's `warnings` say of a field's value. They are asked only about a value that is there and is valid. */
export function warningsOf(field: Field): readonly MessageLike[] {
  const { node, pos } = field;
  const validators = warningsIn(node);
  if (!validators || !field.visible) return none;
  // So that a group is drawn again when anything in it changes.
  if (field.widget.holds !== 'value') noteReading(field, field);
  const cstruct = collect(field);
  if (field.errorCount || isAbsent(cstruct)) return none;
  const scope = scopeAround(field, new RunLog());
  const value = readNode(node, cstruct, scope, pos, PAST_CONDITION);
  if (value instanceof Invalid || isAbsent(value)) return none;
  return validators.flatMap((validator) => {
    const error = validateAt(validator, node, value, scope, pos);
    if (error) reword(field, error);
    return error ? field.widget.describe(field, error) : [];
  });
}
