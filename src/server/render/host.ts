import type { Form } from '../../form/tree/form.js';
import { handoverOf } from '../handover/state.js';
import { AttributeList } from '../html/attributes.js';
import type { TagAttributes } from '../html/tags.js';

/** What `renderForm` writes beside the form. */
export interface RenderFormOptions {
  /**
   * With `false`, the schema is kept out of the HTML, and the form works natively until the page sets `schema`. By
   * default it is written wherever it holds no code.
   */
  schema?: boolean;
}

/** With no `<` in it, nothing can end the script or open a comment. A browser never runs a script of this type. */
function script(json: string, marker = ''): string {
  return `<script type="application/json"${marker}>${json.replaceAll('<', '\\u003c')}</script>`;
}

/** The form's options, as the element takes them. */
function attributesOf({ options, locale }: Form): TagAttributes {
  const { buttons = [], timeout } = options;
  return {
    lang: locale,
    // With no script, a form that has no action posts to the page's own address. It must go on doing so.
    action: options.action ?? '',
    method: options.method,
    formid: options.formid,
    buttons: options.buttons && `${buttons}` !== 'submit' ? JSON.stringify(buttons) : undefined,
    ajax: options.ajax,
    credentials: options.credentials,
    timeout: timeout === undefined ? undefined : `${timeout}`,
    wire: options.wire,
    wording: options.wording,
    readonly: options.readonly,
    disabled: options.disabled,
    exact: options.exact,
    'validate-on': options.validateOn,
    'data-sf-upgrade': true,
  };
}

/** The `<schema-form>` around what was drawn. Its scripts come last, so that they do not delay the fields. */
export function writeHost(form: Form, drawn: string, { schema = true }: RenderFormOptions = {}): string {
  const { handover, document } = handoverOf(form, schema);
  const attributes = new AttributeList().write(attributesOf(form));
  return (
    `<schema-form${attributes}><div class="sf-root" data-sf-server>${drawn}</div>` +
    `${document ? script(document) : ''}${script(JSON.stringify(handover), ' data-sf-handover')}</schema-form>`
  );
}
