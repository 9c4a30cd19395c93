/** Numbers in [0, 1) that are the same on every run: a linear congruential generator. */
export function seededRandom(): () => number {
  let state = 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
