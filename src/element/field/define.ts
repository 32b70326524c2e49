import type { Templates } from '../../form/widget/widget.js';
import { addBuiltInTemplates } from '../../view/templates.js';
import { addToTheme } from '../page/theme.js';
import { waitFor } from '../page/updates.js';

export interface ElementClass extends CustomElementConstructor {
  templates?: Templates;
  theme?: string;
}

export type ElementLoader = () => Promise<{ default: ElementClass }>;

const loaders = /* @__PURE__ */ new Map<string, ElementLoader>();

/** Defines a tag, with its class's templates and theme. It does nothing where the tag is taken or there is no DOM. */
export function defineElement(tag: string, element: ElementClass): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  if (Object.hasOwn(element, 'templates')) addBuiltInTemplates(element.templates!);
  if (Object.hasOwn(element, 'theme')) addToTheme(element.theme!);
  customElements.define(tag, element);
}

/** Defines a tag when a field first needs it. */
export function defineLazily(tag: string, loader: ElementLoader): void {
  loaders.set(tag, loader);
}

/** Whether a tag is defined, or will be when a field needs it. */
export function isAvailable(tag: string): boolean {
  return loaders.has(tag) || !!customElements.get(tag);
}

/** Starts to load a tag's class, if it is lazy and not there yet. */
export function loadElement(tag: string): Promise<void> | undefined {
  const loader = loaders.get(tag);
  return loader && !customElements.get(tag)
    ? waitFor(loader().then((module) => defineElement(tag, module.default)))
    : undefined;
}
