/** The number as it is written in decimal: whole digits, and a power of ten. */
function digitsOf(value: number): [digits: bigint, exponent: number] {
  const [mantissa = "", exponent = ""] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return [BigInt(digits), +exponent - digits.length + 1];
}

/**
 * |value| × multiplier ÷ divisor × 10^shift, as a whole number. It works on the decimal digits that
 * the user wrote, so 1.005 rounds up although its nearest binary number lies below. Halves round
 * up; with `truncate`, any remainder is dropped.
 */
export function scaled(
  value: number,
  { multiplier = 1, divisor = 1, shift = 0, truncate = false },
): bigint {
  if (multiplier === 1 && divisor === 1 && shift >= 0 && Number.isSafeInteger(value))
    return BigInt(Math.abs(value)) * 10n ** BigInt(shift);
  const [[a, x], [b, y], [c, z]] = [digitsOf(value), digitsOf(multiplier), digitsOf(divisor)];
  const power = x + y - z + shift;
  const top = a * b * 10n ** BigInt(Math.max(0, power));
  const bottom = c * 10n ** BigInt(Math.max(0, -power));
  return truncate ? top / bottom : (2n * top + bottom) / (2n * bottom);
}
