import { type Decimal, formatDecimal, parseDecimal } from '../values/decimals.js';

/** The places to which a quotient that has no end, such as a third, is written. */
const ENDLESS_PLACES = 20;
/** The places that are kept of a fraction whose denominator has grown past twice as many digits. */
const MOST_PLACES = 100;

const ten = (power: number): bigint => 10n ** BigInt(power);
const abs = (whole: bigint): bigint => (whole < 0 ? -whole : whole);

const LARGEST_DENOMINATOR = /* @__PURE__ */ ten(2 * MOST_PLACES);
const LARGEST_NUMERATOR = /* @__PURE__ */ ten(1000);

function gcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return abs(a);
}

/**
 * An exact number, so that `2 / 3 * 3` is 2. Only a division reduces it, and so `1.50 * 2` keeps its two places.
 * The denominator is positive.
 */
export class Fraction {
  constructor(
    readonly numerator: bigint,
    readonly denominator = 1n,
  ) {}

  /** Reads a number, or text that is one. */
  static from(given: unknown): Fraction | undefined {
    const decimal = parseDecimal(given);
    return decimal ? new Fraction(decimal.units, ten(decimal.scale)) : undefined;
  }

  get negated(): Fraction {
    return new Fraction(-this.numerator, this.denominator);
  }

  get isWhole(): boolean {
    return this.numerator % this.denominator === 0n;
  }

  /** The same at a size that keeps further steps fast, or `undefined` if it is too large. */
  get bounded(): Fraction | undefined {
    const kept = this.denominator > LARGEST_DENOMINATOR ? this.round(MOST_PLACES) : this;
    return abs(kept.numerator) < LARGEST_NUMERATOR ? kept : undefined;
  }

  plus({ numerator, denominator }: Fraction): Fraction {
    if (denominator === this.denominator) return new Fraction(this.numerator + numerator, denominator);
    const common = (this.denominator / gcd(this.denominator, denominator)) * denominator;
    return new Fraction(this.numerator * (common / this.denominator) + numerator * (common / denominator), common);
  }

  times({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(this.numerator * numerator, this.denominator * denominator);
  }

  over(other: Fraction): Fraction | undefined {
    if (!other.numerator) return undefined;
    const [top, bottom] = [this.numerator * other.denominator, this.denominator * other.numerator];
    const factor = bottom < 0 ? -gcd(top, bottom) : gcd(top, bottom);
    return new Fraction(top / factor, bottom / factor);
  }

  /** What is left after a division. It has the sign of this number. */
  remainder(other: Fraction): Fraction | undefined {
    const quotient = this.over(other);
    return quotient && this.plus(other.times(new Fraction(-quotient.numerator / quotient.denominator)));
  }

  compare({ numerator, denominator }: Fraction): number {
    return Math.sign(Number(this.numerator * denominator - numerator * this.denominator));
  }

  /** The greatest whole number that is not above it. */
  get floor(): Fraction {
    const { numerator, denominator } = this;
    return new Fraction(numerator / denominator - (numerator < 0 && !this.isWhole ? 1n : 0n));
  }

  /** Rounds a half away from zero. Negative places give tens, hundreds and so on. */
  round(places = 0): Fraction {
    const [up, down] = [ten(Math.max(places, 0)), ten(Math.max(-places, 0))];
    const step = this.denominator * down;
    const size = ((2n * abs(this.numerator) * up + step) / (2n * step)) * down;
    return new Fraction(this.numerator < 0 ? -size : size, up);
  }

  #toDecimal(): Decimal {
    const { numerator, denominator } = this;
    const digits = `${denominator}`;
    if (/^10*$/.test(digits)) return { units: numerator, scale: digits.length - 1 };
    const endsAt = (scale: number): boolean => (numerator * ten(scale)) % denominator === 0n;
    // What is divided by a power of two with n digits ends within 4n places.
    if (!endsAt(4 * digits.length)) return { units: this.round(ENDLESS_PLACES).numerator, scale: ENDLESS_PLACES };
    let scale = 0;
    while (!endsAt(scale)) scale++;
    return { units: (numerator * ten(scale)) / denominator, scale };
  }

  toString(): string {
    return formatDecimal(this.#toDecimal());
  }
}
