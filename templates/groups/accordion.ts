import { html } from 'lit';
import { attributes } from '../control.js';
import type { Markup, View } from '../view.js';

export interface AccordionView extends View {
  /** Whether the markup itself says that it is open, as it must where no element opens it. */
  readonly drawnOpen: boolean;
}

/** The frame of an accordion. */
export function accordion(view: AccordionView, content: unknown): Markup {
  const { field, widget } = view;
  const own = {
    class: widget.options.cssClass,
    ...widget.options.attributes,
    readonly: undefined,
    id: field.id,
    'aria-labelledby': `${field.id}-title`,
    'aria-describedby': view.describedBy,
  };
  const title = html`<span id="${field.id}-title">${field.title || view.t('Details')}</span>`;
  return html`
    <details class="sf-accordion" ?open=${view.drawnOpen}>
      <summary class="sf-accordion-title">${title} ${view.use('errorCount', field.errorCount)}</summary>
      <fieldset class="sf-group" ${attributes(own)}>
        ${view.use('description')}
        ${view.use('messages')}
        ${content}
      </fieldset>
    </details>
  `;
}
