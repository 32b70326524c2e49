// It draws with some of that widget's templates.
import './date-input.js';
import { DatePartsWidget } from '../../widgets/date-parts/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('dateParts', DatePartsWidget);
defineLazily('sf-date-parts', () => import('../../widgets/date-parts/lazy-element.js'));
