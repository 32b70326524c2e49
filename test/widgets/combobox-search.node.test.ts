import { describe, expect, it } from 'vitest';
import { toChoices } from '../../src/schema/rules/choice-list.js';
import { search } from '../../widgets/combobox/search.js';

const find = (list: unknown[], query: string): string[] =>
  search([...toChoices(list).values()], query).matches.map(({ label }) => label);

describe('searching choices', () => {
  it.each([
    ['Zürich', 'ZURICH'],
    ['Zurich', 'zu\u0308r'],
    ['Łódź', 'lodz'],
    ['Gießen', 'giessen'],
    ['İstanbul', 'ist'],
    ['Diyarbakır', 'bakir'],
    ['Đà Nẵng', 'da nang'],
    ['Côte d’Ivoire', "d'iv cote"],
    ['Βόλος', 'ΒΟΛΟΣ'],
    ['Tokyo', 'ｔｏｋ'],
    ['서울', '서우'],
    ['C++ (ISO)', '+ ('],
  ])('finds %s by %s', (label, query) => expect(find([label, 'other'], query)).toEqual([label]));

  it('keeps marks that make another word', () => {
    expect(find(['かき', 'がき'], 'がき')).toEqual(['がき']);
    expect(find(['कल', 'काल'], 'काल')).toEqual(['काल']);
  });

  it('ranks a whole label, then a start, and keeps groups together', () => {
    expect(find(['Equatorial Guinea', 'Guinea-Bissau', 'Guinea'], 'guinea')).toEqual([
      'Guinea',
      'Guinea-Bissau',
      'Equatorial Guinea',
    ]);
    const groups = [
      ...toChoices([
        { label: 'A', options: ['xab'] },
        { label: 'B', options: ['ab'] },
      ]).values(),
    ];
    const { matches, best } = search(groups, 'ab');
    expect([matches.map(({ value }) => value), best?.value]).toEqual([['xab', 'ab'], 'ab']);
  });
});
