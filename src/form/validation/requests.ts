import type { MessageLike } from '../../i18n/message.js';
import type { Field } from '../tree/field.js';
import { check, dropAsyncCheck, reachOf } from './checking.js';
import { showMessages } from './messages.js';

// What a widget's element may ask of validation, for things that it learns before the form does.

/** Checks a field now, as is due when its choices have changed. With `reveal` its message shows at once. */
export function recheck(field: Field, reveal: boolean): void {
  field.revealed ||= reveal;
  check(reachOf(field), (other) => other === field);
}

/** Says why something was not taken into the field. The next check replaces the message. */
export function refuseInput(field: Field, msg: MessageLike): void {
  field.found = [msg];
  field.revealed = true;
  showMessages(field);
}

/** Has a field's async check that waits for more typing asked at once. */
export function hurryAsyncCheck(field: Field): void {
  field.asyncCheck?.start();
}

/** Forgets the answer of a field's async check, so that it is asked again. */
export function forgetAsyncCheck(field: Field): void {
  dropAsyncCheck(field);
}
