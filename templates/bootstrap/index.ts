import * as controls from './controls.js';
import * as form from './form.js';
import * as frames from './frames.js';
import * as groups from './groups.js';
import type { Templates } from '../../src/form/widget/widget.js';

/** Markup for a page that links Bootstrap 5.3's stylesheet. Give it to `setTemplates`, or to one form's `templates`. */
export const bootstrapTemplates: Templates = { ...controls, ...form, ...frames, ...groups };
