import { parse, pathsIn } from '../expressions/parse.js';
import { DataSpot } from '../expressions/spot.js';
import { isTrue, isUnknown, type Value } from '../expressions/value.js';
import type { SchemaNode } from '../node/node.js';
import { Context, PAST_CALCULATION, readNode, requiredFailure } from '../read/read.js';
import { Scope } from '../read/scope.js';
import { type Computation, conditionIn, setLanguage } from '../rules/language.js';
import type { ValidationContext } from '../validators/validator.js';
import { toArray } from '../values/data.js';
import { isSame } from '../values/same.js';
import { computationOf, isBlankInput, workOut } from './compute.js';
import { decide, run } from './run.js';
import { aroundIn } from './scope-spot.js';

/** Tells a form that the verdict at a place rests on the values around it. */
function noteReader(scope: Scope, pos: number): void {
  if (typeof scope.run === 'object') scope.run.readers.push({ scope, pos });
}

function isUnanswered(node: SchemaNode, cstruct: unknown, value: unknown): boolean {
  return isBlankInput(value) || toArray(value)?.length === 0 || (isBlankInput(cstruct) && isSame(value, node.missing));
}

function read(node: SchemaNode, given: unknown, scope: Scope, pos: number): unknown {
  const original = node.original ?? node;
  const isWorkedOut = !!computationOf(node, given);
  const cstruct = isWorkedOut ? workOut(node, aroundIn(scope)).cstruct : given;
  const value = readNode(isWorkedOut ? original : node, cstruct, scope, pos, PAST_CALCULATION);
  // Others see the same value whether it is required or not, so two fields may each require the other.
  const requiredWhen = scope.run !== 'peek' && conditionIn(node, 'requiredWhen');
  if (!requiredWhen || !isUnanswered(node, cstruct, value)) return value;
  noteReader(scope, pos);
  return decide(requiredWhen, node, aroundIn(scope)) ? requiredFailure(original) : value;
}

function passes(test: Computation, node: SchemaNode, value: unknown, context?: ValidationContext): boolean {
  const { scope, pos } = context instanceof Context ? context : { scope: new Scope('peek'), pos: 0 };
  noteReader(scope, pos);
  const result = run(test, node, [new DataSpot(node, value), ...aroundIn(scope)], 'rule');
  if (typeof test !== 'string') return result !== false;
  return isUnknown(result as Value) || isTrue(result as Value);
}

/** Lets schemas use expressions, `compute`, `computeDefault` and `requiredWhen`. */
export function installLanguage(): void {
  setLanguage({
    read,
    passes,
    holds: (condition, node, scope) => decide(condition, node, aroundIn(scope)),
    pathsIn: (expression) => pathsIn(parse(expression)),
  });
}
