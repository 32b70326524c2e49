import { type Data, define } from './data.js';
import { type Bindings, resolve } from './deferred.js';
import type { SchemaNode } from './node.js';
import { nil, required } from './sentinels.js';

export function isNode(value: unknown): value is SchemaNode {
  return typeof value === 'object' && value !== null && 'typ' in value && 'safeDeserialize' in value;
}

/** `targets` binds each target of a lazy node once, so that a recursive schema stays finite. */
export function bindInPlace(node: SchemaNode, bindings: Bindings, targets: Map<SchemaNode, SchemaNode>): SchemaNode {
  const { lazy } = node;
  const bound = (child: SchemaNode): SchemaNode => bindInPlace(child, bindings, targets);
  node.bindings = bindings;
  if (lazy) {
    node.lazy = () => {
      const target = lazy();
      if (!targets.has(target)) bound(targets.set(target, target.clone()).get(target)!);
      return targets.get(target)!;
    };
  } else {
    node.children = node.children.flatMap((child) => {
      const made = child.deferredNode ? resolve(child.deferredNode, node, bindings) : child;
      return isNode(made) ? [bound(made === child ? child : made.named(child.name))] : [];
    });
  }
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(node))) {
    const resolved = resolve(value, node, bindings);
    if (Object.is(resolved, value)) continue;
    if (isNode(resolved)) {
      delete (node as unknown as Data)[key];
      node.declare(bound(resolved.named(resolved.name || key)));
    } else {
      const unset = key === 'missing' ? required : key === 'default' ? nil : undefined;
      define(node, key, resolved === undefined ? unset : resolved);
    }
  }
  node.afterBind?.(node, bindings);
  return node;
}
