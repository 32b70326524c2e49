// Languages
// Messages, buttons and numbers follow `lang`, and what was typed stays.
import { render } from 'lit';
import { Form, html, mapping, money, sequence, string } from 'limone-forms';

const german: Record<string, string> = {
  Amount: 'Betrag',
  Guests: 'Gäste',
  Guest: 'Gast',
};

const element = document.querySelector('schema-form')!;
element.form = new Form(
  mapping({
    amount: money({ default: '1234.5' }),
    guests: sequence(string({ name: 'guest' })),
  }),
  {
    translate: (text, locale) => (locale === 'de' ? german[text] : undefined),
  },
);

const tags = [
  'de',
  'en',
  'fr',
  'es',
  'pt-BR',
  'it',
  'nl',
  'pl',
  'ru',
  'ja',
  'zh-Hans',
  'ar',
];
const option = (tag: string) =>
  html`<option value=${tag}>${new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}</option>`;
const choose = (event: Event) =>
  (element.lang = (event.target as HTMLSelectElement).value);
element.lang = 'de';
render(
  html`<label>Language <select @change=${choose}>${tags.map(option)}</select></label>`,
  element.parentElement!,
  { renderBefore: element },
);
