// Wiring: the default widgets, and the names of those that a plain document may use.
import { CheckboxWidget } from '../widgets/checkbox/widget.js';
import { CheckboxChoiceWidget } from '../widgets/checkbox-choice/widget.js';
import { DateInputWidget } from '../widgets/date-input/widget.js';
import { DateTimeInputWidget } from '../widgets/date-time-input/widget.js';
import { HiddenWidget } from '../widgets/hidden/widget.js';
import { MappingWidget } from '../widgets/mapping/widget.js';
import { MoneyInputWidget } from '../widgets/money-input/widget.js';
import { SelectWidget } from '../widgets/select/widget.js';
import { SequenceWidget } from '../widgets/sequence/widget.js';
import { TextAreaWidget } from '../widgets/text-area/widget.js';
import { TextInputWidget } from '../widgets/text-input/widget.js';
import { TimeInputWidget } from '../widgets/time-input/widget.js';
import { TupleWidget } from '../widgets/tuple/widget.js';
import { choicesOfNode } from './form/widget/choices.js';
import { defaultWidgets, registerWidget } from './form/widget/registry.js';
import type { SchemaNode } from './schema/node/node.js';
import { SchemaType } from './schema/types/type.js';
import { BooleanType } from './schema/types/boolean.js';
import { ListType, SetType } from './schema/types/containers/collections.js';
import { DateType } from './schema/types/dates/date.js';
import { DateTimeType } from './schema/types/dates/date-time.js';
import { MoneyType } from './schema/types/decimal.js';
import { MappingType } from './schema/types/containers/mapping.js';
import { SequenceType } from './schema/types/containers/sequence.js';
import { TimeType } from './schema/types/dates/time.js';
import { TupleType } from './schema/types/containers/tuple.js';

const plain = {
  checkbox: CheckboxWidget,
  checkboxChoice: CheckboxChoiceWidget,
  dateInput: DateInputWidget,
  dateTimeInput: DateTimeInputWidget,
  hidden: HiddenWidget,
  mapping: MappingWidget,
  moneyInput: MoneyInputWidget,
  select: SelectWidget,
  sequence: SequenceWidget,
  textArea: TextAreaWidget,
  textInput: TextInputWidget,
  timeInput: TimeInputWidget,
  tuple: TupleWidget,
};

for (const [name, widgetClass] of Object.entries(plain)) registerWidget(name, widgetClass);

const selectOr = (other: string) => (node: SchemaNode) => (choicesOfNode(node) ? 'select' : other);

defaultWidgets
  .set(SchemaType, selectOr('textInput'))
  .set(BooleanType, 'checkbox')
  .set(MoneyType, selectOr('moneyInput'))
  .set(DateType, selectOr('dateInput'))
  .set(TimeType, selectOr('timeInput'))
  .set(DateTimeType, 'dateTimeInput')
  .set(SetType, 'checkboxChoice')
  .set(ListType, 'checkboxChoice')
  .set(MappingType, 'mapping')
  .set(TupleType, 'tuple')
  .set(SequenceType, 'sequence');
