import fc from 'fast-check';

const words = (text: string) => text.trim().split(/\s+/);

export const LOCALES = words(`
  en en-US en-GB en-CA en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX pt-BR pt-PT it nl pl ru uk cs hu ro bg el
  tr sv da nb fi lt lv hr sr ca eu cy he ar ar-EG ar-MA fa ur hi bn mr ta ne my th vi id ja zh-CN zh-TW ko sw ka kk
`);

/** Text made of the given pieces, which gets much further into a parser than random characters do. */
export const textOf = (pieces: string) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(' ', ...words(pieces)), maxLength: 12 }) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  );

export const anyLocale = fc.constantFrom(...LOCALES, '', 'not a tag', 'xx', '__proto__', 'zh-u-nu-hanidec');
