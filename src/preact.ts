// The tags' types for Preact. At run time this loads neither Preact nor the tags.
import type { HTMLAttributes, VNode } from 'preact';
import type { SchemaFieldElement } from './element/field/schema-field.js';
import type { FieldProps, FormProps, Listeners, WithAttributes } from './element/form/props.js';
import type { SchemaFormElement } from './element/form/schema-form.js';

/** The props of `<schema-form>` in Preact, where its schema is `S`. Preact sets `form` as an attribute, so use a ref. */
export type SchemaFormProps<S = unknown> = WithAttributes<
  Omit<FormProps<S>, 'form'> & Listeners<S>,
  HTMLAttributes<SchemaFormElement>
>;

/**
 * The tag `<schema-form>` under a name that lets TypeScript work out the types of `value` and `onform-submit` from
 * `schema`, which it cannot do for a tag in lower case. Import `limone-forms` too, as that defines the tag.
 */
export const SchemaForm = 'schema-form' as unknown as <S>(props: SchemaFormProps<S>) => VNode;

interface Tags {
  'schema-form': SchemaFormProps;
  'schema-field': WithAttributes<FieldProps, HTMLAttributes<SchemaFieldElement>>;
}

declare module 'preact' {
  namespace JSX {
    // Inherited, so that an application's own declaration of a tag overrides this one and does not clash with it.
    interface IntrinsicElements extends Tags {}
  }
}
