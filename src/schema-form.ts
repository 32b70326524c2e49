// The small entry of the standalone bundle: the tags, with none of the exports.
import './widgets.js';
import { defineTags } from './elements.js';

defineTags();
