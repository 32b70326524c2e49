import { waitFor } from '../../src/element/page/updates.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { type Message, message } from '../../src/i18n/message.js';
import type { Notation } from '../../src/schema/types/type.js';
import { TemporalType } from '../../src/schema/types/dates/temporal.js';
import { specsOf } from '../../src/schema/validators/combine.js';
import { textInput } from '../../templates/controls/text-input.js';
import { emptyMask, maskFault } from './mask.js';
import { dateKindOf, type Dates, notationOf, readTyped, type Writing, writeTyped } from './notation.js';
import type { TextInputWidget } from './widget.js';

let dates: Dates | undefined;
let masks: typeof import('./mask-controller.js') | undefined;

export default class TextInputElement<W extends TextInputWidget = TextInputWidget> extends WidgetElement<W> {
  static override templates: typeof WidgetElement.templates = { textInput };

  #hasTried = false;

  /** A control of a type such as `number` or `date` reads and shows its value by locale itself. */
  get #isPlain(): boolean {
    return ['text', 'tel', 'search'].includes(`${this.widget.options.attributes?.type ?? 'text'}`);
  }

  protected get notation(): Notation | undefined {
    return this.#isPlain && !this.widget.secret ? notationOf(this.field.node.typ) : undefined;
  }

  get #writing(): Writing {
    return { locale: this.form.locale, dates, currency: (this.widget.options as Partial<Writing>).currency };
  }

  override get text(): string {
    return this.show(super.text, this.field.typed?.shown as string);
  }

  /** After a change of language, what could be read is written anew, or the next edit would misread it. */
  protected show(canonical: string, asTyped: string): string {
    const { typed, problem, node } = this.field;
    const { notation } = this;
    const { typ } = node;
    if (typed && (problem || !notation || typed.locale === this.form.locale)) return asTyped;
    if (!this.#isPlain && typ instanceof TemporalType) return typ.cstructToISO(canonical);
    return notation ? writeTyped(typ, canonical, this.#writing, notation === 'money') : canonical;
  }

  /** The canonical form of what was typed, or why there is none. */
  protected parse(text: string): string | Message {
    const { typ } = this.field.node;
    if (!typ.notation || (notationOf(typ) && !this.notation)) return text;
    const { options } = this.widget;
    return (options.mask && maskFault(text.trim(), options)) || readTyped(typ, text, this.#writing);
  }

  protected override read({ value, validity }: ControlElement): void {
    const isBad = !!validity?.badInput;
    if (value === this.text && isBad === (!value && !!this.field.problem)) return;
    const parsed = isBad ? message('Invalid value') : this.parse(value);
    if (typeof parsed === 'string') this.enter(parsed, this.field.node.typ.notation && value);
    else this.enter(value, value, parsed);
  }

  override handleEvent(event: Event): void {
    const { mask } = this.widget.options;
    if (mask && this.editable) masks?.handleMask(event, mask, this.form);
    if (event.type !== 'beforeinput') super.handleEvent(event);
  }

  override sync(): void {
    if (!this.widget.options.attributes?.type) return;
    const [control] = this.controls;
    if (control && !control.value && (control.validity.badInput || this.field.problem)) this.read(control);
  }

  protected override ownAttributes(_part?: string): Attributes | undefined {
    const { options } = this.widget;
    const { size, mask } = options;
    const { node } = this.field;
    if (!size && !mask && !node.typ.notation && !node.validator) return undefined;
    const { notation } = this;
    const named = specsOf(node.validator).find(({ type }) => type === 'email' || type === 'url')?.type;
    const isDigits = notation === 'integer' || (mask && !/(?<!\\)[a*]/.test(mask));
    const inputmode = isDigits ? 'numeric' : notation && !dateKindOf(notation) ? 'decimal' : named;
    // Right-to-left text would show a number's groups in reverse order.
    return { size, inputmode, ...(mask && { placeholder: emptyMask(options), dir: 'ltr' }) };
  }

  protected override shouldUpdate(changed: Map<PropertyKey, unknown>): boolean {
    if (!super.shouldUpdate(changed)) return false;
    const { mask } = this.widget.options;
    if (mask) for (const type of ['beforeinput', 'compositionend']) this.addEventListener(type, this, true);
    if (this.#hasTried) return true;
    const load =
      !dates && dateKindOf(this.notation)
        ? import('../../src/i18n/dates.js').then((module) => (dates = module))
        : mask && !masks && import('./mask-controller.js').then((module) => (masks = module));
    if (!load) return true;
    // Without either, ISO text and text in the form of the mask still work.
    const failed = (error: unknown): void => ((this.#hasTried = true), reportError(error));
    void waitFor(load.catch(failed).then(() => this.requestUpdate()));
    return false;
  }
}
