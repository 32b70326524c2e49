// Validators
// Built-in checks, your own, and preparers that tidy a value first.
import {
  all,
  drop,
  email,
  integer,
  length,
  mapping,
  predicate,
  regex,
  string,
  url,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  email: string({ preparer: (text) => text.toLowerCase(), validator: email() }),
  website: string({ validator: url(), missing: drop }),
  handle: string({
    validator: all(
      length(3, 12),
      regex(/\w+$/, { msg: 'Use letters and digits only' }),
    ),
  }),
  players: integer({
    validator: predicate(
      (count: number) => count % 2 === 0 || 'Two teams need an even number',
    ),
  }),
});
