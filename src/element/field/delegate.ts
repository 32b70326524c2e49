import type { Templates } from '../../form/widget/widget.js';
import type { TemplateView, ViewHost } from '../../view/template-view.js';

/** The key of an element's view. It is a symbol, so that no member of a user's subclass can clash with it. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol('view');

const VIEW_CLASS = /* @__PURE__ */ Symbol('view class');

interface ViewClass<V> {
  new (host: ViewHost): V;
  readonly prototype: V;
  readonly templates?: Templates;
}

interface Delegating {
  [VIEW]: Record<PropertyKey, unknown>;
}

function isMethod(prototype: object | null, name: PropertyKey): boolean {
  if (!prototype) return false;
  const member = Object.getOwnPropertyDescriptor(prototype, name);
  return member ? typeof member.value === 'function' : isMethod(Object.getPrototypeOf(prototype), name);
}

function forwardedMethod(name: PropertyKey): PropertyDescriptor {
  return {
    configurable: true,
    writable: true,
    value(this: Delegating, ...given: unknown[]): unknown {
      const view = this[VIEW];
      return (view[name] as (...given: unknown[]) => unknown).apply(view, given);
    },
  };
}

function forwardedProperty(name: PropertyKey): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Delegating): unknown {
      return this[VIEW][name];
    },
    set(this: Delegating, value: unknown): void {
      this[VIEW][name] = value;
    },
  };
}

/**
 * Gives the elements of a class a view of that class, and the class the view's templates. `members` names what the view
 * adds for templates to read. The element gets each of them, so that a subclass can override it and call `super`.
 */
export function delegate<V extends TemplateView>(
  elementClass: { prototype: HTMLElement },
  viewClass: ViewClass<V>,
  members: readonly (keyof V)[] = [],
): void {
  Object.assign(elementClass, { [VIEW_CLASS]: viewClass }, viewClass.templates && { templates: viewClass.templates });
  for (const name of members) {
    const member = isMethod(viewClass.prototype, name) ? forwardedMethod(name) : forwardedProperty(name);
    Object.defineProperty(elementClass.prototype, name, member);
  }
}

export function createView(element: ViewHost): TemplateView {
  const { [VIEW_CLASS]: viewClass } = element.constructor as unknown as { [VIEW_CLASS]: ViewClass<TemplateView> };
  return new viewClass(element);
}
