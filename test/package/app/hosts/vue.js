import { createApp, ref } from 'vue/dist/vue.esm-bundler.js';
import { schema } from '../schema.js';

export function show(parent) {
  const app = createApp({
    // The value is a reactive proxy, and each edit renders again.
    setup: () => ({ schema, person: ref({ age: 30 }), edits: ref(0), saved: ref() }),
    template: `
      <schema-form :schema="schema" :value="person" :disabled="false" @form-change="edits++" @form-submit="saved = $event.detail.appstruct">
        <div>
          <schema-field path="name" />
          <p v-if="edits">Edited</p>
          <schema-field v-for="path in ['age', 'size']" :key="path" :path="path" />
        </div>
      </schema-form>
      <output>{{ JSON.stringify(saved) }}</output>`,
  });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('schema-');
  app.mount(parent);
}
