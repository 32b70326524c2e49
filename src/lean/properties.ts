import { PropertiesWidget } from '../../widgets/properties/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('properties', PropertiesWidget);
defineLazily('sf-properties', () => import('../../widgets/properties/lazy-element.js'));
