// Wiring: what every page needs, whichever widgets it has: the tags of the form, and the languages.
import { defineElement } from './element/field/define.js';
import { SchemaFieldElement } from './element/field/schema-field.js';
import { WidgetElement } from './element/field/widget-element.js';
import { SchemaFormElement } from './element/form/schema-form.js';
import { catalogueLoaders } from './element/page/language.js';
import { pendingMarkdown } from './element/page/markdown.js';
import { addBuiltInTemplates, templateNames } from './view/templates.js';
import { ensureReportError } from './element/page/simulated-dom.js';

for (const [path, loader] of Object.entries(import.meta.glob('./i18n/locales/*.ts'))) {
  catalogueLoaders.set(/([\w-]+)\.ts$/.exec(path)![1]!, loader);
}

export function defineFormTags(): void {
  // A server's entry point may have brought the real one.
  if (!templateNames().has('markdown')) addBuiltInTemplates({ markdown: pendingMarkdown });
  ensureReportError();
  defineElement('sf-widget', WidgetElement);
  defineElement('schema-field', SchemaFieldElement);
  // Last, as a form that is in the page already starts at once.
  defineElement('schema-form', SchemaFormElement);
}
