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
    markdown: { type: Boolean },
    buttons: {},
    action: {},
    method: {},
    formid: {},
    ajax: { type: Boolean },
    credentials: {},
    timeout: { type: Number },
    readReply: { attribute: false },
    wire: {},
    wording: {},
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
  /** For a JSON Schema or Standard Schema: reads each `description` as Markdown. */
  declare markdown: boolean | undefined;
  /** Names with spaces or commas between them, or an array, which the attribute takes as JSON. */
  declare buttons: string | readonly ButtonLike[] | undefined;
  /** Where a valid form posts. Without it or `ajax`, the page never navigates. */
  declare action: string | undefined;
  /** The method of the post, which is `'post'` by default. */
  declare method: string | undefined;
  /** The value that is posted as `__formid__`, which is `'deform'` by default. */
  declare formid: string | undefined;
  /** Posts by `fetch`, to `action` or to the page's own URL, and stays on the page. */
  declare ajax: boolean | undefined;
  /** For `ajax`, this says whether cookies are sent, as it does in `fetch`. */
  declare credentials: FormSettings['credentials'];
  /** For `ajax`, these are the milliseconds after which a request is given up. By default it never is. */
  declare timeout: FormSettings['timeout'];
  /** For `ajax`, this is your own reading of a reply, as `FormSettings` describes it. */
  declare readReply: FormSettings['readReply'];
  /** With `'deform'`, the form posts and reads replies just as Deform's own page does. */
  declare wire: FormSettings['wire'];
  /** With `'plain'`, the built-in messages say what to do, such as "Enter a whole number". */
  declare wording: FormSettings['wording'];
  /**
   * The text to show after a save, until the next edit. An empty one shows the built-in words. Without it, only a screen
   * reader is told.
   */
  declare successMessage: string | undefined;
  /** Shows every field as text. */
  declare readonly: boolean | undefined;
  /** Disables every control. */
  declare disabled: boolean | undefined;
  /** Saving adds nothing to the loaded value: no default, `false` or group that a person did not enter. */
  declare exact: boolean | undefined;
  /** Says when fields are checked and their messages show, as `FormSettings` describes it. */
  declare validateOn: FormSettings['validateOn'];
  /** Replaces templates by name, for this form. */
  declare templates: Templates | undefined;
  /** By default the colours follow the page's `color-scheme`. `'auto'` follows the device's. */
  declare theme: 'auto' | 'light' | 'dark' | 'none' | undefined;
  /** The key under which what is typed is kept in the browser, until a submit is known to have succeeded. */
  declare draft: string | undefined;
}
