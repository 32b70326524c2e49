import TextInputElement from '../../widgets/text-input/element.js';
import { TextInputWidget } from '../../widgets/text-input/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('textInput', TextInputWidget);
defineElement('sf-text-input', TextInputElement);
