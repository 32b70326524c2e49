import { Fraction } from './fraction.js';
import { Moment } from './moment.js';
import { ofFilled, ofNumbers, type Operation } from './operators.js';
import {
  areEqual,
  asInteger,
  asMoment,
  asNumber,
  asText,
  Column,
  compare,
  isTrue,
  UNREADABLE,
  type Value,
} from './value.js';

export interface Callable {
  /** How many arguments it takes, at least and at most. */
  takes: readonly [least: number, most: number];
  run: Operation;
  /** It takes the rows of a column together, and gives one value. */
  gathers?: boolean;
}

/** The members of lists and columns at any depth, less the blank ones. */
function membersOf(values: readonly Value[], into: Value[] = []): Value[] {
  for (const value of values) {
    if (value instanceof Column) membersOf(value.cells, into);
    else if (Array.isArray(value)) membersOf(value, into);
    else if (value !== null) into.push(value);
  }
  return into;
}

function gathering(gather: (members: Value[]) => ReturnType<Operation>): Callable {
  const run: Operation = (...values) => {
    const members = membersOf(values);
    return members.includes(UNREADABLE) ? UNREADABLE : gather(members);
  };
  return { takes: [1, Infinity], run, gathers: true };
}

function sum(members: Value[]): Fraction | undefined {
  let total: Fraction | undefined = new Fraction(0n);
  for (const member of members) {
    const number = asNumber(member);
    total = number && total?.plus(number).bounded;
  }
  return total;
}

/** Blank rows are skipped, but `max(balance, 0)` is blank while the balance is. */
function extreme(sign: number): Callable {
  const { run, ...rest } = gathering(([first = null, ...others]) => {
    let best = first;
    for (const member of others) {
      const order = compare(asNumber(member) ?? member, best);
      if (Number.isNaN(order)) return undefined;
      if (order * sign > 0) best = member;
    }
    return best;
  });
  return { ...rest, run: ofFilled(run) };
}

function round(value: Value, places: Value = new Fraction(0n)): Fraction | undefined {
  const count = asInteger(places) ?? NaN;
  return Math.abs(count) <= 100 ? asNumber(value)?.round(count) : undefined;
}

function ofText(operation: (text: string) => string | number): Callable {
  const run = ofFilled((value) => {
    const text = asText(value);
    return text && operation(text);
  });
  return { takes: [1, 1], run };
}

/** Latin letters lose their accents. Other scripts keep their marks, without which they could not be read. */
function slug(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/([a-z])\p{M}+/gu, '$1')
    .replace(/['’]/g, '')
    .replaceAll('ß', 'ss');
  return (plain.normalize().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []).join('-');
}

function join(separator: Value, ...values: Value[]): string | undefined {
  const texts = [asText(separator ?? ''), ...membersOf(values).map(asText)];
  return texts.includes(undefined) ? undefined : texts.slice(1).join(texts[0]);
}

function includes(whole: Value, part: Value): ReturnType<Operation> {
  if (whole === UNREADABLE || part === UNREADABLE) return UNREADABLE;
  if (typeof whole !== 'string') return membersOf([whole]).some((member) => areEqual(member, part));
  const text = asText(part);
  return text !== undefined && whole.includes(text);
}

function between(measure: (to: Moment, from: Moment) => ReturnType<Operation>): Callable {
  const run = ofFilled((...values) => {
    const [from, to] = values.map(asMoment);
    return from && to && measure(to, from);
  });
  return { takes: [2, 2], run };
}

const duration = (milliseconds: bigint): Callable =>
  between((to, from) => Fraction.from(to.since(from))?.over(new Fraction(milliseconds)));

const years = /* @__PURE__ */ between((to, from) => Math.trunc(to.monthsSince(from) / 12));

function today(timeZone?: Value): Moment | undefined {
  try {
    return Moment.today(timeZone === undefined ? undefined : `${asText(timeZone)}`);
  } catch {
    // There is no such zone.
    return undefined;
  }
}

export const functions: Readonly<Record<string, Callable>> = {
  sum: gathering(sum),
  count: gathering((members) => members.filter((member) => member instanceof Fraction || isTrue(member)).length),
  min: extreme(-1),
  max: extreme(1),
  round: { takes: [1, 2], run: ofFilled(round) },
  floor: { takes: [1, 1], run: ofNumbers((number) => number.floor) },
  ceil: { takes: [1, 1], run: ofNumbers((number) => number.negated.floor.negated) },
  abs: { takes: [1, 1], run: ofNumbers((number) => (number.numerator < 0 ? number.negated : number)) },
  upper: ofText((text) => text.toUpperCase()),
  lower: ofText((text) => text.toLowerCase()),
  trim: ofText((text) => text.trim()),
  length: ofText((text) => [...text].length),
  slug: ofText(slug),
  join: { takes: [2, Infinity], run: join, gathers: true },
  includes: { takes: [2, 2], run: includes },
  today: { takes: [0, 1], run: ofFilled(today) },
  age: { takes: [1, 2], run: (born, on = Moment.today()) => years.run(born, on) },
  years,
  months: between((to, from) => to.monthsSince(from)),
  days: between((to, from) => to.day - from.day),
  hours: duration(3_600_000n),
  minutes: duration(60_000n),
  addMonths: { takes: [2, 2], run: ofFilled((date, months) => asMoment(date)?.plusMonths(asInteger(months) ?? NaN)) },
};
