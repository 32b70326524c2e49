import jsep from 'jsep';
import { limits } from '../read/limits.js';
import type { NamedPath } from '../rules/language.js';
import { suggest } from '../values/suggest.js';
import { Fraction } from './fraction.js';
import { functions } from './functions.js';
import { asTest, binary, choose, type Operation, unary } from './operators.js';
import type { Value } from './value.js';

/** An operator or a function with its inputs. */
export interface Application {
  /** The operator's sign or the function's name. */
  name: string;
  run: Operation;
  inputs: readonly Term[];
  gathers?: boolean | undefined;
}

/** A part of an expression. Nothing but these three is ever run, whatever else the parser accepts. */
export type Term = { value: Value } | { path: readonly string[] } | Application;

const QUOTED = /'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"/gs;

function refuse(problem: string): never {
  throw new SyntaxError(problem);
}

const tooDeep = (): never => refuse(`nests deeper than the limit "depth", ${limits.depth}.`);

/** The steps of `firm.name`, `lines[0]` or `field('first-name')`. */
function pathOf(given: jsep.Expression): string[] {
  const tree = given as jsep.CoreExpression;
  if (tree.type === 'Identifier') return [tree.name];
  if (tree.type === 'MemberExpression') return [...pathOf(tree.object), stepOf(tree.property, tree.computed)];
  if (tree.type !== 'CallExpression' || tree.callee.name !== 'field')
    refuse('takes a member of something that is no field.');
  if (tree.arguments.length !== 1) refuse('must give field() one name.');
  return [stepOf(tree.arguments[0]!, true)];
}

function stepOf({ type, name, value }: jsep.Expression, isLiteral: boolean): string {
  if (isLiteral && type !== 'Literal') refuse('has a name that is itself calculated. Write a number or quoted text.');
  return `${isLiteral ? value : name}`;
}

function operator(table: typeof binary, name: string, inputs: readonly Term[]): Term {
  return Object.hasOwn(table, name) ? { name, run: table[name]!, inputs } : refuse(`has no operator "${name}".`);
}

function call({ type, name }: jsep.Expression, inputs: readonly Term[]): Term {
  if (type !== 'Identifier' || typeof name !== 'string') refuse('calls a method. Write upper(name), for example.');
  if (!Object.hasOwn(functions, name))
    refuse(`calls "${name}", which is no function. ${suggest(name, Object.keys(functions))}`);
  const { takes, run, gathers } = functions[name]!;
  const [least, most] = takes;
  if (inputs.length < least || inputs.length > most) {
    const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} or ${most}`;
    refuse(`gives ${name}() the wrong number of arguments: it takes ${wanted}.`);
  }
  const [zone] = inputs;
  if (name === 'today' && zone && 'value' in zone && run(zone.value) === undefined)
    refuse('names no time zone. Name one such as "Europe/Berlin".');
  return { name, run, inputs, gathers };
}

const tested = (term: Term): Term => ('path' in term ? { name: 'test', run: asTest, inputs: [term] } : term);

/** Turns the parser's tree into terms, and counts the commas that these account for. */
class Translator {
  commas = 0;

  term(given: jsep.Expression | null, depth = 0): Term {
    if (depth > limits.depth) tooDeep();
    const inner = (part: jsep.Expression | null): Term => this.term(part, depth + 1);
    const listed = (parts: (jsep.Expression | null)[]): Term[] => {
      this.commas += Math.max(parts.length - 1, 0);
      return parts.map(inner);
    };
    const tree = given as jsep.CoreExpression | null;
    switch (tree?.type) {
      case 'Literal':
        if (typeof tree.value !== 'number') return { value: tree.value === '' ? null : (tree.value as Value) };
        return { value: Fraction.from(tree.raw) ?? refuse(`has a number beyond the limit "digits".`) };
      case 'Identifier':
      case 'MemberExpression':
        return { path: pathOf(tree) };
      case 'CallExpression':
        return tree.callee.name === 'field' ? { path: pathOf(tree) } : call(tree.callee, listed(tree.arguments));
      case 'ArrayExpression':
        return { name: '[]', run: (...members) => members, inputs: listed(tree.elements) };
      case 'UnaryExpression': {
        const input = inner(tree.argument);
        return operator(unary, tree.operator, [tree.operator === '!' ? tested(input) : input]);
      }
      case 'BinaryExpression': {
        const inputs = [inner(tree.left), inner(tree.right)];
        return operator(binary, tree.operator, ['&&', '||'].includes(tree.operator) ? inputs.map(tested) : inputs);
      }
      case 'ConditionalExpression': {
        const inputs = [tested(inner(tree.test)), inner(tree.consequent), inner(tree.alternate)];
        return { name: '?:', run: choose, inputs };
      }
      case 'ThisExpression':
        return refuse(`has the word "this". For a field of that name, write field('this').`);
      default:
        return refuse('has two values with no operator between them, or none. Logic is written &&, || and !.');
    }
  }
}

function read(text: string): Term {
  if (text.length > limits.expression) refuse(`is longer than the limit "expression", ${limits.expression}.`);
  const marks = text.replace(QUOTED, '');
  let open = 0;
  for (const mark of marks) {
    if ('(['.includes(mark) && ++open > limits.depth) tooDeep();
    if (')]'.includes(mark)) open--;
  }
  let tree: jsep.Expression;
  try {
    tree = jsep(text);
  } catch (thrown) {
    const { index = 0, description } = thrown as { index?: number; description?: string };
    const hint = text[index] === '=' ? ' To compare, write ==.' : '';
    return description ? refuse(`has a syntax error at character ${index + 1}: ${description}.${hint}`) : tooDeep();
  }
  const translator = new Translator();
  const term = translator.term(tree);
  // The parser passes over a comma that is lacking or one too many.
  if (marks.split(/[,;]/).length - 1 !== translator.commas) refuse('lacks a comma, or has a stray comma or semicolon.');
  return term;
}

const MOST_KEPT = 10_000;
const parsed = /* @__PURE__ */ new Map<string, Term>();

/** Throws a `SyntaxError` whose message goes on from words such as `The condition of "guardian"`. */
export function parse(text: string): Term {
  let term = parsed.get(text);
  if (!term) {
    if (parsed.size >= MOST_KEPT) parsed.clear();
    parsed.set(text, (term = read(text)));
  }
  return term;
}

/** The paths that a term names, in order. */
export function pathsIn(term: Term, isGathered = false): NamedPath[] {
  if ('value' in term) return [];
  if ('path' in term) return [{ steps: term.path, isGathered }];
  return term.inputs.flatMap((input) => pathsIn(input, isGathered || !!term.gathers));
}
