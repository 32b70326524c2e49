import MappingElement from '../../widgets/mapping/element.js';
import { MappingWidget } from '../../widgets/mapping/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('mapping', MappingWidget);
defineElement('sf-mapping', MappingElement);
