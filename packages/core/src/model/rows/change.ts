/** How an amount differs from an earlier one. */
export interface Change {
  previous: number;
  change: number;
  /** Of the size of `previous`, so that it has the sign of the change. There is none of 0. */
  changePercent: number | undefined;
  isNew: boolean;
}

/** Two sums of the same amounts, added in another order, agree to this share. */
const NOISE = 1e-13;

export function changeOf(
  value = 0,
  before: { value: number; size: number } | undefined,
): Change | undefined {
  if (!before) return undefined;
  const previous = before.value;
  const difference = value - previous;
  const isNoise = !Number.isInteger(difference) && Math.abs(difference) <= before.size * NOISE;
  const change = isNoise ? 0 : difference;
  const percent = change && (change / Math.abs(previous)) * 100;
  return {
    previous,
    change,
    changePercent: Number.isFinite(percent) ? percent : undefined,
    isNew: !!change && !previous && !before.size,
  };
}
