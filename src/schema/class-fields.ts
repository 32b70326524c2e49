import { isNode } from './bind.js';
import { isDeferred } from './deferred.js';
import type { SchemaNode } from './node.js';

/**
 * JavaScript sets a subclass's fields after `super()` has returned. This watches them being set, so that the
 * constructor's options still win, and so that a field which holds a node becomes a child.
 */
export function watchFields(node: SchemaNode, options: object): SchemaNode {
  return new Proxy(node, {
    defineProperty(_, key, descriptor) {
      const value: unknown = descriptor.value;
      // An assignment to an attribute that exists describes its value alone.
      const isField = typeof key === 'string' && 'enumerable' in descriptor;
      if (isField && isNode(value)) {
        const name = value.name || key;
        node.declare(value.named(name));
        if (!(key in node)) Object.defineProperty(node, key, childAccessor(name));
      } else if (isField && Object.hasOwn(options, key)) {
        return true;
      } else if (isField && key === 'name' && !isDeferred(value)) {
        node.rename(value as string);
      } else {
        if (key === 'title') node.rawTitle = value as string;
        return Reflect.defineProperty(node, key, descriptor);
      }
      return true;
    },
  });
}

function childAccessor(name: string): PropertyDescriptor & ThisType<SchemaNode> {
  return {
    configurable: true,
    get() {
      return this.get(name);
    },
    set(child: SchemaNode) {
      this.set(name, child);
    },
  };
}
