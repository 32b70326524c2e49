import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

/** The settings are those of its browser cells. */
export function prepare({ flat, schema }) {
  const uiSchema = flat ? {} : { rows: { 'ui:options': { orderable: false } } };
  const props = { schema, uiSchema, validator, action: '/save', noHtml5Validate: true, showErrorList: false };
  return (data) => renderToString(createElement(Form, { ...props, initialFormData: data }));
}
