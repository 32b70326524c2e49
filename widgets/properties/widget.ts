import type { WidgetOptions } from '../../src/form/widget/widget.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import { verifyNames } from '../mapping/sections-widget.js';
import { MappingWidget } from '../mapping/widget.js';

export interface PropertiesOptions extends WidgetOptions {
  /** The names of the children that are drawn while they have no value too. */
  always?: readonly string[];
}

/** A mapping that, under `exact`, draws what its value has and what is required. "Add property" offers the rest. */
export class PropertiesWidget extends MappingWidget<PropertiesOptions> {
  static override readonly optionNames: readonly string[] = ['always'];
  override readonly tag: string = 'sf-properties';
  override readonly template: string = 'properties';

  override verify(node: SchemaNode): void {
    verifyNames(node, 'always', this.options.always ?? []);
  }
}

export default PropertiesWidget;
