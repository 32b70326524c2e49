import * as sf from 'limone-forms';
import { fromJSONSchema } from 'limone-forms/json-schema';
import 'limone-forms/form';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PLAIN } from '../../src/form/validation/plain-wording.js';
import { wordings } from '../../src/form/validation/wording.js';

const catalogues = import.meta.glob<sf.Catalogue>('../../src/i18n/plain/*.ts', { eager: true, import: 'default' });
const messages = Object.values(PLAIN).flatMap((words) => (words instanceof sf.Message ? words : Object.values(words)));
const texts = [...new Set(messages.map(({ text }) => text))].sort();
const marks = (text: string) => text.match(/\$\{\w+\}/g)?.sort();

function messageFor(node: sf.SchemaNode, a: unknown, options: sf.FormOptions = {}): string | undefined {
  const form = new sf.Form(sf.mapping({ a: node }), { wording: 'plain', ...options });
  expect(() => form.validatePstruct({ a })).toThrow(sf.ValidationFailure);
  return form.errors.a;
}

describe('the plain wording', () => {
  const colours = sf.containsOnly(['red', 'blue']);

  it.each<[sf.SchemaNode, unknown, string]>([
    [sf.string(), '', 'Fill in this field'],
    [sf.integer(), '', 'Enter a whole number'],
    [sf.integer(), '1.5', 'Enter a whole number'],
    [sf.float(), 'x', 'Enter a number'],
    [sf.integer({ validator: sf.range(18) }), '3', 'Enter 18 or more'],
    [sf.integer({ validator: () => false }), '3', 'Check this answer'],
    [sf.money({ validator: sf.range(null, '2500.50') }), '3000', 'Enter 2,500.50 or less'],
    [sf.date({ validator: sf.range('2024-03-01') }), { date: '2020-01-01' }, 'Enter March 1, 2024 or later'],
    [sf.date(), { date: '2023-02-29' }, 'Enter a real date'],
    [sf.string({ validator: sf.length(3) }), 'a', 'Enter 3 or more characters'],
    [sf.string({ validator: sf.regex(/\d/) }), 'a', 'Check that this is written in the right format'],
    [sf.string({ validator: sf.oneOf(['a']) }), '', 'Choose one of the options'],
    [sf.string({ validator: sf.oneOf(['a', 'b']), widget: 'textInput' }), 'c', 'Enter one of these: a, b'],
    [sf.set({ validator: sf.all(colours, sf.length(1)) }), [], 'Choose at least 1'],
    [sf.set({ validator: sf.all(colours, sf.length(0, 1)) }), ['red', 'blue'], 'Choose at most 1'],
    [sf.sequence(sf.string(), { validator: sf.length(2) }), ['a'], 'Add at least 2'],
    [sf.boolean({ validator: sf.oneOf([true]) }), undefined, 'Tick this box to continue'],
    [sf.fileData(), undefined, 'Choose a file'],
    [fromJSONSchema({ type: 'integer', exclusiveMinimum: 4 }), '4', 'Enter more than 4'],
    [sf.string({ missingMsg: 'Tell us your name' }), '', 'Tell us your name'],
    [sf.string({ validator: sf.email({ msg: 'No ${val}' }) }), 'x', 'No x'],
  ])('%#: says what to do', (node, posted, expected) => expect(messageFor(node, posted)).toBe(expected));

  it("is an option, and Colander's words are the default", () => {
    expect(messageFor(sf.integer(), 'x', { wording: undefined })).toBe('"x" is not a number');
    expect(() => new sf.Form(sf.string(), { wording: 'simple' as never })).toThrow('It must be "plain".');
  });

  it('follows a change of wording or language in the messages that are on show', async () => {
    const form = new sf.Form(sf.mapping({ a: sf.float({ validator: sf.range(1.5) }) }), { appstruct: { a: 1 } });
    await form.check();
    const after = (settings: sf.FormSettings) => (form.configure(settings), form.errors.a);
    expect([after({ wording: 'plain' }), after({ locale: 'de' }), after({ locale: 'en', wording: undefined })]).toEqual(
      ['Enter 1.5 or more', 'Geben Sie 1,5 oder mehr ein', '1 is less than minimum value 1.5'],
    );
  });

  it('tells a server that lacks it what to import', () => {
    const plain = wordings.get('plain')!;
    onTestFinished(() => void wordings.set('plain', plain));
    wordings.delete('plain');
    const form = new sf.Form(sf.mapping({}), { wording: 'plain' });
    expect(() => form.validate([])).toThrow("import 'limone-forms/plain-wording'");
  });

  it('is whole in each of the other eleven languages', () => {
    const tags = Object.keys(catalogues).map((path) => /([\w-]+)\.ts$/.exec(path)![1]);
    expect(tags.join(' ')).toBe('ar de es fr it ja nl pl pt-BR ru zh-Hans');
    for (const catalogue of Object.values(catalogues)) {
      expect(Object.keys(catalogue).sort()).toEqual(texts);
      expect(texts.map((text) => marks(catalogue[text]!))).toEqual(texts.map(marks));
      expect(texts.filter((text) => catalogue[text] === text)).toEqual([]);
    }
  });
});
