// What `limone-forms` and `limone-forms/lean` both export. It defines no tag and registers no widget.
import type { SchemaFormEventMap } from './element/form/events.js';
import type { SchemaFieldElement } from './element/field/schema-field.js';
import type { SchemaFormElement } from './element/form/schema-form.js';

export * from './schema-api.js';
export * from './content.js';
export * from './form-api.js';
// So that a page with only the standalone bundle can write templates.
export { html, nothing } from 'lit';
export { live } from 'lit/directives/live.js';
export { attributes, control } from '../templates/control.js';
export type { FormView, View } from '../templates/view.js';
export type { ElementTemplateOptions } from './element/field/adapter.js';
export { elementTemplate } from './element/field/element-template.js';
export type {
  FormChangeDetail,
  FormFailureDetail,
  FormInvalidDetail,
  FormStepDetail,
  FormSubmitDetail,
  FormSuccessDetail,
  SchemaFormEventMap,
} from './element/form/events.js';
export type { FormSubmitEvent, FormValue, TypedSchemaForm } from './element/form/typed.js';
export { clearDraft } from './element/drafts/draft-storage.js';
export { SchemaFieldElement } from './element/field/schema-field.js';
export { SchemaFormElement } from './element/form/schema-form.js';
export { setTemplates } from './element/page/templates.js';
export { WidgetElement } from './element/field/widget-element.js';

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaFormElement;
    'schema-field': SchemaFieldElement;
  }

  // The events bubble, so any element may hear them.
  interface GlobalEventHandlersEventMap extends SchemaFormEventMap {}
}
