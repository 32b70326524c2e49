import { html, nothing } from 'lit';
import type { Attributes } from '../src/form/widget/attributes.js';
import { ChoiceWidget } from '../src/form/widget/choices.js';
import { isTemporal } from '../src/schema/node/is-temporal.js';
import { attributes } from './control.js';
import { markedDescription, markedTitle, titleOf } from './texts.js';
import type { Markup, View } from './view.js';

// What stands around a widget's own template: its title, description and messages.

export function description(view: View, classes = 'sf-description'): unknown {
  const { field } = view;
  if (!field.node.description) return nothing;
  const marked = markedDescription(view, field);
  return marked
    ? html`<div class=${classes} id="${field.id}-description">${marked}</div>`
    : html`<p class=${classes} id="${field.id}-description">${field.description}</p>`;
}

/** The warnings of the view's field, or of a row that has no view of its own. */
export function warnings(view: View, texts = view.shownWarnings, id = view.field.id): Markup {
  return html`<p class="sf-warning" id="${id}-warning">${texts.join('\n')}</p>`;
}

export function messages(view: View): unknown {
  const { field, error } = view;
  if (error) return html`<p class="sf-error" id="${field.id}-error" .textContent=${error}></p>`;
  if (view.shownWarnings.length) return view.use('warnings');
  return field.pending ? html`<p class="sf-pending">${view.t('Checking…')}</p>` : nothing;
}

export function item(view: View, content: unknown): Markup {
  const { required, id, title } = view.field;
  const classes = required ? 'sf-label sf-required' : 'sf-label';
  const marked = markedTitle(view, view.field);
  // The same twice, since a label apart would cost each field of every form one more template.
  if (marked) {
    return html`
      <label class=${classes} for=${id}>${marked}</label>
      ${view.use('description')}
      ${content}
      ${view.use('messages')}
    `;
  }
  return html`
    <label class=${classes} for=${id} .textContent=${title}></label>
    ${view.use('description')}
    ${content}
    ${view.use('messages')}
  `;
}

export function viewOnlyItem(view: View, content: unknown): Markup {
  return html`
    <dl class="sf-view">
      <dt class="sf-label">${titleOf(view, view.field)}</dt>
      <dd>
        ${view.use('description')}
        ${content}
        ${view.use('messages')}
      </dd>
    </dl>
  `;
}

function legend(view: View, kind: string): Markup {
  const { field } = view;
  const classes = field.required ? `${kind} sf-required` : kind;
  const marked = markedTitle(view, field);
  return marked
    ? html`<legend class=${classes}>${marked}</legend>`
    : html`<legend class=${classes} .textContent=${field.title}></legend>`;
}

/** A group's own message stands before its members, which may be many. */
export function group(view: View, content: unknown): Markup {
  const { field, widget } = view;
  const isValue = widget.holds === 'value';
  const { cssClass, attributes: given } = widget.options;
  const { title, untitled } = field;
  const own: Record<string, Attributes[string]> = {};
  // A row keeps its numbered name for screen readers.
  if (untitled && title) own['aria-label'] = title;
  if (!isValue && (cssClass || given)) Object.assign(own, { class: cssClass }, given, { readonly: undefined });
  Object.assign(own, view.groupAttributes);
  own.id = field.id;
  own['aria-describedby'] = view.describedBy;
  const kind = isValue ? 'sf-label' : 'sf-legend';
  const said = view.use('messages');
  return html`
    <fieldset class="sf-group" ${attributes(own)}>
      ${title && !untitled ? legend(view, kind) : nothing}
      ${view.use('description')}
      ${isValue ? nothing : said}
      ${content}
      ${isValue ? said : nothing}
    </fieldset>
  `;
}

/** For a field with nothing to see. A message names it, since no label does. */
export function bare(view: View, content: unknown): Markup {
  const { field, error } = view;
  return html`
    ${content}
    ${error ? html`<p class="sf-error" id="${field.id}-error">${field.title}: ${error}</p>` : nothing}
  `;
}

/** Whether the form puts the value into words, as it does a choice, a tick or a date. Other text is a person's own. */
export function isWorded({ field, widget }: Pick<View, 'field' | 'widget'>): boolean {
  if (widget instanceof ChoiceWidget) return !(widget.options as { tags?: boolean }).tags;
  return widget.frame === 'checkboxItem' || isTemporal(field.node.typ);
}

/** The result of `compute`. A screen reader says it when it changes, unless it is one of many in rows. */
export function computed(view: View): Markup {
  const { field, text, describedBy } = view;
  const isInRow = field.path.some((step) => typeof step === 'number');
  return html`
    <output
      class="sf-value sf-computed"
      id=${field.id}
      aria-live=${isInRow ? 'off' : 'polite'}
      aria-describedby=${describedBy ?? nothing}
      translate=${isWorded(view) ? nothing : 'no'}
      .textContent=${text || '–'}
    ></output>
  `;
}

/** The view-only form of any widget that has none of its own. */
export function viewOnly(view: View): Markup {
  const { field, text } = view;
  return html`<p class="sf-value" id=${field.id} translate=${isWorded(view) ? nothing : 'no'}>${text || '–'}</p>`;
}
