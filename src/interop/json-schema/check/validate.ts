import { message } from '../../../i18n/message.js';
import type { Data } from '../../../schema/values/data.js';
import { failure, type Invalid } from '../../../schema/read/invalid.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { defineValidator, type DescribedValidator } from '../../../schema/validators/validator.js';
import { length } from '../../../schema/validators/length.js';
import { range } from '../../../schema/validators/range.js';
import { first, partsOf } from '../read/analysis.js';
import { type Issue, issuesOf } from './evaluate.js';
import type { Schema } from '../model.js';
import { isJSONType } from '../types/json-type.js';
import { locate } from '../types/group.js';

/** Puts each issue on the deepest field that its path reaches, and names the rest of the path in its message. */
export function toInvalid(node: SchemaNode, json: unknown, issues: readonly Issue[]): Invalid | undefined {
  if (!issues.length) return undefined;
  const root = failure(node);
  for (const { path, msg, kind } of issues) {
    let [error, value, reached] = [root, json, 0];
    for (const step of path) {
      const way = locate(error.node, value, `${step}`, kind === 'key' && reached === path.length - 1);
      if (!way.length) break;
      for (const { node: child, pos } of way) {
        error = error.children.find((known) => known.pos === pos) ?? error.add(failure(child), pos).children.at(-1)!;
      }
      [value, reached] = [(value as Data)[step], reached + 1];
    }
    const name = path.slice(reached).join('.');
    const text = reached < path.length ? message('${name}: ${problem}', { name, problem: msg }) : msg;
    if (!error.messages().some((known) => `${known}` === `${text}`)) error.msg = [...error.messages(), text];
  }
  return root;
}

/** Checks a value against the whole of its schemas, whatever the fields could show of them. */
export function validatorFor(schemas: readonly Schema[], { typ }: Pick<SchemaNode, 'typ'>): DescribedValidator {
  const check = (node: SchemaNode, json: unknown): Invalid | undefined =>
    toInvalid(node, json, isJSONType(typ) ? typ.issuesIn(json) : issuesOf(schemas, json));
  // Never run: these tell a widget of bounds that it can pass on to its control.
  const hints: unknown[] = [];
  const parts = partsOf(schemas);
  const [min, max] = [first(parts, 'minimum'), first(parts, 'maximum')];
  const [shortest, longest] = [first(parts, 'minLength'), first(parts, 'maxLength')];
  if (typ.notation === 'integer' || typ.notation === 'number') hints.push(range(min, max));
  else if ((shortest ?? longest) !== undefined && typ.positional === undefined) hints.push(length(shortest, longest));
  return defineValidator(
    { type: 'all', validators: [defineValidator({ type: 'jsonSchema', schemas }, check), ...hints] },
    check,
  );
}
