import type { Attributes } from '../../src/form/widget/attributes.js';
import { isRecord } from '../../src/schema/values/data.js';
import { named } from './search.js';
import ComboboxWidgetView from './view.js';

/** With no script it is a select, which posts values. Text that is none of them is typed into the part `tag`. */
export default class ComboboxServerView extends ComboboxWidgetView {
  get takesText(): boolean {
    const { tags, source } = this.widget.options as { tags?: boolean; source?: unknown };
    return !!(tags || source);
  }

  partText(): string {
    return '';
  }

  override ownAttributes(): Attributes {
    return {};
  }

  override attributesFor(part?: string): Attributes {
    const all = { ...super.attributesFor(), readonly: undefined, 'aria-readonly': this.field.locked && 'true' };
    if (part)
      return { 'data-sf-control': part, type: 'text', id: `${this.field.id}-${part}`, disabled: this.field.disabled };
    return { ...all, multiple: this.isMultiple };
  }

  /** The values that the select and the box have posted together. Text in the box replaces a single choice. */
  postedValues(posted: unknown): unknown {
    if (!this.takesText || !Array.isArray(posted) || posted.some(isRecord)) return posted;
    const text = `${posted.at(-1) ?? ''}`.trim();
    const offered = [...this.widget.choices(this.field).values()].map((choice) => ({
      ...choice,
      label: this.form.translate(choice.label, this.field.node),
    }));
    const tag = text && (named(offered, text, true)[0]?.value ?? text);
    return this.isMultiple ? [...posted.slice(0, -1), tag] : tag || (posted[0] ?? '');
  }
}
