/** A relative difference that adding up floating-point numbers can explain. */
export const FLOAT_NOISE = 1e-9;

/** A sum that knows how far the rounding of its parts may have moved it. */
export class Sum {
  total = 0;
  /** How many parts it has. */
  count = 0;
  private magnitude = 0;
  /** The units that the parts may have been rounded to, added up plainly and as squares. */
  private units = 0;
  private squares = 0;

  static of(values: readonly number[]): Sum {
    return new Sum().add(values);
  }

  add(values: readonly number[]): this {
    for (let i = 0; i < values.length; i++) {
      const unit = unitOf(values[i]!);
      this.total += values[i]!;
      this.magnitude += Math.abs(values[i]!);
      this.units += unit;
      this.squares += unit * unit;
    }
    this.count += values.length;
    return this;
  }

  /** Adds the parts of another sum. */
  include({ total, count, magnitude, units, squares }: Sum): this {
    this.total += total;
    this.count += count;
    this.magnitude += magnitude;
    this.units += units;
    this.squares += squares;
    return this;
  }

  /** Whether a stated figure is this sum, to the last digit that floating point keeps. */
  is(stated: Sum): boolean {
    return this.count > 0 && Math.abs(this.total - stated.total) <= this.magnitude * FLOAT_NOISE;
  }

  /** Whether a stated figure is this sum, allowing for rounding. A lone part has none to allow for. */
  roundsTo(stated: Sum): boolean {
    // Errors of rounding mostly cancel, so many parts allow less than half a unit each.
    const room = Math.min(
      (this.units + stated.units) / 2,
      1.5 * Math.sqrt(this.squares + stated.squares),
    );
    return this.is(stated) || (this.count > 1 && Math.abs(this.total - stated.total) < room);
  }
}

/** Whether a figure is the sum of some parts, allowing for rounding. */
export function addsUp(stated: number, parts: readonly number[]): boolean {
  return Sum.of(parts).roundsTo(Sum.of([stated]));
}

/**
 * In how many significant digits a figure agrees with the sum of some parts. Zeros that all the numbers end
 * in are no digits, and nor are those that a list of fixed prices would explain.
 */
export function agreeingDigits(stated: number, given: readonly number[]): number {
  const parts = given.filter(Boolean);
  if (!stated || parts.length < 2 || parts.includes(stated)) return 0;
  const digitsOf = (size: number): number => Math.floor(Math.log10(size) + 1e-9) + 1;
  if (parts.every((part) => part === parts[0])) return digitsOf(parts.length);
  const sum = Sum.of(parts);
  const finest = parts.reduce((least, part) => Math.min(least, lastPlace(part)), lastPlace(stated));
  const lastAgreed = sum.is(Sum.of([stated])) ? finest : 10 * Math.abs(stated - sum.total);
  return Math.max(0, digitsOf(Math.abs(stated) / lastAgreed));
}

/** The unit that a number may have been rounded to. One under 10,000 is taken to be whole at least. */
function unitOf(value: number): number {
  const size = Math.abs(value);
  if (size < 1e4) return Number.isInteger(size) ? Math.min(size, 1) : lastPlace(size);
  return Math.min(lastPlace(size), 10 ** Math.floor(Math.log10(size) - 1));
}

/** The place of the last digit that is not zero. */
function lastPlace(value: number): number {
  const size = Math.abs(value);
  const noise = size * 1e-14;
  let place = 10 ** Math.floor(Math.log10(size));
  while (Math.abs(size - Math.round(size / place) * place) > noise && place > 1e-300) place /= 10;
  return place;
}
