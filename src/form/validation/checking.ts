import { Invalid } from '../../schema/read/invalid.js';
import { PAST_CONDITION, readNode } from '../../schema/read/read.js';
import { type Check, RunLog } from '../../schema/read/scope.js';
import { MappingType } from '../../schema/types/containers/mapping.js';
import { SequenceType } from '../../schema/types/containers/sequence.js';
import { TupleType } from '../../schema/types/containers/tuple.js';
import { collect } from '../tree/collect.js';
import type { Field } from '../tree/field.js';
import { Inquiry } from './async-check.js';
import { none, placeErrors, showMessages } from './messages.js';
import { scopeAround } from '../tree/surroundings.js';

/** Reads a field as a server would, and sorts the async checks that this meets by their fields. */
function read(top: Field): { result: unknown; checks: Map<Field, Check[]>; hasLooked: boolean } {
  const log = new RunLog();
  const result = readNode(top.node, collect(top), scopeAround(top, log), top.pos, PAST_CONDITION);
  const checks = new Map<Field, Check[]>();
  for (const check of log.checks) {
    const places = [check.pos];
    for (let { scope } = check; scope.parent; scope = scope.parent) places.unshift(scope.pos);
    const field = places.slice(1).reduce<Field>((outer, pos) => outer.members[pos] ?? outer, top.form);
    if (!checks.get(field)?.push(check)) checks.set(field, [check]);
  }
  return { result, checks, hasLooked: log.readers.length > 0 };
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
 * that `asks` accepts, and returns the inquiries that have no answer yet.
 */
export function check(top: Field, asks: (field: Field) => boolean): { result: unknown; waiting: Inquiry[] } {
  const { result, checks, hasLooked } = read(top);
  const waiting: Inquiry[] = [];
  const judged: Field[] = [];
  placeErrors(top, result instanceof Invalid ? [result] : none, (field) => {
    if (hasLooked && field !== top && field.node.validator) judged.push(field);
    const due = checks.get(field);
    if (!due) return (dropInquiry(field), none);
    if (!field.inquiry && asks(field)) {
      field.inquiry = new Inquiry(field, due, () => answered(field));
      field.notify();
    }
    if (field.inquiry && !field.inquiry.errors) waiting.push(field.inquiry);
    return field.inquiry?.errors ?? none;
  });
  // Read alone, a field notes which values its validator looks at, so that correcting one of those clears its message.
  for (const field of judged) if (field.messages.length && field.widget.holds === 'value') read(field);
  return { result, waiting };
}

function answered(field: Field): void {
  field.revealed = true;
  field.notify();
  // A submit reads the whole form once, when all have answered.
  if (!field.form.awaiting) check(reachOf(field), () => false);
}

/** The field's value if it is valid, else `undefined`. It shows nothing and asks nothing. */
export function currentValue(top: Field): unknown {
  const { result, checks } = read(top);
  const hasPassed = ({ inquiry, dirty }: Field): boolean => (inquiry ? inquiry.errors?.length === 0 : !dirty);
  return result instanceof Invalid || typeof result === 'symbol' || ![...checks.keys()].every(hasPassed)
    ? undefined
    : result;
}

/** The value, or `undefined` if it is invalid or was changed while async checks were awaited. */
export type Outcome = { value: unknown } | undefined;

/** Validates all of a field and shows every message. It is a promise only if an async check has to be awaited. */
export function checkAll(top: Field): Outcome | Promise<Outcome> {
  const { form } = top;
  const { revision } = form;
  const reveal = (field: Field): void => {
    field.revealed = true;
    field.reported = none;
    if (field.inquiry?.failed) dropInquiry(field);
    for (const member of field.members) if (member.shown) reveal(member);
  };
  const run = (): Outcome | Promise<Outcome> => {
    const { result, waiting } = check(reachOf(top), (field) => field.revealed);
    if (!waiting.length) return top.errorCount ? undefined : { value: result };
    form.awaiting++;
    for (const inquiry of waiting) inquiry.start();
    return Promise.all(waiting.map(({ done }) => done)).then(() => {
      form.awaiting--;
      if (form.revision === revision) return run();
      check(reachOf(top), () => false);
      return undefined;
    });
  };
  reveal(top);
  return run();
}

export function dropInquiry(field: Field): void {
  if (!field.inquiry) return;
  field.inquiry.abort();
  field.inquiry = undefined;
  field.notify();
}

/** Takes away a field's messages, as if it had never been checked. */
export function forget(field: Field): void {
  field.revealed = field.touched = field.correcting = false;
  field.found = field.reported = none;
  dropInquiry(field);
  showMessages(field);
}
