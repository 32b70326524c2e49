import type { Attributes } from '../../src/form/widget/attributes.js';
import { formatter } from '../../src/i18n/dates/calendar.js';
import { writeDate } from '../../src/i18n/dates/date.js';
import { cached, knownLocale } from '../../src/i18n/locale.js';
import { Message } from '../../src/i18n/message.js';
import { type Entry, type Shown, WidgetView } from '../../src/view/widget-view.js';
import { dateParts, type DatePartsView } from '../../templates/controls/date-parts.js';
import type { Parts } from '../date-input/view.js';
import { toISO } from '../date-input/widget.js';
import { readParts } from './read-parts.js';
import type { DatePartsWidget } from './widget.js';

const orderOf = /* @__PURE__ */ cached((locale): string[] =>
  formatter(knownLocale(locale), {})
    .formatToParts(0)
    .flatMap(({ type }) => (/^(year|month|day)$/.test(type) ? type : [])),
);

export default class DatePartsWidgetView extends WidgetView<DatePartsWidget> implements Shown<DatePartsView> {
  static override templates = { dateParts };

  get order(): readonly string[] {
    return orderOf(this.form.locale);
  }

  /** After a change of language a month's name becomes its number, which every language reads. */
  partText(part: string): string {
    const { typed, problem, pstruct } = this.field;
    const parts = typed && (problem || typed.locale === this.form.locale) ? typed.shown : pstruct;
    return `${(parts as Parts | undefined)?.[part] ?? ''}`;
  }

  /** The entry for what the boxes hold. */
  entryFor(shown: Parts): Entry {
    const { field, form, widget } = this;
    const loadedYear = toISO(field, field.initial).slice(0, 4);
    const result = readParts(shown, form.locale, widget.options.assumeY2k, loadedYear);
    return result instanceof Message ? { pstruct: shown, shown, problem: result } : { pstruct: result, shown };
  }

  override get text(): string {
    const parts = this.widget.parts.map((part) => this.self.partText(part));
    return writeDate(parts.filter(Boolean).join('-'), this.form.locale);
  }

  override ownAttributes(part?: string): Attributes {
    return { type: 'text', inputmode: 'numeric', size: part === 'year' ? 4 : 2 };
  }

  override attributesFor(part?: string): Attributes {
    const all = super.attributesFor(part);
    return all.autocomplete === 'bday' ? { ...all, autocomplete: `bday-${part}` } : all;
  }
}
