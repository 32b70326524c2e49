import { TextInputCsvWidget } from '../../widgets/text-input-csv/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('textInputCsv', TextInputCsvWidget);
defineLazily('sf-text-input-csv', () => import('../../widgets/text-input-csv/lazy-element.js'));
