import { TextAreaCsvWidget } from '../../widgets/text-area-csv/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('textAreaCsv', TextAreaCsvWidget);
defineLazily('sf-text-area-csv', () => import('../../widgets/text-area-csv/lazy-element.js'));
