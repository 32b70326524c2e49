import { JSONEditor } from '@json-editor/json-editor';

// json-editor puts validation off to the next frame. Running it at once charges it for the work and not for the wait.
const deferred = [];

function flush() {
  while (deferred.length) deferred.shift()(performance.now());
}

export async function mountJsonEditor(host, { flat, invalid, schema, data }, format) {
  window.requestAnimationFrame = (callback) => deferred.push(callback);
  if (!flat) {
    const { rows } = schema.properties;
    if (format) rows.format = format;
    rows.items.properties.active.format = 'checkbox';
  }
  const editor = new JSONEditor(host.appendChild(document.createElement('div')), {
    schema,
    ...(!flat && { startval: data }),
    // Controls that the others do not have.
    disable_collapse: true,
    disable_edit_json: true,
    disable_properties: true,
    disable_array_reorder: true,
    disable_array_delete_all_rows: true,
    disable_array_delete_last_row: true,
  });
  const submit = Object.assign(document.createElement('button'), { id: 'submit', textContent: 'Submit' });
  submit.onclick = () => editor.setOption('show_errors', 'always');
  host.append(submit);
  await editor.promise;
  flush();
  if (invalid) {
    // It shows the errors of a starting value whatever its options. They are hidden, for the submit to show again.
    editor.setOption('show_errors', 'never');
    flush();
  }
  return {
    act(action) {
      action();
      flush();
    },
    data: () => editor.getValue(),
    messages: () => [...host.querySelectorAll('.errmsg')].filter(({ style }) => style.display !== 'none').length,
    // Each object has a hidden button of this class, to add a property.
    addButton: '.json-editor-btntype-add:not(.je-modal *)',
    submitButton: '#submit',
    // It does not listen to `input`.
    keyEvents: ['input', 'change'],
  };
}
