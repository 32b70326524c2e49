import { integer, mapping, range, string } from 'limone-forms';

export const schema = mapping({
  name: string(),
  age: integer({ validator: range(0, 200) }),
  // A widget whose element is loaded on first use.
  size: string({ default: 'S', widget: { type: 'radioChoice', values: ['S', 'L'] } }),
});
