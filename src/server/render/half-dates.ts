import type { Form } from '../../form/tree/form.js';
import { type Attributes, isSet } from '../../form/widget/attributes.js';
import type { TagAttributes } from '../html/tags.js';

const HAS_PARTS = new Set(['date', 'time', 'datetime-local', 'month', 'week']);
const CHECKED_TYPES = new Set(['email', 'url', 'number', 'range']);

const hasRules = ({ min, max, step, pattern, required, minlength }: Attributes): boolean =>
  isSet(min) || isSet(max) || isSet(step) || isSet(pattern) || isSet(required) || isSet(minlength);

/**
 * A date control that is half filled posts nothing, which a server would take for a date that was cleared. Only the
 * browser's own validation notices. So that is left on, unless it would also judge something that is the schema's to judge.
 */
export class HalfDates {
  #hasDates = false;
  #hasRules = false;

  constructor(private readonly form: Form) {}

  adaptControl(attributes: TagAttributes): void {
    const type = `${attributes.type}`;
    if (this.#hasRules || type === 'hidden' || attributes.disabled || attributes.readonly) return;
    this.#hasRules = CHECKED_TYPES.has(type) || hasRules(attributes as Attributes);
    if (!HAS_PARTS.has(type)) return;
    this.#hasDates = true;
    // By default a time must be a whole number of minutes away from the one that it was drawn with.
    if (/:\d\d:(?!00$)/.test(`${attributes.value}`)) attributes.step ??= 'any';
  }

  /** Cancel works whatever the controls hold. */
  adaptButton(attributes: TagAttributes): void {
    const pos = attributes['data-sf-button'];
    const button = pos === undefined ? undefined : this.form.buttons[Number(pos)];
    if (button?.type === 'submit' && !button.validate) attributes.formnovalidate = true;
  }

  /** Is given the `<form>` once all in it is drawn. */
  adaptForm(attributes: TagAttributes): void {
    if (this.#hasDates && !this.#hasRules) attributes.novalidate = false;
  }
}
