// The test puts subjects.ts beside this file, and the style sheets that vite.config.js names.
import { mapping, string } from 'limone-forms';
import { subjects } from './subjects.ts';

const all = Object.entries(subjects).map(([name, subject]) => [name.replaceAll(' ', '_'), subject]);
const widget = { type: 'textInput', cssClass: 'rounded-none px-8', itemCssClass: 'mb-12' };
const richText = '<h2>Title</h2><p>A <a href="/x">link</a></p><ul><li>One</li></ul><ol><li>Two</li></ol>';

Object.assign(document.querySelector('schema-form'), {
  schema: mapping({
    styled: string({ widget }),
    ...Object.fromEntries(all.map(([name, { node }]) => [name, node])),
  }),
  value: { ...Object.fromEntries(all.map(([name, { value }]) => [name, value])), richText },
});
