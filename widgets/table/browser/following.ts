import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import type { Observer } from '../../../src/form/tree/field-state.js';
import type { Field } from '../../../src/form/tree/field.js';
import { waitFor } from '../../../src/element/page/updates.js';

class FollowingDirective extends AsyncDirective implements Observer {
  #field: Field | undefined;
  #draw!: () => unknown;
  #isDue = false;

  render(field: Field, draw: () => unknown): unknown {
    if (field !== this.#field) this.#field?.unobserve(this);
    this.#field = field;
    this.#draw = draw;
    if (this.isConnected) field.observe(this);
    return draw();
  }

  requestUpdate(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    // The change that asks for this is still under way.
    void waitFor(Promise.resolve().then(() => this.#redraw()));
  }

  #redraw(): void {
    this.#isDue = false;
    if (this.isConnected) this.setValue(this.#draw());
  }

  protected override disconnected(): void {
    this.#field?.unobserve(this);
  }

  protected override reconnected(): void {
    this.#field?.observe(this);
  }
}

/** A part of a template that is drawn again, by itself, whenever a field changes. */
export const following: (field: Field, draw: () => unknown) => DirectiveResult =
  /* @__PURE__ */ directive(FollowingDirective);
