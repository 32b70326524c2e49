// Wiring: the tags of the form and of the default widgets, and the languages.
import CheckboxElement from '../widgets/checkbox/element.js';
import CheckboxChoiceElement from '../widgets/checkbox-choice/element.js';
import DateInputElement from '../widgets/date-input/element.js';
import DateTimeInputElement from '../widgets/date-time-input/element.js';
import HiddenElement from '../widgets/hidden/element.js';
import MappingElement from '../widgets/mapping/element.js';
import MoneyInputElement from '../widgets/money-input/element.js';
import SelectElement from '../widgets/select/element.js';
import SequenceElement from '../widgets/sequence/element.js';
import TextAreaElement from '../widgets/text-area/element.js';
import TextInputElement from '../widgets/text-input/element.js';
import TimeInputElement from '../widgets/time-input/element.js';
import TupleElement from '../widgets/tuple/element.js';
import { defineElement, type ElementClass } from './element/field/define.js';
import { catalogueLoaders } from './element/page/language.js';
import { SchemaFieldElement } from './element/field/schema-field.js';
import { SchemaFormElement } from './element/form/schema-form.js';
import { WidgetElement } from './element/field/widget-element.js';

const eager: Record<string, ElementClass> = {
  'sf-checkbox': CheckboxElement,
  'sf-checkbox-choice': CheckboxChoiceElement,
  'sf-date-input': DateInputElement,
  'sf-date-time-input': DateTimeInputElement,
  'sf-hidden': HiddenElement,
  'sf-mapping': MappingElement,
  'sf-money-input': MoneyInputElement,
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

for (const [path, loader] of Object.entries(import.meta.glob('./i18n/locales/*.ts'))) {
  catalogueLoaders.set(/([\w-]+)\.ts$/.exec(path)![1]!, loader);
}

export function defineTags(): void {
  for (const [tag, element] of Object.entries(eager)) defineElement(tag, element);
}
