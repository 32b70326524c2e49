import type { PropertyValues } from 'lit';
import type { ChoiceView } from '../../../templates/choices/select.js';
import type { Attributes } from '../../form/widget/attributes.js';
import { recheck } from '../../form/validation/requests.js';
import { type ChoiceWidget, dependentNode } from '../../form/widget/choices.js';
import { isSame } from '../../schema/values/same.js';
import type { Choice, Choices } from '../../schema/rules/choice-list.js';
import type { DependentChoices } from './dependent-choices.js';
import { waitFor } from '../page/updates.js';
import { WidgetElement } from './widget-element.js';

/** What the elements of widgets that offer choices share. */
export class ChoiceElement<W extends ChoiceWidget = ChoiceWidget> extends WidgetElement<W> implements ChoiceView<W> {
  chosen: ReadonlySet<string> = new Set();
  /** The choices of the moment, with translated labels. */
  protected offered: readonly Choice[] = [];
  /** The choices that are chosen, offered or not. One that is withdrawn keeps its label. */
  protected picked: readonly Choice[] = [];
  #strays: readonly Choice[] = [];
  #source: Choices | undefined;
  #redraws = 0;
  #judged = '';
  #dependent: DependentChoices | undefined;
  #code: 'loading' | 'failed' | undefined;

  /** A chosen value that is not offered is shown, with its error, and not lost. It comes last, so that none moves. */
  get choices(): Choice[] {
    return [...this.offered, ...this.#strays];
  }

  override get text(): string {
    return this.picked.map(({ label }) => label).join(', ');
  }

  get #isDependent(): boolean {
    return !this.widget.options.values && !!dependentNode(this.field.node);
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (!super.shouldUpdate(changed)) return false;
    if (this.#dependent || this.#code === 'failed' || !this.#isDependent) return true;
    if (this.#code) return false;
    this.#code = 'loading';
    const load = import('./dependent-choices.js').then(
      (module) => void (this.#dependent = new module.DependentChoices(this)),
      () => void (this.#code = 'failed'),
    );
    void waitFor(load.then(() => this.requestUpdate()));
    return false;
  }

  protected override willUpdate(): void {
    const { field, widget, form } = this;
    if (!field.shown) return;
    const source = this.#isDependent ? this.#dependent?.read() : widget.choices(field);
    const isNew = source !== this.#source;
    const translated = (choice: Choice): Choice =>
      form.options.translate || field.node.builtInTexts
        ? {
            ...choice,
            label: form.translate(choice.label, field.node),
            group: choice.group && form.translate(choice.group),
          }
        : choice;
    if (isNew || this.#redraws !== form.redraws) {
      const isMultiple = widget.isMultiple(field);
      this.offered = [...(source?.values() ?? [])].filter(({ value }) => value || !isMultiple).map(translated);
      this.#source = source;
      this.#redraws = form.redraws;
    }
    const labels = new Map(this.picked.map(({ value, label }) => [value, label]));
    this.chosen = new Set(widget.chosen(field));
    this.picked = [...this.chosen].map((value) =>
      source?.has(value) ? translated(source.get(value)!) : { value, label: labels.get(value) ?? value, given: value },
    );
    this.#strays = this.picked.filter(({ value }) => !source?.has(value));
    if (source) this.#judge(isNew);
  }

  /** A value that is not offered gets its message at once, since nothing that the person does will bring it up. */
  #judge(isNew: boolean): void {
    const { field } = this;
    const isWrong = this.#strays.length > 0 && !(this.widget.options as { tags?: boolean }).tags;
    const state = isWrong ? `${field.loads}` : '';
    const isOutdated = isNew && this.#isDependent && this.chosen.size > 0 && (field.revealed || field.dirty);
    const isDue = isOutdated || (isWrong && (isNew || state !== this.#judged));
    this.#judged = state;
    if (!isDue || !field.visible || !this.editable || field.disabled || this.form.options.validateOn === 'submit')
      return;
    recheck(field, isWrong);
  }

  protected override content(): unknown {
    const { title, viewOnly } = this.field;
    if (this.#code === 'failed')
      return this.t('${title} could not be loaded. Reload the page to try again.', { title });
    return this.#isDependent && !viewOnly
      ? [super.content(), this.use('choicesStatus', this.#dependent)]
      : super.content();
  }

  override attributesFor(part?: string): Attributes {
    return {
      ...super.attributesFor(part),
      ...(this.#dependent?.state === 'loading' && { 'aria-busy': 'true' }),
      readonly: undefined,
      'aria-readonly': this.field.locked && 'true',
    };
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
