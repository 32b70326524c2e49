import { Temporal } from '../../values/temporal.js';

// English, as in Python's default locale: a cstruct is the same in every language.
const MONTHS = 'January February March April May June July August September October November December';
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday';

type Moment = Temporal.ZonedDateTime;
type Directive = [pattern: string, write: (moment: Moment) => string];

const pad = (value: number | string, width = 2): string => `${value}`.padStart(width, '0');

function named(names: string, unit: 'month' | 'dayOfWeek', letters?: number): Directive {
  const list = names.split(' ').map((name) => name.slice(0, letters));
  return [list.join('|'), (moment) => list[moment[unit] - 1]!];
}

function directive(letter: string): Directive | undefined {
  const [twelve, sixty, day] = ['1[0-2]|0?[1-9]', '[0-5]?\\d', '3[01]|[12]\\d|0?[1-9]'];
  const offset = 'Z|[+-]\\d\\d:?\\d\\d(?::?\\d\\d)?';
  const table: Record<string, Directive> = {
    Y: ['\\d{4}', ({ year }) => pad(year, 4)],
    y: ['\\d\\d', ({ year }) => pad(year % 100)],
    m: [twelve, ({ month }) => pad(month)],
    B: named(MONTHS, 'month'),
    b: named(MONTHS, 'month', 3),
    d: [day, ({ day }) => pad(day)],
    e: [` ?(?:${day})`, ({ day }) => `${day}`.padStart(2)],
    j: ['\\d{1,3}', ({ dayOfYear }) => pad(dayOfYear, 3)],
    A: named(DAYS, 'dayOfWeek'),
    a: named(DAYS, 'dayOfWeek', 3),
    H: ['2[0-3]|[01]?\\d', ({ hour }) => pad(hour)],
    I: [twelve, ({ hour }) => pad(hour % 12 || 12)],
    p: ['[AP]M', ({ hour }) => (hour < 12 ? 'AM' : 'PM')],
    M: [sixty, ({ minute }) => pad(minute)],
    S: [sixty, ({ second }) => pad(second)],
    f: ['\\d{1,6}', ({ millisecond, microsecond }) => pad(millisecond * 1000 + microsecond, 6)],
    z: [offset, (moment) => moment.offset.replaceAll(':', '')],
    ':z': [offset, (moment) => moment.offset],
    Z: ['[\\w/+:-]{1,40}', ({ timeZoneId }) => timeZoneId],
    '%': ['%', () => '%'],
  };
  return table[letter];
}

const SHORTHANDS: Record<string, string> = { '%F': '%Y-%m-%d', '%T': '%H:%M:%S', '%R': '%H:%M', '%D': '%m/%d/%y' };

export interface Format {
  /** The ISO date and time that a text stands for. Throws if it does not fit. */
  read(text: string): string;
  write(moment: Moment): string;
  has(letter: string): boolean;
}

/** What a pattern leaves out is read as midnight on 1 January 1900. */
export function compileFormat(format: string): Format {
  const letters: string[] = [];
  // Literal text is at the even places, and directives at the odd ones.
  const parts = format
    .replace(/%./gs, (mark) => SHORTHANDS[mark] ?? mark)
    .split(/%(:z|-[a-z]|.?)/is)
    .map((part, pos): Directive => {
      if (pos % 2 === 0) return [part.replace(/[$(-+.?[-^{-}]/g, '\\$&').replace(/\s+/g, '(?:^| |$)'), () => part];
      const letter = part.replace(/^-/, '');
      const [pattern, write] = directive(letter) ?? [];
      if (!write) throw new TypeError(`The format "${format}" has the unknown directive "%${part}".`);
      letters.push(letter.at(-1)!);
      return [`(${pattern})`, letter === part ? write : (moment) => write(moment).replace(/^[0 ]+(?=.)/, '')];
    });
  const whole = new RegExp(`^${parts.map(([pattern]) => pattern).join('')}$`, 'i');
  return {
    read(text) {
      const match = whole.exec(text.trim().replace(/\s+/g, ' '))!.slice(1);
      const {
        Y,
        y,
        m = 1,
        B,
        b = B,
        e = 1,
        d = e,
        j,
        H = 0,
        I,
        p = '',
        M = 0,
        S = 0,
        f = 0,
        z = '',
        Z,
      } = Object.fromEntries(letters.map((letter, pos) => [letter, match[pos]]));
      const year = +(Y ?? (y ? +y + (+y < 69 ? 2000 : 1900) : 1900));
      const month = b ? MONTHS.split(' ').findIndex((name) => name.toLowerCase().startsWith(b.toLowerCase())) + 1 : +m;
      const date = j
        ? new Temporal.PlainDate(year, 1, 1).add({ days: +j - 1 })
        : new Temporal.PlainDate(year, month, +d);
      if (date.year !== year) throw new RangeError();
      const hour = I ? (+I % 12) + (/p/i.test(p) ? 12 : 0) : H;
      return `${date}T${hour}:${M}:${S}.${f}${z.replace(/\d\d(?=\d)/g, '$&:')}${Z ? `[${Z}]` : ''}`;
    },
    write: (moment) => parts.map(([, write]) => write(moment)).join(''),
    has: (letter) => letters.includes(letter),
  };
}

/** Two digits would turn 1950 into 2050 unnoticed. */
export function losesCentury(format: Format, { year }: Moment): boolean {
  return format.has('y') && !format.has('Y') && (year < 1969 || year > 2068);
}
