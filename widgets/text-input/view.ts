import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Templates } from '../../src/form/widget/widget.js';
import type { Message } from '../../src/i18n/message.js';
import { TemporalType } from '../../src/schema/types/dates/temporal.js';
import type { Notation } from '../../src/schema/types/type.js';
import { specsOf } from '../../src/schema/validators/combine.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { textInput } from '../../templates/controls/text-input.js';
import { emptyMask, maskFault } from './mask.js';
import { dateKindOf, type Dates, notationOf, readTyped, writeTyped, type Writing } from './notation.js';
import type { TextInputWidget } from './widget.js';

let dates: Dates | undefined;

async function loadDates(): Promise<void> {
  dates = await import('../../src/i18n/dates.js');
}

/** The on-screen keyboard for a number, or for a mask that has only digits. */
function numberKeyboard(notation: Notation | undefined, mask: string | undefined): string | undefined {
  if (notation === 'integer' || (mask && !/(?<!\\)[a*]/.test(mask))) return 'numeric';
  return notation && !dateKindOf(notation) ? 'decimal' : undefined;
}

export default class TextInputWidgetView<W extends TextInputWidget = TextInputWidget> extends WidgetView<W> {
  static override templates: Templates = { textInput };

  /** A control of a type such as `number` or `date` reads and shows its value by locale itself. */
  get #isPlain(): boolean {
    return ['text', 'tel', 'search'].includes(`${this.widget.options.attributes?.type ?? 'text'}`);
  }

  get notation(): Notation | undefined {
    return this.#isPlain && !this.widget.secret ? notationOf(this.field.node.typ) : undefined;
  }

  get #writing(): Writing {
    return { locale: this.form.locale, dates, currency: (this.widget.options as Partial<Writing>).currency };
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
    if (!this.#isPlain && typ instanceof TemporalType) return typ.cstructToISO(canonical);
    return notation ? writeTyped(typ, canonical, this.#writing, notation === 'money') : canonical;
  }

  /** The canonical form of what was typed, or why there is none. */
  parse(text: string): string | Message {
    const { typ } = this.field.node;
    if (!typ.notation || (notationOf(typ) && !this.self.notation)) return text;
    const { options } = this.widget;
    return (options.mask && maskFault(text.trim(), options)) || readTyped(typ, text, this.#writing);
  }

  override ownAttributes(_part?: string): Attributes | undefined {
    const { options } = this.widget;
    const { size, mask } = options;
    const { node } = this.field;
    if (!size && !mask && !node.typ.notation && !node.validator) return undefined;
    const { notation } = this.self;
    const named = specsOf(node.validator).find(({ type }) => type === 'email' || type === 'url')?.type;
    const inputmode = numberKeyboard(notation, mask) ?? named;
    // Right-to-left text would show a number's groups in reverse order.
    return { size, inputmode, ...(mask && { placeholder: emptyMask(options), dir: 'ltr' }) };
  }

  /** The readers of dates are large, so they are loaded for the first box that holds one. */
  override load(): Promise<unknown> | undefined {
    return !dates && dateKindOf(this.self.notation) ? loadDates() : undefined;
  }
}
