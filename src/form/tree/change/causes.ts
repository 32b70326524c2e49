/**
 * Why a form's fields change.
 *
 * - `edit`: a person typed, chose, changed rows, or had a draft restored.
 * - `load`: a value was loaded, a field was reset, or a post was received.
 * - `follow`: the content object that is being edited has changed elsewhere.
 * - `widget`: a field got another widget, or its widget rewrote what it holds.
 * - `redact`: a server took the secrets out of a refused form. The messages about them stay.
 * - `save`: what was sent became the starting point. No value changes.
 */
export type Cause = 'edit' | 'load' | 'follow' | 'widget' | 'redact' | 'save';

/** How many changes of each cause a form has had. */
export type ChangeCounts = Partial<Record<Cause, number>>;

/** A moment in a form's life, for whoever waits and then has to know what happened meanwhile. */
export class Mark {
  readonly #before: ChangeCounts;

  constructor(private readonly counts: ChangeCounts) {
    this.#before = { ...counts };
  }

  /** Whether there has been a change of one of these causes since. */
  saw(...causes: Cause[]): boolean {
    return causes.some((cause) => this.counts[cause] !== this.#before[cause]);
  }

  /** Whether a person or the page has put something else into the form since. */
  get sawInput(): boolean {
    return this.saw('edit', 'load');
  }

  /** Whether the form's value may have changed in any way since. */
  get sawChange(): boolean {
    return this.saw('edit', 'load', 'follow', 'widget', 'redact');
  }
}
