// A browser takes as long to set up its first `Intl.NumberFormat` as Ramify takes to lay out a small chart.
// So the numbers of the default language are written here, exactly as `Intl` writes them.

const SUFFIXES = ["", "K", "M", "B", "T"];

/** The power of ten of a number's first digit. */
export function magnitudeOf(value: number): number {
  return +value.toExponential().split("e")[1]!;
}

/** Rounds to a multiple of 10^`power`. It goes by the written digits, so 1.005 rounds up although its binary form lies below. */
export function roundAt(value: number, power: number): number {
  const digits = value.toExponential().replace(/e.*|\D/g, "");
  const kept = magnitudeOf(value) + 1 - power;
  if (!Number.isFinite(value) || kept >= digits.length) return value;
  const whole = kept < 0 ? 0 : +digits.slice(0, kept) + +(digits[kept]! >= "5");
  return Math.sign(value) * +`${whole}e${power}`;
}

/** Whether a number needs no exponent, and no suffix beyond trillions. */
export function isOrdinary(value: number): boolean {
  return value === 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e14);
}

/** An ordinary number with some significant digits: 1,390 or, if it is compact, 17.4B. */
export function englishNumber(value: number, digits: number, isCompact: boolean): string {
  const rounded = value && roundAt(value, magnitudeOf(value) + 1 - digits);
  if (!isCompact) return `${rounded}`.replace(/(?<=^-?\d+)(?=(\d{3})+(\.|$))/g, ",");
  const thousands = Math.floor(magnitudeOf(rounded) / 3);
  return +`${rounded}e-${3 * thousands}` + SUFFIXES[thousands]!;
}
