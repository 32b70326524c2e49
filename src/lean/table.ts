// It draws with some of that widget's templates.
import './sequence.js';
import { TableWidget } from '../../widgets/table/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('table', TableWidget);
defineLazily('sf-table', () => import('../../widgets/table/lazy-element.js'));
