// Buttons
// A button has a name and a title. Cancel skips validation, and a link leads away.
import { mapping, string } from 'limone-forms';

const element = document.querySelector('schema-form')!;
element.schema = mapping({ title: string() });
element.buttons = [
  'publish',
  { name: 'keep', title: 'Keep for later', validate: false },
  'reset',
  { title: 'Back', link: '?' },
];
