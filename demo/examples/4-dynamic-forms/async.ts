// Async checks
// Debounced, with a pending mark. A late answer is dropped, and a submit waits.
import { Invalid, length, mapping, string } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  username: string({
    description: '"lemon" and "lime" are taken.',
    validator: length({ min: 3 }),
    async asyncValidator(node, name) {
      await new Promise((resolve) => setTimeout(resolve, 800));
      if (['lemon', 'lime'].includes(name))
        throw new Invalid(node, 'That name is taken');
    },
  }),
});
