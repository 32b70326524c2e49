// What a bundle for browsers gets as `limone-forms/form`. A page loads the plain wording only if a form asks for it.
import './calculations.js';
import './widgets.js';

export * from './form-api.js';
