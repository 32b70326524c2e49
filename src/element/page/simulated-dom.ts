// jsdom and happy-dom, in which applications run their unit tests, lack some of what every supported browser has.

/** Whether the page can take the theme. A simulated one draws nothing, and would misread its layers and nesting. */
export const takesTheme = (): boolean => 'adoptedStyleSheets' in document && 'CSSLayerBlockRule' in globalThis;

/** Jest's jsdom has no `Response` to compare with. */
export const isResponse = (value: unknown): value is Response =>
  typeof Response === 'function' && value instanceof Response;

/** As `new FormData`, with the `formdata` event in which a form writes what it posts. */
export function formDataOf(element: HTMLFormElement, submitter: HTMLElement | null): FormData {
  const formData = new FormData(element, submitter);
  if (!('FormDataEvent' in globalThis))
    element.dispatchEvent(Object.assign(new Event('formdata', { bubbles: true }), { formData }));
  return formData;
}

/** Errors that have no caller to be thrown at would otherwise be hidden behind a `ReferenceError`. */
export function ensureReportError(): void {
  if (typeof document !== 'undefined') globalThis.reportError ??= (error) => console.error(error);
}
