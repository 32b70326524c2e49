import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { outcome, refused } from './outcome.js';

type Make = (options?: { msg: string }) => s.Validator<string>;

const cases: [name: string, make: Make, good: string, bad: string, message: string][] = [
  ['oneOf', (options) => s.oneOf(['a', 'b'], options), 'a', 'c', '"c" is not one of a, b'],
  ['noneOf', (options) => s.noneOf(['a', 'b'], options), 'c', 'a', '"a" must not be one of a, b'],
  ['regex', (options) => s.regex(/b+/g, options), 'bba', 'abb', 'String does not match expected pattern'],
  ['email', s.email, 'a+b@example.com', 'a@b@example.com', 'Invalid email address'],
  ['url', s.url, 'example.com/a?b', 'javascript:x@example.com', 'Must be a URL'],
  ['fileUri', s.fileUri, 'file:///a', 'file://a', 'Must be a file:// URI scheme'],
  ['uuid', s.uuid, '{123e4567-e89b-12d3-a456-426614174000}', '123e4567', 'Invalid UUID string'],
  ['luhn', s.luhn, '4111111111111111', '4111111111111112', '"4111111111111112" is not a valid credit card number'],
  ['predicate', (options) => s.predicate((text) => text < 'm', options), 'a', 'z', 'Invalid value'],
];

describe.each(cases)('%s', (_, make, good, bad, message) => {
  it('accepts and refuses', () => {
    const node = s.string({ validator: make() });
    expect([good, good, bad].map((text) => outcome(node, text))).toEqual([good, good, refused(message)]);
  });

  it('takes a message, which may show the value', () => {
    expect(outcome(s.string({ validator: make({ msg: 'Not ${val}' }) }), bad)).toEqual(refused(`Not ${bad}`));
  });
});

it('replaces each message of range and length', () => {
  const words = { minErr: '${val} < ${min}', maxErr: '${val} > ${max}' };
  const age = s.integer({ validator: s.range({ min: 1, max: 2, ...words }) });
  const name = s.string({ validator: s.length({ min: 2, max: 2, ...words }) });
  expect([outcome(age, '0'), outcome(age, '3')]).toEqual([refused('0 < 1'), refused('3 > 2')]);
  expect([outcome(name, '🍋'), outcome(name, '🍋🍋')]).toEqual([refused('🍋 < 2'), '🍋🍋']);
});

it('reports all that is wrong with a data URL at once', () => {
  const node = s.string({ validator: s.isDataUrl({ urlErr: 'url', mimeTypeErr: 'mime', base64Err: 'base64' }) });
  expect(outcome(node, 'data:foo/bar;base64,a')).toEqual(refused('mime; base64'));
  expect(outcome(node, 'https://example.com')).toEqual(refused('url'));
  expect(outcome(s.string({ validator: s.dataUrl() }), 'data:,a')).toBe('data:,a');
});

it('combines validators with all and any', () => {
  const parts = [s.length(3), s.regex('a')] as const;
  const both = refused('Shorter than minimum length 3; String does not match expected pattern');
  const [all, any] = [s.string({ validator: s.all(...parts) }), s.string({ validator: s.any(...parts) })];
  expect([outcome(all, 'b'), outcome(any, 'b')]).toEqual([both, both]);
  expect([outcome(all, 'a'), outcome(any, 'a')]).toEqual([refused('Shorter than minimum length 3'), 'a']);
});

it('takes any answer of a function: nothing, a boolean, a text, or an Invalid that is thrown', () => {
  const of = (validator: s.Validator<string>) => outcome(s.string({ validator }), 'a');
  expect([of(() => {}), of(() => true)]).toEqual(['a', 'a']);
  expect([of(() => false), of(() => 'No'), of((node) => node.raiseInvalid('Never'))]).toEqual(
    ['Invalid value', 'No', 'Never'].map(refused),
  );
});

it("lets a validator's own fault through, and never takes a promise for a pass", () => {
  const of = (validator: unknown) => () => s.string({ validator: validator as never }).safeDeserialize('a');
  expect(of(() => JSON.parse('{'))).toThrow(SyntaxError);
  expect(of(async () => true)).toThrow('Give it as asyncValidator');
  expect(of(s.predicate(async () => false))).toThrow('Give it as asyncValidator');
});

// A pattern that backtracks would need hours for these, far beyond the runner's patience.
it.each(['a', 'a.', 'a-', '@', 'a@', '0', ' ', ';', '%', ':'])('answers for a megabyte of "%s"', (unit) => {
  const long = `${unit.repeat(1e6 / unit.length)}\n!`;
  const checks = [s.email(), s.url(), s.fileUri(), s.uuid(), s.luhn(), s.isDataUrl()];
  const nodes: s.SchemaNode[] = [
    ...checks.map((validator) => s.string({ validator })),
    ...[s.integer(), s.float(), s.decimal(), s.date(), s.time(), s.dateTime(), s.date({ format: '%d %b %Y' })],
  ];
  for (const start of ['', 'http://', 'data:'])
    expect(nodes.filter((node) => node.safeDeserialize(start + long).ok)).toEqual([]);
});
