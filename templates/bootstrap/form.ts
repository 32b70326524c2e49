import { html, nothing } from 'lit';
import type { Button } from '../../src/form/widget/button.js';
import type { Field } from '../../src/form/tree/field.js';
import { buttonAttributes, form as plainForm, goToField, isPrimary, summaryLine } from '../form.js';
import type { FormView, Markup, Notice } from '../view.js';
import bridge from './bridge.css?inline';

export function form(view: FormView): Markup {
  view.adoptCss?.(bridge);
  return html`<div class="sf-body sf-bootstrap">${plainForm(view)}</div>`;
}

export function notice(_view: FormView, { kind, text, action }: Notice): Markup {
  const isError = kind === 'error';
  const actionButton = action
    ? html`<button type="button" class="btn btn-secondary btn-sm" @click=${action.run}>${action.title}</button>`
    : nothing;
  return html`
    <div
      class="alert ${isError ? 'alert-danger' : 'alert-info'} d-flex flex-wrap align-items-center gap-2"
      role=${isError ? 'alert' : 'status'}
    >
      <p class="mb-0 me-auto">${text}</p>
      ${actionButton}
    </div>
  `;
}

export function summary(view: FormView): Markup {
  const { invalidFields, summaryLength, form } = view;
  const id = `${form.id}-summary`;
  const count = invalidFields.length - summaryLength;
  const link = (field: Field): Markup => html`
    <li>
      <a class="alert-link fw-normal d-inline-block align-top" href="#${field.id}" @click=${goToField(view, field)}>
        ${summaryLine(field)}
      </a>
    </li>
  `;
  const showRest = (): Markup => html`
    <button type="button" class="btn btn-secondary btn-sm mt-2" @click=${() => view.lengthenSummary()}>
      ${view.t('Show the rest (${count})', { count })}
    </button>
  `;
  return html`
    <div class="alert alert-danger text-break" data-sf-summary tabindex="-1" role="group" aria-labelledby=${id}>
      <p class="alert-heading fw-bold mb-1" id=${id} role="alert">${view.t('Please correct the following')}</p>
      <ul class="mb-0">
        ${invalidFields.slice(0, summaryLength).map(link)}
      </ul>
      ${count > 0 ? showRest() : nothing}
    </div>
  `;
}

/** A button whose `cssClass` names a Bootstrap colour gets no other. */
export function button(view: FormView, one: Button): Markup {
  const hasColour = /(^|\s)btn-(?!(sm|lg)\b)/.test(one.cssClass ?? '');
  const colour = isPrimary(view, one) ? 'btn-primary' : 'btn-secondary';
  const classes = hasColour ? 'btn' : `btn ${colour}`;
  return one.type === 'link'
    ? html`<a class=${classes} ${buttonAttributes(view, one)}>${view.t(one.title)}</a>`
    : html`<button class=${classes} ${buttonAttributes(view, one)}>${view.t(one.title)}</button>`;
}
