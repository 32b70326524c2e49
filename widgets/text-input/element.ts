import { waitFor } from '../../src/element/updates.js';
import { type ControlElement, WidgetElement } from '../../src/element/widget-element.js';
import type { Attributes } from '../../src/form/attributes.js';
import { type Message, message } from '../../src/i18n/message.js';
import { readNumber, writeNumber } from '../../src/i18n/numbers.js';
import type { Notation } from '../../src/schema/type.js';
import { specsOf } from '../../src/schema/validators/combine.js';
import { textInput } from '../../templates/text-input.js';
import type { TextInputWidget } from './widget.js';

type Dates = typeof import('../../src/i18n/dates.js');

let dates: Dates | undefined;

const DATE_KINDS = { date: 'Date', time: 'Time', dateTime: 'DateTime' } as const;

export default class TextInputElement<W extends TextInputWidget = TextInputWidget> extends WidgetElement<W> {
  static override templates: typeof WidgetElement.templates = { textInput };

  /** How the box writes its value. A control of a type such as `number` does that itself, and a `format` fixes it. */
  protected get notation(): Notation | undefined {
    const { notation, options } = this.field.node.typ;
    const { type = 'text' } = this.widget.options.attributes ?? {};
    return notation && ['text', 'tel', 'search'].includes(`${type}`) && !('format' in options) ? notation : undefined;
  }

  get #dateKind(): (typeof DATE_KINDS)[keyof typeof DATE_KINDS] | undefined {
    return DATE_KINDS[this.notation as keyof typeof DATE_KINDS];
  }

  /** After a change of language, what could be read is written anew, or the next edit would misread it. */
  override get text(): string {
    const { typed, problem } = this.field;
    const { locale } = this.form;
    if (typed && (problem || typed.locale === locale)) return typed.shown as string;
    const { notation } = this;
    const text = super.text;
    if (!notation || !text) return text;
    const kind = this.#dateKind;
    return kind
      ? (dates?.[`write${kind}`](text, locale) ?? text)
      : writeNumber(text, locale, { grouping: notation === 'money' });
  }

  /** The canonical form of what was typed, or why there is none. */
  protected parse(text: string): string | Message {
    const { notation, form } = this;
    const kind = this.#dateKind;
    if (!notation || !text.trim()) return text;
    if (kind) return dates?.[`read${kind}`](text, form.locale) ?? text;
    const { currency } = this.widget.options as { currency?: string };
    return readNumber(text, form.locale, {
      integer: notation === 'integer',
      money: notation === 'money' || !!currency,
      currency,
    });
  }

  protected override read({ value, validity }: ControlElement): void {
    const isBad = !!validity?.badInput;
    if (value === this.text && isBad === (!value && !!this.field.problem)) return;
    const parsed = isBad ? message('Invalid value') : this.parse(value);
    if (typeof parsed === 'string') this.enter(parsed, this.notation && value);
    else this.enter(value, value, parsed);
  }

  override sync(): void {
    if (!this.widget.options.attributes?.type) return;
    const [control] = this.controls;
    if (control && !control.value && (control.validity.badInput || this.field.problem)) this.read(control);
  }

  protected override ownAttributes(): Attributes | undefined {
    const { size } = this.widget.options;
    const { node } = this.field;
    if (!size && !node.typ.notation && !node.validator) return undefined;
    const specs = specsOf(node.validator);
    const isNumber = this.notation && !this.#dateKind;
    const named = specs.find(({ type }) => type === 'email' || type === 'url')?.type;
    return { size, inputmode: isNumber ? (this.notation === 'integer' ? 'numeric' : 'decimal') : named };
  }

  protected override shouldUpdate(changed: Map<PropertyKey, unknown>): boolean {
    if (!super.shouldUpdate(changed)) return false;
    if (dates || this.#hasTried || !this.#dateKind) return true;
    // Without the reader, ISO text still works.
    const load = import('../../src/i18n/dates.js').then((module) => void (dates = module), reportError);
    void waitFor(load.then(() => ((this.#hasTried = true), this.requestUpdate())));
    return false;
  }

  #hasTried = false;
}
