import { RichTextWidget } from '../../widgets/rich-text/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('richText', RichTextWidget);
defineLazily('sf-rich-text', () => import('../../widgets/rich-text/lazy-element.js'));
