/** A relative difference that adding up floating-point numbers can explain. */
export const FLOAT_NOISE = 1e-9;
/** A labelled total may be off by this share, whatever its digits. */
const LABELLED_TOLERANCE = 1e-3;

/** How unlikely it is that a number equals a sum by chance, in bits. */
export interface Agreement {
  isExact: boolean;
  /** From the digits that agree. It is negative where rounding could explain most numbers. */
  digits: number;
  /** No more than `digits`, and less where one part dominates or the parts are round. One part gives none. */
  surprise: number;
}

/** A sum that knows enough of its parts to judge whether a number restates it. */
export class Sum {
  total = 0;
  /** How many parts it has. */
  count = 0;
  private magnitude = 0;
  private largest = 0;
  /** The greatest common divisor of the parts, or the finest unit if some have decimals. */
  private grain = 0;
  /** The units that the numbers may have been rounded to, added up plainly and as squares. */
  private units = 0;
  private squares = 0;

  static of(value: number): Sum {
    return new Sum().add(value);
  }

  add(value: number): this {
    const unit = value && unitOf(value);
    return this.include(value, unit < 1 ? unit : Math.abs(value), unit, unit * unit);
  }

  /** Takes another sum as one part. */
  merge({ total, grain, units, squares }: Sum): this {
    return this.include(total, grain, units, squares);
  }

  /** How well a stated figure agrees with this sum, if it does within rounding. */
  agreement(stated: Sum, isLabelled = false): Agreement | undefined {
    const { magnitude, largest, grain, count } = this;
    const gap = Math.abs(this.total - stated.total);
    const isExact = gap <= magnitude * FLOAT_NOISE;
    const tolerance = Math.max(
      count > 1 ? this.rounding(stated) : 0,
      isLabelled ? magnitude * LABELLED_TOLERANCE : 0,
    );
    if (!count || !(isExact || gap <= tolerance)) return undefined;
    if (!magnitude) return isExact ? { isExact, digits: 0, surprise: 0 } : undefined;
    const digits = Math.log2(magnitude / (isExact ? Math.min(grain, 1) : 8 * tolerance));
    const spread =
      Math.log2(1 + (magnitude - largest) / grain) +
      Math.min(6, 3 * Math.log2(magnitude / largest));
    return { isExact, digits, surprise: Math.min(digits, spread) };
  }

  /** Whether further parts, none of them negative, can no longer make this sum agree with a figure. */
  exceeds(stated: Sum): boolean {
    return this.total > stated.total * (1 + LABELLED_TOLERANCE) + this.rounding(stated);
  }

  /** Errors of rounding mostly cancel, so many parts allow less than half a unit each. */
  private rounding({ units, squares }: Sum): number {
    return Math.min((this.units + units) / 2, 1.5 * Math.sqrt(this.squares + squares));
  }

  private include(value: number, grain: number, units: number, squares: number): this {
    this.total += value;
    this.count++;
    this.magnitude += Math.abs(value);
    this.largest = Math.max(this.largest, Math.abs(value));
    this.grain = commonGrain(this.grain, grain);
    this.units += units;
    this.squares += squares;
    return this;
  }
}

function commonGrain(a: number, b: number): number {
  if (a && b && (a < 1 || b < 1)) return Math.min(a, b);
  return b ? commonGrain(b, a % b) : a;
}

/** The place of a number's last digit. Zeros at the end of a large one, as from `1.2M`, are no digits. */
function unitOf(value: number): number {
  const size = Math.abs(value);
  let unit = size < 1e4 ? 1 : 10 ** Math.floor(Math.log10(size) - 1);
  while (Math.abs(size - Math.round(size / unit) * unit) > size * 1e-14 && unit > 1e-300)
    unit /= 10;
  return unit;
}
