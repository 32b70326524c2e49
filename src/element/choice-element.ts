import type { ChoiceView } from '../../templates/select.js';
import type { Attributes } from '../form/attributes.js';
import type { Choice, ChoiceWidget } from '../form/choices.js';
import { isSame } from '../form/loading.js';
import { WidgetElement } from './widget-element.js';

/** What the elements of widgets that offer choices share. */
export class ChoiceElement<W extends ChoiceWidget = ChoiceWidget> extends WidgetElement<W> implements ChoiceView<W> {
  chosen: ReadonlySet<string> = new Set();

  get choices(): Choice[] {
    const { form } = this;
    const choices = this.widget.shownChoices(this.field);
    const { node } = this.field;
    if (!form.options.translate && !node.builtInTexts) return choices;
    return choices.map((choice) => ({
      ...choice,
      label: form.translate(choice.label, node),
      group: choice.group && form.translate(choice.group),
    }));
  }

  override get text(): string {
    const labels = this.choices.filter(({ value }) => this.chosen.has(value)).map(({ label }) => label);
    return labels.join(', ');
  }

  protected override willUpdate(): void {
    this.chosen = new Set(this.widget.chosen(this.field));
  }

  override attributesFor(part?: string): Attributes {
    return { ...super.attributesFor(part), readonly: undefined, 'aria-readonly': this.field.locked && 'true' };
  }

  /** Enters the values that are chosen now. Those of a list that were chosen before keep their order. */
  protected choose(values: readonly string[]): void {
    const { field, widget } = this;
    const before = widget.chosen(field);
    const now = new Set(values.filter(Boolean));
    const kept = new Set(before.filter((value) => now.has(value)));
    const next = [...new Set([...kept, ...now])];
    if (!isSame(next, [...new Set(before)])) this.enter(widget.isMultiple(field) ? next : (next[0] ?? ''));
  }

  protected override read(_control: Element): void {
    this.choose([...this.querySelectorAll<HTMLInputElement>(':checked')].map(({ value }) => value));
  }
}
