import { limits } from '../read/limits.js';

/** An exact decimal: `units` × 10^−`scale`, with a scale of zero or more. */
export interface Decimal {
  units: bigint;
  scale: number;
}

export const ROUNDINGS = [
  'ROUND_HALF_EVEN',
  'ROUND_HALF_UP',
  'ROUND_HALF_DOWN',
  'ROUND_UP',
  'ROUND_DOWN',
  'ROUND_CEILING',
  'ROUND_FLOOR',
  'ROUND_05UP',
] as const;

export type Rounding = (typeof ROUNDINGS)[number];

/** Gives `undefined` for what is no number, and `null` for one beyond `limits.digits`. */
export function parseDecimal(value: unknown): Decimal | undefined | null {
  if (!['string', 'number', 'bigint'].includes(typeof value)) return undefined;
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(`${value}`.trim());
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match ?? [];
  if (!whole && !fraction) return undefined;
  const scale = fraction.length - +exponent;
  // The digits are counted as they will be written, so that whatever is accepted can be read again.
  if (Math.max(whole.length + fraction.length - Math.min(scale, 0), scale + 1) > limits.digits) return null;
  const units = BigInt(sign + whole + fraction);
  return scale < 0 ? { units: units * ten(-scale), scale: 0 } : { units, scale };
}

const ten = (power: number): bigint => 10n ** BigInt(power);

export function formatDecimal({ units, scale }: Decimal): string {
  const digits = `${units < 0 ? -units : units}`.padStart(scale + 1, '0');
  return (units < 0 ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
}

export function rescale({ units, scale }: Decimal, to: number, rounding: Rounding = 'ROUND_HALF_EVEN'): Decimal {
  if (to >= scale) return { units: units * ten(to - scale), scale: to };
  const step = ten(scale - to);
  const sign = units < 0 ? -1n : 1n;
  const kept = units / step;
  const twiceRest = (units % step) * sign * 2n;
  const away: Record<Rounding, boolean> = {
    ROUND_HALF_EVEN: twiceRest > step || (twiceRest === step && kept % 2n !== 0n),
    ROUND_HALF_UP: twiceRest >= step,
    ROUND_HALF_DOWN: twiceRest > step,
    ROUND_UP: true,
    ROUND_DOWN: false,
    ROUND_CEILING: sign > 0,
    ROUND_FLOOR: sign < 0,
    ROUND_05UP: kept % 5n === 0n,
  };
  return { units: twiceRest && away[rounding] ? kept + sign : kept, scale: to };
}

/** `NaN` if either is no number. */
export function compareDecimals(a: unknown, b: unknown): number {
  const [x, y] = [parseDecimal(a), parseDecimal(b)];
  if (!x || !y) return Math.sign(Number(a) - Number(b));
  const scale = Math.max(x.scale, y.scale);
  return Math.sign(Number(rescale(x, scale).units - rescale(y, scale).units));
}
