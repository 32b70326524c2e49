import PasswordElement from '../../widgets/password/element.js';
import { PasswordWidget } from '../../widgets/password/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('password', PasswordWidget);
defineElement('sf-password', PasswordElement);
