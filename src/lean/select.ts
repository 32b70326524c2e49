import SelectElement from '../../widgets/select/element.js';
import { SelectWidget } from '../../widgets/select/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('select', SelectWidget);
defineElement('sf-select', SelectElement);
