import type { ControlElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { checkedInput, type CheckedView } from '../../templates/controls/checked-input.js';
import theme from '../../templates/theme/checked-input.css?inline';
import TextInputElement from '../text-input/element.js';
import type { CheckedInputWidget } from './widget.js';

type Texts = Readonly<Record<string, unknown>> | undefined;

/** Its controls are the parts `value` and `confirm`. */
export default class CheckedInputElement extends TextInputElement<CheckedInputWidget> implements CheckedView {
  static override templates: typeof TextInputElement.templates = {
    checkedInput,
  };
  static override theme = theme;

  #nameOf(part = 'value'): string {
    return this.widget.partNames(this.field)[+(part === 'confirm')]!;
  }

  partText(part: string): string {
    const { pstruct, typed } = this.field;
    const textIn = (texts: unknown): string => {
      const text = (texts as Texts)?.[this.#nameOf(part)];
      return typeof text === 'string' ? text : '';
    };
    return this.show(textIn(pstruct), textIn(typed?.shown));
  }

  override get text(): string {
    return this.partText('value');
  }

  get confirmLabel(): string {
    const { confirmSubject } = this.widget.options;
    return confirmSubject
      ? this.form.translate(confirmSubject)
      : this.t('Confirm ${title}', { title: this.field.title });
  }

  override attributesFor(part?: string): Attributes {
    const all = super.attributesFor(part);
    if (part !== 'confirm') return all;
    return { ...all, id: `${this.field.id}-confirm`, name: this.#nameOf(part), 'aria-label': undefined };
  }

  protected override ownAttributes(part?: string): Attributes {
    const { secret, options } = this.widget;
    return {
      ...super.ownAttributes(),
      ...(secret && { type: 'password', autocomplete: 'new-password' }),
      ...(options.subject && part !== 'confirm' && { placeholder: this.form.translate(options.subject) }),
    };
  }

  protected override read({ dataset, value }: ControlElement): void {
    if (value === this.partText(dataset.sfControl!)) return;
    const texts = ['value', 'confirm'].map((part) => (part === dataset.sfControl ? value : this.partText(part)));
    const parsed = texts.map((text) => this.parse(text));
    const problem = parsed.find((text) => typeof text !== 'string');
    const named = (parts: unknown[]): Texts =>
      Object.fromEntries(this.widget.partNames(this.field).map((name, pos) => [name, parts[pos]]));
    this.enter(named(problem ? texts : parsed), this.field.node.typ.notation && named(texts), problem);
  }
}
