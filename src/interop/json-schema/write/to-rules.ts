import type { Data } from '../../../schema/values/data.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import type { Condition } from '../../../schema/rules/rules.js';
import { isComputed } from '../../../schema/rules/language.js';
import { isAbsent, required } from '../../../schema/values/sentinels.js';
import { choiceKeywords, jsonOf } from './to-keywords.js';

/** Asks a test of the field at a path, which must be there and be shown. */
export function fieldTest(
  parent: SchemaNode,
  [name = '', ...rest]: readonly string[],
  test: (field: SchemaNode) => Data,
): Data | undefined {
  const field = parent.typ.positional === false ? parent.get(name) : undefined;
  // A rule sees the `missing` of a field that is left out, and JSON Schema does not.
  if (!field || !(field.required || field.missing === required || isAbsent(field.missing))) return undefined;
  if (isComputed(field)) return undefined;
  const inner = rest.length ? fieldTest(field, rest, test) : test(field);
  const here = inner && { type: 'object', properties: Object.fromEntries([[name, inner]]), required: [name] };
  if (!here || !field.when) return here;
  const shown = ruleKeywords(field.when, parent);
  return shown && { allOf: [shown, here] };
}

/** A rule as the `if` of the mapping that holds its node. `undefined` for a function, or a field further out. */
export function ruleKeywords(rule: Condition, parent: SchemaNode): Data | undefined {
  if (typeof rule !== 'object') return undefined;
  if ('not' in rule) {
    const not = ruleKeywords(rule.not, parent);
    return not && { not };
  }
  if ('all' in rule || 'any' in rule) {
    const parts = ('all' in rule ? rule.all : rule.any).map((part) => ruleKeywords(part, parent));
    if (parts.includes(undefined)) return undefined;
    return !parts.length ? ('all' in rule ? {} : { not: {} }) : { ['all' in rule ? 'allOf' : 'anyOf']: parts };
  }
  const { field } = rule;
  const path = typeof field !== 'string' ? field : parent.has(field) ? [field] : field.split('.');
  const wanted = 'equals' in rule ? [rule.equals] : rule.in;
  const matches = fieldTest(parent, path, (node) => {
    if (wanted) return choiceKeywords(wanted.map((value) => jsonOf(node, value)));
    return 'includes' in rule
      ? { type: 'array', contains: { const: rule.includes } }
      : { not: { enum: [false, null, '', []] } };
  });
  // To a rule, a field with no value equals null.
  return matches && wanted?.includes(null)
    ? { anyOf: [matches, { not: fieldTest(parent, path, () => ({})) }] }
    : matches;
}
