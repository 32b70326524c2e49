import MoneyInputElement from '../../widgets/money-input/element.js';
import { MoneyInputWidget } from '../../widgets/money-input/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('moneyInput', MoneyInputWidget);
defineElement('sf-money-input', MoneyInputElement);
