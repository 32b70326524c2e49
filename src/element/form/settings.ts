import type { ButtonLike } from '../../form/widget/button.js';
import type { Form } from '../../form/tree/form.js';
import { loadCatalogue, loadWording, nearest } from '../page/language.js';

/** The element's properties that are settings of its form. */
const SETTINGS = [
  'buttons',
  'action',
  'method',
  'ajax',
  'credentials',
  'timeout',
  'readReply',
  'wire',
  'wording',
  'formid',
  'readonly',
  'disabled',
  'validateOn',
  'templates',
] as const;

const toButtons = (given: string | readonly ButtonLike[]): readonly ButtonLike[] =>
  typeof given !== 'string'
    ? given
    : given.trim().startsWith('[')
      ? JSON.parse(given)
      : given.split(/[\s,]+/).filter(Boolean);

/** Vue sets the property of a bare attribute, as in `<schema-form readonly>`, to `''`. */
export const asFlag = <T>(given: T): T | true => (given === '' ? true : given);

const FLAGS: readonly string[] = ['ajax', 'readonly', 'disabled'];

type Host = Element & Readonly<Record<(typeof SETTINGS)[number], unknown>>;

/** Hands an element's settings and language to one form. What the element has never set, the form keeps. */
export class Settings {
  readonly #applied = new Set<string>();
  #locale: string | undefined;
  #wordedFor: string | undefined;

  handOver(host: Host, form: Form): void {
    const settings: Record<string, unknown> = { locale: nearest(host, 'lang') || form.options.locale };
    for (const name of SETTINGS) {
      const value = (FLAGS.includes(name) ? asFlag(host[name]) : host[name]) ?? undefined;
      if (value === undefined && !this.#applied.has(name)) continue;
      this.#applied.add(name);
      settings[name] = name === 'buttons' && value !== undefined ? toButtons(value as string) : value;
    }
    form.configure(settings);
    if (form.locale !== this.#locale) void loadCatalogue((this.#locale = form.locale))?.then(() => form.redraw());
    if (form.options.wording && form.locale !== this.#wordedFor)
      void loadWording((this.#wordedFor = form.locale)).then(() => form.redraw());
  }
}
