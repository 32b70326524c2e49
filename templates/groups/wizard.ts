import { html, nothing } from 'lit';
import type { Section } from '../../widgets/mapping/sections.js';
import type { SectionsView } from './sections.js';
import type { Markup } from '../view.js';

export interface WizardView extends SectionsView {
  readonly previous: Section | undefined;
  readonly next: Section | undefined;
  /** A step's async checks are awaited. */
  readonly checking: boolean;
  /** Goes back freely, and forward as far as the steps on the way are valid. */
  go(to: Section): Promise<void>;
}

export function wizard(view: WizardView): Markup {
  const { field, current, shownSections } = view;
  const step = (section: Section, at: number): Markup =>
    html`<li><button type="button" class="sf-step" aria-current=${section === current ? 'step' : nothing} ?data-passed=${section.index < current!.index} @click=${() => view.go(section)}><span class="sf-step-number">${at + 1}</span> <span class="sf-step-title">${section.title}</span> ${view.use('errorCount', section.errorCount)}</button></li>`;
  const heading = (section: Section): string =>
    view.t('Step ${number} of ${count}: ${title}', {
      number: shownSections.indexOf(section) + 1,
      count: shownSections.length,
      title: section.title,
    });
  const panel = (section: Section): Markup =>
    html`<div class="sf-panel" role="group" tabindex="-1" id="${field.id}-panel-${section.index}" aria-labelledby="${field.id}-title-${section.index}" ?hidden=${section !== current}><p class="sf-legend" id="${field.id}-title-${section.index}">${section.shown ? heading(section) : nothing}</p>${view.use('sectionFields', section)}</div>`;
  return html`${view.outside.map((member) => view.child(member))}<ol class="sf-steps" aria-label=${view.t('Steps')}>${shownSections.map(step)}</ol>${view.sections.map(panel)}`;
}

/** A busy button keeps the focus, which a disabled one would lose. */
export function stepButtons(view: WizardView): Markup {
  const { previous, next, checking } = view;
  return html`<div class="sf-step-buttons" ?hidden=${!previous && !next}>${previous ? html`<button type="button" class="sf-button" @click=${() => view.go(previous)}>${view.t('Back')}</button>` : nothing}${next ? html`<button type="button" class="sf-button sf-primary" aria-disabled=${checking ? 'true' : nothing} @click=${() => view.go(next)}>${view.t('Next')}</button>` : nothing}</div>`;
}

/** There is nothing to check, so all steps show at once. */
export function viewOnlyWizard(view: WizardView): Markup {
  const part = (section: Section): Markup =>
    html`<fieldset class="sf-group" ?hidden=${!section.shown}><legend class="sf-legend">${section.title}</legend>${view.use('sectionFields', section)}</fieldset>`;
  return html`<div class="sf-fields">${view.outside.map((member) => view.child(member))}${view.sections.map(part)}</div>`;
}
