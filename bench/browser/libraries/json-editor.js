// The default layout, in which rows are groups of labelled fields.
import { mountJsonEditor } from '../json-editor.js';
import { offer } from '../steps.js';

offer(mountJsonEditor);
