// What the frameworks' types for the two tags share.
import type { SchemaFormElement } from './schema-form.js';
import type { SettingsElement } from './settings-element.js';
import type { EditedValue, EventsOf } from './typed.js';

type Setting = keyof typeof SettingsElement.properties | 'form' | 'jsonSchema' | 'cstruct';

/** What a framework may set on `<schema-form>`, where its schema is `S`. */
export type FormProps<S> = { [Name in Setting]?: SchemaFormElement[Name] | undefined } & {
  /** A node, a content type, a schema document, or a Standard Schema that offers JSON Schema. */
  schema?: S | undefined;
  /** An appstruct or a content object to edit. An equal one at each render keeps what was typed. */
  value?: NoInfer<EditedValue<S>>;
  /** The text to show after a save, until the next edit. */
  'success-message'?: SchemaFormElement['successMessage'];
  /** Says when fields are checked and their messages show. */
  'validate-on'?: SchemaFormElement['validateOn'];
};

/** What a framework may set on `<schema-field>`. */
export interface FieldProps {
  /** The field's dotted name. */
  path?: string | undefined;
}

/** Written as a method, so that on a tag, which cannot know its schema, a listener may say what that is. */
export type Listener<E> = { listen(event: E): unknown }['listen'];

/** A listener for each event of the form, under the event's name with a prefix. */
export type Listeners<S, Prefix extends string = 'on'> = {
  [Name in keyof EventsOf<unknown> as `${Prefix}${Name}`]?: Listener<NoInfer<EventsOf<S>[Name]>> | undefined;
};

/** A framework's attributes for any element, less those that the tag has its own meaning for. */
export type WithAttributes<Props, Attributes> = Props & Omit<Attributes, keyof Props>;
