// Wiring: the tags of all built-in widgets, and the reading of schemas that are data, which may name any of them.
import { defineElement, defineLazily, type ElementClass } from './element/field/define.js';
import { formFromData } from './element/form/data-sources.js';
import { readDataWith } from './element/form/sources.js';
import { defineFormTags } from './form-tags.js';
import { tagOfFile } from './form/widget/folders.js';

const eager = import.meta.glob<ElementClass>('../widgets/*/element.ts', { eager: true, import: 'default' });
const lazy = import.meta.glob<{ default: ElementClass }>('../widgets/*/lazy-element.ts');

export function defineTags(): void {
  readDataWith(formFromData);
  for (const [path, loader] of Object.entries(lazy)) defineLazily(tagOfFile(path), loader);
  for (const [path, element] of Object.entries(eager)) defineElement(tagOfFile(path), element);
  defineFormTags();
}
