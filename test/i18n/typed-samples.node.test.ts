import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readDate, readTime } from '../../src/i18n/dates.js';
import { Message } from '../../src/i18n/message.js';
import { readNumber } from '../../src/i18n/numbers.js';

const readers: Record<string, (text: string, locale: string) => string | Message> = {
  integer: (text, locale) => readNumber(text, locale, { integer: true }),
  float: readNumber,
  money: (text, locale) => readNumber(text, locale, { money: true }),
  date: readDate,
  time: readTime,
};

const lines = readFileSync(new URL('../conformance/typed.jsonl', import.meta.url), 'utf8').trim();
for (const { why, schema, runs } of lines.split('\n').map((line) => JSON.parse(line))) {
  const read = readers[schema.children[0].type];
  if (!read) continue;
  describe(why, () => {
    for (const { lang, input, value } of runs) {
      it(`${lang}: ${input}`, () => {
        const result = read(input, lang);
        if (!value) expect(result).toBeInstanceOf(Message);
        else if (value.x.v) expect(result).toBe(value.x.v);
        // Giving money its two places is the type's job.
        else expect(Number(result)).toBe(Number(value.x));
      });
    }
  });
}
