import type { Field } from '../../../src/form/tree/field.js';
import type { ListboxChoice } from '../../../templates/choices/listbox.js';
import { openingOf } from '../../../templates/groups/properties.js';
import { fold } from '../../combobox/search.js';

/** How well a member answers a query: the lower the better, and -1 for not at all. */
function rankOf({ name, title, description }: Field, query: string): number {
  const names = [fold(name), fold(title)];
  const hasAll = (text: string): boolean => query.split(' ').every((word) => text.includes(word));
  const tests = [
    () => names.includes(query),
    () => names.some((one) => one.startsWith(query)),
    () => hasAll(names.join(' ')),
    () => hasAll(`${names.join(' ')} ${fold(description)}`),
  ];
  return tests.findIndex((test) => test());
}

/** The members whose name, title or description has each word of a query. A choice's value is its member's position. */
export function searchMembers(members: readonly Field[], text: string): ListboxChoice[] {
  const query = fold(text);
  return members
    .map((member) => ({ member, rank: query ? rankOf(member, query) : 0 }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ member: { pos, name, title, description } }) => ({
      value: `${pos}`,
      given: name,
      label: title,
      hint: openingOf(description),
    }));
}
