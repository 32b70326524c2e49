import './calculations.js';
import './widgets.js';
import { defineTags } from './elements.js';

// Last of all, as a form that is in the page already starts at once.
defineTags();

export * from './api.js';
