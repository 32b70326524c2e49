import TextAreaElement from '../../widgets/text-area/element.js';
import { TextAreaWidget } from '../../widgets/text-area/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('textArea', TextAreaWidget);
defineElement('sf-text-area', TextAreaElement);
