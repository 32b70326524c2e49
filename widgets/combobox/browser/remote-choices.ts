import type { ReactiveController } from 'lit';
import type { WidgetElement } from '../../../src/element/field/widget-element.js';
import { addToTheme } from '../../../src/element/page/theme.js';
import type { Choice } from '../../../src/schema/rules/choice-list.js';
import { addBuiltInTemplates } from '../../../src/view/templates.js';
import { choicesStatus, type ChoicesStatus } from '../../../templates/choices/choices-status.js';
import css from '../../../templates/theme/choices-status.css?inline';
import { ask, findLabels } from '../source/ask.js';
import { labelFromUrl } from '../source/batch.js';
import { knownLabels } from '../source/known-labels.js';
import { Search } from '../source/search.js';
import type { ChoiceSource } from '../source/types.js';
import type { ComboboxWidget } from '../widget.js';
import type { Listbox } from './listbox.js';

type Host = WidgetElement<ComboboxWidget> & { readonly listbox: Listbox };

/** What the combobox does when its source has been heard from. */
interface Reactions {
  /** Opens the list for the text in the box. */
  open(): void;
  /** The search for the text in the box has an answer, or has failed. */
  searched(): void;
}

/** Asks a combobox's `source`: for the choices that match a text, and for the labels of values that were loaded. */
export class RemoteChoices implements ReactiveController, ChoicesStatus {
  static #isSetUp = false;

  readonly search = new Search({
    ask: async (term, page, signal) => ask(this.#source, term, { signal, page, values: this.host.field.values }),
    answered: (page) => this.#answered(page),
    failed: (error, page) => this.#failed(error, page),
  });
  /** The values whose labels are on their way. */
  readonly awaited = new Set<string>();
  /** The values whose labels could not be had. */
  readonly #lacking = new Set<string>();
  /** The options that stand before the results in the open list. */
  #leading: readonly Choice[] = [];

  constructor(
    private readonly host: Host,
    private readonly reactions: Reactions,
  ) {
    host.addController(this);
    host.listbox.onEnd = () => this.search.state === 'ready' && this.loadMore();
    if (RemoteChoices.#isSetUp) return;
    RemoteChoices.#isSetUp = true;
    addBuiltInTemplates({ choicesStatus });
    addToTheme(css);
  }

  get #source(): URL | ChoiceSource {
    const source = this.host.widget.options.source!;
    return typeof source === 'string' ? new URL(source, this.host.baseURI) : source;
  }

  /** The list itself says that it is loading, and that a later page has failed. */
  get state(): ChoicesStatus['state'] {
    return this.hasSearchFailed || this.#lacking.size ? 'failed' : 'ready';
  }

  get hasSearchFailed(): boolean {
    return this.search.state === 'failed' && !this.search.pages;
  }

  retry(): void {
    // The button is about to go, and the focus must not go with it.
    this.host.focus();
    this.#lacking.clear();
    if (this.hasSearchFailed) this.reactions.open();
    this.host.requestUpdate();
  }

  /** Has the source asked for a text. Says whether its results are there. */
  find(text: string, delay: number): boolean {
    const { search, host } = this;
    // What was found before the list was closed may be out of date.
    if (!host.listbox.isOpen && search.state === 'ready') search.stop();
    search.start(text, delay);
    if (search.pages) return true;
    // The old list stays until the new one comes, and Enter must not pick from it.
    if (host.listbox.items.length) host.listbox.deactivate();
    else host.listbox.show([], { note: host.t('Loading…') });
    return false;
  }

  /** The options of the list: those that lead it, the results, and one that brings the next page if there is one. */
  options(leading = this.#leading): Choice[] {
    const { results, more } = this.search;
    this.#leading = leading;
    return [...leading, ...results, ...(more ? [{ value: '', label: this.#moreLabel, given: '' }] : [])];
  }

  get #moreLabel(): string {
    const { host, search } = this;
    if (search.state === 'failed') return `${host.t('The choices could not be loaded.')} ${host.t('Try again')}`;
    return search.state === 'loading' ? host.t('Loading…') : host.t('Show more results');
  }

  loadMore(): void {
    if (!this.search.more) return;
    this.search.loadMore();
    this.host.listbox.extend(this.options(), this.#moreLabel);
  }

  #answered(page: number): void {
    const { host, search } = this;
    const labels = knownLabels(host.field);
    for (const { value, label } of search.results) labels.set(value, label);
    if (page === 1) this.reactions.searched();
    else host.listbox.extend(this.options(), host.t('Results: ${count}', { count: search.results.length }));
    host.requestUpdate();
  }

  #failed(error: unknown, page: number): void {
    const { listbox } = this.host;
    if (page > 1) listbox.extend(this.options(), this.#moreLabel);
    else {
      // It would cover the button that tries again.
      listbox.close();
      this.reactions.searched();
    }
    this.#report(error);
  }

  #report(error: unknown): void {
    this.host.requestUpdate();
    this.host.dispatchEvent(new ErrorEvent('error', { error, message: `Choices could not be loaded: ${error}` }));
  }

  /** Asks for the labels of these values, which are all of the field's that have none. */
  lookUp(values: readonly string[]): void {
    for (const value of this.#lacking) if (!values.includes(value)) this.#lacking.delete(value);
    const due = values.filter((value) => !this.awaited.has(value) && !this.#lacking.has(value));
    if (due.length) void this.#loadLabels(due);
  }

  async #loadLabels(values: readonly string[]): Promise<void> {
    const labels = knownLabels(this.host.field);
    for (const value of values) this.awaited.add(value);
    try {
      for (const [value, label] of await this.#askLabels(values)) labels.set(value, label);
    } catch (error) {
      for (const value of values) this.#lacking.add(value);
      this.#report(error);
    }
    for (const value of values) this.awaited.delete(value);
    this.host.field.notify();
  }

  async #askLabels(labelsFor: readonly string[]): Promise<Iterable<readonly [string, string]>> {
    const source = this.#source;
    if (source instanceof URL)
      return Promise.all(labelsFor.map(async (value) => [value, await labelFromUrl(source, value)] as const));
    const { signal } = new AbortController();
    return findLabels(source, { signal, values: this.host.field.values, page: 1, labelsFor });
  }

  hostDisconnected(): void {
    // A row that is only being moved goes on searching.
    queueMicrotask(() => this.host.isConnected || this.search.stop());
  }
}
