import type { Field } from '../../src/form/tree/field.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Templates } from '../../src/form/widget/widget.js';
import type { Message } from '../../src/i18n/message.js';
import { isTemporal } from '../../src/schema/node/is-temporal.js';
import type { Notation } from '../../src/schema/types/type.js';
import { specsOf } from '../../src/schema/validators/combine.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { textInput } from '../../templates/controls/text-input.js';
import { yearFault } from '../date-input/year.js';
import { currencyOf } from '../money-input/currency.js';
import { codeKindOf } from './invisible.js';
import { emptyMask, maskFault } from './mask.js';
import { dateKindOf, type Dates, notationOf, readTyped, writeTyped, type Writing } from './notation.js';
import type { TextInputWidget } from './widget.js';

let dates: Dates | undefined;

/** Gives the views the readers of dates, so that they need not wait for them. */
export function useDates(readers: Dates): void {
  dates = readers;
}

async function loadDates(): Promise<void> {
  useDates(await import('../../src/i18n/dates.js'));
}

function mayBeNegative({ node, widget }: Field): boolean {
  const isFloor = (min: unknown): boolean => Number(min ?? NaN) >= 0;
  // A type that JSON Schema has made keeps its keywords.
  const { schemas = [] } = node.typ as { schemas?: { minimum?: number; exclusiveMinimum?: number }[] };
  return !(
    specsOf(node.validator).some(({ type, min }) => type === 'range' && isFloor(min)) ||
    schemas.some(({ minimum, exclusiveMinimum }) => isFloor(minimum) || isFloor(exclusiveMinimum)) ||
    isFloor(widget.options.attributes?.min)
  );
}

/** The on-screen keyboard for a mask that has only digits, or for a number. On many phones these have no minus. */
function numberKeyboard(field: Field, notation: Notation | undefined, mask: string | undefined): string | undefined {
  if (mask && !/(?<!\\)[a*]/.test(mask)) return 'numeric';
  if (!notation || dateKindOf(notation) || mayBeNegative(field)) return undefined;
  return notation === 'integer' ? 'numeric' : 'decimal';
}

export default class TextInputWidgetView<W extends TextInputWidget = TextInputWidget> extends WidgetView<W> {
  static override templates: Templates = { textInput };

  /** A control of a type such as `number` or `date` reads and shows its value by locale itself. */
  get #isPlain(): boolean {
    const type = `${this.widget.options.attributes?.type ?? 'text'}`;
    return type === 'text' || type === 'tel' || type === 'search';
  }

  get notation(): Notation | undefined {
    const notation = notationOf(this.field.node.typ);
    return notation && this.#isPlain && !this.widget.secret ? notation : undefined;
  }

  get #writing(): Writing {
    return { locale: this.form.locale, dates, currency: currencyOf(this.field) };
  }

  override get text(): string {
    return this.self.show(super.text, this.field.typed?.shown as string);
  }

  /** After a change of language, what could be read is written anew, or the next edit would misread it. */
  show(canonical: string, asTyped: string): string {
    const { typed, problem, node } = this.field;
    const { notation } = this.self;
    const { typ } = node;
    if (typed && (problem || !notation || typed.locale === this.form.locale)) return asTyped;
    if (!this.#isPlain && isTemporal(typ)) return typ.cstructToISO(canonical);
    return notation ? writeTyped(typ, canonical, this.#writing, notation === 'money') : canonical;
  }

  /** The canonical form of what was typed, or why there is none. */
  parse(text: string): string | Message {
    const { typ } = this.field.node;
    const { options } = this.widget;
    const fault = /^(date|month|week)/.test(`${options.attributes?.type}`) && yearFault(this.field, text);
    if (fault) return fault;
    if (!typ.notation || (notationOf(typ) && !this.self.notation)) return text;
    return (options.mask && maskFault(text.trim(), options)) || readTyped(typ, text, this.#writing);
  }

  override ownAttributes(_part?: string): Attributes | undefined {
    const { options } = this.widget;
    const { size, mask } = options;
    const { field } = this;
    if (!size && !mask && !field.node.typ.notation && !field.node.validator && !options.attributes) return undefined;
    const { notation } = this.self;
    const code = codeKindOf(field);
    const named = code === 'email' || code === 'url' ? code : undefined;
    const inputmode = numberKeyboard(field, notation, mask) ?? named;
    // Right-to-left text would show the parts of a number or an address in reverse order.
    const dir = mask || code || (notation && !dateKindOf(notation)) ? 'ltr' : undefined;
    return mask ? { size, inputmode, dir, placeholder: emptyMask(options) } : { size, inputmode, dir };
  }

  /** The readers of dates are large, so they are loaded for the first box that holds one. */
  override load(): Promise<unknown> | undefined {
    return !dates && dateKindOf(this.self.notation) ? loadDates() : undefined;
  }
}
