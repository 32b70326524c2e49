import { html, nothing } from 'lit';
import { attributes } from '../control.js';
import { markedDescription, titleOf } from '../texts.js';
import type { Markup, View } from '../view.js';

export function note(view: View): Markup {
  const { field, widget } = view;
  const own = { class: widget.options.cssClass, ...widget.options.attributes, id: field.id };
  return html`
    <div class="sf-note" ${attributes(own)}>
      ${field.node.title ? html`<p class="sf-note-title">${titleOf(view, field)}</p>` : nothing}
      ${markedDescription(view, field) ?? html`<p class="sf-note-text">${field.description}</p>`}
    </div>
  `;
}
