import { findTotals, type TotalRules } from "./find-totals";
import type { Line } from "./line";

/** A table's habits show within this many rows. */
export const SAMPLE = 500;

/**
 * A quick look that spares a large table of plain rows the full search. Subtotals show at its start or
 * end, a total is the largest row around it, and a grand total is half of everything.
 */
export function mayHoldTotals(
  indices: readonly number[],
  numberAt: (index: number) => number | undefined,
  linesAt: (indices: readonly number[]) => Line[],
  rules: TotalRules,
): boolean {
  if (indices.length < 3) return indices.length > 1;
  const peaks: number[] = [];
  let [sum, largest, peak] = [0, 0, 0];
  for (let i = 0; i < indices.length; i++) {
    const size = Math.abs(numberAt(indices[i]!) ?? 0);
    sum += size;
    largest = Math.max(largest, size);
    if (i % SAMPLE && size <= peak) continue;
    peak = size;
    peaks[Math.floor(i / SAMPLE)] = indices[i]!;
  }
  if (indices.length <= SAMPLE || largest > sum / 5) return true;

  const start = linesAt(indices.slice(0, SAMPLE));
  const others = linesAt([indices[0]!, ...peaks, ...indices.slice(-10)]);
  const depth = Math.max(...start.map(({ names }) => names.length));
  if (others.some(({ label, names }) => label || names.length < depth)) return true;
  const { certain, doubtful } = findTotals(start, rules);
  return certain.length + doubtful.length > 0;
}
