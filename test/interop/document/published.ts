import { documentSchema } from '../../../.config/document-schema.js';
import stored from '../../../docs/document.schema.json';
import * as form from '../../../src/form.js';
import type { WidgetClass } from '../../../src/form/widget/registry.js';
import { nameOfWidget } from '../../../src/form/widget/widget-data.js';
import * as tables from '../../../src/interop/document/tables.js';

export const widgetClasses = Object.values(form).flatMap((exported): [string, WidgetClass][] => {
  const name = nameOfWidget({ constructor: exported } as never);
  return name ? [[name, exported as WidgetClass]] : [];
});

/** What docs/document.schema.json must hold. */
export const published = documentSchema(tables, widgetClasses, stored);
