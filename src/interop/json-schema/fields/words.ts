import { message } from '../../../i18n/message.js';

/** The titles and labels of fields that the source schema does not name. */
export const words = {
  string: message('Text').text,
  number: message('Number').text,
  integer: message('Whole number').text,
  boolean: message('Yes or no').text,
  object: message('Group').text,
  array: message('List').text,
  textOrNumber: message('Text or number').text,
  single: message('Single value').text,
  texts: message('List of texts').text,
  numbers: message('List of numbers').text,
  groups: message('List of groups').text,
  kind: message('Kind').text,
  entries: message('Entries').text,
  otherEntries: message('Other entries').text,
  entry: message('Entry').text,
  key: message('Name').text,
  value: message('Value').text,
  item: message('Item').text,
  true: message('Yes').text,
  false: message('No').text,
};

/** For the `builtInTexts` of a node that shows some of them. */
export const builtInTexts: readonly string[] = Object.values(words);
