const drop = { $: 'drop' };
const pair = [
  { name: 'rank', type: 'integer' },
  { name: 'name', type: 'string', missing: '' },
];

/** A document with the common types, validators and options. */
export const commonDocument = {
  version: 1,
  $schema: './document.schema.json',
  type: 'mapping',
  children: [
    {
      name: 'name',
      type: 'string',
      title: 'Your name',
      description: 'As in your passport',
      missingMsg: 'Tell us ${title}',
      validators: [
        { type: 'length', min: 2, max: 40, minErr: 'Too short' },
        { type: 'regex', pattern: '[a-z]', flags: 'i', msg: 'Start with a letter' },
      ],
    },
    { name: 'email', type: 'string', missing: drop, validators: [{ type: 'email', msg: 'No address' }] },
    { name: 'bio', type: 'string', missing: null, widget: { type: 'textArea', rows: 3 }, meta: { pii: true } },
    { name: 'token', type: 'string', default: 'abc', widget: 'hidden' },
    { name: 'age', type: 'integer', default: 30, validators: [{ type: 'range', min: 0, max: 200, maxErr: 'Too old' }] },
    { name: 'height', type: 'float', missing: 1.5, validators: [{ type: 'range', min: null, max: 2.5 }] },
    { name: 'share', type: 'decimal', default: '1.50', validators: [{ type: 'range', min: 0, max: '10' }] },
    { name: 'fee', type: 'money', default: 2500, widget: { type: 'moneyInput', currency: 'EUR' } },
    { name: 'agreed', type: 'boolean', default: true },
    { name: 'born', type: 'date', default: '2000-02-03', validators: [{ type: 'range', min: '1900-01-01' }] },
    { name: 'wakes', type: 'time', default: '07:30', missing: drop },
    { name: 'seen', type: 'dateTime', default: '2024-02-03T04:05:00+01:00' },
    {
      name: 'place',
      type: 'string',
      default: 'home',
      validators: [{ type: 'oneOf', choices: ['home', 'work'], labels: ['At home', 'At work'] }],
    },
    { name: 'level', type: 'integer', missing: 1, validators: [{ type: 'oneOf', choices: [1, 2], msg: 'One or two' }] },
    { name: 'colours', type: 'set', validators: [{ type: 'containsOnly', choices: ['red', 'green'] }] },
    { name: 'sizes', type: 'list', missing: drop, validators: [{ type: 'containsOnly', choices: [1, 2] }] },
    { name: 'best', type: 'tuple', missing: drop, children: pair },
    { name: 'other', type: 'mapping', missing: drop, children: pair },
    {
      name: 'friends',
      type: 'sequence',
      widget: { type: 'sequence', orderable: true },
      validators: [{ type: 'length', max: 3 }],
      children: [{ name: 'friend', type: 'string' }],
    },
  ],
};
