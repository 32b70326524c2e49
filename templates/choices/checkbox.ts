import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { CheckboxWidget } from '../../widgets/checkbox/widget.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export function checkbox(view: View<CheckboxWidget>): Markup {
  const { trueVal } = view.widget;
  const checked = view.field.pstruct === trueVal;
  return html`<input type="checkbox" class="sf-check" value=${trueVal} ${control(view)} .checked=${live(checked)} .indeterminate=${live(view.field.absent)} />`;
}

export function checkboxItem(view: View<CheckboxWidget>, content: unknown): Markup {
  const { field, widget, form } = view;
  const { label } = widget.options;
  return html`
    ${label ? html`<label class="sf-label" for=${field.id}>${field.title}</label>` : nothing}
    <label class="sf-choice" for=${field.id}>
      ${content}
      ${label ? form.translate(label) : field.title}
    </label>
    ${view.use('description')}
    ${view.use('messages')}
  `;
}
