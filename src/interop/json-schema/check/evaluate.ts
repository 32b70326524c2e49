import { type Message, message } from '../../../i18n/message.js';
import { type Data, isRecord } from '../../../schema/values/data.js';
import { titleOf } from '../../../schema/node/titles.js';
import { mismatchOf, problemsOf } from './assertions.js';
import { conjunctsOf, identityOf, type Schema, schemasOfProperty } from '../model.js';

type Step = string | number;

export interface Issue {
  path: readonly Step[];
  msg: Message | string;
  /** `'mismatch'` is a wrong type or choice, and `'key'` is about a property's name and not its value. */
  kind?: 'required' | 'mismatch' | 'key';
}

/** More would help nobody, and schemas that share parts could multiply them. */
const MOST_ISSUES = 1000;

class Result {
  readonly issues: Issue[] = [];
  /** The members that some keyword has looked at, for `unevaluatedProperties` and `unevaluatedItems`. */
  readonly evaluated = new Set<Step>();

  /** It has met a constraint that was left out, so a value that passes may not be valid. */
  isUnsure = false;

  get ok(): boolean {
    return !this.issues.length;
  }

  add(msg: Issue['msg'], path: Issue['path'] = [], kind?: Issue['kind']): void {
    if (this.issues.length < MOST_ISSUES) this.issues.push({ path, msg, kind });
  }

  /** Takes in the result of another schema for the same value. */
  merge({ issues, evaluated, isUnsure }: Result): void {
    this.isUnsure ||= isUnsure;
    for (const { msg, path, kind } of issues) this.add(msg, path, kind);
    for (const step of evaluated) this.evaluated.add(step);
  }

  addMember(step: Step, { issues, isUnsure }: Result): void {
    this.isUnsure ||= isUnsure;
    this.evaluated.add(step);
    for (const { msg, path, kind } of issues) this.add(msg, [step, ...path], kind);
  }
}

const isSure = ({ ok, isUnsure }: Result): boolean => ok && !isUnsure;

/** How far a value is from a branch. A wrong type or tag says that another branch was meant. */
const distanceOf = ({ issues }: Result): number =>
  issues.reduce((sum, { kind, path }) => sum + (kind !== 'mismatch' ? 1 : ([1e9, 1e4][path.length] ?? 1)), 0);

/** Explains why no branch fits, by those that come nearest. */
function explain(result: Result, branches: Result[]): void {
  const least = branches.reduce((min, branch) => Math.min(min, distanceOf(branch)), Infinity);
  const nearest = branches.filter((branch) => distanceOf(branch) === least);
  const issues = nearest.flatMap((branch) => branch.issues);
  const lacking = new Set(issues.map(({ kind, path }) => kind === 'required' && path.length === 1 && `${path[0]}`));
  if (nearest.length > 1 && lacking.size > issues.length / nearest.length && !lacking.has(false)) {
    const names = nearest.map((branch) => branch.issues.map(({ path }) => titleOf(`${path[0]}`)).join(' + '));
    result.add(message('Fill in one of these: ${names}', { names: names.join(', ') }));
  } else if (!issues.length) result.add(message('Not allowed here'));
  else for (const branch of least < 1e4 ? nearest : nearest.slice(0, 1)) result.merge(branch);
}

/** One check of one value. It remembers what references gave, or branches that share them would take exponential time. */
class Run {
  readonly #known = new Map<Schema, Map<unknown, Result>>();

  constructor(private readonly isLenient = false) {}

  check(schema: Schema, value: unknown): Result {
    if (schema.name === undefined) return this.#evaluate(schema, value);
    let known = this.#known.get(schema);
    if (!known) this.#known.set(schema, (known = new Map()));
    if (!known.has(value)) known.set(value, this.#evaluate(schema, value));
    return known.get(value)!;
  }

  #evaluate(schema: Schema, value: unknown): Result {
    const result = new Result();
    if (value === null && schema.nullable) return result;
    const mismatch = mismatchOf(schema, value);
    if (mismatch) {
      result.add(mismatch, [], 'mismatch');
      return result;
    }
    for (const problem of problemsOf(schema, value, this.isLenient)) result.add(problem);
    result.isUnsure = schema.leftOut !== undefined;
    if (schema.leftOut === 'reference' && typeof value === 'object' && value) {
      for (const key of Object.keys(value)) result.evaluated.add(Array.isArray(value) ? +key : key);
    }
    this.#applyInPlace(schema, value, result);
    if (Array.isArray(value)) this.#checkItems(schema, value, result);
    else if (isRecord(value)) this.#checkProperties(schema, value, result);
    return result;
  }

  #applyInPlace(schema: Schema, value: unknown, result: Result): void {
    for (const part of conjunctsOf(schema)) result.merge(this.check(part, value));
    for (const conditional of schema.conditionals ?? []) {
      const test = this.check(conditional.if, value);
      if (test.ok) result.merge(test);
      const branch = test.ok ? conditional.then : conditional.else;
      if (branch && !(test.ok && test.isUnsure)) result.merge(this.check(branch, value));
    }
    for (const key of ['anyOf', 'oneOf'] as const) {
      const branches = schema[key]?.map((branch) => this.check(branch, value));
      if (!branches) continue;
      const passed = branches.filter((branch) => branch.ok);
      for (const branch of passed) result.merge(branch);
      if (!passed.length) explain(result, branches);
      else if (key === 'oneOf' && passed.filter(isSure).length > 1)
        result.add(message('Fits more than one of the alternatives'));
    }
    if (schema.not && isSure(this.check(schema.not, value))) result.add(message('Not allowed here'));
  }

  #checkItems(schema: Schema, items: unknown[], result: Result): void {
    const { contains, minContains: min = 1, maxContains: max = Infinity } = schema;
    const seen = new Set<string>();
    let count = 0;
    items.forEach((item, pos) => {
      if (contains && this.check(contains, item).ok && ++count) result.evaluated.add(pos);
      const part = schema.prefixItems?.[pos] ?? schema.items ?? (!result.evaluated.has(pos) && schema.unevaluatedItems);
      if (part) result.addMember(pos, this.check(part, item));
      if (schema.uniqueItems && seen.size === seen.add(identityOf(item)).size) {
        result.add(message('Already in the list'), [pos]);
      }
    });
    if (contains && count < min) result.add(message('Too few entries of the kind asked for: at least ${min}', { min }));
    if (contains && count > max) result.add(message('Too many entries of one kind: at most ${max}', { max }));
  }

  #checkProperties(schema: Schema, object: Data, result: Result): void {
    for (const name of schema.required ?? []) {
      if (!Object.hasOwn(object, name)) result.add(message('Required'), [name], 'required');
    }
    for (const [name, value] of Object.entries(object)) {
      const parts = schemasOfProperty(schema, name);
      if (!parts.length && !result.evaluated.has(name) && schema.unevaluatedProperties) {
        parts.push(schema.unevaluatedProperties);
      }
      for (const part of parts) {
        if (part.enum?.length === 0) result.add(message('Not allowed here'), [name], 'key');
        else result.addMember(name, this.check(part, value));
      }
      const problems = schema.propertyNames ? this.check(schema.propertyNames, name).issues : [];
      for (const { msg } of problems) result.add(msg, [name], 'key');
    }
  }
}

/** All that is wrong with a JSON value by these schemas. */
export const issuesOf = (schemas: readonly Schema[], value: unknown): Issue[] =>
  new Run().check({ allOf: [...schemas] }, value).issues;

/** `issuesOf` that lets a time lack its offset, where that helps: in a `oneOf` or a `not` it may do harm. */
export function lenientIssuesOf(schemas: readonly Schema[], value: unknown): Issue[] {
  const strict = issuesOf(schemas, value);
  const lenient = strict.length ? new Run(true).check({ allOf: [...schemas] }, value).issues : strict;
  return lenient.length < strict.length ? lenient : strict;
}

export const accepts = (schemas: readonly Schema[], value: unknown): boolean => !issuesOf(schemas, value).length;
