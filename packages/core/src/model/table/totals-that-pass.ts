import type { Totals } from "./prove-totals";

/**
 * The totals among the rows that pass a filter. They are sought before filtering, while they still add up,
 * and after, in case only then they do. `proved` are those of the first search. Where `few` other rows
 * pass, or none, the totals were asked for, and all that passes is searched again.
 */
export function totalsThatPass<Entry, Found extends Totals<Entry>>(
  passing: readonly Entry[],
  proved: readonly Entry[],
  searchAgain: (rest: readonly Entry[], areAsked: boolean) => Found,
  few = 0,
): Found {
  const known = new Set(proved);
  const rest = passing.filter((entry) => !known.has(entry));
  if (!rest.length || rest.length < few) return searchAgain(passing, true);
  const again = searchAgain(rest, false);
  return { ...again, proved: [...passing.filter((entry) => known.has(entry)), ...again.proved] };
}
