import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { Field } from '../../form/tree/field.js';
import { canPostpone, type Job, postpone, sizeOf, withdraw } from './backlog.js';
import { FIRST_SCREEN, SMALL } from './burst.js';

/** Keeps the place of a part of a list, until the backlog has it drawn. */
class LaterDirective extends AsyncDirective {
  readonly #place = Object.assign(document.createElement('div'), { className: 'sf-undrawn' });
  #job: Job | undefined;

  render(fields: readonly Field[], draw: () => unknown): unknown {
    this.#job = {
      fields,
      draw: () => {
        this.#job = undefined;
        // Lit does not tell a directive that its row of a `repeat` was removed.
        if (this.#place.parentNode) this.setValue(draw());
      },
    };
    if (this.isConnected) this.reconnected();
    return this.#place;
  }

  protected override disconnected(): void {
    withdraw(this.#place);
  }

  protected override reconnected(): void {
    if (this.#job) postpone(this.#place, this.#job, true);
  }
}

const later = /* @__PURE__ */ directive(LaterDirective);

/** Decides, for the element of one list, which of its parts are drawn now and which later. */
export class ListParts {
  /** The first field of each part that has been drawn. */
  readonly #drawn = new WeakSet<Field>();
  /** How many more elements this drawing of the list may make. */
  #allowance: number | undefined;

  /** To be called before each drawing of the list. */
  begin(): void {
    this.#allowance = undefined;
  }

  part(fields: readonly Field[], draw: () => unknown): unknown {
    const first = fields[0]!;
    const drawNow = (): unknown => {
      this.#drawn.add(first);
      return draw();
    };
    if (this.#drawn.has(first)) return draw();
    this.#allowance ??= canPostpone() && first.parent!.members.length * sizeOf(first) > SMALL ? FIRST_SCREEN : Infinity;
    if (this.#allowance <= 0) return later(fields, drawNow);
    for (const field of fields) this.#allowance -= sizeOf(field);
    return drawNow();
  }
}
