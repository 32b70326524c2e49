import { NoteWidget } from '../../widgets/note/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('note', NoteWidget);
defineLazily('sf-note', () => import('../../widgets/note/lazy-element.js'));
