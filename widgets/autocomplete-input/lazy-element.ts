import { delegate } from '../../src/element/field/delegate.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import css from '../../templates/theme/listbox.css?inline';
import { hasFocus, isComposing, Listbox } from '../combobox/browser/listbox.js';
import { askUrl } from '../combobox/source/ask.js';
import { searchList, toSuggestions } from './suggestions.js';
import AutocompleteInputWidgetView from './view.js';
import type { AutocompleteInputWidget, SuggestionSource } from './widget.js';

export default class AutocompleteInputElement extends WidgetElement<AutocompleteInputWidget> {
  static override theme = css;

  static {
    delegate(this, AutocompleteInputWidgetView);
  }

  readonly listbox = new Listbox(this, ({ value, label }) => {
    this.#close();
    this.enter(value, this.widget.options.showLabel ? label : undefined);
  });
  #request: AbortController | undefined;
  #loads = 0;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#press(event));
    this.addEventListener('click', ({ target }) => {
      if (target === this.controls[0] && !this.text && !this.listbox.isOpen) this.#suggest(0);
    });
  }

  protected override willUpdate(): void {
    if (this.field.loads !== this.#loads) this.#close();
    this.#loads = this.field.loads;
  }

  protected override read(control: ControlElement): void {
    if (control.value === this.text) return;
    // Typed text stays as it is, even if it is the value of a suggestion.
    if (this.widget.options.showLabel) this.enter(control.value, control.value);
    else super.read(control);
    if (hasFocus(control)) this.#suggest(this.widget.options.delay ?? this.form.options.debounce ?? 300);
    else this.#close();
  }

  #close(): void {
    this.#request?.abort();
    this.listbox.close();
  }

  #show(found: readonly Choice[]): void {
    this.listbox.show(found.slice(0, this.widget.options.items ?? 8));
  }

  #suggest(delay: number): void {
    const { values = [], minLength = 1 } = this.widget.options;
    const term = this.text.trim();
    if (!this.editable || this.field.disabled || [...term].length < minLength) return this.#close();
    if (typeof values === 'object') return this.#show(searchList(values, term));
    this.#request?.abort();
    // The old list stays until the new one comes, and Enter must not pick from it.
    this.listbox.deactivate();
    this.#request = new AbortController();
    const { signal } = this.#request;
    setTimeout(() => {
      if (!signal.aborted) void this.#ask(values, term, signal);
    }, delay);
  }

  async #ask(source: string | SuggestionSource, term: string, signal: AbortSignal): Promise<void> {
    try {
      const reply = await (typeof source === 'string'
        ? askUrl(new URL(source, this.baseURI), term, { signal })
        : source(term, { signal, values: this.field.values }));
      if (!signal.aborted) this.#show(toSuggestions(reply));
    } catch (error) {
      if (signal.aborted) return;
      this.listbox.show([], { note: this.t('Suggestions could not be loaded. You can still type.') });
      this.dispatchEvent(new ErrorEvent('error', { error, message: `Suggestions could not be loaded: ${error}` }));
    }
  }

  #press(event: KeyboardEvent): void {
    const { listbox: list } = this;
    const { key, altKey } = event;
    if (isComposing(event)) return;
    if (key === 'Escape') this.#request?.abort();
    if (list.press(event)) return;
    const active = list.items[list.active];
    if (key === 'Tab' && active) list.pick(active);
    if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
    event.preventDefault();
    this.#suggest(0);
    if (!altKey) list.move(key === 'ArrowDown' ? 1 : -1);
  }

  override sync(): void {
    this.#close();
  }

  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'focusout') this.#close();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }
}
