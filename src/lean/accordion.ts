import { AccordionWidget } from '../../widgets/accordion/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('accordion', AccordionWidget);
defineLazily('sf-accordion', () => import('../../widgets/accordion/lazy-element.js'));
