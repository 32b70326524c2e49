import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../src/form/widget/choices.js';
import type { CheckboxWidget } from '../../widgets/checkbox/widget.js';
import { choiceControl, type InputType, isChecked } from '../choices/checkbox-choice.js';
import { boxLabel } from '../choices/checkbox.js';
import { labelOf, titleOf } from '../texts.js';
import { attributes } from '../control.js';
import type { PartsView } from '../controls/date-input.js';
import type { MoneyView } from '../controls/money-input.js';
import { type ChoiceView, selectOptions } from '../choices/select.js';
import type { Markup, View } from '../view.js';

const BY_TYPE: Record<string, string> = { color: 'form-control form-control-color', range: 'form-range' };

/** `control()`, with the classes by which Bootstrap shows a control's kind and state. */
function styled(view: View, kind?: string, part?: string): ReturnType<typeof attributes> {
  const given = view.attributesFor(part);
  const classes = [
    kind ?? BY_TYPE[`${given.type}`] ?? 'form-control',
    !kind && (given.size || given.cols) && 'w-auto mw-100',
    given['aria-invalid'] && 'is-invalid',
    given.readonly && 'bg-body-tertiary',
    given.class,
  ];
  return attributes({ ...given, class: classes.filter(Boolean).join(' ') });
}

export function textInput(view: View): Markup {
  return html`<input type="text" ${styled(view)} .value=${live(view.text)} />`;
}

export function password(view: View): Markup {
  return html`<input type="password" ${styled(view)} .value=${live(view.text)} />`;
}

export function textArea(view: View): Markup {
  return html`<textarea ${styled(view)} .value=${live(view.text)}></textarea>`;
}

export function partInput(view: PartsView, part: string): Markup {
  return html`<input ${styled(view, undefined, part)} .value=${live(view.partText(part))} />`;
}

export function moneyInput(view: MoneyView): unknown {
  const input = view.use('textInput');
  if (!view.sign) return input;
  return html`
    <div class="input-group flex-nowrap">
      <span class="input-group-text text-nowrap" id="${view.field.id}-sign">${view.sign}</span>
      ${input}
    </div>
  `;
}

export function select(view: ChoiceView): Markup {
  return html`<select ${styled(view, 'form-select')}>${selectOptions(view)}</select>`;
}

export function checkbox(view: View<CheckboxWidget>): Markup {
  const { trueVal } = view.widget;
  const checked = view.field.pstruct === trueVal;
  return html`<input type="checkbox" value=${trueVal} ${styled(view, 'form-check-input')} .checked=${live(checked)} .indeterminate=${live(view.field.absent)} />`;
}

export function checkboxItem(view: View<CheckboxWidget>, content: unknown): Markup {
  const { field, widget } = view;
  const { label } = widget.options;
  const mark = field.required ? 'sf-required' : '';
  return html`
    ${label ? html`<label class="sf-label form-label ${mark}" for=${field.id}>${titleOf(view, field)}</label>` : nothing}
    <div class="form-check">
      ${content}
      <label class="form-check-label ${label ? '' : mark}" for=${field.id}>${boxLabel(view)}</label>
    </div>
    ${view.use('messages')}
    ${view.use('description')}
  `;
}

export function choice(view: ChoiceView, type: InputType, one: Choice): Markup {
  return html`
    <label class="form-check d-block">
      <input
        class=${view.error ? 'form-check-input is-invalid' : 'form-check-input'}
        ${choiceControl(view, type, one)}
        .checked=${live(isChecked(view, one))}
      />
      <span class="form-check-label">${labelOf(view, one)}</span>
    </label>
  `;
}
