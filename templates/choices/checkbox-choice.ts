import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../src/form/widget/choices.js';
import { attributes } from '../control.js';
import { type ChoiceView, grouped } from './select.js';
import { labelOf } from '../texts.js';
import type { Markup } from '../view.js';

export type InputType = 'checkbox' | 'radio';

/** The attributes of one box of a list. */
export function choiceControl(view: ChoiceView, type: InputType, choice: Choice): ReturnType<typeof attributes> {
  const given = view.attributesFor();
  const disabled = given.disabled || (choice.disabled && !view.chosen.has(choice.value));
  return attributes({ ...given, id: undefined, type, value: choice.value, disabled });
}

/** While nothing is chosen, the empty choice is. */
export function isChecked({ chosen }: ChoiceView, { value }: Choice): boolean {
  return chosen.has(value) || (!value && !chosen.size);
}

export function choice(view: ChoiceView, type: InputType, one: Choice): Markup {
  return html`
    <label class="sf-choice">
      <input class="sf-check" ${choiceControl(view, type, one)} .checked=${live(isChecked(view, one))} />
      ${labelOf(view, one)}
    </label>
  `;
}

export function choiceList(view: ChoiceView, type: InputType): unknown {
  const { inline } = view.widget.options as { inline?: boolean };
  return grouped(view.choices).map((run) => {
    const { group } = run[0]!;
    const list = html`
      <div class="sf-choices" ?data-inline=${inline}>
        ${run.map((one) => view.use('choice', type, one))}
      </div>
    `;
    if (group === undefined) return list;
    return html`
      <fieldset class="sf-group">
        <legend class="sf-description">${group}</legend>
        ${list}
      </fieldset>
    `;
  });
}

export function checkboxChoice(view: ChoiceView): unknown {
  return view.use('choiceList', 'checkbox');
}
