import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Templates } from '../../src/form/widget/widget.js';
import type { Entry, Shown } from '../../src/view/widget-view.js';
import { checkedInput, type CheckedView } from '../../templates/controls/checked-input.js';
import TextInputWidgetView from '../text-input/view.js';
import type { CheckedInputWidget } from './widget.js';

type Texts = Readonly<Record<string, unknown>> | undefined;

export default class CheckedInputWidgetView
  extends TextInputWidgetView<CheckedInputWidget>
  implements Shown<CheckedView>
{
  static override templates: Templates = { checkedInput };

  #nameOf(part = 'value'): string {
    return this.widget.partNames(this.field)[part === 'confirm' ? 1 : 0]!;
  }

  partText(part: string): string {
    const { pstruct, typed } = this.field;
    const textIn = (texts: unknown): string => {
      const text = (texts as Texts)?.[this.#nameOf(part)];
      return typeof text === 'string' ? text : '';
    };
    return this.self.show(textIn(pstruct), textIn(typed?.shown));
  }

  override get text(): string {
    return this.self.partText('value');
  }

  /** The entry for the texts of the two boxes. */
  entryFor(texts: readonly string[]): Entry {
    const { field, widget } = this;
    const parsed = texts.map((text) => this.self.parse(text));
    const problem = parsed.find((text) => typeof text !== 'string');
    const named = (parts: readonly unknown[]): Texts =>
      Object.fromEntries(widget.partNames(field).map((name, pos) => [name, parts[pos]]));
    return { pstruct: named(problem ? texts : parsed), shown: field.node.typ.notation && named(texts), problem };
  }

  get confirmLabel(): string {
    const { confirmSubject } = this.widget.options;
    return confirmSubject
      ? this.form.translate(confirmSubject)
      : this.self.t('Confirm ${title}', { title: this.field.title });
  }

  override attributesFor(part?: string): Attributes {
    const all = super.attributesFor(part);
    if (part !== 'confirm') return all;
    return { ...all, id: `${this.field.id}-confirm`, name: this.#nameOf(part), 'aria-label': undefined };
  }

  override ownAttributes(part?: string): Attributes {
    const { secret, options } = this.widget;
    return {
      ...super.ownAttributes(),
      ...(secret && { type: 'password', autocomplete: 'new-password' }),
      ...(options.subject && part !== 'confirm' && { placeholder: this.form.translate(options.subject) }),
    };
  }
}
