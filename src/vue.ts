// The tags' types for Vue 3. There is nothing to run.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { FieldProps, FormProps, Listener, WithAttributes } from './element/form/props.js';
import type { EventsOf } from './element/form/typed.js';

/** Vue looks for the listener of `@form-submit` under `onFormSubmit`. */
type VueListeners<S> = {
  [Name in keyof EventsOf<unknown> as Name extends `form-${infer Rest}` ? `onForm${Capitalize<Rest>}` : never]?:
    Listener<NoInfer<EventsOf<S>[Name]>> | undefined;
};

/** The props of `<schema-form>` in Vue, where its schema is `S`. */
export type SchemaFormProps<S = unknown> = WithAttributes<FormProps<S> & VueListeners<S>, HTMLAttributes & PublicProps>;

type SchemaFieldProps = WithAttributes<FieldProps, HTMLAttributes & PublicProps>;

interface Tags {
  'schema-form': new <S>(props: SchemaFormProps<S>) => { $props: SchemaFormProps<S> };
  'schema-field': new (props: SchemaFieldProps) => { $props: SchemaFieldProps };
}

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}
