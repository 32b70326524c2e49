// An entry for each built-in widget, under its registered name, with any variant after a space.
// To run one: npx vitest run --project chromium test/widgets/contract -t '^textInput '
import * as sf from 'limone-forms';
import type { ContractSubject } from 'limone-forms/testing';

const { PlainDate, PlainTime, ZonedDateTime } = sf.Temporal;
const values = [
  ['r', 'Red'],
  ['g', 'Green'],
  ['b', 'Blue'],
];

const notes = new File(['hello'], 'notes.txt', { type: 'text/plain' });
const withoutUid = ({ uid: _, ...data }: sf.FileData): unknown => data;

/** No key reaches the system's file chooser, so this does what the chooser would. */
async function choose({ element }: { element: HTMLElement }): Promise<void> {
  const chosen = new DataTransfer();
  chosen.items.add(notes);
  Object.assign(element.querySelector('input')!, { files: chosen.files }).dispatchEvent(new Event('change'));
}

const place = (widget: string | { type: string; [option: string]: unknown }) => ({
  node: sf.mapping({ city: sf.string(), floor: sf.integer() }, { widget }),
  value: { city: 'Ys', floor: 3 },
  shows: 'Ys',
});

export const subjects: Record<string, ContractSubject> = {
  accordion: { ...place({ type: 'accordion', open: true }), keys: '{Tab}Ys{Tab}3' },
  columns: { ...place('columns'), keys: 'Ys{Tab}3' },
  properties: { ...place('properties'), keys: 'Ys{Tab}3' },
  table: {
    node: sf.sequence(sf.mapping({ city: sf.string(), floor: sf.integer() }), { widget: 'table' }),
    value: [{ city: 'Ys', floor: 3 }],
    shows: 'Ys',
    keys: '{Enter}Ys{Tab}3',
    blank: [],
  },
  tabs: { ...place('tabs'), keys: '{Tab}Ys{Shift>}{Tab}{/Shift}{ArrowRight}{Tab}3' },
  wizard: { ...place('wizard'), keys: '{Tab}{Tab}Ys{Enter}3' },
  autocompleteInput: {
    node: sf.string({ widget: { type: 'autocompleteInput', values: ['Red', 'Green'] } }),
    value: 'Green',
    shows: 'Green',
    keys: 'g{ArrowDown}{Enter}',
  },
  checkbox: { node: sf.boolean(), value: true, shows: 'Yes', keys: ' ', blank: false },
  checkboxChoice: {
    node: sf.set({ widget: { type: 'checkboxChoice', values } }),
    value: new Set(['r', 'g']),
    shows: 'Red, Green',
    keys: ' {Tab} ',
    blank: new Set(),
  },
  combobox: {
    node: sf.string({ widget: { type: 'combobox', values } }),
    value: 'g',
    shows: 'Green',
    keys: 'g{Enter}',
  },
  'combobox with tags': {
    node: sf.list({ widget: { type: 'combobox', values, tags: true } }),
    value: ['g', 'x'],
    shows: 'Green, x',
    keys: '{ArrowDown}{Enter}y{Enter}',
    typed: ['r', 'y'],
    blank: [],
  },
  checkedInput: {
    node: sf.string({ widget: 'checkedInput' }),
    value: 'Ada',
    shows: 'Ada',
    keys: 'Bo{Tab}Bo',
    typed: 'Bo',
  },
  checkedPassword: {
    node: sf.string({ widget: { type: 'checkedPassword', redisplay: true } }),
    value: 'Z9',
    shows: '••••',
    keys: 'Z9{Tab}Z9',
  },
  dateInput: { node: sf.date(), value: PlainDate.from('2024-02-03'), shows: 'February 3, 2024', keys: '02032024' },
  dateParts: {
    node: sf.date({ widget: 'dateParts' }),
    value: PlainDate.from('2024-02-03'),
    shows: 'Feb 3, 2024',
    keys: '2{Tab}3{Tab}2024',
    keysIn: { de: '3{Tab}2{Tab}2024' },
  },
  dateTimeInput: {
    node: sf.dateTime(),
    value: ZonedDateTime.from('2024-02-03T16:05[UTC]'),
    shows: 'February 3, 2024',
    async keys({ keyboard, element }) {
      await keyboard('02032024');
      // Browsers differ in how many stops a date control has.
      element.querySelector<HTMLElement>('[type=time]')!.focus();
      await keyboard('0405P');
    },
  },
  fileUpload: {
    node: sf.fileData({ widget: { type: 'fileUpload', accept: '.txt', maxSize: 1e6 } }),
    value: sf.fileData().deserialize(notes),
    shows: 'notes.txt',
    keys: choose,
    compareBy: withoutUid,
  },
  'fileUpload several': {
    node: sf.sequence(sf.fileData(), { widget: 'fileUpload' }),
    value: sf.sequence(sf.fileData()).deserialize([notes, new File([], `${'long'.repeat(20)}.png`)]),
    shows: 'notes.txt',
    keys: choose,
    typed: [sf.fileData().deserialize(notes)],
    compareBy: (files: sf.FileData[]) => files.map(withoutUid),
  },
  hidden: { node: sf.string({ widget: 'hidden' }), value: 'token', shows: '' },
  mapping: {
    node: sf.mapping({ city: sf.string(), floor: sf.integer() }),
    value: { city: 'Ys', floor: 3 },
    shows: 'Ys',
    keys: 'Ys{Tab}3',
  },
  moneyInput: {
    node: sf.money({ widget: { type: 'moneyInput', currency: 'EUR' } }),
    value: '1234.50',
    shows: '1,234.50',
    keys: '2.5',
    keysIn: { de: '2,5' },
    typed: '2.50',
  },
  password: {
    node: sf.string({ widget: { type: 'password', redisplay: true } }),
    value: 'Zq 9',
    shows: '••••',
    keys: 'Zq 9',
  },
  richText: {
    node: sf.string({ widget: 'richText' }),
    value: '<p>A <em>rich</em> <a href="/x">text</a></p>',
    shows: 'A rich text',
    keys: '{Enter}Bo',
    typed: '<p><b>Bo</b></p>',
  },
  radioChoice: {
    node: sf.string({ widget: { type: 'radioChoice', values } }),
    value: 'b',
    shows: 'Blue',
    keys: '{ArrowDown}',
    typed: 'g',
  },
  select: { node: sf.string({ widget: { type: 'select', values } }), value: 'g', shows: 'Green', keys: 'G' },
  'select multiple': {
    node: sf.set({ widget: { type: 'select', values, multiple: true } }),
    value: new Set(['r', 'b']),
    shows: 'Red, Blue',
    keys: 'G',
    typed: new Set(['g']),
    blank: new Set(),
  },
  sequence: {
    node: sf.sequence(sf.string()),
    value: ['one', 'two'],
    shows: 'two',
    keys: '{Enter}x',
    typed: ['x'],
    blank: [],
  },
  textArea: { node: sf.string({ widget: 'textArea' }), value: 'a\nb', shows: 'a b', keys: 'a{Enter}b' },
  textAreaCsv: {
    node: sf.sequence(sf.tuple({ rank: sf.integer(), name: sf.string() }), { widget: 'textAreaCsv' }),
    value: [
      [1, 'a, b'],
      [2, 'c'],
    ],
    shows: '1,"a, b" 2,c',
    keys: '3;d',
    typed: [[3, 'd']],
  },
  textInput: { node: sf.string(), value: '<i>Ada</i>', shows: '<i>Ada</i>', keys: 'Bo', typed: 'Bo' },
  'textInput mask': {
    node: sf.string({ widget: { type: 'textInput', mask: 'a-99' } }),
    value: 'B-12',
    shows: 'B-12',
    keys: 'B12',
  },
  textInputCsv: {
    node: sf.tuple({ rank: sf.integer(), name: sf.string() }, { widget: 'textInputCsv' }),
    value: [1, 'Al'],
    shows: '1,Al',
    keys: '1,Al',
  },
  timeInput: { node: sf.time(), value: PlainTime.from('16:05'), shows: '4:05', keys: '0405P' },
  tuple: { node: sf.tuple({ rank: sf.integer(), name: sf.string() }), value: [1, 'Al'], shows: 'Al', keys: '1{Tab}Al' },
};
