import { createApp, h } from 'vue/dist/vue.esm-bundler.js';
import { schema } from '../schema.js';

export function show(parent) {
  createApp({
    // Vue wraps all of `data` in proxies, the schema too.
    data: () => ({ schema, person: { age: 30 }, edits: 0, saved: undefined }),
    render: (state) => [
      h('schema-form', {
        schema: state.schema,
        value: state.person,
        'data-edits': state.edits,
        onFormChange: () => state.edits++,
        onFormSubmit: ({ detail }) => (state.saved = detail.appstruct),
      }),
      h('output', JSON.stringify(state.saved)),
    ],
  }).mount(parent);
}
