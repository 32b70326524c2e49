import { attempt, Invalid } from '../../schema/read/invalid.js';
import { Known } from '../../schema/read/known.js';
import { PAST_CONDITION, readNode } from '../../schema/read/read.js';
import type { Check, Place } from '../../schema/read/scope.js';
import { isAbsent, nil } from '../../schema/values/sentinels.js';
import { MappingType } from '../../schema/types/containers/mapping.js';
import { SequenceType } from '../../schema/types/containers/sequence.js';
import { TupleType } from '../../schema/types/containers/tuple.js';
import { collect, type CollectOptions, leavesOf } from '../tree/collect.js';
import type { Field } from '../tree/field.js';
import { AsyncCheck } from './async-check.js';
import { none, placeErrors, showMessages } from './messages.js';
import { isWithheld } from '../tree/secret.js';
import { scopeAround } from '../tree/surroundings.js';
import { fieldOf, FormLog } from './view-only.js';

interface Reading {
  result: unknown;
  /** The async checks that are due, by their fields. */
  checks: Map<Field, Check[]>;
  /** The places whose validators have looked at the values around them. */
  readers: readonly Place[];
}

/** Reads a field as a server would. */
function read(top: Field, options?: CollectOptions): Reading {
  const log = new FormLog(top.form);
  const result = readNode(top.node, collect(top, options), scopeAround(top, log), top.pos, PAST_CONDITION);
  const checks = new Map<Field, Check[]>();
  for (const check of log.checks) {
    const field = fieldOf(top.form, check);
    if (!checks.get(field)?.push(check)) checks.set(field, [check]);
  }
  return { result, checks, readers: log.readers };
}

/** Whether what is wrong with a container's members can depend on the container as a whole. */
function judgesMembers({ node, parent }: Field): boolean {
  const isPlain = [MappingType, SequenceType, TupleType].includes(node.typ.constructor as never);
  const mayBeBlank = parent && !node.required && !node.typ.repeats;
  return (
    !!(node.validator || node.asyncValidator || node.preparer || node.overridesDeserialize || mayBeBlank) || !isPlain
  );
}

/** Whether a change of rows can bring no message: nothing judges them together, so each keeps the verdict that it has. */
export function isPlainList(top: Field): boolean {
  const { minLen = 0, maxLen = Infinity } = top.widget.options as { minLen?: number; maxLen?: number };
  const { length } = top.rows;
  const fits = length > 0 && length >= minLen && length <= maxLen;
  return top.widget.holds === 'rows' && fits && !top.messages.length && !judgesMembers(top);
}

/** The smallest part of the form that must be read again when this field changes. */
export function reachOf(field: Field): Field {
  let top = field;
  for (let above = field.parent; above; above = above.parent) if (judgesMembers(above)) top = above;
  return top;
}

/**
 * Validates a part of the form and shows the messages of its revealed fields. It asks the async checks of the fields
 * that `asks` accepts, and returns those that have no answer yet.
 */
export function check(top: Field, asks: (field: Field) => boolean): { result: unknown; waiting: AsyncCheck[] } {
  const { result, checks, readers } = read(top);
  const waiting: AsyncCheck[] = [];
  placeErrors(top, result instanceof Invalid ? [result] : none, (field) => {
    field.hasNewAnswers = false;
    const due = checks.get(field);
    if (!due) dropAsyncCheck(field);
    else if (!field.asyncCheck && asks(field)) {
      field.asyncCheck = new AsyncCheck(field, due, () => showAnswer(field));
      field.notify();
    }
    if (field.pending) waiting.push(field.asyncCheck!);
    return field.asyncCheck?.errors ?? none;
  });
  // Read alone, a field notes which values its validator looks at, so that correcting one of those clears its message.
  for (const field of new Set(readers.map((place) => fieldOf(top.form, place))))
    if (field !== top && field.errorCount) read(field);
  return { result, waiting };
}

function showAnswer(field: Field): void {
  const top = reachOf(field);
  field.revealed = true;
  field.notify();
  if (top === field || !field.asyncCheck?.isAwaited) {
    check(top, () => false);
  } else if (!top.hasNewAnswers) {
    // A submit may await a thousand answers in one group, which is read once for all that come together.
    top.hasNewAnswers = true;
    setTimeout(() => top.hasNewAnswers && top.visible && check(top, () => false));
  }
}

/** Whether a check would find a fault, as far as that is known with no wait. It shows nothing and asks nothing. */
export function hasFault(top: Field): boolean {
  const { result, checks } = read(top);
  return result instanceof Invalid || [...checks.keys()].some(({ asyncCheck }) => asyncCheck?.errors?.length);
}

/** The field's value if it is valid, else `undefined`. It shows nothing and asks nothing. */
export function currentValue(top: Field): unknown {
  const { result, checks } = read(top);
  const hasPassed = ({ asyncCheck, dirty }: Field): boolean => (asyncCheck ? asyncCheck.errors?.length === 0 : !dirty);
  const isValid = !(result instanceof Invalid) && typeof result !== 'symbol' && [...checks.keys()].every(hasPassed);
  return isValid ? result : undefined;
}

/**
 * A valid form's value with the secrets that were loaded, are not shown, and were left alone; or an `Invalid`. They are
 * not prepared again, which might hash a hash.
 */
export function withWithheldSecrets(form: Field, value: unknown): unknown {
  if (!leavesOf(form).some(isWithheld)) return value;
  const withheld = ({ node, initial }: Field): unknown => {
    const stored = attempt(() => node.typ.deserialize(node, initial));
    return isAbsent(stored) ? nil : new Known(stored);
  };
  return read(form, { withheld }).result;
}

/** The value, or `undefined` if it is invalid or got other input while async checks were awaited. */
export type Outcome = { value: unknown } | undefined;

/** Validates all of a field and shows every message. It is a promise only if an async check has to be awaited. */
export function checkAll(field: Field): Outcome | Promise<Outcome> {
  const mark = field.form.mark();
  const reveal = (one: Field): void => {
    one.revealed = true;
    one.reported = none;
    if (one.asyncCheck?.failed) dropAsyncCheck(one);
    for (const member of one.members) if (member.shown) reveal(member);
  };
  const run = (): Outcome | Promise<Outcome> => {
    reveal(field);
    return conclude();
  };
  const conclude = (): Outcome | Promise<Outcome> => {
    const round = field.form.mark();
    const { result, waiting } = check(reachOf(field), ({ revealed }) => revealed);
    if (!waiting.length) return field.errorCount ? undefined : { value: result };
    for (const asyncCheck of waiting) {
      asyncCheck.isAwaited = true;
      asyncCheck.start();
    }
    return Promise.all(waiting.map(({ done }) => done)).then(() => {
      // What changed with no input, such as by following a content object, is checked in its turn.
      if (!mark.sawInput) return round.sawChange ? run() : conclude();
      if (field.visible) check(reachOf(field), () => false);
      return undefined;
    });
  };
  return run();
}

/** Returns whether the field had an async check, answered or not. */
export function dropAsyncCheck(field: Field): boolean {
  const { asyncCheck } = field;
  if (!asyncCheck) return false;
  field.asyncCheck = undefined;
  asyncCheck.abort();
  field.notify();
  return true;
}

/** Takes away a field's messages, as if it had never been checked. */
export function forget(field: Field): void {
  field.revealed = field.touched = field.correcting = false;
  field.found = field.reported = none;
  dropAsyncCheck(field);
  showMessages(field);
}
