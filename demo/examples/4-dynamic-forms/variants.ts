// Variants
// A chooser swaps the fields, and the result is a discriminated union.
import { drop, luhn, mapping, string, variant } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  payment: variant('method', {
    card: mapping({
      number: string({
        validator: luhn(),
        description: 'Try 4242424242424242.',
      }),
      holder: string(),
    }),
    invoice: mapping({
      company: string(),
      reference: string({ missing: drop }),
    }),
  }),
});
