// Reads a page as a person meets it, through open shadow roots.

export function descendants(root: Element | ShadowRoot): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...descendants(element.shadowRoot)] : [element],
  );
}

const INPUT = 'input:not([type=hidden]), select, textarea, [contenteditable]:not([contenteditable=false])';

export function isInput(element: Element): boolean {
  return element.matches(INPUT);
}

/** What the controls in an element hold. */
export function controlStates(root: Element): string[] {
  return descendants(root).flatMap((element) => {
    if (element instanceof HTMLSelectElement) return [[...element.selectedOptions].map(({ text }) => text).join()];
    if (element.matches('input:is([type=checkbox], [type=radio])')) return [`${element.matches(':checked')}`];
    if (element.matches('input, textarea')) return [(element as HTMLInputElement).value];
    if (element.matches('[contenteditable]')) return [element.textContent.trim()];
    const state = element.ariaChecked ?? element.ariaValueNow;
    return state === null ? [] : [state];
  });
}

export function textOf(element: HTMLElement): string {
  return element.innerText.replace(/\s+/g, ' ').trim();
}

export function takesFocus(element: HTMLElement): boolean {
  element.focus();
  return (element.getRootNode() as Document).activeElement === element;
}

/** A value as text that is the same for equal values, whatever the order of their keys. */
export function print(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return typeof value === 'bigint' ? `${value}n` : String(value);
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  if (value instanceof Set) return `Set {${[...value].map(print).sort().join(', ')}}`;
  if (value instanceof Blob) return `Blob ${print([(value as File).name, value.type, value.size])}`;
  if ('toJSON' in value) return `${Object.prototype.toString.call(value)} ${JSON.stringify(value)}`;
  const entries = Object.entries(value).map(([key, part]) => `${key}: ${print(part)}`);
  return `{${entries.sort().join(', ')}}`;
}

export function demand(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Error(complaint);
}

export function demandSame(what: string, actual: unknown, expected: unknown): void {
  demand(print(actual) === print(expected), `${what} is ${print(actual)}, and should be ${print(expected)}.`);
}
