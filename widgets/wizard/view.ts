import { html, nothing } from 'lit';
import type { Shown } from '../../src/view/widget-view.js';
import { errorCount, sectionFields } from '../../templates/groups/sections.js';
import { stepButtons, viewOnlyWizard, wizard, type WizardView } from '../../templates/groups/wizard.js';
import SectionsWidgetView from '../mapping/sections-view.js';
import type { Section } from '../mapping/sections.js';
import { Progress } from './progress.js';
import type { Review } from './review-view.js';
import { isReview } from './steps.js';
import type { WizardWidget } from './widget.js';

export default class WizardWidgetView extends SectionsWidgetView implements Shown<WizardView, 'go' | 'change'> {
  static override templates = { wizard, 'readonly/wizard': viewOnlyWizard, stepButtons, errorCount, sectionFields };

  readonly checking: boolean = false;
  progress = new Progress();
  /** What lists the answers, once its code is loaded. */
  review: Review | undefined;

  get previous(): Section | undefined {
    return this.self.shownSections.findLast(({ index }) => index < this.self.current!.index);
  }

  get next(): Section | undefined {
    return this.self.shownSections.find((step) => step.index > this.self.current!.index && this.progress.stopsAt(step));
  }

  get answers(): WizardView['answers'] {
    return this.review?.answersOf(this.self.shownSections);
  }

  isFinished(step: Section): boolean {
    return this.progress.isFinished(step);
  }

  /** The title of the review, if there is one. */
  get reviewTitle(): string | undefined {
    const { review } = (this.widget as WizardWidget).options;
    if (!review || this.field.viewOnly || this.field.absent) return undefined;
    return review === true ? this.self.t('Check your answers') : this.form.translate(review);
  }

  protected override findSections(): { sections: Section[]; outside: SectionsWidgetView['outside'] } {
    const found = super.findSections();
    const { reviewTitle: title } = this;
    const index = found.sections.length;
    if (title) found.sections.push({ index, title, members: [], isChild: false, shown: true, errorCount: 0 });
    return found;
  }

  override prepare(): void {
    super.prepare();
    if (!this.field.viewOnly) this.progress.standAt(this.self.current, this.self.shownSections);
  }

  /** With no element, the review shows only if it was opened before this is called. */
  override load(): Promise<unknown> | undefined {
    if (!this.reviewTitle) return undefined;
    this.prepare();
    return isReview(this.current) ? this.#loadReview() : undefined;
  }

  async #loadReview(): Promise<void> {
    const { reviewByViews } = await import('./review-view.js');
    this.review = await reviewByViews(this.field);
  }

  override render(): unknown {
    const { shown, viewOnly } = this.field;
    return html`${super.render()}${shown && !viewOnly ? this.self.use('stepButtons') : nothing}`;
  }
}
