import { getDirectiveClass } from 'lit/directive-helpers.js';
import { type DirectiveResult, type PartInfo, PartType } from 'lit/directive.js';
import { children } from '../../../templates/children.js';
import { attributes } from '../../../templates/control.js';
import type { Attributes } from '../../form/widget/attributes.js';

const CHILD: PartInfo = { type: PartType.CHILD };

const argumentsOf = (result: unknown): unknown[] => (result as { values: unknown[] }).values;

/**
 * What a value stands for once its directives have run. As Lit asks of a server, only their `render` is called, and
 * never `update`, which needs a DOM.
 */
export function resolve(value: unknown, part = CHILD): unknown {
  const Directive = typeof value === 'object' && getDirectiveClass(value);
  return Directive ? resolve(new Directive(part).render(...argumentsOf(value)), part) : value;
}

/** Gives the argument of a directive of the same class as the sample, and `undefined` for any other value. */
function readerOf<T>(sample: DirectiveResult): (value: unknown) => T | undefined {
  const wanted = getDirectiveClass(sample);
  return (value) => (getDirectiveClass(value) === wanted ? (argumentsOf(value)[0] as T) : undefined);
}

/** What `attributes()` or `control()` would set on an element. */
export const attributesIn = /* @__PURE__ */ readerOf<Attributes>(/* @__PURE__ */ attributes({}));

/** What `children()` would put into an element. */
export const childrenIn = /* @__PURE__ */ readerOf<readonly unknown[]>(/* @__PURE__ */ children([]));
