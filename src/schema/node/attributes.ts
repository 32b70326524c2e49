import { isDeferred } from '../binding/deferred.js';
import { isTextKey, setText } from '../text/node-texts.js';
import { all } from '../validators/combine.js';
import type { Validator } from '../validators/validator.js';
import { define, own } from '../values/data.js';
import type { SchemaNode } from './node.js';

/** For a validator that was made from a node's `validators`: what that node had as its `validator`. */
const besideList = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A list of validators, or one. Anything else under that name is the application's own, or a class's child. */
export function isValidators(given: unknown): boolean {
  const isOne = (one: unknown): boolean => !one || typeof one === 'function' || '~standard' in Object(one);
  return typeof given === 'function' || (Array.isArray(given) && given.every(isOne));
}

/**
 * Makes an option an attribute of a node. `validator` and `validators`, each one or a list, come together as the one
 * `validator` that the rest of the package knows.
 */
export function setAttribute(node: SchemaNode, key: string, value: unknown): void {
  if (isTextKey(key)) return setText(node, key, value);
  // `required` is worked out from `missing`. The option is kept aside, for the warning that says so.
  if (key !== 'validator' && key !== 'validators') return define(node, key === 'required' ? 'rawRequired' : key, value);
  const present = key === 'validator' ? value : node.validator;
  const replacesList = key === 'validators' && Object.hasOwn(node, key) && besideList.has(present as object);
  const single = replacesList ? besideList.get(present as object) : present;
  define(node, key, value);
  const list = own(node, 'validators');
  const hasList = isValidators(list) && !isDeferred(single);
  if (!hasList && !Array.isArray(single)) return define(node, 'validator', single);
  const combined = all(...([single, hasList && list].flat().filter(Boolean) as Validator[]));
  if (hasList) besideList.set(combined, single);
  define(node, 'validator', combined);
}
