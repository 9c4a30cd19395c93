/** Pixels between the names along a track. */
const GAP = 14;
const STRIDES = [1, 2, 5, 10, 20, 25, 50, 100];

/**
 * Which of some evenly spaced names to print along a track, by their indices. Years fall on round ones. Other
 * names are counted from the last, which is the one that a chart opens with.
 */
export function namedTicks(
  names: readonly string[],
  length: number,
  widthOf: (name: string) => number,
): number[] {
  const widest = names.reduce((most, name) => Math.max(most, widthOf(name)), 0);
  const least = Math.ceil(((widest + GAP) * (names.length - 1)) / Math.max(length, 1));
  if (widest + GAP > length) return [];
  const stride = STRIDES.find((each) => each >= least) ?? least;
  const areYears = names.every((name, i) => /^\d{4}$/.test(name) && +name === +names[0]! + i);
  const offset = areYears ? +names[0]! : 1 - names.length;
  return [...names.keys()].filter((i) => (i + offset) % stride === 0);
}
