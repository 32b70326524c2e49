import type { PropertyValues } from 'lit';
import type { ChoiceView } from '../../../templates/choices/select.js';
import type { Attributes } from '../../form/widget/attributes.js';
import { recheck } from '../../form/validation/requests.js';
import type { ChoiceWidget } from '../../form/widget/choices.js';
import { isSame } from '../../schema/values/same.js';
import type { Choice } from '../../schema/rules/choice-list.js';
import { ChoiceWidgetView } from '../../view/choice-view.js';
import { delegate, VIEW } from './delegate.js';
import type { DependentChoices } from './dependent-choices.js';
import { LateCode } from './late-code.js';
import { WidgetElement } from './widget-element.js';

/** What the elements of widgets that offer choices share. */
export class ChoiceElement<W extends ChoiceWidget = ChoiceWidget> extends WidgetElement<W> implements ChoiceView<W> {
  static {
    delegate(this, ChoiceWidgetView, ['choices', 'chosen', 'offered', 'picked']);
  }

  declare readonly [VIEW]: ChoiceWidgetView<W>;
  declare readonly choices: readonly Choice[];
  declare chosen: ReadonlySet<string>;
  declare protected offered: readonly Choice[];
  #judged = '';
  readonly #dependent = new LateCode(this, async (): Promise<DependentChoices> => {
    const { DependentChoices } = await import('./dependent-choices.js');
    return new DependentChoices(this);
  });

  protected override shouldUpdate(changed: PropertyValues): boolean {
    return super.shouldUpdate(changed) && (!this[VIEW].isDependent || this.#dependent.request());
  }

  protected override willUpdate(): void {
    const { field, widget, [VIEW]: view } = this;
    if (!field.shown) return;
    const source = view.isDependent ? this.#dependent.value?.read() : widget.choices(field);
    const isNew = view.offer(source);
    if (source) this.#judge(isNew);
  }

  /** A value that is not offered gets its message at once, since nothing that the person does will bring it up. */
  #judge(isNew: boolean): void {
    const { field } = this;
    const { tags, source } = this.widget.options as { tags?: boolean; source?: unknown };
    const isWrong = this[VIEW].strays.length > 0 && !tags && !source;
    const state = isWrong ? `${field.loads}` : '';
    const isOutdated = isNew && this[VIEW].isDependent && this.chosen.size > 0 && (field.revealed || field.dirty);
    const isDue = isOutdated || (isWrong && (isNew || state !== this.#judged));
    this.#judged = state;
    if (!isDue || !field.visible || !this.editable || field.disabled || this.form.options.validateOn === 'submit')
      return;
    recheck(field, isWrong);
  }

  protected override content(): unknown {
    const { title, viewOnly } = this.field;
    if (this.#dependent.failed) return this.t('${title} could not be loaded. Reload the page to try again.', { title });
    return this[VIEW].isDependent && !viewOnly
      ? [super.content(), this.use('choicesStatus', this.#dependent.value)]
      : super.content();
  }

  override attributesFor(part?: string): Attributes {
    const all = super.attributesFor(part);
    return this.#dependent.value?.state === 'loading' ? { ...all, 'aria-busy': 'true' } : all;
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
