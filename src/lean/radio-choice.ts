// It draws with some of that widget's templates.
import './checkbox-choice.js';
import { RadioChoiceWidget } from '../../widgets/radio-choice/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('radioChoice', RadioChoiceWidget);
defineLazily('sf-radio-choice', () => import('../../widgets/radio-choice/lazy-element.js'));
