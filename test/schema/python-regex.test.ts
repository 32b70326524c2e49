import { expect, it } from 'vitest';
import { toJSONSchema } from '../../src/json-schema.js';
import * as s from '../../src/schema.js';

const python = (pattern, flags?) => s.string({ validator: s.regex(pattern, { syntax: 'python', flags }) });
const passing = (node, texts) => texts.filter((text) => node.safeDeserialize(text).ok);

// What `re.match` of Python 3.11 takes, and what it does not.
it.each([
  [String.raw`\Aab\Z`, ['ab'], ['ab\n', 'AabZ']],
  ['ab$', ['ab', 'ab\n'], ['ab\n\n', 'ab\r']],
  ['a{,3}$', ['a', 'aaa'], ['aaaa', 'a{,3}']],
  ['a{x}]{}', ['a{x}]{}'], ['a']],
  [String.raw`(?P<mark>['"])\w+(?P=mark)`, ['"a"', "'a'"], ['"a\'']],
  [String.raw`(a)\1\060`, ['aa0'], ['a0']],
  [String.raw`\w+$`, ['Zoë_東京²'], ['a-b', 'e\u0301']],
  [String.raw`(?a)\w+$`, ['Zoe_1'], ['Zoë']],
  [String.raw`\d\s`, ['٣\x1c'], ['² ', '1\ufeff']],
  [String.raw`[^\W\d_]+$`, ['Łódź'], ['a1', 'a_', 'a b']],
  [String.raw`caf\b`, ['caf', 'caf-'], ['café']],
  ['(?i)[a-zé]+$', ['ÉTÉ', 'İı'], ['È']],
  ['(?ai)[ké]', ['K', 'é'], ['\u212a', 'É']],
  ['a(?i:b(?-i:c))', ['aBc'], ['Abc', 'abC']],
  ['.$', ['\r', '😀'], ['\na']],
  ['(?s)a.b', ['a\nb'], ['ab']],
  ['(?m)a$\n^b', ['a\nb'], ['a\r\nb']],
  ['(?x) a + [ ] \\# # the rest\n b', ['aa #b'], ['a + #b']],
  [String.raw`[]\-a-]\@\U0001F600(?#why)+$`, [']@😀😀', '-@😀'], ['b@😀']],
])('matches %j as Python does', (pattern, good, bad) => {
  expect(passing(python(pattern), [...good, ...bad])).toEqual(good);
});

it.each([
  ['(a)?(?(1)b|c)', 'conditional'],
  ['(?>a*)a', 'atomic'],
  ['a*+a', 'possessive'],
  [String.raw`(a)?b\1`, 'may not have matched'],
  [String.raw`(a*)+$\1`, 'is repeated'],
  [String.raw`(?:(a)|b)\1`, 'may not have matched'],
  [String.raw`(?i)(a)\1`, 'cannot ignore case'],
  [String.raw`\N{DASH}`, String.raw`"\N"`],
  [String.raw`\p{L}`, String.raw`"\p"`],
  ['(?L)a', 'the flags are'],
  ['a(?i)b', 'flags come late'],
  ['[b-a]', 'range'],
  ['(a', 'not closed'],
  ['[a', 'ends too soon'],
])('refuses %j', (pattern, cause) => {
  expect(() => python(pattern)).toThrow(cause);
});

it('takes flags as an option too, and no other dialect', () => {
  expect(passing(python('a b', 'ix'), ['AB', 'a b'])).toEqual(['AB']);
  expect(() => s.regex('a', { syntax: 'perl' as never })).toThrow('syntax must be "javascript" or "python"');
});

it('keeps the dialect in a document, and translates it for JSON Schema', () => {
  const document = s.schemaToJSON(python(String.raw`(?i)é{,2}\Z`));
  expect(document.validators).toEqual([{ type: 'regex', pattern: String.raw`(?i)é{,2}\Z`, syntax: 'python' }]);
  const node = s.schemaFromJSON(document);
  const exported = new RegExp(toJSONSchema(node).pattern as string, 'u');
  const texts = ['Éé', 'ééé', 'xé'];
  expect([passing(node, texts), texts.filter((text) => exported.test(text))]).toEqual([['Éé'], ['Éé']]);
});
