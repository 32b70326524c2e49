import { leavesOf } from '../form/tree/collect.js';
import type { Field } from '../form/tree/field.js';
import { none } from '../form/validation/messages.js';
import { ChoiceWidget } from '../form/widget/choices.js';
import { Message, message } from '../i18n/message.js';
import { warningsIn } from '../schema/node/warnings.js';

/** A tick or a choice is whole at once. Text is not, until its box is left. */
const isBeingTyped = ({ touched, revealed, widget }: Field): boolean =>
  touched && !revealed && widget.canBeMissing && !(widget instanceof ChoiceWidget);

/** A field's warnings, translated. None comes up while a person types, but those that show already follow the text. */
export function dueWarnings(field: Field, areShowing = false): readonly string[] {
  if (!warningsIn(field.node)) return none;
  // Asked first, since that has the field drawn again when a value that they read changes.
  const { warnings, form } = field;
  if (!areShowing && leavesOf(field).some(isBeingTyped)) return none;
  const texts = warnings.map((msg) => (typeof msg === 'string' ? new Message(msg) : msg));
  return texts.map((text) => form.format(message('Warning: ${message}', { message: text })));
}
