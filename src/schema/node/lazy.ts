import { type Binder, bindSteps } from '../binding/bind.js';
import { define } from '../values/data.js';
import type { Built, Children, Typed } from './infer.js';
import { limits } from '../read/limits.js';
import { SchemaNode } from './node-class.js';
import type { NodeOptions } from './options.js';
import { SchemaType } from '../types/type.js';

const BORROWED = [
  'typ',
  'children',
  'description',
  'default',
  'missing',
  'missingMsg',
  'widget',
  'preparer',
  'validator',
  'asyncValidator',
] as const;

type Target<T> = (() => Typed<T>) | (new () => Typed<T>);

/** Each function is called once, so that one which names itself closes the circle. */
const made = /* @__PURE__ */ new WeakMap<object, SchemaNode>();
/** Each `bind` copies a target once, so that a recursive schema stays finite. */
const bound = /* @__PURE__ */ new WeakMap<Binder, Map<SchemaNode, SchemaNode>>();
/** While a target is being made: how many have been, starting from the same lazy node. */
let lineage: { size: number } | undefined;

function make(target: Target<unknown>, family: { size: number }): SchemaNode {
  if (made.has(target)) return made.get(target)!;
  if (++family.size > limits.nodes / 10) {
    throw new TypeError(
      'The function of a lazy node makes a new schema with a new lazy node, without end. ' +
        'Return a schema that exists, or give lazy() the class or the function itself.',
    );
  }
  const before = lineage;
  lineage = family;
  try {
    const isClass = target.prototype instanceof SchemaNode;
    const node = (isClass ? new (target as new () => Typed)() : (target as () => Typed)()) as SchemaNode;
    made.set(target, node);
    return node;
  } finally {
    lineage = before;
  }
}

function bindTarget(node: SchemaNode, bind: Binder): void {
  const { lazy } = node;
  if (!lazy) return;
  if (!bound.has(bind)) bound.set(bind, new Map());
  const copies = bound.get(bind)!;
  node.lazy = () => {
    const target = lazy();
    if (!copies.has(target)) bind(copies.set(target, target.clone()).get(target)!);
    return copies.get(target)!;
  };
}

/**
 * Stands for a node that is not made yet, so that a schema can hold itself. Its options replace the target's.
 * It shares the target's children, so a walk over a schema must stop at a node that has `lazy`.
 */
export function lazy<T, const O extends NodeOptions<T>>(target: Target<T>, options?: O): Built<T, O, Children> {
  bindSteps.add(bindTarget);
  const node = new SchemaNode(new SchemaType(), options as NodeOptions);
  const family = lineage ?? { size: 0 };
  let found: SchemaNode | undefined;
  node.lazy = () => (found ??= make(target, family));
  for (const key of BORROWED) {
    if (options?.[key] !== undefined || (key === 'validator' && node.validator)) continue;
    Object.defineProperty(node, key, {
      get(this: SchemaNode) {
        return this.lazy!()[key];
      },
      set(this: SchemaNode, value: unknown) {
        define(this, key, value);
      },
    });
  }
  return node as never;
}
