import './calculations.js';
import './widgets.js';

export * from './form-api.js';
