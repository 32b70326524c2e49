// It shares that widget's element.
import './hidden.js';
import { CsrfWidget } from '../../widgets/csrf/widget.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('csrf', CsrfWidget);
