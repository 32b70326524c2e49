// One table for the page and for Node, which must give the same answers.
import * as sf from 'limone-forms/schema';

export const CITIES: sf.ChoiceTable = {
  de: ['Berlin', ['muc', 'Munich'], { value: 'Bonn', disabled: true }],
  fr: [{ label: 'North', options: ['Paris', 'Lille'] }],
};

export const country = sf.string({ validator: sf.oneOf(['de', 'fr', 'is']) });

export const rules = {
  table: () => ({ validator: sf.choicesBy('country', CITIES) }),
  function: () => ({ validator: sf.choicesBy('country', (at: { country?: string }) => CITIES[at.country!] ?? []) }),
  loaded: () => ({
    asyncValidator: sf.loadChoicesBy('country', async (at: { country?: string }) => CITIES[at.country!] ?? []),
  }),
};

export const WIDGETS = ['select', 'radioChoice', 'checkboxChoice', 'combobox'];

export function trip(widget: string, rule: Pick<sf.NodeOptions, 'validator' | 'asyncValidator'>): sf.SchemaNode {
  const options = { widget, ...rule };
  return sf.mapping({ country, city: widget === 'checkboxChoice' ? sf.list(options) : sf.string(options) });
}

export const cityFor = (widget: string, city: string): unknown => (widget === 'checkboxChoice' ? [city] : city);

const refused = (city: string): string => `"${city}" is not one of the choices`;

export const cases: { country: string; city: string; errors: Record<string, string> }[] = [
  { country: 'de', city: 'muc', errors: {} },
  { country: 'fr', city: 'Lille', errors: {} },
  { country: 'fr', city: 'muc', errors: { city: refused('muc') } },
  { country: 'de', city: 'Munich', errors: { city: refused('Munich') } },
  { country: 'de', city: 'Bonn', errors: { city: refused('Bonn') } },
  { country: 'is', city: 'Berlin', errors: { city: refused('Berlin') } },
  { country: '', city: 'Berlin', errors: { country: 'Required', city: refused('Berlin') } },
];
