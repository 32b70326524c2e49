import type { Section } from '../mapping/sections.js';
import { isComplete, isReview } from './steps.js';

/** How far a person has come in a wizard, and whether they are on their way back to its review. */
export class Progress {
  #current: number | undefined;
  #furthest = 0;
  #complete: ReadonlySet<number> = new Set();
  /** While an answer is being changed: the steps that there were at the review. */
  #reviewed: ReadonlySet<number> | undefined;

  get isChanging(): boolean {
    return !!this.#reviewed;
  }

  /** Notes the open step. The others are judged only when that changes, as reading them all takes time. */
  standAt(current: Section | undefined, steps: readonly Section[]): void {
    if (!current || current.index === this.#current) return;
    this.#current = current.index;
    this.#furthest = Math.max(this.#furthest, current.index);
    const left = steps.filter((step) => step !== current && step.index < this.#furthest);
    this.#complete = new Set(left.filter(isComplete).map(({ index }) => index));
    if (isReview(current)) this.endChange();
  }

  isFinished({ index, errorCount }: Section): boolean {
    return this.#complete.has(index) && !errorCount;
  }

  beginChange(steps: readonly Section[]): void {
    this.#reviewed = new Set(steps.map(({ index }) => index));
  }

  endChange(): void {
    this.#reviewed = undefined;
  }

  /** Whether the way forward stops at a step. After a change, it stops only where there is something new to answer. */
  stopsAt(step: Section): boolean {
    return !this.#reviewed?.has(step.index) || isReview(step) || !isComplete(step);
  }
}
