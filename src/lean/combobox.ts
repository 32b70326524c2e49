import { ComboboxWidget } from '../../widgets/combobox/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('combobox', ComboboxWidget);
defineLazily('sf-combobox', () => import('../../widgets/combobox/lazy-element.js'));
