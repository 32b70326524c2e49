import type { Templates } from '../../src/form/widget/widget.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { mapping } from '../../templates/groups/mapping.js';
import { optionalGroup } from '../../templates/groups/optional-group.js';
import type { MappingWidget } from './widget.js';

export default class MappingWidgetView<W extends MappingWidget = MappingWidget> extends WidgetView<W> {
  static override templates: Templates = { mapping, optionalGroup };

  override content(): unknown {
    const { node, absent } = this.field;
    // Under `exact`, an open group has the button that every optional field has.
    const hasButton = absent || (node.lazy && !node.required && !this.form.options.exact);
    return hasButton ? this.self.use('optionalGroup', super.content()) : super.content();
  }
}
