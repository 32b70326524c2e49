import type { SchemaFormElement } from '../element/form/schema-form.js';
import type { SchemaNode } from '../schema/node/node.js';

/** What a function that operates a widget is given. The focus is on the widget's first stop. */
export interface Operating {
  keyboard(keys: string): Promise<unknown>;
  /** The element of the field. */
  element: HTMLElement;
}

/** A widget, and what the checks have to know about it. */
export interface ContractSubject {
  /** A required node with no default, whose `widget` is the one to check. */
  node: SchemaNode;
  /** A valid appstruct for the node. */
  value: unknown;
  /** Text that the view-only form of `value` contains. `''` for a widget that shows nothing, as a hidden one does. */
  shows: string;
  /**
   * What a person presses in the blank widget, after Tab has reached it, to enter `value`. It is also pressed in a
   * locked widget, where it must change nothing. Leave it out only if the widget takes no input.
   */
  keys?: string | ((operating: Operating) => Promise<unknown>);
  /** For `serverContract`: the keys that enter the same in a language that needs others, as in `{ de: '2,5' }`. */
  keysIn?: Readonly<Record<string, ContractSubject['keys']>>;
  /** The appstruct that `keys` enter, if it is not `value`. */
  typed?: unknown;
  /** The appstruct of the blank widget, such as `false`. Without it, a blank widget must be an error. */
  blank?: unknown;
  /** The part of an appstruct that is compared, where a server adds to it. */
  compareBy?(appstruct: never): unknown;
}

export interface AxeResults {
  violations: readonly { id: string; help: string; nodes: readonly { html: string; failureSummary?: string }[] }[];
}

/** What the test runner lends to the checks. */
export interface ContractTools {
  /** Presses real keys, written as `'abc{Tab}{Enter}'`. Vitest's `userEvent.keyboard` does. */
  keyboard(keys: string): Promise<unknown>;
  /** Runs axe-core on an element. */
  axe(element: HTMLElement): Promise<AxeResults>;
  /** Dresses a form for a colour scheme before it shows. By default it sets the form's `theme`. */
  prepare?(form: SchemaFormElement, scheme: 'light' | 'dark'): void;
  /** Milliseconds that a widget gets to reach each expected state; 5000 by default. */
  timeout?: number;
}
