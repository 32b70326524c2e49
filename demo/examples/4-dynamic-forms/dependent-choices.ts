// Dependent choices
// From a table, or loaded when they are needed. A server applies the same rule.
import { choicesBy, loadChoicesBy, mapping, oneOf, string } from 'limone-forms';

const cities = { France: ['Menton', 'Nice'], Italy: ['Amalfi', 'Sorrento'] };

async function shopsIn({ city }: { city: unknown }): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return city ? [`${city} harbour`, `${city} market`] : [];
}

document.querySelector('schema-form')!.schema = mapping({
  country: string({ validator: oneOf(Object.keys(cities)) }),
  city: string({ validator: choicesBy('country', cities) }),
  shop: string({ asyncValidator: loadChoicesBy('city', shopsIn) }),
});
