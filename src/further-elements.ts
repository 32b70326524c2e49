// Wiring: the tags that a plain document has no need of. Nearly all are defined when a field first needs them.
import PasswordElement from '../widgets/password/element.js';
import { defineElement, defineLazily, type ElementLoader } from './element/field/define.js';

const lazy: Record<string, ElementLoader> = {
  'sf-checked-input': () => import('../widgets/checked-input/element.js'),
  'sf-checked-password': () => import('../widgets/checked-password/element.js'),
  'sf-date-parts': () => import('../widgets/date-parts/element.js'),
  'sf-text-area-csv': () => import('../widgets/text-area-csv/element.js'),
  'sf-text-input-csv': () => import('../widgets/text-input-csv/element.js'),
  'sf-autocomplete-input': () => import('../widgets/autocomplete-input/element.js'),
  'sf-combobox': () => import('../widgets/combobox/element.js'),
  'sf-file-upload': () => import('../widgets/file-upload/element.js'),
  'sf-rich-text': () => import('../widgets/rich-text/element.js'),
  'sf-accordion': () => import('../widgets/accordion/element.js'),
  'sf-columns': () => import('../widgets/columns/element.js'),
  'sf-radio-choice': () => import('../widgets/radio-choice/element.js'),
  'sf-table': () => import('../widgets/table/element.js'),
  'sf-tabs': () => import('../widgets/tabs/element.js'),
  'sf-wizard': () => import('../widgets/wizard/element.js'),
};

for (const [tag, loader] of Object.entries(lazy)) defineLazily(tag, loader);
defineElement('sf-password', PasswordElement);
