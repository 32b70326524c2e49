import { html } from 'lit';
import { attributes } from '../control.js';
import type { Markup, View } from '../view.js';

/** The frame of an accordion. Its element opens the `<details>`. */
export function accordion(view: View, content: unknown): Markup {
  const { field, widget } = view;
  const own = {
    class: widget.options.cssClass,
    ...widget.options.attributes,
    readonly: undefined,
    id: field.id,
    'aria-labelledby': `${field.id}-title`,
    'aria-describedby': view.describedBy,
  };
  return html`<details class="sf-accordion">
    <summary class="sf-accordion-title"><span id="${field.id}-title">${field.title || view.t('Details')}</span> ${view.use('errorCount', field.errorCount)}</summary>
    <fieldset class="sf-group" ${attributes(own)}>${view.use('description')}${view.use('messages')}${content}</fieldset>
  </details>`;
}
