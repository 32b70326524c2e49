import SequenceElement from '../../widgets/sequence/element.js';
import { SequenceWidget } from '../../widgets/sequence/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('sequence', SequenceWidget);
defineElement('sf-sequence', SequenceElement);
