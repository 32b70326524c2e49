import type { PropertyValues } from 'lit';
import { ChoiceElement } from '../../src/element/field/choice-element.js';
import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { LateCode } from '../../src/element/field/late-code.js';
import type { ControlElement } from '../../src/element/field/widget-element.js';
import { announce } from '../../src/element/page/announce.js';
import { actOnce } from '../../src/element/page/double-click.js';
import { type Message, message } from '../../src/i18n/message.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import { isSame } from '../../src/schema/values/same.js';
import comboboxCss from '../../templates/theme/combobox.css?inline';
import listboxCss from '../../templates/theme/listbox.css?inline';
import { hasFocus, isComposing, Listbox } from './browser/listbox.js';
import type { RemoteChoices } from './browser/remote-choices.js';
import { readText } from './read-text.js';
import { named, search } from './search.js';
import { knownLabels } from './source/known-labels.js';
import ComboboxWidgetView from './view.js';
import type { ComboboxWidget } from './widget.js';

/** The fault of text that the source has not answered for. The answer replaces it. */
const UNANSWERED = /* @__PURE__ */ message('Pick a choice from the list');

/**
 * Typing only searches, so that fields which depend on this one are left in peace. The text goes to the field once the
 * person leaves or submits: as the choice that it names, as a tag, or as it is and with an error.
 */
export default class ComboboxElement extends ChoiceElement<ComboboxWidget> {
  static override theme = listboxCss + comboboxCss;

  static {
    delegate(this, ComboboxWidgetView, ['boxText', 'chips']);
  }

  declare readonly [VIEW]: ComboboxWidgetView;
  declare readonly boxText: ComboboxWidgetView['boxText'];
  declare readonly chips: ComboboxWidgetView['chips'];
  readonly listbox = new Listbox(this, (choice) => this.#pick(choice));
  #loads = 0;
  #searched: readonly Choice[] | undefined;
  readonly #remoteCode = new LateCode(this, async (): Promise<RemoteChoices> => {
    const { RemoteChoices } = await import('./browser/remote-choices.js');
    const remote = new RemoteChoices(this, { open: () => this.#open(), searched: () => this.#answered() });
    this[VIEW].awaited = remote.awaited;
    return remote;
  });

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#press(event));
    this.addEventListener('mousedown', (event) => {
      if (this.#isAroundBox(event)) event.preventDefault();
    });
    this.addEventListener('click', (event) => this.#click(event));
  }

  get #canChange(): boolean {
    return this.editable && !this.field.disabled;
  }

  get #remote(): RemoteChoices | undefined {
    return this.widget.options.source ? this.#remoteCode.value : undefined;
  }

  #remoteFor(text: string): RemoteChoices | undefined {
    return this[VIEW].asksSource(text) ? this.#remote : undefined;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    return super.shouldUpdate(changed) && (!this.widget.options.source || this.#remoteCode.request());
  }

  protected override content(): unknown {
    if (this.#remoteCode.failed)
      return this.t('${title} could not be loaded. Reload the page to try again.', { title: this.field.title });
    return this.#remote ? [super.content(), this.use('choicesStatus', this.#remote)] : super.content();
  }

  protected override willUpdate(): void {
    const before = this.offered;
    if (this.field.shown) this.#remote?.lookUp(this[VIEW].unlabelled);
    super.willUpdate();
    const { loads, shown, problem } = this.field;
    if (problem && this.offered !== before && this[VIEW].query === undefined && this.hasUpdated) this.#reconsider();
    if (loads !== this.#loads) {
      this[VIEW].query = undefined;
      this.listbox.close();
      this.#remote?.search.stop();
    }
    this.#loads = loads;
    if (shown && this.listbox.isOpen && this.offered !== this.#searched) this.#open();
  }

  /** Text that was left in the box may name one of the choices that have come since. */
  #reconsider(): void {
    const [choice, other] = named(this.offered, this[VIEW].looseText ?? '');
    if (!choice || other || choice.disabled) return;
    this.#add(choice.value);
    super.willUpdate();
  }

  /** The source has answered, or failed to: for the open list, or for text that was left in the box meanwhile. */
  #answered(): void {
    const { field, [VIEW]: view } = this;
    if (this.listbox.isOpen) return this.#open();
    if (field.problem !== UNANSWERED || view.query !== undefined) return;
    view.query = view.looseText;
    this.#resolve();
    field.leave();
  }

  #open(delay = 0): void {
    const { chosen } = this;
    const text = this[VIEW].looseText?.trim() ?? '';
    const remote = this.#remoteFor(text);
    this.#searched = this.offered;
    if (!remote) this.#remote?.search.stop();
    else if (!remote.find(text, delay)) return;
    const offered = remote?.search.results ?? this.offered;
    const { matches, best } = remote
      ? { matches: offered, best: offered.find(({ disabled }) => !disabled) }
      : search(offered, text);
    const isTag = text && this.widget.options.tags && !named(offered, text, true).length;
    const tag = isTag ? { value: text, label: this.t('Add "${val}"', { val: text }), given: text } : undefined;
    // Enter in a box that was just cleared must not bring the choice back.
    const current =
      this[VIEW].isMultiple || this[VIEW].query !== undefined
        ? undefined
        : matches.find(({ value }) => chosen.has(value));
    const leading = tag ? [tag] : [];
    const items = remote?.options(leading) ?? [...leading, ...matches];
    const active = tag ?? (text ? (named(offered, text).find(({ disabled }) => !disabled) ?? best) : current);
    this.listbox.show(items, { active, note: items.length ? '' : this[VIEW].whyEmpty(text) });
  }

  /** Gives the field the values, and the text that is left over with its message. */
  #commit(values: readonly string[], rest?: { text: string; problem: Message }): void {
    const { field } = this;
    this[VIEW].query = undefined;
    this.requestUpdate();
    if (!rest && this.#remote?.hasSearchFailed) this.#remote.search.stop();
    if (!rest && !field.problem && isSame(values, this.widget.chosen(field))) return;
    this.enter(this[VIEW].isMultiple ? values : (rest?.text ?? values[0] ?? ''), rest?.text, rest?.problem);
  }

  #add(value: string): void {
    // A tag is its own label, so the source need not be asked for one.
    if (this.#remote && !knownLabels(this.field).has(value)) knownLabels(this.field).set(value, value);
    this.#commit(this[VIEW].isMultiple ? [...new Set([...this.widget.chosen(this.field), value])] : [value]);
  }

  #pick(choice: Choice): void {
    if (!choice.value) return this.#remote?.loadMore();
    const wasSearch = !!this[VIEW].looseText;
    // Typing a name asks for that choice, even if it is there already.
    if (this[VIEW].isMultiple && !wasSearch && this.chosen.has(choice.value)) return this.unpick(choice);
    this.#add(choice.value);
    if (wasSearch || !this[VIEW].isMultiple) this.listbox.close();
    const title = [this.offered, this.#remote?.search.results].some((list) => list?.includes(choice))
      ? choice.label
      : choice.value;
    if (this[VIEW].isMultiple) announce(this, this.t('${title} added', { title }));
  }

  unpick({ value, label }: Choice): void {
    actOnce();
    const { field } = this;
    const others = this.widget.chosen(field).filter((other) => other !== value);
    this.enter(others, field.typed?.shown, field.problem);
    announce(this, this.t('${title} removed', { title: label }));
    this.focus();
  }

  #resolve(isScripted = false): void {
    if (this[VIEW].query === undefined) return;
    const text = this[VIEW].query;
    const wanted = text.trim();
    const { field, widget } = this;
    const { tags } = widget.options;
    const before = this[VIEW].isMultiple || !field.problem ? widget.chosen(field) : [];
    if (!wanted) return this.#commit(this[VIEW].isMultiple ? before : []);
    if (!this[VIEW].isMultiple && before.length && text === this.text) return this.#commit(before);
    const remote = this.#remoteFor(wanted);
    if (remote && (remote.search.term !== wanted || !remote.search.pages)) {
      const hasFailed = remote.search.term === wanted && remote.hasSearchFailed;
      if (hasFailed && tags) return this.#add(wanted);
      if (!hasFailed) remote.search.start(wanted, 0);
      remote.search.hurry();
      return this.#commit(before, { text, problem: UNANSWERED });
    }
    const read = readText(remote?.search.results ?? this.offered, wanted, { tags, isScripted });
    if (typeof read === 'string') this.#add(read);
    else this.#commit(before, { text, problem: read });
  }

  override sync(): void {
    this.#resolve();
    this.listbox.close();
  }

  protected override read(control: ControlElement): void {
    if (!this.#canChange) return this.requestUpdate();
    if (control.value === this.boxText) return;
    this[VIEW].query = control.value;
    if (hasFocus(control)) this.#open(this.widget.options.delay ?? this.form.options.debounce ?? 300);
    else this.#resolve(true);
    this.requestUpdate();
  }

  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'focusout') this.listbox.close();
    if (event.type !== 'change' || event.isTrusted) return;
    this.#resolve(true);
    this.listbox.close();
  }

  #press(event: KeyboardEvent): void {
    const { listbox: list } = this;
    const { key, altKey } = event;
    const [box] = this.controls;
    if (event.target !== box || !this.#canChange || isComposing(event) || list.press(event)) return;
    const active = list.items[list.active];
    const last = this.chips.at(-1);
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      this.#open();
      if (!altKey && list.active < 0) list.move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Tab') {
      if (active && list.isSteered && !this[VIEW].isMultiple) this.#pick(active);
    } else if (key === 'Enter' && this[VIEW].query?.trim() && (list.isOpen || this[VIEW].isMultiple)) {
      event.preventDefault();
      // There is nothing to pick from yet.
      if (this.#remote?.search.state === 'loading') return this.#remote.search.hurry();
      this.sync();
      if (this.field.problem) this.field.leave();
    } else if (key === 'Escape' && this[VIEW].query !== undefined) {
      event.preventDefault();
      event.stopPropagation();
      this[VIEW].query = undefined;
      this.requestUpdate();
    } else if (key === 'Backspace' && last && !box.value && !event.repeat) {
      // Not for a key that is held down to clear the text.
      this.unpick(last);
    }
  }

  #isAroundBox({ target }: Event): boolean {
    return !!(target as Element).closest('[data-sf-anchor]') && !(target as Element).closest('input, button');
  }

  #click(event: MouseEvent): void {
    const [box] = this.controls;
    const isAround = this.#isAroundBox(event);
    if (!box || !(isAround || event.target === box)) return;
    box.focus();
    if (!this.#canChange) return;
    if (this.listbox.isOpen) {
      if (isAround) this.listbox.close();
      return;
    }
    // Typing then starts a new search.
    if (this[VIEW].looseText === undefined) box.select();
    this.#open();
  }
}
