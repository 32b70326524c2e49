import { noChange } from 'lit';
import { Directive, directive, type DirectiveResult, type ElementPart } from 'lit/directive.js';
import { type Attributes, isSet } from '../src/form/attributes.js';
import type { View } from './view.js';

const words = (value: unknown): string[] => (value ? `${value}`.split(/\s+/).filter(Boolean) : []);

class AttributesDirective extends Directive {
  #applied: Attributes | undefined;

  render(_attributes: Attributes): unknown {
    return noChange;
  }

  override update(part: ElementPart, [next]: [Attributes]): unknown {
    const element = part.element as HTMLElement;
    const before = this.#applied;
    for (const name in before ? { ...before, ...next } : next) {
      const value = next[name];
      if (name === 'class') {
        // Added each time, because the template may have written the attribute anew.
        if (before?.class) element.classList.remove(...words(before.class));
        if (value) element.classList.add(...words(value));
      } else if (value === before?.[name]) {
        continue;
      } else if (name === 'style') {
        // A Content-Security-Policy forbids the attribute, and allows this.
        element.style.cssText = isSet(value) ? `${value}` : '';
      } else if (isSet(value)) {
        element.setAttribute(name, value === true ? '' : `${value}`);
      } else {
        element.removeAttribute(name);
      }
    }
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
