import { suggest } from '../values/suggest.js';
import type { Operation } from './operators.js';
import { type Application, pathsIn, type Term } from './parse.js';
import { type Around, DataSpot, keptRows, type Spot } from './spot.js';
import { Column, resultOf, UNREADABLE, type Value, valueOf } from './value.js';

const has = ({ node }: Spot, name: string): boolean => !node.typ.repeats && !!node.typ.member(node, name);

/** The nearest container that has a member of that name. */
export const holderOf = (around: Around, name: string): Spot | undefined => around.find((spot) => has(spot, name));

export const namesIn = (around: Around): string[] =>
  around.flatMap(({ node }) => (node.typ.repeats ? [] : node.children.map(({ name }) => name).filter(Boolean)));

/** A name that is no field. Its message goes on from words such as `The condition of "guardian"`. */
export class WrongName extends Error {
  constructor(name: string, around: Around) {
    super(`names "${name}", which is no field around it. ${suggest(name, new Set(namesIn(around)))}`);
  }
}

export const isRowNumber = (step: string): boolean => /^\d+$/.test(step);

/** A member by its name, or a row by its number. */
export function stepInto(spot: Spot, step: string): Spot {
  const { typ, children } = spot.node;
  if (typ.repeats && isRowNumber(step)) return keptRows(spot)[+step] ?? new DataSpot(children[0]!);
  if (!has(spot, step)) throw new WrongName(step, [spot]);
  return spot.member(step);
}

function read(spot: Spot, path: readonly string[], taken: number): Value {
  const step = path[taken];
  const { typ } = spot.node;
  if (typ.repeats && !(step && isRowNumber(step))) {
    const cells = keptRows(spot).map((row) => read(row, path, taken));
    return step === undefined ? cells : new Column(cells);
  }
  return step === undefined ? valueOf(spot.value(), typ) : read(stepInto(spot, step), path, taken + 1);
}

/** Runs an operation, once for each row if an input is a column. */
function apply(run: Operation, inputs: readonly Value[]): Value {
  const columns = inputs.filter((input) => input instanceof Column);
  if (!columns[0]) return resultOf(run(...inputs));
  const { cells } = columns[0];
  if (columns.some((column) => column.cells.length !== cells.length)) return UNREADABLE;
  const inRow = (pos: number): Value[] => inputs.map((input) => (input instanceof Column ? input.cells[pos]! : input));
  return new Column(cells.map((_, pos) => apply(run, inRow(pos))));
}

/** Many rows may each ask for the same sum, so it is kept in the nearest container that it reads from. */
function gather(term: Application, around: Around): Value {
  const work = (): Value => resultOf(term.run(...term.inputs.map((input) => evaluate(input, around))));
  const names = pathsIn(term).map(({ steps }) => steps[0]!);
  const home = around.find((spot) => names.some((name) => has(spot, name)));
  return home?.remember && home !== around[0] ? home.remember(term, work) : work();
}

export function evaluate(term: Term, around: Around): Value {
  if ('value' in term) return term.value;
  if ('path' in term) {
    const name = term.path[0]!;
    const holder = holderOf(around, name);
    if (!holder) throw new WrongName(name, around);
    return read(holder, term.path, 0);
  }
  if (term.gathers) return gather(term, around);
  const inputs = term.inputs.map((input) => evaluate(input, around));
  return apply(term.run, inputs);
}
