import { knownLocale } from '../../i18n/locale.js';
import { Message, message, type MessageValues } from '../../i18n/message.js';
import { writeNumber } from '../../i18n/numbers.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { Notation } from '../../schema/types/type.js';
import type { Field } from '../tree/field.js';
import { ChoiceWidget } from '../widget/choices.js';
import type { Wording } from './wording.js';

// Messages that say what to do, in place of Colander's, which say what is wrong. Their translations are in
// src/i18n/plain/. A built-in message that is not listed here says what to do already, or only a broken client causes it.

/** What a person does to give a value. */
type Kind = Notation | 'box' | 'choice' | 'choices' | 'file' | 'files' | 'rows' | 'group' | 'text';

function kindOf(node: SchemaNode, field: Field): Kind {
  const { widget } = field;
  const { repeats, positional, notation } = node.typ;
  if (widget.multipart) return repeats ? 'files' : 'file';
  if (node === field.node) {
    if (widget instanceof ChoiceWidget) return widget.isMultiple(field) ? 'choices' : 'choice';
    if (widget.holds === 'value' && !widget.canBeMissing && positional === undefined) return 'box';
  }
  return repeats ? 'rows' : positional === undefined ? (notation ?? 'text') : 'group';
}

/** The words for any kind, or else those for each, where `other` stands for the rest. */
type Words = Message | (Partial<Record<Kind, Message>> & { other: Message });

const tick = message('Tick this box to continue');
const choose = message('Choose one of the options');
const chooseFile = message('Choose a file');
const chooseMore = message('Choose at least ${min}');
const addMore = message('Add at least ${min}');
const removeSome = message('Remove some, so that there are at most ${max}');
const wholeNumber = message('Enter a whole number');
const numbers = { integer: wholeNumber, number: message('Enter a number'), money: message('Enter an amount') };
const checkFormat = message('Check that this is written in the right format');
const another = message('Give a different answer');
const same = message('Enter the same in both boxes');
const fromOptions = { box: tick, choices: message('Choose only from the options'), choice: choose };
const forDates = (words: Message): Partial<Record<Kind, Message>> => ({ date: words, time: words, dateTime: words });

/** By the text of the built-in message. */
export const PLAIN: Readonly<Record<string, Words>> = {
  Required: {
    ...numbers,
    box: tick,
    choice: choose,
    choices: message('Choose at least ${min}', { min: 1 }),
    file: chooseFile,
    files: chooseFile,
    rows: message('Add at least ${min}', { min: 1 }),
    group: message('Fill in this section'),
    date: message('Enter a date'),
    time: message('Enter a time'),
    dateTime: message('Enter a date and a time'),
    other: message('Fill in this field'),
  },
  'Invalid value': { ...numbers, box: tick, other: message('Check this answer') },
  '"${val}" is not a number': { ...numbers, other: numbers.number },
  '"${val}" is not a whole number': wholeNumber,
  '"${val}" has too many digits': message('Enter a number with fewer digits'),
  '"${val}" is neither true nor false': message('Answer yes or no'),
  '${val} is less than minimum value ${min}': {
    ...forDates(message('Enter ${min} or later')),
    other: message('Enter ${min} or more'),
  },
  '${val} is greater than maximum value ${max}': {
    ...forDates(message('Enter ${max} or earlier')),
    other: message('Enter ${max} or less'),
  },
  'Must be greater than ${min}': message('Enter more than ${min}'),
  'Must be less than ${max}': message('Enter less than ${max}'),
  'Must be a multiple of ${step}': message('Enter a multiple of ${step}'),
  'Shorter than minimum length ${min}': {
    choices: chooseMore,
    files: addMore,
    rows: addMore,
    other: message('Enter ${min} or more characters'),
  },
  'Longer than maximum length ${max}': {
    choices: message('Choose at most ${max}'),
    files: removeSome,
    rows: removeSome,
    other: message('Enter ${max} or fewer characters'),
  },
  'Too few rows: the minimum is ${min}': addMore,
  'Too many rows: the maximum is ${max}': removeSome,
  '"${val}" is not one of ${choices}': { ...fromOptions, other: message('Enter one of these: ${choices}') },
  '"${val}" is not one of the choices': { ...fromOptions, other: choose },
  'One or more of the choices you made was not acceptable': fromOptions.choices,
  '"${val}" must not be one of ${choices}': { box: tick, other: another },
  'Already in the list': another,
  'Invalid email address': message('Enter an email address, like name@example.com'),
  'Must be a URL': message('Enter a web address, like https://example.com'),
  '"${val}" is not a valid credit card number': message('Check the card number, and enter it again'),
  'String does not match expected pattern': checkFormat,
  'Must be in the format "${format}"': checkFormat,
  'Must be a file:// URI scheme': checkFormat,
  'Invalid UUID string': checkFormat,
  'Not a data URL': checkFormat,
  'Invalid MIME type': checkFormat,
  'Invalid Base64 encoded data': checkFormat,
  'Invalid date': message('Enter a real date'),
  'Invalid time': message('Enter a real time'),
  'Incomplete date': message('Enter the day, the month and the year'),
  'Incomplete time': message('Enter the hour and the minutes'),
  'Fields did not match': same,
  'Password did not match confirm': same,
  '"${val}" is not a file': chooseFile,
  '"${name}" is larger than ${max}': message('Choose a file of at most ${max} in place of "${name}"'),
  '"${name}" is not of an accepted type: ${accept}': message('Choose a file of type ${accept} in place of "${name}"'),
};

/** A bound as the person would write it. */
function inLocale(bound: unknown, kind: Kind, locale: string): unknown {
  const text = `${bound}`;
  if (/^-?\d+(\.\d+)?$/.test(text)) return writeNumber(text, locale, { grouping: kind === 'money' });
  if (kind === 'time') return text.replace(/^(\d\d:\d\d):00$/, '$1');
  const day = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? text : NaN);
  if (Number.isNaN(day.getTime())) return bound;
  return day.toLocaleDateString(knownLocale(locale), { timeZone: 'UTC', calendar: 'gregory', dateStyle: 'long' });
}

export const plainWording: Wording = (msg, node, field) => {
  if (!Object.hasOwn(PLAIN, msg.text)) return msg;
  const kind = kindOf(node, field);
  const words = PLAIN[msg.text]!;
  // A number that a validator refuses is a number, so to ask for one would mislead.
  const isRefusedNumber = msg.text === 'Invalid value' && kind !== 'box' && !field.problem;
  const plain = words instanceof Message ? words : (!isRefusedNumber && words[kind]) || words.other;
  const values: Record<string, MessageValues[string]> = { ...msg.values, ...plain.values };
  for (const name of ['min', 'max', 'step'])
    if (name in values) values[name] = inLocale(values[name], kind, field.form.locale);
  return new Message(plain.text, values);
};
