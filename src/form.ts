// `limone-forms/form` on a server, where `validate` cannot wait for code to load.
import './plain-rows.js';
import './plain-wording.js';

export * from './form-in-browser.js';
