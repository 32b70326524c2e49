// The tags' types for React 19. At run time this loads neither React nor the tags.
import type { DetailedHTMLProps, HTMLAttributes, ReactElement } from 'react';
import type { SchemaFieldElement } from './element/field/schema-field.js';
import type { FieldProps, FormProps, Listeners, WithAttributes } from './element/form/props.js';
import type { SchemaFormElement } from './element/form/schema-form.js';

type Attributes<E> = DetailedHTMLProps<HTMLAttributes<E>, E>;

/** The props of `<schema-form>` in React, where its schema is `S`. */
export type SchemaFormProps<S = unknown> = WithAttributes<FormProps<S> & Listeners<S>, Attributes<SchemaFormElement>>;

/**
 * The tag `<schema-form>` under a name that lets TypeScript work out the types of `value` and `onform-submit` from
 * `schema`, which it cannot do for a tag in lower case. Import `limone-forms` too, as that defines the tag.
 */
export const SchemaForm = 'schema-form' as unknown as <S>(props: SchemaFormProps<S>) => ReactElement;

interface Tags {
  'schema-form': SchemaFormProps;
  'schema-field': WithAttributes<FieldProps, Attributes<SchemaFieldElement>>;
}

declare module 'react' {
  namespace JSX {
    // Inherited, so that an application's own declaration of a tag overrides this one and does not clash with it.
    interface IntrinsicElements extends Tags {}
  }
}
