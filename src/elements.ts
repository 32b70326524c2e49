// Wiring: the tags of the form and of the built-in widgets, and the languages.
import { defineElement, defineLazily, type ElementClass } from './element/field/define.js';
import { SchemaFieldElement } from './element/field/schema-field.js';
import { WidgetElement } from './element/field/widget-element.js';
import { SchemaFormElement } from './element/form/schema-form.js';
import { catalogueLoaders } from './element/page/language.js';
import { tagOfFile } from './form/widget/folders.js';

const eager = import.meta.glob<ElementClass>('../widgets/*/element.ts', { eager: true, import: 'default' });
const lazy = import.meta.glob<{ default: ElementClass }>('../widgets/*/lazy-element.ts');

for (const [path, loader] of Object.entries(import.meta.glob('./i18n/locales/*.ts'))) {
  catalogueLoaders.set(/([\w-]+)\.ts$/.exec(path)![1]!, loader);
}

export function defineTags(): void {
  for (const [path, loader] of Object.entries(lazy)) defineLazily(tagOfFile(path), loader);
  for (const [path, element] of Object.entries(eager)) defineElement(tagOfFile(path), element);
  defineElement('sf-widget', WidgetElement);
  defineElement('schema-field', SchemaFieldElement);
  // Last, as a form that is in the page already starts at once.
  defineElement('schema-form', SchemaFormElement);
}
