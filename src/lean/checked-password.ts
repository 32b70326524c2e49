// It draws with some of that widget's templates.
import './date-input.js';
import { CheckedPasswordWidget } from '../../widgets/checked-password/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('checkedPassword', CheckedPasswordWidget);
defineLazily('sf-checked-password', () => import('../../widgets/checked-password/lazy-element.js'));
