// Wiring for servers: the widgets whose rows a post can keep without fields.
import * as widgets from '../widgets/index.js';
import { keepPlainRows } from './form/wire/plain-rows.js';

keepPlainRows([
  widgets.CheckboxChoiceWidget,
  widgets.CheckboxWidget,
  widgets.ColumnsWidget,
  widgets.DateInputWidget,
  widgets.DateTimeInputWidget,
  widgets.HiddenWidget,
  widgets.MappingWidget,
  widgets.MoneyInputWidget,
  widgets.RadioChoiceWidget,
  widgets.SelectWidget,
  widgets.TextAreaWidget,
  widgets.TextInputWidget,
  widgets.TimeInputWidget,
  widgets.TupleWidget,
]);
