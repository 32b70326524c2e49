// Wiring: the tags. Those of the default widgets are defined at once, and all others when a field first needs them.
import CheckboxElement from '../widgets/checkbox/element.js';
import CheckboxChoiceElement from '../widgets/checkbox-choice/element.js';
import DateInputElement from '../widgets/date-input/element.js';
import DateTimeInputElement from '../widgets/date-time-input/element.js';
import HiddenElement from '../widgets/hidden/element.js';
import MappingElement from '../widgets/mapping/element.js';
import MoneyInputElement from '../widgets/money-input/element.js';
import PasswordElement from '../widgets/password/element.js';
import SelectElement from '../widgets/select/element.js';
import SequenceElement from '../widgets/sequence/element.js';
import TextAreaElement from '../widgets/text-area/element.js';
import TextInputElement from '../widgets/text-input/element.js';
import TimeInputElement from '../widgets/time-input/element.js';
import TupleElement from '../widgets/tuple/element.js';
import { defineElement, defineLazily, type ElementClass, type ElementLoader } from './element/define.js';
import { catalogueLoaders } from './element/language.js';
import { SchemaFieldElement } from './element/schema-field.js';
import { SchemaFormElement } from './element/schema-form.js';
import { WidgetElement } from './element/widget-element.js';

const eager: Record<string, ElementClass> = {
  'sf-checkbox': CheckboxElement,
  'sf-checkbox-choice': CheckboxChoiceElement,
  'sf-date-input': DateInputElement,
  'sf-date-time-input': DateTimeInputElement,
  'sf-hidden': HiddenElement,
  'sf-mapping': MappingElement,
  'sf-money-input': MoneyInputElement,
  'sf-password': PasswordElement,
  'sf-select': SelectElement,
  'sf-sequence': SequenceElement,
  'sf-text-area': TextAreaElement,
  'sf-text-input': TextInputElement,
  'sf-time-input': TimeInputElement,
  'sf-tuple': TupleElement,
  'sf-widget': WidgetElement,
  'schema-field': SchemaFieldElement,
  'schema-form': SchemaFormElement,
};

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

for (const [path, loader] of Object.entries(import.meta.glob('./i18n/locales/*.ts'))) {
  catalogueLoaders.set(/([\w-]+)\.ts$/.exec(path)![1]!, loader);
}
for (const [tag, loader] of Object.entries(lazy)) defineLazily(tag, loader);
for (const [tag, element] of Object.entries(eager)) defineElement(tag, element);
