import TupleElement from '../../widgets/tuple/element.js';
import { TupleWidget } from '../../widgets/tuple/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('tuple', TupleWidget);
defineElement('sf-tuple', TupleElement);
