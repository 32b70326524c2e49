import { type Binder, bindSteps, resolve, UnboundDeferredError } from './bind.js';
import { setAttribute } from '../node/attributes.js';
import { declareChild } from '../node/children.js';
import type { Data } from '../values/data.js';
import { type Bindings, onBind } from './deferred.js';
import { isNode } from '../node/is-node.js';
import { SchemaNode } from '../node/node-class.js';
import { nil, required } from '../values/sentinels.js';
import { titleOf } from '../node/titles.js';
import type { VariantType } from '../types/containers/variant.js';

/** What an attribute goes back to when its deferred gives no value. */
function unset(node: SchemaNode, key: string): unknown {
  if (key === 'missing') return required;
  if (key === 'default') return nil;
  if (key === 'title') return titleOf(node.name);
  return key === 'description' || key === 'name' ? '' : undefined;
}

function resolveAll(node: SchemaNode, bind: Binder): void {
  const bindings = node.bindings!;
  if (!node.lazy) {
    node.children = node.children.flatMap((child) => {
      if (!child.deferredNode) return child;
      const made = resolve(child.deferredNode, node, bindings);
      if (!isNode(made)) return [];
      const copy = made.named(child.name);
      return bind(child.branch === undefined ? copy : (node.typ as VariantType).inBranch(copy, child.branch));
    });
  }
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(node))) {
    // A deferred child is made by its parent, and the raw title follows the title.
    if (key === 'deferredNode' || key === 'rawTitle') continue;
    const resolved = resolve(value, node, bindings);
    if (Object.is(resolved, value)) continue;
    const own = isNode(resolved) ? undefined : resolved;
    if (isNode(resolved)) declareChild(node, bind(resolved.named(resolved.name || key)));
    if (key === 'title') node.rawTitle = own as string | undefined;
    if (key === 'validator' || key === 'validators') setAttribute(node, key, own);
    else if (own === undefined && unset(node, key) === undefined) delete (node as unknown as Data)[key];
    else setAttribute(node, key, own === undefined ? unset(node, key) : own);
  }
}

/** Stands for an option or a child that `bind` computes. It has the type of what it will become. */
export function deferred<T, B extends object = Bindings>(compute: (node: SchemaNode, bindings: B) => T): T {
  bindSteps.add(resolveAll);
  const unbound = (node?: Partial<SchemaNode>): never => {
    throw new UnboundDeferredError(node?.name ? `A function of "${node.name}"` : 'A function of the schema');
  };
  /** As a builder's child, it is a node that holds the place until `bind`. */
  const named = (name = ''): SchemaNode => {
    const refuse = (): never => {
      throw new UnboundDeferredError(`The child "${name || '*'}"`);
    };
    return new SchemaNode({ serialize: refuse, deserialize: refuse }, { name, deferredNode: unbound });
  };
  return Object.assign(Object.defineProperty(unbound, 'name', { value: '' }), { [onBind]: compute, named }) as T;
}
