import { html, nothing } from 'lit';
import type { Section } from '../../widgets/mapping/sections.js';
import { isReview } from '../../widgets/wizard/steps.js';
import type { ReviewView, StepAnswers } from './review.js';
import type { SectionsView } from './sections.js';
import type { Markup } from '../view.js';

export interface WizardView extends SectionsView, ReviewView {
  readonly previous: Section | undefined;
  readonly next: Section | undefined;
  /** A step's async checks are awaited. */
  readonly checking: boolean;
  /** What the review lists, once the code for that is loaded. */
  readonly answers: readonly StepAnswers[] | undefined;
  /** Whether a person has been past a step, and nothing in it is left to answer or correct. */
  isFinished(step: Section): boolean;
  /** Goes back freely, and forward as far as the steps on the way are valid. */
  go(to: Section): Promise<void>;
}

/** What stands before a step's title. The review is not counted among the steps. */
function stepMark(view: WizardView, section: Section, number: number): Markup {
  if (isReview(section)) return html`<span class="sf-step-number" aria-hidden="true">≡</span>`;
  return view.isFinished(section)
    ? html`<span class="sf-step-number" role="img" aria-label="${number}, ${view.t('Completed')}">✓</span>`
    : html`<span class="sf-step-number">${number}</span>`;
}

function step(view: WizardView, section: Section, number: number): Markup {
  const { current } = view;
  const errors = view.use('errorCount', section.errorCount);
  return html`
    <li>
      <button
        type="button"
        class="sf-step"
        aria-current=${section === current ? 'step' : nothing}
        ?data-passed=${section.index < current!.index}
        ?data-finished=${view.isFinished(section)}
        @click=${() => view.go(section)}
      >
        ${stepMark(view, section, number)} <span class="sf-step-title">${section.title}</span> ${errors}
      </button>
    </li>
  `;
}

/** It is empty until it is opened. With no script it never is: all steps then show at once, with their answers. */
function reviewPanel(view: WizardView, section: Section): unknown {
  if (section !== view.current) return nothing;
  const { field, answers } = view;
  const titleId = `${field.id}-title-${section.index}`;
  return html`
    <div class="sf-panel" role="group" tabindex="-1" id="${field.id}-panel-${section.index}" aria-labelledby=${titleId}>
      <p class="sf-legend" id=${titleId}>${section.title}</p>
      ${answers ? view.use('review', answers) : nothing}
    </div>
  `;
}

function panel(view: WizardView, section: Section): Markup {
  const { field, current, shownSections } = view;
  const titleId = `${field.id}-title-${section.index}`;
  const heading = view.t('Step ${number} of ${count}: ${title}', {
    number: shownSections.indexOf(section) + 1,
    count: shownSections.filter((one) => !isReview(one)).length,
    title: section.title,
  });
  return html`
    <div
      class="sf-panel"
      role="group"
      tabindex="-1"
      id="${field.id}-panel-${section.index}"
      aria-labelledby=${titleId}
      ?hidden=${section !== current}
    >
      <p class="sf-legend" id=${titleId}>${section.shown ? heading : nothing}</p>
      ${view.use('sectionFields', section)}
    </div>
  `;
}

export function wizard(view: WizardView): Markup {
  return html`
    ${view.outside.map((member) => view.child(member))}
    <ol class="sf-steps" aria-label=${view.t('Steps')}>
      ${view.shownSections.map((section, pos) => step(view, section, pos + 1))}
    </ol>
    ${view.sections.map((section) => (isReview(section) ? reviewPanel(view, section) : panel(view, section)))}
  `;
}

/** `classes` are those of the two buttons. A busy button keeps the focus, which a disabled one would lose. */
export function stepButtons(view: WizardView, classes = { back: 'sf-button', next: 'sf-button sf-primary' }): Markup {
  const { previous, next, checking } = view;
  const back = (to: Section): Markup => html`
    <button type="button" class=${classes.back} @click=${() => view.go(to)}>${view.t('Back')}</button>
  `;
  const forward = (to: Section): Markup => html`
    <button
      type="button"
      class=${classes.next}
      aria-disabled=${checking ? 'true' : nothing}
      @click=${() => view.go(to)}
    >
      ${view.t('Next')}
    </button>
  `;
  return html`
    <div class="sf-step-buttons" ?hidden=${!previous && !next}>
      ${previous ? back(previous) : nothing}
      ${next ? forward(next) : nothing}
    </div>
  `;
}

/** There is nothing to check, so all steps show at once. */
export function viewOnlyWizard(view: WizardView): Markup {
  const part = (section: Section): Markup => html`
    <fieldset class="sf-group" ?hidden=${!section.shown}>
      <legend class="sf-legend">${section.title}</legend>
      ${view.use('sectionFields', section)}
    </fieldset>
  `;
  return html`
    <div class="sf-fields">
      ${view.outside.map((member) => view.child(member))}
      ${view.sections.map(part)}
    </div>
  `;
}
