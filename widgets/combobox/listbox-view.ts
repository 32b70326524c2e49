import type { Field } from '../../src/form/tree/field.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';

/** How many options are in the page at once. The window slides as the list is scrolled. */
export const WINDOW = 90;

/** What the list under a text box of role `combobox` shows. It starts closed. */
export class ListboxContent {
  items: readonly Choice[] = [];
  /** What is said in place of options. */
  note = '';
  start = 0;
  /** The position of the option that Enter picks, or -1. */
  active = -1;
  /** How many lists have been shown. */
  protected lists = 0;

  constructor(private readonly owner: { readonly field: Field }) {}

  get id(): string {
    return `${this.owner.field.id}-listbox`;
  }

  get drawn(): readonly Choice[] {
    return this.items.slice(this.start, this.start + WINDOW);
  }

  /** Each list has ids of its own, or a screen reader would not say that the first option is now another. */
  idOf(pos: number): string {
    return `${this.id}-${this.lists}-${pos}`;
  }

  /** The attributes of the text box. */
  get attributes(): Attributes {
    const { active, start } = this;
    return {
      role: 'combobox',
      autocomplete: 'off',
      'aria-autocomplete': 'list',
      'aria-controls': this.id,
      'aria-expanded': `${this.items.length > 0}`,
      'aria-activedescendant': active >= start && active < start + WINDOW ? this.idOf(active) : undefined,
    };
  }
}
