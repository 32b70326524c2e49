import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement, createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { offer } from '../steps.js';

// The form keeps its own state and validates on submit, as by default. Buttons to move rows and the list of all errors
// are off, since ours has no such buttons by default and shortens its list.
offer((host, { flat, schema, data }) => {
  const ref = createRef();
  const props = {
    ref,
    schema,
    validator,
    initialFormData: data,
    uiSchema: flat ? {} : { rows: { 'ui:options': { orderable: false } } },
    noHtml5Validate: true,
    showErrorList: false,
    // Without a handler, it logs the errors.
    onError() {},
  };
  flushSync(() => createRoot(host).render(createElement(Form, props)));
  return {
    act: flushSync,
    data: () => ref.current.state.formData,
    messages: () => host.querySelectorAll('.error-detail li').length,
    addButton: '.btn-add',
  };
});
