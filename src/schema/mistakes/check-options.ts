import { isValidators } from '../node/attributes.js';
import { BaseNode, type SchemaNode } from '../node/node.js';
import { specsOf } from '../validators/combine.js';
import { type Data, isRecord } from '../values/data.js';
import { nearMiss } from './near-miss.js';
import { warnOnce } from './warn.js';

/** The options of any node. A type test keeps this list whole. */
export const NODE_OPTIONS = [
  'name',
  'title',
  'description',
  'default',
  'missing',
  'missingMsg',
  'preparer',
  'validator',
  'validators',
  'asyncValidator',
  'warnings',
  'when',
  'requiredWhen',
  'readonlyWhen',
  'compute',
  'computeDefault',
  'widget',
  'afterBind',
  'insertBefore',
  'meta',
  'autofocus',
] as const;

const known = /* @__PURE__ */ new Set<string>([...NODE_OPTIONS, 'typ', 'children', 'rawTitle', 'bindings']);

/** Options that other libraries have, and what does their job here. */
const CURES: Readonly<Record<string, string>> = {
  min: 'Use validator: range({ min }), or length({ min }) for a length.',
  max: 'Use validator: range({ max }), or length({ max }) for a length.',
  minLength: 'Use validator: length({ min }).',
  maxLength: 'Use validator: length({ max }).',
  pattern: 'Use validator: regex(pattern).',
  validate: 'Use validator.',
  label: 'Use title.',
  defaultValue: 'Use default.',
  placeholder: "Give it to the widget: widget: { type: 'textInput', attributes: { placeholder } }.",
  readonly: "Give it to the widget: widget: { type: 'textInput', readonly: true }. For a condition, use readonlyWhen.",
  required: 'A field is required unless it has a "missing" value, such as missing: null or missing: drop.',
  optional: 'Use missing: null, or missing: drop to leave it out of the result.',
};

/** The schemas that have been checked, each with the test for what was skipped. */
const checked = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * Warns of the options in a schema that do nothing, and that look as if they were meant to. Others are the
 * application's own. It does not go into the nodes that `skips` names.
 */
export function checkOptions(root: SchemaNode, skips: (node: SchemaNode) => unknown): void {
  // A server binds a copy for each request, and the copies share their type.
  const identity = root.bindings ? root.typ : root;
  if (checked.get(identity) === skips) return;
  checked.set(identity, skips);
  // A map's iteration reaches what is added to it, and a recursive schema's nodes are added once.
  const paths = new Map([[root, '']]);
  for (const [node, path] of paths) {
    if (skips(node)) continue;
    for (const problem of problemsOf(node)) warnOnce(`${path ? `The field "${path}"` : 'The schema'} ${problem}`);
    const branches = (node.typ.options as { branches?: Map<string, SchemaNode> }).branches?.values() ?? [];
    // A branch's children are among the variant's own, so only its options are looked at.
    for (const branch of branches)
      for (const problem of problemsOf(branch)) warnOnce(`The branch "${branch.name}" ${problem}`);
    for (const child of node.children)
      if (!paths.has(child)) paths.set(child, `${path && `${path}.`}${child.name || '*'}`);
  }
}

function problemsOf(node: SchemaNode): string[] {
  const problems: string[] = [];
  for (const key of Object.keys(node)) {
    if (known.has(key)) continue;
    const name = key === 'rawRequired' ? 'required' : key;
    const cure = cureFor(node, name);
    if (cure) problems.push(`has the option "${name}", which does nothing. ${cure}`);
  }
  const { validators } = node as unknown as Data;
  if (validators && !isValidators(validators) && !node.has('validators'))
    problems.push('has "validators" that do nothing. Give a list of functions, such as [email()].');
  for (const { type, choices } of specsOf(node.validator)) {
    if ((type === 'oneOf' || type === 'containsOnly') && !node.children.length && (choices as unknown[]).some(isPair))
      problems.push(`has values with labels in ${type}(), which no input can match. Use ${type}(values, { labels }).`);
  }
  return problems;
}

const isPair = (choice: unknown): boolean =>
  Array.isArray(choice) ? choice.length === 2 : isRecord(choice) && 'value' in choice && 'label' in choice;

function cureFor(node: SchemaNode, name: string): string | undefined {
  const { optionNames = [] } = node.typ.constructor as { optionNames?: readonly string[] };
  if (optionNames.includes(name)) return 'Give it to the constructor of its type.';
  // A subclass may well have a `max` or a `label` that its own methods read.
  const confused = hasOwnMethods(node) ? undefined : Object.keys(CURES).find((one) => isSameWord(one, name));
  if (confused) return CURES[confused];
  const meant = nearMiss(name, [...NODE_OPTIONS, ...optionNames]);
  return meant && `Did you mean "${meant}"?`;
}

const isSameWord = (a: string, b: string): boolean => a.toLowerCase() === b.replaceAll('_', '').toLowerCase();

function hasOwnMethods(node: SchemaNode): boolean {
  for (let above = Object.getPrototypeOf(node); above && above !== BaseNode.prototype;) {
    if (Reflect.ownKeys(above).length > 1) return true;
    above = Object.getPrototypeOf(above);
  }
  return false;
}
