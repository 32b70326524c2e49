import { Form } from 'limone-forms/form';
import { renderForm } from 'limone-forms/server';
import { flatSchema, rowsSchema, rowsValue } from '../../our-schemas.js';

/** A server makes its schema once. The form, and the dates of its value, are made for each request, and are timed. */
export function prepare({ flat, schema }) {
  const node = flat ? flatSchema(schema) : rowsSchema();
  return (data) => renderForm(new Form(node, { action: '/save', appstruct: flat ? data : rowsValue(data) }));
}
