import { ColumnsWidget } from '../../widgets/columns/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('columns', ColumnsWidget);
defineLazily('sf-columns', () => import('../../widgets/columns/lazy-element.js'));
