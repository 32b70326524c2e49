import type { PropertyValues } from 'lit';
import { delegate } from '../../src/element/field/delegate.js';
import { announce } from '../../src/element/page/announce.js';
import { focusTarget } from '../../src/element/page/focus.js';
import { allUpdated } from '../../src/element/page/updates.js';
import type { Observer } from '../../src/form/tree/field-state.js';
import type { Field } from '../../src/form/tree/field.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import listboxCss from '../../templates/theme/listbox.css?inline';
import css from '../../templates/theme/properties.css?inline';
import { isComposing, Listbox } from '../combobox/browser/listbox.js';
import MappingElement from '../mapping/element.js';
import { rowsFor } from './members.js';
import { searchMembers } from './browser/offers.js';
import PropertiesWidgetView from './view.js';
import type { PropertiesWidget } from './widget.js';

/** The value of the choice that adds a property which the schema does not name. */
const OTHER = 'other';

export default class PropertiesElement extends MappingElement<PropertiesWidget> {
  static override theme = listboxCss + css;

  static {
    delegate(this, PropertiesWidgetView, ['drawn', 'offered', 'kept', 'canAdd', 'canSearch']);
  }

  declare readonly drawn: readonly Field[];
  declare readonly offered: readonly Field[];
  readonly listbox = new Listbox(
    this,
    (choice) => void this.#add(choice),
    () => this.#adder,
  );
  /** What is typed into "Add property". */
  query = '';
  readonly #watchers = new Map<Field, Observer>();
  #hadFocus = false;

  get #adder(): HTMLElement | null {
    return this.querySelector(`[data-sf-adder="${this.field.id}"]`);
  }

  /** Lists what a text finds. The best match is active, so that Enter adds it. */
  search(text: string): void {
    this.query = text;
    const name = text.trim();
    const found = searchMembers(this.offered, name);
    if (rowsFor(this.field, name)) {
      const label = name ? this.t('Add "${val}"', { val: name }) : this.t('Another property');
      found.push({ value: OTHER, given: name, label });
    }
    this.listbox.show(found, { active: name ? found[0] : undefined, note: found.length ? '' : this.t('No matches') });
  }

  endSearch(): void {
    this.query = '';
    this.listbox.close();
    this.requestUpdate();
  }

  pressInSearch(event: KeyboardEvent): void {
    const { key, altKey } = event;
    if (isComposing(event)) return;
    if (key === 'Escape' && this.listbox.isOpen) this.query = '';
    if (this.listbox.press(event) || !['ArrowDown', 'ArrowUp', 'Enter'].includes(key)) return;
    // Enter here never submits the form.
    event.preventDefault();
    this.search(this.query);
    if (!altKey && key !== 'Enter') this.listbox.move(key === 'ArrowDown' ? 1 : -1);
  }

  async #add({ value, given }: Choice): Promise<void> {
    this.endSearch();
    const member = value === OTHER ? this.#addRow(`${given}`) : this.field.members[Number(value)]!;
    if (value !== OTHER) member.setAbsent(false);
    announce(this, this.t('${title} added', { title: member.title }));
    await allUpdated();
    focusTarget(member)?.focus();
  }

  /** Gives the field of the new row that is to be filled in next. */
  #addRow(name: string): Field {
    const [key, value] = rowsFor(this.field)!.addRow().members;
    if (name) key!.enter(name);
    return name ? value! : key!;
  }

  /** A member tells only its own observers that it has come or gone. One that stays costs the group nothing. */
  #watch(members: readonly Field[]): void {
    for (const [member, watcher] of this.#watchers) member.unobserve(watcher);
    this.#watchers.clear();
    for (const member of members) {
      const wasAbsent = member.absent;
      const watcher = {
        requestUpdate: (): void => {
          if (!wasAbsent && !member.absent) return;
          // Asked now, as the member may be drawn first, and without the button that has the focus.
          this.#hadFocus ||= this.#hasFocus();
          this.requestUpdate();
        },
      };
      member.observe(watcher);
      this.#watchers.set(member, watcher);
    }
  }

  #hasFocus(): boolean {
    return this.contains((this.getRootNode() as Document).activeElement);
  }

  protected override update(changed: PropertyValues): void {
    this.#watch(this.isConnected ? this.field.members : []);
    super.update(changed);
    // The member that had the focus was removed, and can be added again here.
    if (this.#hadFocus && !this.#hasFocus()) this.#adder?.querySelector('input')?.focus();
    this.#hadFocus = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch([]);
  }
}
