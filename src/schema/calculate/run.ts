import { evaluate, holderOf, namesIn, stepInto, WrongName } from '../expressions/evaluate.js';
import { parse } from '../expressions/parse.js';
import { type Around, isContainer, keptRows, type Spot } from '../expressions/spot.js';
import { isTrue, UNREADABLE, type Value } from '../expressions/value.js';
import type { SchemaNode } from '../node/node.js';
import type { Computation } from '../rules/language.js';
import { type Condition, holds, type Lookup } from '../rules/rules.js';
import type { Values } from '../validators/validator.js';
import { lazyRecord } from '../values/lazy-record.js';

/** Gives a function the values around its node, and notes what kinds of them it has read. */
class Reading {
  metBlank = false;
  metUnreadable = false;

  values(around: Around): Values {
    const get = (name: string): unknown => {
      const holder = holderOf(around, name);
      return holder && this.dataAt(holder.member(name));
    };
    return lazyRecord({ names: () => namesIn(around), has: (name) => get(name) !== undefined, get });
  }

  dataAt(spot: Spot): unknown {
    const { typ, children } = spot.node;
    const value = spot.value();
    this.metUnreadable ||= value === UNREADABLE;
    this.metBlank ||= value === undefined || value === null;
    if (value !== true || !isContainer(spot.node)) return value === UNREADABLE ? undefined : value;
    if (!typ.positional) return this.values([spot]);
    const members = typ.repeats ? keptRows(spot) : children.map((_, pos) => spot.member(`${pos}`));
    return members.map((member) => this.dataAt(member));
  }
}

/** A function need not guard against blanks: one that fails over a blank has a blank result. */
function call(computation: Exclude<Computation, string>, node: SchemaNode, around: Around, reading: Reading): unknown {
  try {
    return computation.call(node, reading.values(around));
  } catch (thrown) {
    if (thrown instanceof TypeError && (reading.metBlank || reading.metUnreadable)) return undefined;
    throw thrown;
  }
}

/** A schema that was never checked shows its mistakes only now. */
function atPlace<T>(node: SchemaNode, rule: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError || thrown instanceof WrongName)) throw thrown;
    throw new TypeError(`The ${rule} of "${node.name}" ${thrown.message}`, { cause: thrown });
  }
}

/** The result of an expression or a function. `rule` is what an error calls it. */
export function run(computation: Computation, node: SchemaNode, around: Around, rule: string): unknown {
  if (typeof computation === 'string') return atPlace(node, rule, () => evaluate(parse(computation), around));
  const reading = new Reading();
  const result = call(computation, node, around, reading);
  return reading.metUnreadable ? UNREADABLE : result;
}

function lookUp(field: string | readonly string[], around: Around): ReturnType<Lookup> {
  // A name that holds dots goes before a path of the same spelling.
  const steps = typeof field === 'string' && !holderOf(around, field) ? field.split('.') : [field].flat();
  const holder = holderOf(around, steps[0]!);
  if (!holder) throw new WrongName(steps[0]!, around);
  const spot = steps.reduce(stepInto, holder);
  return [new Reading().dataAt(spot) ?? null, spot.node.typ];
}

/** Whether a condition of any form holds. One whose result is blank does not. */
export function decide(condition: Condition, node: SchemaNode, around: Around): boolean {
  if (typeof condition === 'function') return !!call(condition, node, around, new Reading());
  const meets = (expression: string): boolean => isTrue(run(expression, node, around, 'condition') as Value);
  return atPlace(node, 'condition', () => holds(condition, (field) => lookUp(field, around), meets));
}
