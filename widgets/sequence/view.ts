import type { Field } from '../../src/form/tree/field.js';
import type { Templates } from '../../src/form/widget/widget.js';
import { limits } from '../../src/schema/read/limits.js';
import { nil } from '../../src/schema/values/sentinels.js';
import { type Shown, WidgetView } from '../../src/view/widget-view.js';
import {
  addButton,
  row,
  type RowAction,
  rowButton,
  rowButtons,
  rowRemoval,
  sequence,
  type SequenceView,
} from '../../templates/groups/sequence.js';
import type { SequenceWidget } from './widget.js';

export default class SequenceWidgetView<W extends SequenceWidget = SequenceWidget>
  extends WidgetView<W>
  implements Shown<SequenceView>
{
  static override templates: Templates = { sequence, row, rowButtons, rowButton, rowRemoval, addButton };

  get edition(): unknown {
    return `${this.form.redraws} ${this.field.title}`;
  }

  get addText(): string {
    const { field, form, widget } = this;
    const { node } = field.children[0]!;
    const title = form.translate(node.title, node);
    const { addText } = widget.options;
    if (addText) return this.self.t(addText, { title: title || field.title });
    if (title) return this.self.t('Add ${title}', { title });
    return field.title ? this.self.t('Add to ${title}', { title: field.title }) : this.self.t('Add a row');
  }

  actionLabel(action: RowAction, { title }: Field): string {
    if (action === 'remove') return this.self.t('Remove ${title}', { title });
    return action === 'up' ? this.self.t('Move up ${title}', { title }) : this.self.t('Move down ${title}', { title });
  }

  allows(action: RowAction, row?: Field): boolean {
    const { minLen = 0, maxLen = limits.rows } = this.widget.options;
    const { length } = this.field.rows;
    // An optional sequence that started with no rows can be left out again.
    const fewest = !this.field.node.required && this.field.initial === nil ? 0 : minLen;
    if (this.field.disabled) return false;
    if (action === 'add') return length < maxLen;
    if (action === 'remove') return length > fewest;
    return row!.pos !== (action === 'up' ? 0 : length - 1);
  }
}
