import type { ReactiveController, ReactiveElement } from 'lit';
import type { Field } from '../../../src/form/tree/field.js';
import type { Section } from '../../mapping/sections.js';
import { isComplete } from '../steps.js';

// Loaded only by a wizard that has `history`. The address never changes. Each entry's state holds the trail of steps
// that led to it, so a wizard always knows how many entries lie between it and an earlier step.

interface Wizard extends ReactiveElement {
  readonly field: Field;
  readonly current: Section | undefined;
  readonly shownSections: readonly Section[];
  go(to: Section): Promise<void>;
}

interface State {
  limoneSteps?: { wizard: string; trail: number[] };
}

/** Why a step has opened: a link of the review, a reset or a new value, or anything else. */
export type Arrival = 'change' | 'restart' | 'move';

/** Keeps a wizard's steps and the browser's history in line. */
export class StepHistory implements ReactiveController {
  /** The browser is on its way to another entry, or the wizard to that entry's step. */
  #waitsFor: 'browser' | 'wizard' | undefined;
  #index: number;

  constructor(private readonly wizard: Wizard) {
    this.#index = wizard.current?.index ?? 0;
    wizard.addController(this);
  }

  hostConnected(): void {
    addEventListener('popstate', this.#onPopState);
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this.#onPopState);
    this.#waitsFor = undefined;
  }

  /** Tells wizards apart, and is the same after a reload. */
  get #name(): string {
    const { field } = this.wizard;
    return [this.wizard.closest('schema-form')?.id, field.form.options.formid, ...field.path].join('/');
  }

  get #trail(): number[] | undefined {
    const { wizard, trail } = (history.state as State | null)?.limoneSteps ?? {};
    return wizard === this.#name ? trail : undefined;
  }

  /** Whatever else is in the state, such as a router's, stays in it. */
  #write(method: 'pushState' | 'replaceState', trail: number[]): void {
    const state: unknown = history.state;
    history[method]({ ...(typeof state === 'object' && state), limoneSteps: { wizard: this.#name, trail } }, '');
  }

  /** The step of the present entry, or the nearest before it if that one is hidden by now. */
  get #entryStep(): Section | undefined {
    const wanted = this.#trail?.at(-1) ?? -1;
    return this.wizard.shownSections.findLast(({ index }) => index <= wanted);
  }

  #isInReach(step: Section): boolean {
    return this.wizard.shownSections.every((other) => other.index >= step.index || isComplete(other));
  }

  /** The step that was open before a reload, if all before it are still complete. */
  get stepToResume(): Section | undefined {
    const step = this.#entryStep;
    return step && this.#isInReach(step) ? step : undefined;
  }

  /** Makes the present entry that of the open step. */
  record(arrival: Arrival): void {
    const { current, shownSections } = this.wizard;
    if (this.#waitsFor || !current || !this.wizard.isConnected) return;
    const trail = this.#trail ?? [this.#index];
    const last = trail.at(-1)!;
    const to = (this.#index = current.index);
    if (last === to) return;
    const earlier = arrival === 'move' ? trail.lastIndexOf(to) : -1;
    if (earlier >= 0 && trail.length - earlier <= history.length) {
      this.#waitsFor = 'browser';
      history.go(earlier + 1 - trail.length);
    } else if (arrival === 'restart' || (arrival === 'move' && to < last)) {
      // After a reset the page may be about to leave, and going back would cancel that.
      this.#write('replaceState', trail.with(-1, to));
    } else {
      this.#write('replaceState', trail);
      // Steps that are passed over get entries too, so that Back never goes more than one step.
      const passed = shownSections.map(({ index }) => index).filter((index) => index > last && index < to);
      const entries = [...passed, to];
      entries.forEach((_, pos) => this.#write('pushState', [...trail, ...entries.slice(0, pos + 1)]));
    }
  }

  readonly #onPopState = async (): Promise<void> => {
    const isOwnMove = this.#waitsFor === 'browser';
    const step = this.#entryStep;
    this.#waitsFor = 'wizard';
    try {
      // A form in which nothing is entered, as after a reload, does not answer the Back button with messages.
      if (step && !isOwnMove && (this.wizard.field.dirty || this.#isInReach(step))) await this.wizard.go(step);
      await this.wizard.updateComplete;
    } finally {
      this.#waitsFor = undefined;
    }
    // The wizard may have refused to go forward, or have moved on meanwhile.
    if (this.#trail) this.record('move');
  };
}
