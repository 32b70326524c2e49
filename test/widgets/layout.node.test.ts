import { Form, SequenceWidget, TabsWidget } from 'limone-forms/form';
import { mapping, schemaFromJSON, schemaToJSON, sequence, string } from 'limone-forms/schema';
import { expect, it } from 'vitest';

const pair = (widget) => mapping({ pair: mapping({ first: string(), last: string() }, { widget }) });
const list = (widget) => mapping({ list: sequence(string(), { widget }) });
const table = (options: object) =>
  mapping({
    rows: sequence(mapping({ first: string(), last: string() }), { widget: { type: 'table', ...options } }),
    total: string(),
  });

it.each([
  [pair({ type: 'tabs', groups: [{ title: 'A', fields: ['frist'] }] }), /"pair".*no field "frist".*"first"/],
  [pair({ type: 'wizard', groups: [{ title: 'A', fields: ['last', 'last'] }] }), /names "last" twice/],
  [pair({ type: 'wizard', groups: ['first'] }), /list of { title, fields }/],
  [pair({ type: 'columns', columns: 0 }), /from 1 to 6/],
  [pair({ type: 'columns', wide: 'first' }), /wide must be a list/],
  [pair('table'), /shows rows/],
  [list('table'), /"list".*must be mappings or tuples/],
  [table({ widths: { frist: 2 } }), /widths names no field "frist".*"first"/],
  [table({ widths: { first: '20%' } }), /whole number of twelfths/],
  [table({ widths: { first: 8, last: 5 } }), /add up to 13/],
  [table({ footer: 'total' }), /footer must be a list/],
  [table({ footer: ['totl'] }), /"rows".*footer names no field "totl".*"total"/],
  [table({ footer: ['rows'] }), /a group and not one value/],
  [table({ footer: [{ field: 'total', column: 'x' }] }), /column of the footer names no field "x"/],
  [list({ type: 'sequence', minLen: 3, maxLen: 2 }), /minLen <= maxLen/],
  [list({ type: 'sequence', minLen: '1' }), /whole numbers/],
])('refuses wrong options when the form is made (%#)', (schema, error) => {
  expect(() => new Form(schema)).toThrow(error);
});

it('writes a layout to a document and reads it back', () => {
  const groups = [{ title: 'Name', fields: ['last', 'first'] }];
  const { widget } = new Form(schemaFromJSON(schemaToJSON(pair(new TabsWidget({ groups }))))).get('pair');
  expect(widget).toBeInstanceOf(TabsWidget);
  expect(widget.options).toEqual({ groups });
});

it.each([
  [[], 'Too few rows: the minimum is 1'],
  [['a', 'b', 'c'], 'Too many rows: the maximum is 2'],
])('holds minLen and maxLen on a server: %j', (rows, text) => {
  const form = new Form(list(new SequenceWidget({ minLen: 1, maxLen: 2 })));
  expect(() => form.validatePstruct({ list: rows })).toThrow(expect.objectContaining({ errors: { list: text } }));
});
