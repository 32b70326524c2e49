import { JsonForms } from '@jsonforms/react';
import { vanillaCells, vanillaRenderers } from '@jsonforms/vanilla-renderers';
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/**
 * JSON Forms validates at every change and has no submit, so the button changes its validation mode to show the errors.
 * Its data is not fed back as a property, which spares it a second render.
 */
export function mountJsonForms(host, { schema, data }, uischema) {
  let latest = data;
  const onChange = (state) => (latest = state.data);
  const props = { schema, uischema, data, onChange, renderers: vanillaRenderers, cells: vanillaCells };
  function App() {
    const [validationMode, setMode] = useState('ValidateAndHide');
    return createElement(
      'div',
      null,
      createElement(JsonForms, { ...props, validationMode }),
      createElement('button', { type: 'submit', onClick: () => setMode('ValidateAndShow') }, 'Submit'),
    );
  }
  flushSync(() => createRoot(host).render(createElement(App)));
  return { act: flushSync, data: () => latest, addButton: 'header button' };
}
