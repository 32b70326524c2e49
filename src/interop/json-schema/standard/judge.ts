import type { SchemaNode } from '../../../schema/node/node.js';
import { failure, Invalid } from '../../../schema/read/invalid.js';
import type { Check, Scope } from '../../../schema/read/scope.js';
import type { StandardResult, StandardSchema } from '../../../schema/read/standard.js';
import type { SchemaType } from '../../../schema/types/type.js';
import { nil } from '../../../schema/values/sentinels.js';
import type { Issue } from '../check/evaluate.js';
import { toInvalid } from '../check/validate.js';
import { dropHarmful } from '../keep/spare.js';
import { withoutEarlyRefinements } from './refinements.js';
import { counterpart, isBlank, leavesOf, withoutFailures } from './partial.js';

type Validate = StandardSchema['~standard']['validate'];

const issuesIn = ({ issues = [] }: StandardResult<unknown>): Issue[] =>
  Array.from(issues, ({ message: msg, path = [] }) => ({
    msg,
    path: Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)),
  }));

/** Each library's stock message for a lacking value is for programmers: "expected string, received undefined". */
const isStock = (msg: unknown): boolean => /undefined|was missing|^Invalid (input|option)/.test(`${msg}`);

/** Adds the library's errors to those of the fields. A field that could not be read has said all there is to say. */
function addErrors(own: Invalid, theirs: Invalid): void {
  const messages = theirs.messages();
  if (own.msg && !own.children.length) {
    if (isBlank(own) && messages.length && !messages.some(isStock)) own.msg = messages;
    return;
  }
  for (const child of theirs.children) {
    const known = own.children.find(({ pos }) => pos === child.pos);
    if (known) addErrors(known, child);
    else own.add(child);
  }
}

/** Has a schema of another library judge all that the fields of a node give. */
export class Judge {
  /** It has answered with a promise, so a form no longer asks it at each keystroke. */
  #isAsync: boolean;
  /** The answer for the value that is being read, which the node's validator asks for next. */
  #last: { value: unknown; issues: Issue[] } | undefined;

  constructor(
    private readonly validate: Validate,
    private readonly isDeclaredAsync: boolean,
  ) {
    this.#isAsync = isDeclaredAsync;
  }

  readonly check = (node: SchemaNode, value: unknown): Invalid | undefined => {
    const last = this.#last;
    this.#last = undefined;
    return toInvalid(node, value, last && last.value === value ? last.issues : this.#askNow(value));
  };

  readonly checkAsync = async (node: SchemaNode, value: unknown): Promise<Invalid | undefined> =>
    toInvalid(node, value, issuesIn(await this.validate(value)));

  /** What `typ` reads of a cstruct, with the library's word on the fields that are blank or filled in by the form. */
  read(typ: SchemaType, node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    const read = typ.read(node, cstruct, scope, pos);
    const { run } = scope;
    if (run === 'peek' || read === nil) return read;
    const value = read instanceof Invalid ? this.#readInPart(typ, node, cstruct, read, scope, pos) : read;
    if (value instanceof Invalid) return value;

    dropHarmful(value, (candidate) => this.#ask(candidate) ?? []);
    const issues = run === 'strict' ? this.#askNow(value) : this.#ask(value);
    if (!issues && run !== 'strict' && !node.asyncValidator)
      run.checks.push(asyncCheck(node, this.checkAsync, value, scope, pos));
    this.#last = { value, issues: issues ?? [] };
    return value;
  }

  /** The value, if the library does without the blank fields. Else the errors of the fields, with its own. */
  #readInPart(typ: SchemaType, node: SchemaNode, cstruct: unknown, own: Invalid, scope: Scope, pos: number): unknown {
    if (!own.children.length) return own;
    const rest = (asText: boolean): unknown =>
      typ.read(node, withoutFailures(own, cstruct, asText), Object.create(scope, { run: { value: 'peek' } }), pos);
    const partial = rest(true);
    if (partial instanceof Invalid || typeof partial === 'symbol') return own;
    try {
      const isOnlyBlank = leavesOf(own).every((leaf) => isBlank(leaf) && !leaf.parent!.node.typ.repeats);
      const bare = isOnlyBlank ? rest(false) : nil;
      if (typeof bare !== 'symbol' && !(bare instanceof Invalid) && this.#ask(bare)?.length === 0) return bare;
      const issues = this.#ask(partial);
      const theirs = issues && toInvalid(node, partial, issues);
      if (theirs) addErrors(own, theirs);
      if (!issues && typeof scope.run === 'object') {
        scope.run.checks.push(asyncCheck(node, this.#checkBeside(own), partial, scope, pos));
      }
    } catch {
      // A refinement need not cope with a value that lacks some of its fields.
    }
    return own;
  }

  /** An async check that tells only of the fields that have no error yet. */
  #checkBeside(own: Invalid): Judge['checkAsync'] {
    const beside = (theirs: Invalid): Invalid | undefined => {
      const known = counterpart(theirs, own);
      if (known && !known.children.length) return undefined;
      const copy = failure(theirs.node, known ? undefined : theirs.msg);
      for (const child of theirs.children) {
        const inner = beside(child);
        if (inner) copy.add(inner, child.pos);
      }
      return copy.msg || copy.children.length ? copy : undefined;
    };
    return async (node, partial) => {
      const theirs = await this.checkAsync(node, partial).catch(() => undefined);
      return theirs && beside(theirs);
    };
  }

  /** `undefined` if the answer would be a promise. */
  #ask(value: unknown): Issue[] | undefined {
    if (this.#isAsync) return undefined;
    const result = this.validate(value);
    if (!(result instanceof Promise)) return issuesIn(withoutEarlyRefinements(result, value, this.validate));
    result.catch(() => {});
    this.#isAsync = true;
    return undefined;
  }

  #askNow(value: unknown): Issue[] {
    const issues = this.#ask(value);
    if (issues || this.isDeclaredAsync) return issues ?? [];
    throw new TypeError('This schema has async checks. Pass { async: true } to fromStandardSchema.');
  }
}

function asyncCheck(node: SchemaNode, check: Judge['checkAsync'], value: unknown, scope: Scope, pos: number): Check {
  return { node: Object.create(node, { asyncValidator: { value: check } }) as SchemaNode, value, scope, pos };
}
