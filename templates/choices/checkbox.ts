import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { CheckboxWidget } from '../../widgets/checkbox/widget.js';
import { isMarkdown } from '../../src/schema/text/markdown.js';
import { control } from '../control.js';
import { titleOf } from '../texts.js';
import type { Markup, View } from '../view.js';

export function checkbox(view: View<CheckboxWidget>): Markup {
  const { trueVal } = view.widget;
  const checked = view.field.pstruct === trueVal;
  return html`<input type="checkbox" class="sf-check" value=${trueVal} ${control(view)} .checked=${live(checked)} .indeterminate=${live(view.field.absent)} />`;
}

/** The text beside a box: the widget's `label`, or else the field's title. */
export function boxLabel(view: View<CheckboxWidget>): unknown {
  const { field, widget, form } = view;
  const { label } = widget.options;
  if (!label) return titleOf(view, field);
  return isMarkdown(label) ? view.use('markdown', form.translate(label.markdown)) : form.translate(label);
}

export function checkboxItem(view: View<CheckboxWidget>, content: unknown): Markup {
  const { field, widget } = view;
  const { label } = widget.options;
  const mark = field.required ? 'sf-required' : '';
  return html`
    ${label ? html`<label class="sf-label ${mark}" for=${field.id}>${titleOf(view, field)}</label>` : nothing}
    <label class="sf-choice" for=${field.id}>
      ${content}
      ${mark && !label ? html`<span class=${mark}>${boxLabel(view)}</span>` : boxLabel(view)}
    </label>
    ${view.use('description')}
    ${view.use('messages')}
  `;
}
