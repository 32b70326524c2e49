import type { JSONValue } from '../../interop/json-value/plain.js';
import type { Invalid } from '../../schema/read/invalid.js';

export interface FormSubmitDetail<T = unknown, C = unknown> {
  /** The typed data. It is `undefined` for a button that skips validation, such as Cancel, which must save nothing. */
  appstruct: T;
  /**
   * The appstruct as plain JSON that the schema reads back, for `JSON.stringify`. It is `undefined` where the appstruct
   * is. Reading it throws a `TypeError` if a chosen file has no `uid`, as JSON cannot carry its contents.
   */
  readonly json?: JSONValue;
  /** What was entered, as text. */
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

export interface FormInvalidDetail {
  error: Invalid;
  errors: Record<string, string>;
}

export interface FormChangeDetail {
  /** The dotted path of the field. */
  path: string;
  /** The whole form's. It is computed when it is first read. */
  readonly cstruct: unknown;
}

export interface FormSuccessDetail {
  /** The `Response` of an `ajax` post, or what the last `waitUntil` promise gave. */
  result: unknown;
}

export interface FormFailureDetail {
  /** What was thrown, or the `Response`. */
  cause: unknown;
}

export interface SchemaFormEventMap {
  'form-submit': CustomEvent<FormSubmitDetail>;
  'form-invalid': CustomEvent<FormInvalidDetail>;
  'form-change': CustomEvent<FormChangeDetail>;
  'form-success': CustomEvent<FormSuccessDetail>;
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
