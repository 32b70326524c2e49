import type { JSONValue } from '../../interop/json-value/plain.js';
import type { Invalid } from '../../schema/read/invalid.js';

/** The `detail` of `form-submit`, which fires for a valid form and for a button that skips validation. */
export interface FormSubmitDetail<T = unknown, C = unknown> {
  /** The typed result. It is `undefined` for a button that skips validation, such as Cancel. */
  appstruct: T;
  /**
   * The appstruct as plain JSON that the schema reads back, for `JSON.stringify`. It is `undefined` where the appstruct
   * is. Reading it throws a `TypeError` if a chosen file has no `uid`, as JSON cannot carry its contents.
   */
  readonly json?: JSONValue;
  /** What was entered, as strings. */
  cstruct: unknown;
  /** The name of the button, if one was pressed. */
  button: string | undefined;
  /** For a content type: the object that was edited, or a new one. */
  content?: C;
  /**
   * Keeps the form busy until the promise settles. If it gives or rejects with `{ errors }`, an `Invalid` or a 4xx
   * `Response` of `{ errors }`, those land on the fields. Any other failure keeps the input and offers a retry.
   */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/** The `detail` of `form-invalid`, which fires when a submit finds errors in the page or on the server. */
export interface FormInvalidDetail {
  /** The errors as a tree. */
  error: Invalid;
  /** The message of each wrong field, by its dotted path. */
  errors: Record<string, string>;
}

/** The `detail` of `form-change`, which fires when a person changes a field. */
export interface FormChangeDetail {
  /** The dotted path of the field. */
  path: string;
  /** The whole form's. It is computed when it is first read. */
  readonly cstruct: unknown;
}

/** The `detail` of `form-success`, which fires when an `ajax` post or a `waitUntil` promise has succeeded. */
export interface FormSuccessDetail {
  /** The `Response` of an `ajax` post, or what the last `waitUntil` promise gave. */
  result: unknown;
}

/** The `detail` of `form-failure`, which fires when saving has failed and the form offers a retry. */
export interface FormFailureDetail {
  /** What was thrown, or the `Response`. */
  cause: unknown;
}

/** The events of `<schema-form>`. They bubble, also out of shadow roots. */
/** The step of a wizard that has opened. */
export interface FormStepDetail {
  /** The dotted path of the wizard, which is `''` if it is the whole form. */
  path: string;
  /** The step's place among those that show, counted from 1. */
  number: number;
  /** How many steps show. A review counts as one. */
  count: number;
  /** The name of the step's first field, or `'review'`. `goToStep` takes it. */
  name: string;
  /** The step's translated title. */
  title: string;
}

/** The events of `<schema-form>`. They bubble, also out of shadow roots. */
export interface SchemaFormEventMap {
  /** A valid form was submitted. Cancel the event to keep the form from posting. */
  'form-submit': CustomEvent<FormSubmitDetail>;
  /** A submit found errors, in the page or on the server. */
  'form-invalid': CustomEvent<FormInvalidDetail>;
  /** A person changed a field. */
  'form-change': CustomEvent<FormChangeDetail>;
  /** Another step of a wizard has opened. */
  'form-step': CustomEvent<FormStepDetail>;
  /** Saving has succeeded. Cancel the event to ignore a redirect. */
  'form-success': CustomEvent<FormSuccessDetail>;
  /** Saving has failed, and the form offers a retry. */
  'form-failure': CustomEvent<FormFailureDetail>;
}

/** Returns `false` if a listener cancelled the event. */
export function fire<K extends keyof SchemaFormEventMap>(
  target: Element,
  type: K,
  detail: SchemaFormEventMap[K]['detail'],
): boolean {
  const cancelable = type === 'form-submit' || type === 'form-success';
  return target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
}
