import type { ChoiceView } from '../../templates/choices/select.js';
import type { Attributes } from '../form/widget/attributes.js';
import { type ChoiceWidget, dependentNode } from '../form/widget/choices.js';
import { type Choice, type Choices, labelled } from '../schema/rules/choice-list.js';
import { offerOf } from '../schema/rules/offer.js';
import { type Shown, WidgetView } from './widget-view.js';

/** What the views of widgets that offer choices share. */
export class ChoiceWidgetView<W extends ChoiceWidget = ChoiceWidget>
  extends WidgetView<W>
  implements Shown<ChoiceView>
{
  chosen: ReadonlySet<string> = new Set();
  /** The choices of the moment, with translated labels. */
  offered: readonly Choice[] = [];
  /** The choices that are chosen, offered or not. One that is withdrawn keeps its label. */
  picked: readonly Choice[] = [];
  /** Those of them that are not offered. */
  strays: readonly Choice[] = [];
  #loaded: Choices | undefined;
  #source: Choices | undefined;
  #redraws = 0;

  /** A chosen value that is not offered is shown, with its error, and not lost. It comes last, so that none moves. */
  get choices(): Choice[] {
    return [...this.self.offered, ...this.strays];
  }

  override get text(): string {
    return this.self.picked.map(({ label }) => label).join(', ');
  }

  /** Whether the choices depend on other fields. */
  get isDependent(): boolean {
    return !this.widget.options.values && !!dependentNode(this.field.node);
  }

  /** Asks once for choices that depend on other fields. An element follows those fields instead, and calls `offer`. */
  override load(): Promise<unknown> | undefined {
    return this.isDependent && this.field.shown ? this.#loadChoices() : undefined;
  }

  async #loadChoices(): Promise<void> {
    const node = dependentNode(this.field.node)!;
    const offer = offerOf(node)!;
    const [picked] = offer.pick(this.field.values);
    this.#loaded = await offer.list(node, picked, new AbortController().signal);
  }

  override prepare(): void {
    if (this.field.shown) this.offer(this.isDependent ? this.#loaded : this.widget.choices(this.field));
  }

  /** Shows these choices, or none while they are being loaded. Says whether they are others than before. */
  offer(source: Choices | undefined): boolean {
    const { self, field, widget, form } = this;
    const isNew = source !== this.#source;
    if (isNew || this.#redraws !== form.redraws) {
      const isMultiple = widget.isMultiple(field);
      const shown = [...(source?.values() ?? [])].filter(({ value }) => value || !isMultiple);
      self.offered = shown.map((choice) => this.#translated(choice));
      this.#source = source;
      this.#redraws = form.redraws;
    }
    const labels = new Map(self.picked.map(({ value, label }) => [value, label]));
    self.chosen = new Set(widget.chosen(field));
    self.picked = [...self.chosen].map((value) => {
      const choice = source?.get(value);
      return choice ? this.#translated(choice) : { value, label: labels.get(value) ?? value, given: value };
    });
    this.strays = self.picked.filter(({ value }) => !source?.has(value));
    return isNew;
  }

  #translated(choice: Choice): Choice {
    const { form, field } = this;
    if (!form.options.translate && !field.node.builtInTexts) return choice;
    const group = choice.group && form.translate(choice.group);
    const label = choice.markdown
      ? { markdown: form.translate(choice.markdown) }
      : form.translate(choice.label, field.node);
    return { ...choice, ...labelled(label), group };
  }

  override attributesFor(part?: string): Attributes {
    return { ...super.attributesFor(part), readonly: undefined, 'aria-readonly': this.field.locked && 'true' };
  }
}
