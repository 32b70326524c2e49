import { Form, SequenceWidget, TabsWidget } from 'limone-forms/form';
import { mapping, schemaFromJSON, schemaToJSON, sequence, string } from 'limone-forms/schema';
import { expect, it } from 'vitest';

const pair = (widget) => mapping({ pair: mapping({ first: string(), last: string() }, { widget }) });
const list = (widget) => mapping({ list: sequence(string(), { widget }) });

it.each([
  [pair({ type: 'tabs', groups: [{ title: 'A', fields: ['frist'] }] }), /"pair".*no field "frist".*"first"/],
  [pair({ type: 'wizard', groups: [{ title: 'A', fields: ['last', 'last'] }] }), /names "last" twice/],
  [pair({ type: 'wizard', groups: ['first'] }), /list of { title, fields }/],
  [pair({ type: 'columns', columns: 0 }), /from 1 to 6/],
  [pair({ type: 'columns', wide: 'first' }), /wide must be a list/],
  [pair('table'), /shows rows/],
  [list('table'), /"list".*must be mappings or tuples/],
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
