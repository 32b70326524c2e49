import { Fraction } from '../expressions/fraction.js';
import { Moment } from '../expressions/moment.js';
import type { Around } from '../expressions/spot.js';
import { Column, UNREADABLE } from '../expressions/value.js';
import type { SchemaNode } from '../node/node.js';
import { attempt, Invalid } from '../read/invalid.js';
import { PAST_CALCULATION, readNode } from '../read/read.js';
import { Scope } from '../read/scope.js';
import { type Computation, isComputed } from '../rules/language.js';
import { isAbsent, nil } from '../values/sentinels.js';
import { run } from './run.js';

/** What a computation has come to. */
export interface Outcome {
  /** It is `nil` for a blank, and an `Invalid` for a result that the node's type cannot hold. */
  cstruct: unknown;
  /** What other calculations see. */
  value: unknown;
}

export const isBlankInput = (cstruct: unknown): boolean => isAbsent(cstruct) || cstruct === '';

/** What gives a node its value, if that is not the cstruct which came for it. */
export function computationOf(node: SchemaNode, cstruct: unknown): Computation | undefined {
  return isComputed(node) && (node.compute !== undefined || isBlankInput(cstruct))
    ? (node.compute ?? node.computeDefault)
    : undefined;
}

/** A result as data that the node's type can serialize. */
function appstructOf(result: unknown, node: SchemaNode): unknown {
  if (typeof result === 'number') {
    if (!Number.isFinite(result)) return nil;
    // Floating point leaves dust, as in 0.30000000000000004, which money would round up to a cent.
    return appstructOf(Fraction.from(Number.isInteger(result) ? result : +result.toPrecision(15)), node);
  }
  if (result instanceof Fraction) return `${node.typ.notation === 'integer' ? result.round() : result}`;
  if (result instanceof Moment) return `${result}`;
  const members = result instanceof Column ? result.cells : result;
  if (Array.isArray(members)) return members.map((one) => appstructOf(one, node)).filter((one) => one !== nil);
  return result === UNREADABLE || isAbsent(result) ? nil : result;
}

/** Works out a node's `compute` or `computeDefault`. */
export function workOut(given: SchemaNode, around: Around): Outcome {
  const node = given.original ?? given;
  const result = run((node.compute ?? node.computeDefault)!, node, around, 'calculation');
  const appstruct = appstructOf(result, node);
  const cstruct = appstruct === nil ? nil : attempt(() => node.serialize(appstruct));
  if (result === UNREADABLE || cstruct instanceof Invalid) return { cstruct, value: UNREADABLE };
  const value = readNode(node, cstruct, new Scope('peek'), 0, PAST_CALCULATION);
  if (!(value instanceof Invalid)) return { cstruct, value };
  return { cstruct, value: isBlankInput(cstruct) ? undefined : UNREADABLE };
}
