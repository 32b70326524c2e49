import { nothing } from 'lit';
import type { Templates } from '../../src/form/widget/widget.js';
import { clearChoice, combobox, loadFailure } from './choices.js';
import { autocompleteInput, fileUpload, parts, richText, textAreaCsv } from './controls.js';
import { sections } from './sections.js';

/** What a server draws in place of the templates that need a script. */
export const noscriptTemplates: Templates = {
  'noscript/autocompleteInput': autocompleteInput,
  'noscript/clearChoice': clearChoice,
  'noscript/combobox': combobox,
  'noscript/fileUpload': fileUpload,
  'noscript/loadFailure': loadFailure,
  'noscript/parts': parts,
  'noscript/richText': richText,
  'noscript/stepButtons': () => nothing,
  'noscript/tabs': sections,
  'noscript/textAreaCsv': textAreaCsv,
  'noscript/wizard': sections,
};
