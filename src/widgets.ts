// Wiring: the names of the built-in widgets, and the default widget of each type.
import { AccordionWidget } from '../widgets/accordion/widget.js';
import { AutocompleteInputWidget } from '../widgets/autocomplete-input/widget.js';
import { CheckboxWidget } from '../widgets/checkbox/widget.js';
import { CheckboxChoiceWidget } from '../widgets/checkbox-choice/widget.js';
import { CheckedInputWidget } from '../widgets/checked-input/widget.js';
import { CheckedPasswordWidget } from '../widgets/checked-password/widget.js';
import { ColumnsWidget } from '../widgets/columns/widget.js';
import { ComboboxWidget } from '../widgets/combobox/widget.js';
import { CsrfWidget } from '../widgets/csrf/widget.js';
import { DateInputWidget } from '../widgets/date-input/widget.js';
import { DatePartsWidget } from '../widgets/date-parts/widget.js';
import { DateTimeInputWidget } from '../widgets/date-time-input/widget.js';
import { FileUploadWidget } from '../widgets/file-upload/widget.js';
import { HiddenWidget } from '../widgets/hidden/widget.js';
import { MappingWidget } from '../widgets/mapping/widget.js';
import { MoneyInputWidget } from '../widgets/money-input/widget.js';
import { PasswordWidget } from '../widgets/password/widget.js';
import { RadioChoiceWidget } from '../widgets/radio-choice/widget.js';
import { RichTextWidget } from '../widgets/rich-text/widget.js';
import { SelectWidget } from '../widgets/select/widget.js';
import { SequenceWidget } from '../widgets/sequence/widget.js';
import { TableWidget } from '../widgets/table/widget.js';
import { TabsWidget } from '../widgets/tabs/widget.js';
import { TextAreaWidget } from '../widgets/text-area/widget.js';
import { TextAreaCsvWidget } from '../widgets/text-area-csv/widget.js';
import { TextInputWidget } from '../widgets/text-input/widget.js';
import { TextInputCsvWidget } from '../widgets/text-input-csv/widget.js';
import { TimeInputWidget } from '../widgets/time-input/widget.js';
import { TupleWidget } from '../widgets/tuple/widget.js';
import { WizardWidget } from '../widgets/wizard/widget.js';
import { choicesOfNode } from './form/choices.js';
import { defaultWidgets, registerWidget } from './form/registry.js';
import type { SchemaNode } from './schema/node.js';
import { SchemaType } from './schema/type.js';
import { BooleanType } from './schema/types/boolean.js';
import { ListType, SetType } from './schema/types/collections.js';
import { DateType } from './schema/types/date.js';
import { DateTimeType } from './schema/types/date-time.js';
import { MoneyType } from './schema/types/decimal.js';
import { FileDataType } from './schema/types/file-data.js';
import { MappingType } from './schema/types/mapping.js';
import { SequenceType } from './schema/types/sequence.js';
import { TimeType } from './schema/types/time.js';
import { TupleType } from './schema/types/tuple.js';

const builtIn = {
  accordion: AccordionWidget,
  autocompleteInput: AutocompleteInputWidget,
  checkbox: CheckboxWidget,
  checkboxChoice: CheckboxChoiceWidget,
  checkedInput: CheckedInputWidget,
  checkedPassword: CheckedPasswordWidget,
  columns: ColumnsWidget,
  combobox: ComboboxWidget,
  csrf: CsrfWidget,
  dateInput: DateInputWidget,
  dateParts: DatePartsWidget,
  dateTimeInput: DateTimeInputWidget,
  fileUpload: FileUploadWidget,
  hidden: HiddenWidget,
  mapping: MappingWidget,
  moneyInput: MoneyInputWidget,
  password: PasswordWidget,
  radioChoice: RadioChoiceWidget,
  richText: RichTextWidget,
  select: SelectWidget,
  sequence: SequenceWidget,
  table: TableWidget,
  tabs: TabsWidget,
  textArea: TextAreaWidget,
  textAreaCsv: TextAreaCsvWidget,
  textInput: TextInputWidget,
  textInputCsv: TextInputCsvWidget,
  timeInput: TimeInputWidget,
  tuple: TupleWidget,
  wizard: WizardWidget,
};

for (const [name, widgetClass] of Object.entries(builtIn)) registerWidget(name, widgetClass);

const selectOr = (other: string) => (node: SchemaNode) => (choicesOfNode(node) ? 'select' : other);

defaultWidgets
  .set(SchemaType, selectOr('textInput'))
  .set(BooleanType, 'checkbox')
  .set(MoneyType, selectOr('moneyInput'))
  .set(DateType, selectOr('dateInput'))
  .set(TimeType, selectOr('timeInput'))
  .set(DateTimeType, 'dateTimeInput')
  .set(FileDataType, 'fileUpload')
  .set(SetType, 'checkboxChoice')
  .set(ListType, 'checkboxChoice')
  .set(MappingType, 'mapping')
  .set(TupleType, 'tuple')
  .set(SequenceType, 'sequence');
