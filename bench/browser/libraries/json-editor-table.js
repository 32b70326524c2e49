import { mountJsonEditor } from '../json-editor.js';
import { offer } from '../steps.js';

offer((host, given) => mountJsonEditor(host, given, 'table'));
