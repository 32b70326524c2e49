// It draws with some of that widget's templates.
import './date-input.js';
import { CheckedInputWidget } from '../../widgets/checked-input/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('checkedInput', CheckedInputWidget);
defineLazily('sf-checked-input', () => import('../../widgets/checked-input/lazy-element.js'));
