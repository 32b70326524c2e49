import { WizardWidget } from '../../widgets/wizard/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('wizard', WizardWidget);
defineLazily('sf-wizard', () => import('../../widgets/wizard/lazy-element.js'));
