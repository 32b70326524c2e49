import type { FormSettings } from '../../form/tree/form.js';
import type { ButtonLike } from '../../form/widget/button.js';
import type { Templates } from '../../form/widget/widget.js';
import type { FromJSONSchemaOptions, SchemaLoader, UIByPath } from '../../interop/json-schema/model.js';
import { FormViewElement } from './form-view-element.js';

/** The attributes of `<schema-form>`, and those of its properties that are plain settings. */
export abstract class SettingsElement extends FormViewElement {
  static override properties = {
    src: { noAccessor: true },
    schemas: {},
    load: { attribute: false },
    ui: {},
    buttons: {},
    action: {},
    method: {},
    formid: {},
    ajax: { type: Boolean },
    credentials: {},
    timeout: { type: Number },
    readReply: { attribute: false },
    wire: {},
    successMessage: { attribute: 'success-message' },
    readonly: { type: Boolean },
    disabled: { type: Boolean },
    exact: { type: Boolean },
    validateOn: { attribute: 'validate-on' },
    templates: { attribute: false },
    theme: { reflect: true },
    draft: {},
  };

  /** For a JSON Schema: the other documents that a `$ref` may lead to, by address. The attribute takes JSON. */
  declare schemas: FromJSONSchemaOptions['schemas'] | string;
  /** For a JSON Schema: gives a document that `schemas` lacks. Without it, nothing is fetched. */
  declare load: SchemaLoader | undefined;
  /** For a JSON Schema or Standard Schema: titles, order and widgets by path. The attribute takes JSON. */
  declare ui: UIByPath | string | undefined;
  /** Names with spaces or commas between them, or an array, which the attribute takes as JSON. */
  declare buttons: string | readonly ButtonLike[] | undefined;
  declare action: string | undefined;
  declare method: string | undefined;
  declare formid: string | undefined;
  declare ajax: boolean | undefined;
  declare credentials: FormSettings['credentials'];
  declare timeout: FormSettings['timeout'];
  declare readReply: FormSettings['readReply'];
  declare wire: FormSettings['wire'];
  /** What to show once the form has been saved. An empty one shows the built-in words. */
  declare successMessage: string | undefined;
  declare readonly: boolean | undefined;
  declare disabled: boolean | undefined;
  /** Saving adds nothing to the loaded value: no default, `false` or group that a person did not enter. */
  declare exact: boolean | undefined;
  declare validateOn: FormSettings['validateOn'];
  declare templates: Templates | undefined;
  /** By default the colours follow the page's `color-scheme`. `'auto'` follows the device's. */
  declare theme: 'auto' | 'light' | 'dark' | 'none' | undefined;
  /** The key under which what is typed is kept in the browser, until a submit is known to have succeeded. */
  declare draft: string | undefined;
}
