import type { ContentInput } from '../../content/types.js';
import type { ContentTypeLike } from '../../content/protocol.js';
import type { WidgetsByPath } from '../../form/tree/field.js';
import type { Form, FormSource } from '../../form/tree/form.js';
import type { JSONValue } from '../../interop/json-value/plain.js';
import type { Appstruct, ChildrenOf } from '../../schema/node/infer.js';
import type { FormSubmitDetail, SchemaFormEventMap } from './events.js';
import type { SchemaFormElement } from './schema-form.js';

/** What a form gives for a schema: a node's or content type's appstruct, or a Standard Schema's input. */
export type FormValue<S> = S extends FormSource
  ? Appstruct<S>
  : S extends { readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined } }
    ? Input
    : unknown;

/** The objects of a content type. */
type ContentOf<S> = S extends ContentTypeLike<unknown> & (abstract new (...args: never) => infer C) ? C : undefined;

/** What a form can be given to edit. Any field may be left out. */
export type EditedValue<S> = ContentInput<FormValue<S>> | ContentOf<S> | null | undefined;

/** The detail of a submit whose button has validated the form. */
interface ValidatedDetail<S> extends FormSubmitDetail<FormValue<S>, ContentOf<S>> {
  readonly json: JSONValue;
  content: ContentOf<S>;
}

/** The detail of a submit by a button that skips validation, such as Cancel. */
interface SkippedDetail extends FormSubmitDetail<undefined, undefined> {
  readonly json?: undefined;
}

/**
 * The `form-submit` event of a form with the schema `S`. After `if (!detail.appstruct) return`, which leaves out Cancel,
 * `detail.appstruct` and `detail.content` have the schema's types.
 */
export type FormSubmitEvent<S = unknown> = CustomEvent<
  unknown extends FormValue<S> ? FormSubmitDetail : ValidatedDetail<S> | SkippedDetail
>;

/** The events of a form with the schema `S`, by name. */
export type EventsOf<S> = Omit<SchemaFormEventMap, 'form-submit'> & { 'form-submit': FormSubmitEvent<S> };

type ChildrenIn<S> = S extends ContentTypeLike<infer Node> ? ChildrenOf<Node> : ChildrenOf<S>;

/** A `<schema-form>` whose value, events and paths have the types of the schema `S`. `withSchema` gives one. */
export interface TypedSchemaForm<S> extends SchemaFormElement {
  /** The current appstruct, or `undefined` while the form is invalid. Set it to edit an appstruct or a content object. */
  get value(): FormValue<S> | undefined;
  set value(value: EditedValue<S>);
  /** The content object that is being edited, if one is. */
  readonly content: (ContentOf<S> & SchemaFormElement['content']) | undefined;
  /** The form that was made from the schema. */
  form: (S extends FormSource ? Form<S> : unknown) & Form;
  /** Chooses widgets by dotted path. The compiler checks the paths. */
  setWidgets(widgets: WidgetsByPath<S extends FormSource ? ChildrenIn<S> : unknown>): void;
  setWidgets(widgets: WidgetsByPath<unknown>, separator: string | { separator: string }): void;
  /** As on any element, and a listener of `form-submit` gets the schema's types. */
  addEventListener: SubmitListening<S, AddEventListenerOptions> & SchemaFormElement['addEventListener'];
  /** Takes away a listener that `addEventListener` was given. */
  removeEventListener: SubmitListening<S, EventListenerOptions> & SchemaFormElement['removeEventListener'];
}

type SubmitListening<S, Options> = (
  type: 'form-submit',
  listener: (this: TypedSchemaForm<S>, event: FormSubmitEvent<S>) => unknown,
  options?: boolean | Options,
) => void;
