import { html, nothing } from 'lit';
import type { Field } from '../../src/form/tree/field.js';
import type { Section } from '../../widgets/mapping/sections.js';
import { isWorded } from '../frames.js';
import type { Markup, View } from '../view.js';

/** One line of a wizard's review. */
export interface Answer {
  field: Field;
  /** The field's title, after those of the groups and rows around it. */
  title: string;
  /** The value as a person reads it, or `undefined` if there is none. A secret is a row of dots. */
  value: unknown;
  warnings: readonly string[];
  canChange: boolean;
}

export interface StepAnswers {
  step: Section;
  answers: readonly Answer[];
}

export interface ReviewView extends View {
  /** Opens a field's step and moves the focus to it. From there, the way forward leads back to the review. */
  change(field: Field): Promise<void>;
}

function changeLink(view: ReviewView, { field, title }: Answer): Markup {
  const change = (event: Event): void => {
    event.preventDefault();
    void view.change(field);
  };
  const name = view.t('Change ${title}', { title });
  return html`<a class="sf-change" href="#${field.id}" aria-label=${name} @click=${change}>${view.t('Change')}</a>`;
}

export function answer(view: ReviewView, one: Answer): Markup {
  const { field, title, value, warnings, canChange } = one;
  const shown =
    value === undefined
      ? html`<div class="sf-value sf-unanswered">${view.t('Not answered')}</div>`
      : html`<div class="sf-value" translate=${isWorded({ field, widget: field.widget }) ? nothing : 'no'}>${value}</div>`;
  return html`
    <div class="sf-answer">
      <dt class="sf-answer-title">${title}</dt>
      <dd class="sf-answer-value">
        ${shown}
        ${warnings.length ? view.use('warnings', warnings, `${field.id}-answer`) : nothing}
      </dd>
      ${canChange ? html`<dd class="sf-answer-action">${changeLink(view, one)}</dd>` : nothing}
    </div>
  `;
}

export function review(view: ReviewView, steps: readonly StepAnswers[]): Markup {
  const part = ({ step, answers }: StepAnswers): Markup => {
    const id = `${view.field.id}-answers-${step.index}`;
    return html`
      <div class="sf-answers" role="group" aria-labelledby=${id}>
        <p class="sf-answers-title" id=${id}>${step.title}</p>
        <dl class="sf-answer-list">${answers.map((one) => view.use('answer', one))}</dl>
      </div>
    `;
  };
  return html`<div class="sf-review">${steps.map(part)}</div>`;
}
