// Defaults and optional fields
// `default` fills a box once. `missing` is what a blank one gives.
import { drop, integer, mapping, string } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  greeting: string({
    default: 'Hello',
    description: 'Clear it, and it stays clear.',
  }),
  nickname: string({
    missing: drop,
    description: 'Left out of the result when blank.',
  }),
  seats: integer({ missing: 1, description: 'One when blank.' }),
  address: mapping(
    { street: string(), city: string() },
    { missing: null, description: 'Fill in both, or neither.' },
  ),
});
