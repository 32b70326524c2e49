// The package's exports of the built-in widgets, one line each. A widget's folder declares all else. The wiring in src/
// finds these files by their names, and takes their default exports:
//
//   widgets/date-parts/   is the widget `dateParts`, with the tag <sf-date-parts>
//     widget.ts           its options, and its pstruct to and from a cstruct; it loads neither Lit nor the DOM
//     view.ts             its templates, and what they are given; it needs no DOM
//     lazy-element.ts     its behaviour in a page, loaded when a field first needs it; element.ts is loaded at once
//     browser/            whatever else the element needs a DOM for
//
// For applications that import widgets one by one, each also has a few lines in src/lean/.

export { AccordionWidget } from './accordion/widget.js';
export { AutocompleteInputWidget, type Suggestion } from './autocomplete-input/widget.js';
export { CheckboxWidget } from './checkbox/widget.js';
export { CheckboxChoiceWidget } from './checkbox-choice/widget.js';
export { CheckedInputWidget } from './checked-input/widget.js';
export { CheckedPasswordWidget } from './checked-password/widget.js';
export { ColumnsWidget } from './columns/widget.js';
export { ComboboxWidget } from './combobox/widget.js';
export { CsrfWidget } from './csrf/widget.js';
export { DateInputWidget } from './date-input/widget.js';
export { DatePartsWidget } from './date-parts/widget.js';
export { DateTimeInputWidget } from './date-time-input/widget.js';
export { FileUploadWidget } from './file-upload/widget.js';
export { HiddenWidget } from './hidden/widget.js';
export { MappingWidget } from './mapping/widget.js';
export { MoneyInputWidget } from './money-input/widget.js';
export { NoteWidget } from './note/widget.js';
export { PasswordWidget } from './password/widget.js';
export { PropertiesWidget } from './properties/widget.js';
export { RadioChoiceWidget } from './radio-choice/widget.js';
export { type RichTextTool, RichTextWidget } from './rich-text/widget.js';
export { SelectWidget } from './select/widget.js';
export { SequenceWidget } from './sequence/widget.js';
export { TableWidget } from './table/widget.js';
export { TabsWidget } from './tabs/widget.js';
export { TextAreaWidget } from './text-area/widget.js';
export { TextAreaCsvWidget } from './text-area-csv/widget.js';
export { TextInputWidget } from './text-input/widget.js';
export { TextInputCsvWidget } from './text-input-csv/widget.js';
export { TimeInputWidget } from './time-input/widget.js';
export { TupleWidget } from './tuple/widget.js';
export { WizardWidget } from './wizard/widget.js';
