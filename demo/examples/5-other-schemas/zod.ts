// Zod and Standard Schema
// A form made from a Zod schema, whose refinements land on their fields.
import 'limone-forms';
import * as z from 'zod';

document.querySelector('schema-form')!.schema = z
  .object({ email: z.email(), lowest: z.int().min(0), highest: z.int() })
  .refine(({ lowest, highest }) => lowest <= highest, {
    path: ['highest'],
    message: 'Must not be below the lowest',
  });
