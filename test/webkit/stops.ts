// What a person does in each built-in widget, under its registered name, with any variant after a space.
import { expect } from 'vitest';
import { Key, type WebKit } from './driver.js';

export interface Stop {
  /** The field, as in a schema document. */
  node: Record<string, unknown>;
  /** The field that has the widget, if that is not the node itself. */
  path?: string;
  exact?: boolean;
  visit(browser: WebKit, file: (name: string, text: string) => string): Promise<void>;
  /** The appstruct, as page.js words it. */
  gives: unknown;
}

const { Backspace, Control, Down, Enter, Tab } = Key;
const values = [
  ['r', 'Red'],
  ['g', 'Green'],
  ['b', 'Blue'],
];
const children = [
  { name: 'city', type: 'string' },
  { name: 'floor', type: 'integer' },
];
const place = { city: 'Ys', floor: 3 };
const words = { type: 'sequence', title: 'Words', children: [{ name: 'word', type: 'string' }] };

/** A stop at which a person clicks into the first control, and types. */
function typed(node: Stop['node'], keys: string, gives: unknown): Stop {
  return { node, gives, visit: (browser) => browser.fill('[data-sf-control]', keys) };
}

/** The middle of a date control is none of its parts, so the label is clicked. */
function typedAfterLabel(node: Stop['node'], keys: string, gives: unknown): Stop {
  return { node, gives, visit: (browser) => browser.fill('label', keys) };
}

function clicked(node: Stop['node'], labels: string[], gives: unknown): Stop {
  async function visit(browser: WebKit): Promise<void> {
    for (const label of labels) await browser.click('label', label);
  }
  return { node, gives, visit };
}

/** Nobody can edit the field, which shows no control. */
function unseen(node: Stop['node'], gives: unknown): Stop {
  async function visit(browser: WebKit): Promise<void> {
    expect(await browser.run('return document.querySelector("[data-sf-control]").type')).toBe('hidden');
  }
  return { node, gives, visit };
}

export const stops: Record<string, Stop> = {
  accordion: {
    node: { type: 'mapping', children, widget: 'accordion' },
    async visit(browser) {
      await browser.click('summary', undefined, 2);
      await browser.fill('[name=city]', `Ys${Tab}3`);
    },
    gives: place,
  },
  autocompleteInput: {
    node: { type: 'string', widget: { type: 'autocompleteInput', values: ['Red', 'Green'] } },
    async visit(browser) {
      await browser.fill('input', 'gr');
      await browser.click('[role=option]', 'Green');
    },
    gives: 'Green',
  },
  checkbox: clicked({ type: 'boolean' }, ['It'], true),
  checkboxChoice: clicked({ type: 'set', widget: { type: 'checkboxChoice', values } }, ['Red', 'Blue'], {
    set: ['r', 'b'],
  }),
  checkedInput: typed({ type: 'string', widget: 'checkedInput' }, `Ada${Tab}Ada`, 'Ada'),
  checkedPassword: typed({ type: 'string', widget: 'checkedPassword' }, `z 9${Tab}z 9`, 'z 9'),
  columns: typed({ type: 'mapping', children, widget: 'columns' }, `Ys${Tab}3`, place),
  combobox: typed({ type: 'string', widget: { type: 'combobox', values } }, `e${Down}${Enter}`, 'g'),
  'combobox with tags': {
    node: { type: 'list', widget: { type: 'combobox', values, tags: true } },
    async visit(browser) {
      await browser.fill('input', `one${Enter}two${Enter}bl`);
      await browser.click('[role=option]', 'Blue');
      await browser.click('button', 'Remove one', 2);
    },
    gives: ['two', 'b'],
  },
  csrf: unseen({ type: 'string', default: 'token', widget: 'csrf' }, 'token'),
  dateInput: typedAfterLabel({ type: 'date' }, `02${Tab}03${Tab}2024`, 'Temporal.PlainDate 2024-02-03'),
  dateParts: typed({ type: 'date', widget: 'dateParts' }, `2${Tab}3${Tab}2024`, 'Temporal.PlainDate 2024-02-03'),
  dateTimeInput: {
    node: { type: 'dateTime' },
    async visit(browser) {
      await browser.fill('label > span', `02${Tab}03${Tab}2024${Tab}16${Tab}05`);
    },
    gives: 'Temporal.ZonedDateTime 2024-02-03T16:05:00+00:00[UTC]',
  },
  fileUpload: {
    node: { type: 'sequence', children: [{ name: 'file', type: 'fileData' }], widget: 'fileUpload' },
    async visit(browser, file) {
      await browser.chooseFile(file('wrong.txt', 'no'));
      await browser.chooseFile(file('right.txt', 'yes'));
      await browser.click('button', 'Remove wrong.txt', 2);
    },
    gives: [expect.objectContaining({ filename: 'right.txt', size: 3, file: { text: 'yes' } })],
  },
  hidden: unseen({ type: 'string', default: 'kept', widget: 'hidden' }, 'kept'),
  mapping: typed({ type: 'mapping', children }, `Ys${Tab}3`, place),
  moneyInput: typed({ type: 'money', widget: { type: 'moneyInput', currency: 'EUR' } }, '1,234.5', '1234.50'),
  note: {
    node: { type: 'mapping', children: [{ type: 'note', description: { markdown: 'See [help](#help).' } }] },
    path: 'it.note-1',
    gives: {},
    async visit(browser) {
      expect(await browser.run('return document.querySelector(".sf-note a").textContent')).toBe('help');
    },
  },
  password: typed({ type: 'string', widget: 'password' }, 'Zq 9', 'Zq 9'),
  properties: {
    node: {
      type: 'mapping',
      children: [...children, { name: 'door', type: 'string', missing: { $: 'drop' } }],
      widget: 'properties',
    },
    exact: true,
    async visit(browser) {
      await browser.fill('[name=city]', `Ys${Tab}3`);
      await browser.fill('[role=combobox]', 'do');
      await browser.click('[role=option]');
      await browser.fill('[name=door]', 'left');
    },
    gives: { ...place, door: 'left' },
  },
  radioChoice: clicked({ type: 'string', widget: { type: 'radioChoice', values } }, ['Red', 'Green'], 'g'),
  richText: {
    node: { type: 'string', widget: 'richText' },
    async visit(browser) {
      await browser.fill('[contenteditable]', 'one');
      await browser.type('a', Control);
      await browser.click('button', 'Bold');
    },
    gives: '<p><b>one</b></p>',
  },
  select: {
    node: { type: 'string', widget: { type: 'select', values } },
    visit: (browser) => browser.pick('b'),
    gives: 'b',
  },
  sequence: {
    node: { ...words, default: ['a', 'b', 'c'], widget: { type: 'sequence', orderable: true } },
    async visit(browser) {
      await browser.click('button', 'Remove Word 1', 2);
      await browser.click('button', 'Add Word');
      await browser.type('d');
      await browser.click('button', 'Move up Word 3');
    },
    gives: ['b', 'd', 'c'],
  },
  table: {
    node: { type: 'sequence', children: [{ name: 'place', type: 'mapping', children }], widget: 'table' },
    async visit(browser) {
      await browser.click('button', 'Add Place');
      await browser.type(`Ys${Tab}3`);
      await browser.click('button', 'Remove Place 1');
      await browser.click('button', 'Undo');
    },
    gives: [place],
  },
  tabs: {
    node: { type: 'mapping', children, widget: 'tabs' },
    async visit(browser) {
      await browser.fill('[name=city]', 'Ys');
      await browser.click('[role=tab]', 'Floor');
      await browser.fill('[name=floor]', '3');
    },
    gives: place,
  },
  textArea: typed({ type: 'string', widget: 'textArea' }, `a${Enter}b`, 'a\nb'),
  textAreaCsv: typed(
    { type: 'sequence', children: [{ name: 'place', type: 'tuple', children }], widget: 'textAreaCsv' },
    `Ys,3${Enter}Ur,4`,
    [
      ['Ys', 3],
      ['Ur', 4],
    ],
  ),
  textInput: typed({ type: 'string' }, `Adx${Backspace}a`, 'Ada'),
  'textInput with a mask': typed(
    { type: 'string', widget: { type: 'textInput', mask: '(99) 99' } },
    `12x35${Backspace}4`,
    '(12) 34',
  ),
  textInputCsv: typed({ type: 'tuple', children, widget: 'textInputCsv' }, 'Ys,3', ['Ys', 3]),
  timeInput: typedAfterLabel({ type: 'time' }, `16${Tab}05`, 'Temporal.PlainTime 16:05:00'),
  tuple: typed({ type: 'tuple', children }, `Ys${Tab}3`, ['Ys', 3]),
  wizard: {
    node: { type: 'mapping', children, widget: 'wizard' },
    async visit(browser) {
      await browser.fill('[name=city]', 'Ys');
      await browser.click('button', 'Next', 2);
      await browser.fill('[name=floor]', '3');
    },
    gives: place,
  },
};
