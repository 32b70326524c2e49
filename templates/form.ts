import { html, nothing } from 'lit';
import type { Button } from '../src/form/widget/button.js';
import type { Field } from '../src/form/tree/field.js';
import { attributes } from './control.js';
import type { FormView, Markup, Notice } from './view.js';

/** What is inside the `<form>`. */
export function form(view: FormView): Markup {
  return html`
    ${view.notices.map((one) => view.use('notice', one))}
    ${view.invalidFields.length ? view.use('summary') : nothing}
    ${view.fields}
    ${view.shownButtons.length ? view.use('buttons') : nothing}
  `;
}

export function notice(_view: FormView, { kind, text, action }: Notice): Markup {
  return html`
    <div class="sf-notice" data-kind=${kind} role=${kind === 'error' ? 'alert' : 'status'}>
      <p>${text}</p>
      ${action ? html`<button type="button" class="sf-button" @click=${action.run}>${action.title}</button>` : nothing}
    </div>
  `;
}

/** A field's title after those of the groups around it. A numbered row needs no word of its sequence. */
export function trail(field: Field): string[] {
  const { parent, title } = field;
  const outer = parent?.node.typ.repeats ? parent.parent : parent;
  return [...(outer?.parent ? trail(outer) : []), ...(title && parent ? [title] : [])];
}

/** What the summary says of a field. */
export function summaryLine(field: Field): string {
  const text = field.errorText;
  const place = trail(field).join(', ');
  return place ? `${place}: ${text}` : text;
}

/** What a click on a line of the summary does. The link alone would not open a tab that hides the field. */
export function goToField(view: FormView, field: Field): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    void view.focusField(field);
  };
}

/** The element with `data-sf-summary` gets the focus after a failed submit. */
export function summary(view: FormView): Markup {
  const { invalidFields, summaryLength, form } = view;
  const count = invalidFields.length - summaryLength;
  const link = (field: Field): Markup => html`
    <li><a href="#${field.id}" @click=${goToField(view, field)}>${summaryLine(field)}</a></li>
  `;
  const showRest = (): Markup => html`
    <button type="button" class="sf-button" @click=${() => view.lengthenSummary()}>
      ${view.t('Show the rest (${count})', { count })}
    </button>
  `;
  return html`
    <div class="sf-summary" data-sf-summary tabindex="-1" role="group" aria-labelledby="${form.id}-summary">
      <p class="sf-summary-title" id="${form.id}-summary" role="alert">${view.t('Please correct the following')}</p>
      <ul>
        ${invalidFields.slice(0, summaryLength).map(link)}
      </ul>
      ${count > 0 ? showRest() : nothing}
    </div>
  `;
}

export function buttons(view: FormView): Markup {
  return html`<div class="sf-buttons">${view.shownButtons.map((one) => view.use('button', one))}</div>`;
}

/** The attributes of a button or link, less the classes of a theme. */
export function buttonAttributes(view: FormView, button: Button): ReturnType<typeof attributes> {
  const { form, busy, submitHeld } = view;
  const { name, value, type, link, cssClass } = button;
  const disabled = button.disabled || !!form.options.disabled;
  // Under the name of a field, Cancel could not be told from that field's control, and would pass for a save.
  const isMistakable = !button.validate && form.members.some(({ controlName }) => controlName === name);
  // A busy button keeps the focus, which a disabled one would lose.
  const own =
    type === 'link'
      ? { href: disabled ? undefined : link, 'aria-disabled': (disabled || !link) && 'true' }
      : {
          type,
          value,
          disabled,
          hidden: submitHeld && type === 'submit' && button.validate,
          name: isMistakable || view.isReservedName(name) ? `sf-${name}` : name,
          'aria-disabled': busy && 'true',
        };
  return attributes({ ...own, 'data-sf-button': form.buttons.indexOf(button), class: cssClass, ...button.attributes });
}

/** Whether it is the first button that validates and submits. */
export function isPrimary(view: FormView, one: Button): boolean {
  return one === view.shownButtons.find(({ type, validate }) => type === 'submit' && validate);
}

export function button(view: FormView, one: Button): Markup {
  const title = view.t(one.title);
  if (one.type === 'link') return html`<a class="sf-button" ${buttonAttributes(view, one)}>${title}</a>`;
  const classes = isPrimary(view, one) ? 'sf-button sf-primary' : 'sf-button';
  return html`<button class=${classes} ${buttonAttributes(view, one)}>${title}</button>`;
}
