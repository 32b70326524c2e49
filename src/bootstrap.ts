import * as controls from '../templates/bootstrap/controls.js';
import * as form from '../templates/bootstrap/form.js';
import * as frames from '../templates/bootstrap/frames.js';
import * as groups from '../templates/bootstrap/groups.js';
import type { Templates } from './form/widget/widget.js';

/** Markup for a page that links Bootstrap 5.3's stylesheet. Give it to `setTemplates`, or to one form's `templates`. */
export const bootstrapTemplates: Templates = { ...controls, ...form, ...frames, ...groups };
