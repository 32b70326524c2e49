import { AutocompleteInputWidget } from '../../widgets/autocomplete-input/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('autocompleteInput', AutocompleteInputWidget);
defineLazily('sf-autocomplete-input', () => import('../../widgets/autocomplete-input/lazy-element.js'));
