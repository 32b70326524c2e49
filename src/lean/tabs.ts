import { TabsWidget } from '../../widgets/tabs/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('tabs', TabsWidget);
defineLazily('sf-tabs', () => import('../../widgets/tabs/lazy-element.js'));
