// Wiring: the names of all built-in widgets.
import './default-widgets.js';
import { AccordionWidget } from '../widgets/accordion/widget.js';
import { AutocompleteInputWidget } from '../widgets/autocomplete-input/widget.js';
import { CheckedInputWidget } from '../widgets/checked-input/widget.js';
import { CheckedPasswordWidget } from '../widgets/checked-password/widget.js';
import { ColumnsWidget } from '../widgets/columns/widget.js';
import { ComboboxWidget } from '../widgets/combobox/widget.js';
import { CsrfWidget } from '../widgets/csrf/widget.js';
import { DatePartsWidget } from '../widgets/date-parts/widget.js';
import { FileUploadWidget } from '../widgets/file-upload/widget.js';
import { PasswordWidget } from '../widgets/password/widget.js';
import { RadioChoiceWidget } from '../widgets/radio-choice/widget.js';
import { RichTextWidget } from '../widgets/rich-text/widget.js';
import { TableWidget } from '../widgets/table/widget.js';
import { TabsWidget } from '../widgets/tabs/widget.js';
import { TextAreaCsvWidget } from '../widgets/text-area-csv/widget.js';
import { TextInputCsvWidget } from '../widgets/text-input-csv/widget.js';
import { WizardWidget } from '../widgets/wizard/widget.js';
import { defaultWidgets, registerWidget } from './form/widget/registry.js';
import { FileDataType } from './schema/types/file-data.js';

const further = {
  accordion: AccordionWidget,
  autocompleteInput: AutocompleteInputWidget,
  checkedInput: CheckedInputWidget,
  checkedPassword: CheckedPasswordWidget,
  columns: ColumnsWidget,
  combobox: ComboboxWidget,
  csrf: CsrfWidget,
  dateParts: DatePartsWidget,
  fileUpload: FileUploadWidget,
  password: PasswordWidget,
  radioChoice: RadioChoiceWidget,
  richText: RichTextWidget,
  table: TableWidget,
  tabs: TabsWidget,
  textAreaCsv: TextAreaCsvWidget,
  textInputCsv: TextInputCsvWidget,
  wizard: WizardWidget,
};

for (const [name, widgetClass] of Object.entries(further)) registerWidget(name, widgetClass);

defaultWidgets.set(FileDataType, 'fileUpload');
