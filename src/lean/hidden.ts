import HiddenElement from '../../widgets/hidden/element.js';
import { HiddenWidget } from '../../widgets/hidden/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('hidden', HiddenWidget);
defineElement('sf-hidden', HiddenElement);
