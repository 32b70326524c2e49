import { focusWithin } from '../../src/element/page/focus.js';
import { allUpdated } from '../../src/element/page/updates.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import { mapping } from '../../templates/groups/mapping.js';
import { type MappingView, optionalGroup } from '../../templates/groups/optional-group.js';
import type { MappingWidget } from './widget.js';

export default class MappingElement<W extends MappingWidget = MappingWidget>
  extends WidgetElement<W>
  implements MappingView
{
  static override templates: typeof WidgetElement.templates = {
    mapping,
    optionalGroup,
  };

  toggle(): void {
    const { field } = this;
    field.setAbsent(!field.absent);
    void allUpdated().then(() => focusWithin(this));
  }

  protected override content(): unknown {
    const { node, absent } = this.field;
    return absent || (node.lazy && !node.required) ? this.use('optionalGroup', super.content()) : super.content();
  }
}
