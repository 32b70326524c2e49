import { noChange } from 'lit';
import { Directive, directive, type DirectiveResult, type ElementPart } from 'lit/directive.js';
import { type Attributes, isSet } from '../src/form/widget/attributes.js';
import type { View } from './view.js';

const words = (value: unknown): string[] => (value ? `${value}`.split(/\s+/).filter(Boolean) : []);

function write(element: HTMLElement, name: string, value?: Attributes[string]): void {
  if (name === 'class') return;
  // A Content-Security-Policy forbids the attribute, and allows this.
  if (name === 'style') element.style.cssText = isSet(value) ? `${value}` : '';
  else if (isSet(value)) element.setAttribute(name, value === true ? '' : `${value}`);
  else element.removeAttribute(name);
}

class AttributesDirective extends Directive {
  #applied: Attributes | undefined;

  render(_attributes: Attributes): unknown {
    return noChange;
  }

  override update(part: ElementPart, [next]: [Attributes]): unknown {
    const element = part.element as HTMLElement;
    const before = this.#applied;
    if (before?.class) element.classList.remove(...words(before.class));
    // Added each time, because the template may have written the attribute anew.
    if (next.class) element.classList.add(...words(next.class));
    for (const name in before) if (!(name in next)) write(element, name);
    for (const name in next) if (next[name] !== before?.[name]) write(element, name, next[name]);
    this.#applied = next;
    return noChange;
  }
}

/** Sets an element's attributes from an object. Its `class` adds to the element's own. */
export const attributes: (given: Attributes) => DirectiveResult = /* @__PURE__ */ directive(AttributesDirective);

/**
 * Makes an element the field's control: `<input ${control(view)} />`. It gets its id, name, ARIA state and the widget's
 * `attributes`, and what is typed into it reaches the field. Of several controls, each names its `part` of the pstruct.
 */
export function control(view: View, part?: string): DirectiveResult {
  return attributes(view.attributesFor(part));
}
