import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { fire } from '../../src/element/form/events.js';
import type { FormViewElement } from '../../src/element/form/form-view-element.js';
import { announce } from '../../src/element/page/announce.js';
import { actOnce } from '../../src/element/page/double-click.js';
import { focusWithin } from '../../src/element/page/focus.js';
import { allUpdated, waitFor } from '../../src/element/page/updates.js';
import { readField } from '../../src/element/submit/host.js';
import type { Field } from '../../src/form/tree/field.js';
import { invalidFields } from '../../src/form/validation/messages.js';
import shared from '../../templates/theme/sections.css?inline';
import own from '../../templates/theme/wizard.css?inline';
import { SectionsElement } from '../mapping/sections-element.js';
import type { Section } from '../mapping/sections.js';
import type { Arrival, StepHistory } from './browser/history.js';
import { Progress } from './progress.js';
import { findStep, isReview, nameOfStep } from './steps.js';
import WizardWidgetView from './view.js';
import type { WizardWidget } from './widget.js';

/** The controls in which Enter submits a form. */
const SUBMITS = 'select,input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])';

export default class WizardElement extends SectionsElement {
  static override theme = shared + own;

  static {
    delegate(this, WizardWidgetView, ['previous', 'next', 'answers', 'isFinished']);
  }

  declare readonly [VIEW]: WizardWidgetView;
  declare readonly next: WizardWidgetView['next'];
  /** The move whose checks are awaited. Any other move replaces it. */
  #move: object | undefined;
  #host: FormViewElement | null = null;
  #loaded: { loads: number; initial: unknown } | undefined;
  /** The step that listeners and the history last heard of, and why another has opened since. */
  #told: Section | undefined;
  #arrival: Arrival = 'move';
  #history: StepHistory | undefined;
  readonly #loading: { review?: Promise<void>; history?: Promise<void> } = {};

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKey);
  }

  get checking(): boolean {
    return !!this.#move;
  }

  protected override open(section: Section | undefined): void {
    this.#move = undefined;
    super.open(section);
  }

  async go(to: Section, byEnter = false): Promise<void> {
    actOnce();
    const from = this.current!.index;
    if (to.index === from || (to.index > from && this.#move)) return;
    if (to.index < from) this[VIEW].progress.endChange();
    const target = to.index > from ? this.#readStep(to) : to;
    if (!target || (target.index > from && !this.field.disabled && !(await this.#passes(from, target.index)))) return;
    this.open(target);
    await allUpdated();
    const panel = this.querySelector<HTMLElement>(`#${this.field.id}-panel-${this.current?.index}`);
    // Who pressed Enter in a field wants to go on typing, and is told of the step instead.
    if (byEnter && focusWithin(panel)) announce(this, panel!.firstElementChild?.textContent ?? target.title);
    else this.#focusStep(panel ?? this);
  }

  /** Focus alone does not scroll to a step whose end is in sight, as it is after "Next" on a small screen. */
  #focusStep(panel: HTMLElement): void {
    panel.focus();
    if (panel.getBoundingClientRect().top < 0) panel.scrollIntoView();
  }

  /**
   * Goes to the step that has a number, counted from 1, or that holds the field of a name, or to the `'review'`. The
   * steps on the way forward are checked. It resolves to whether that step is now open.
   */
  async goToStep(wanted: number | string): Promise<boolean> {
    await allUpdated();
    const step = findStep(this.field, this.shownSections, wanted);
    this[VIEW].progress.endChange();
    if (step) await this.go(step);
    await allUpdated();
    return !!step && this.current?.index === step.index;
  }

  async change(field: Field): Promise<void> {
    actOnce();
    this[VIEW].progress.beginChange(this.shownSections);
    this.#arrival = 'change';
    await this.#host?.focusField(field);
  }

  /** @internal Opens the review with no check, as it was open when a draft was kept. */
  revealReview(): void {
    const review = this.sections.find(isReview);
    if (review) this.open(review);
  }

  /** Reads the controls of the open step. What they hold may change which step is next. */
  #readStep(to: Section): Section | undefined {
    const isNext = to.index === this.next?.index;
    for (const member of this.current!.members) member.walk(readField);
    this.performUpdate();
    return isNext ? this.next : to;
  }

  /** Checks the steps from one up to another, and stops at the first that has errors. */
  async #passes(from: number, to: number): Promise<boolean> {
    const move = {};
    this.#move = move;
    this.requestUpdate();
    try {
      for (const { members } of this.sections.slice(from, to)) {
        for (const member of members) member.walk(readField);
        const shown = members.filter((member) => member.shown);
        const verdicts = await Promise.all(shown.map((member) => member.check()));
        if (this.#move !== move) return false;
        if (verdicts.every(Boolean)) continue;
        // There may be none, if the form was edited while its async checks ran.
        const [first] = shown.flatMap((member) => invalidFields(member));
        if (first) void this.#host?.focusField(first);
        return false;
      }
      return true;
    } finally {
      if (this.#move === move) this.#move = undefined;
      this.requestUpdate();
    }
  }

  #onKey(event: KeyboardEvent): void {
    const isTaken = event.defaultPrevented || event.isComposing || event.keyCode === 229;
    if (event.key !== 'Enter' || isTaken || !(event.composedPath()[0] as Element).matches(SUBMITS)) return;
    // A key that is held down must not run through the steps, and submit at the end.
    const { next } = this;
    if (next || event.repeat) event.preventDefault();
    if (next && !event.repeat) void this.go(next, true);
  }

  /** A wizard in a row, a tab or an accordion is a side road, and does not keep the form from being submitted. */
  get #holdsSubmit(): boolean {
    const { field } = this;
    for (let above = field.parent; above; above = above.parent)
      if (above.widget.holds === 'rows' || above.widget.showsInnerErrors) return false;
    return this.isConnected && !!this.next && field.visible && !field.viewOnly;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#host?.holdSubmit(this, false);
  }

  protected override willUpdate(): void {
    const { loads, initial } = this.field;
    const before = this.#loaded;
    this.#loaded = { loads, initial };
    // A reset starts over. So does a new value, unless it comes while the person is at work here.
    if (before && before.loads !== loads && (before.initial === initial || !this.matches(':focus-within'))) {
      this.open(undefined);
      this[VIEW].progress = new Progress();
      this.#arrival = 'restart';
    }
    super.willUpdate();
    if (this[VIEW].reviewTitle) this.#loading.review ??= waitFor(this.#loadReview().catch(reportError));
    if (this.#keepsHistory) this.#loading.history ??= waitFor(this.#loadHistory().catch(reportError));
  }

  get #keepsHistory(): boolean {
    return !!(this.widget as WizardWidget).options.history && !this.field.viewOnly;
  }

  async #loadReview(): Promise<void> {
    const { reviewByElements } = await import('./browser/review.js');
    this[VIEW].review = reviewByElements(this);
    this.requestUpdate();
  }

  async #loadHistory(): Promise<void> {
    const { StepHistory } = await import('./browser/history.js');
    this.#history = new StepHistory(this);
    const step = this.#history.stepToResume;
    if (step && step.index > this.current!.index && !this.field.errorCount) this.open(step);
  }

  /** Tells the history and the page's listeners if another step has opened. */
  #tellOfStep(): void {
    const { current, shownSections, field } = this;
    const [before, arrival] = [this.#told, this.#arrival];
    [this.#told, this.#arrival] = [current, 'move'];
    if (!before || !current || before.index === current.index || field.viewOnly) return;
    if (this.#keepsHistory) this.#history?.record(arrival);
    fire(this, 'form-step', {
      path: field.path.join('.'),
      number: shownSections.indexOf(current) + 1,
      count: shownSections.length,
      name: nameOfStep(current),
      title: current.title,
    });
  }

  protected override updated(): void {
    this.#host = this.closest<FormViewElement>('schema-form');
    this.#host?.holdSubmit(this, this.#holdsSubmit);
    this.#tellOfStep();
  }
}
