import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Choice, Choices } from '../../src/schema/rules/choice-list.js';
import { ChoiceWidgetView } from '../../src/view/choice-view.js';
import type { Shown } from '../../src/view/widget-view.js';
import { combobox, type ComboboxView } from '../../templates/choices/combobox.js';
import { listbox } from '../../templates/choices/listbox.js';
import { ListboxContent } from './listbox-view.js';
import { knownLabels } from './source/known-labels.js';
import type { ChoiceSource } from './source/types.js';
import type { ComboboxWidget } from './widget.js';

export default class ComboboxWidgetView
  extends ChoiceWidgetView<ComboboxWidget>
  implements Shown<ComboboxView, 'listbox' | 'unpick'>
{
  static override templates = { combobox, listbox };

  readonly listbox = new ListboxContent(this);
  /** What is being typed, until the field has it. */
  query: string | undefined;
  /** The values whose labels the source is being asked for. */
  awaited: ReadonlySet<string> | undefined;
  /** Where there is no element to search: the widget's own choices, and the first page of its source. */
  #firstChoices: Choices | undefined;

  get isMultiple(): boolean {
    return this.widget.isMultiple(this.field);
  }

  /** Text that names no choice: being typed, or left in the box. */
  get looseText(): string | undefined {
    const { problem, typed } = this.field;
    return this.query ?? (problem && (typed?.shown as string | undefined));
  }

  get boxText(): string {
    return this.looseText ?? (this.isMultiple ? '' : this.self.text);
  }

  get chips(): readonly Choice[] {
    return this.isMultiple ? this.self.picked : [];
  }

  get #minLength(): number {
    return this.widget.options.minLength ?? Number(this.offered.some(({ value }) => value));
  }

  /** Whether the source is asked for a text. One that is too short searches the widget's own choices. */
  asksSource(text: string): boolean {
    return !!this.widget.options.source && [...text].length >= this.#minLength;
  }

  /** What the list says when it has nothing for a text. */
  whyEmpty(text: string): string {
    const { self } = this;
    const { source, tags } = this.widget.options;
    if (source && !this.asksSource(text))
      return self.t('Characters needed for a search: ${min}', { min: this.#minLength });
    if (text) return self.t('No matches');
    return tags ? '' : self.t('Nothing to choose from');
  }

  /** The chosen values for which only the source can give a label, and has not yet. */
  get unlabelled(): string[] {
    const { field, widget } = this;
    if (field.problem && !this.isMultiple) return [];
    return widget.chosen(field).filter((value) => !widget.choices(field).has(value) && !knownLabels(field).has(value));
  }

  /** A URL is never fetched here: on a server it would have neither the page's address nor the person's cookies. */
  override load(): Promise<unknown> | undefined {
    const { source } = this.widget.options;
    if (typeof source !== 'function' || !this.field.shown) return super.load();
    // Without an answer the field shows its values in place of their labels, and still posts them.
    return Promise.allSettled([this.#loadLabels(source), this.editable && this.#loadFirstChoices(source)]);
  }

  async #loadLabels(source: ChoiceSource): Promise<void> {
    const { field, unlabelled: labelsFor } = this;
    if (!labelsFor.length) return;
    const { findLabels } = await import('./source/ask.js');
    const { signal } = new AbortController();
    const found = await findLabels(source, { signal, values: field.values, page: 1, labelsFor });
    for (const [value, label] of found) knownLabels(field).set(value, label);
  }

  async #loadFirstChoices(source: ChoiceSource): Promise<void> {
    const { field, widget } = this;
    if (widget.options.minLength) return;
    const { ask } = await import('./source/ask.js');
    const { choices } = await ask(source, '', { signal: new AbortController().signal, values: field.values, page: 1 });
    this.#firstChoices = new Map([...widget.choices(field), ...choices.map((one) => [one.value, one] as const)]);
  }

  override offer(given: Choices | undefined): boolean {
    const isNew = super.offer(this.#firstChoices ?? given);
    if (!this.widget.options.source) return isNew;
    const { self, field, strays, awaited } = this;
    const labelled = (choice: Choice): Choice => {
      const { value } = choice;
      return { ...choice, label: knownLabels(field).get(value) ?? (awaited?.has(value) ? self.t('Loading…') : value) };
    };
    self.picked = self.picked.map((choice) => (strays.includes(choice) ? labelled(choice) : choice));
    this.strays = strays.map(labelled);
    return isNew;
  }

  override ownAttributes(): Attributes {
    const { describedBy, field } = this.self;
    const [first] = this.self.offered;
    return {
      ...this.self.listbox.attributes,
      spellcheck: 'false',
      autocapitalize: 'none',
      placeholder: first && !first.value ? first.label : undefined,
      // The box of a multiple combobox is empty, so what is chosen has to be said with it.
      'aria-describedby': this.self.chips.length ? `${describedBy ?? ''} ${field.id}-chips`.trim() : describedBy,
    };
  }

  override attributesFor(): Attributes {
    return { ...super.attributesFor(), readonly: this.field.locked, 'aria-readonly': undefined };
  }
}
