import { Form, registerCatalogue, type ValidationFailure } from 'limone-forms/form';
import { integer, mapping, string, type Translate } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { PLAIN } from '../../src/form/validation/plain-wording.js';
import { builtInTexts } from './texts.js';

const locales = import.meta.glob<Translate>('../../src/i18n/locales/*.ts', { eager: true, import: 'default' });
const sources = import.meta.glob<string>('../../src/i18n/locales/*.ts', {
  eager: true,
  import: 'default',
  query: 'raw',
});
const tagOf = (path: string) => /([\w-]+)\.ts$/.exec(path)![1]!;
const texts = builtInTexts();
const marks = (text = '') => text.match(/\$\{\w+\}/g)?.sort() ?? [];

/** The words that a language spells as English does. */
const SAME: Record<string, string[]> = {
  de: ['Link', 'Name', 'Text'],
  es: ['No'],
  fr: ['Actions', 'Date', 'Sections'],
  it: ['No'],
  nl: ['Details'],
  'pt-BR': ['Item', 'Link'],
};

it('has eleven languages beside English', () => {
  expect(Object.keys(locales).map(tagOf).join(' ')).toBe('ar de es fr it ja nl pl pt-BR ru zh-Hans');
});

it('has each text that the plain wording replaces', () => {
  expect(texts).toEqual(expect.arrayContaining(Object.keys(PLAIN)));
});

describe.each(Object.keys(locales))('%s', (path) => {
  const translate = locales[path]!;

  it('translates every built-in text, with the same marks', () => {
    expect(texts.filter((text) => (translate(text) ?? text) === text)).toEqual(SAME[tagOf(path)] ?? []);
    expect(texts.filter((text) => `${marks(translate(text))}` !== `${marks(text)}`)).toEqual([]);
  });

  it('has no other text', () => {
    expect(sources[path]!.match(/^ {2}('.*?'|\w+):/gm)).toHaveLength(texts.length);
  });
});

describe('a form on a server', () => {
  const messageIn = (locale: string, translate?: (text: string) => string | undefined) => {
    try {
      return new Form(mapping({ a: string() }), { locale, translate }).validate([]);
    } catch (failure) {
      return (failure as ValidationFailure).errors.a;
    }
  };

  it.each([
    ['de-AT', 'Pflichtfeld'],
    ['DE_ch', 'Pflichtfeld'],
    ['pt', 'Obrigatório'],
    ['zh-CN', '必填'],
    ['sv', 'Required'],
    ['', 'Required'],
  ])('finds the catalogue for "%s"', (locale, expected) => expect(messageIn(locale)).toBe(expected));

  it("prefers the application's hook, and then a region's own texts", () => {
    registerCatalogue('fr-CA', { Required: 'Requis' });
    expect([messageIn('fr-CA', () => 'Hook'), messageIn('fr-CA'), messageIn('fr')]).toEqual([
      'Hook',
      'Requis',
      'Obligatoire',
    ]);
  });
});

it('translates an Invalid with no form', () => {
  const translate = locales['../../src/i18n/locales/de.ts'];
  expect(integer().safeDeserialize('t').error!.asdict({ translate })).toEqual({ '': '„t“ ist keine Zahl' });
});
