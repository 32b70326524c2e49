// The tags' types for Svelte 5. There is nothing to run.
import type { HTMLAttributes } from 'svelte/elements';
import type { SchemaFieldElement } from './element/field/schema-field.js';
import type { FieldProps, FormProps, Listeners, WithAttributes } from './element/form/props.js';
import type { SchemaFormElement } from './element/form/schema-form.js';

/** The attributes of `<schema-form>` in Svelte, where its schema is `S`. */
export type SchemaFormProps<S = unknown> = WithAttributes<
  FormProps<S> & Listeners<S> & Listeners<S, 'on:'>,
  HTMLAttributes<SchemaFormElement>
>;

interface Tags {
  'schema-form': SchemaFormProps;
  'schema-field': WithAttributes<FieldProps, HTMLAttributes<SchemaFieldElement>>;
}

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Tags {}
}
