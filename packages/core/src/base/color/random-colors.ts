/** `count` random `#rrggbb` colours, ready to use as a `fill`. A seed makes them repeatable. */
export function randomColors(count: number, seed: number = Math.random() * 2 ** 32): string[] {
  let state = seed * 0x10001;
  return Array.from({ length: count }, () => {
    // A Weyl sequence through a multiply-and-shift mixer, so near seeds give unlike colours.
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return `#${((bits ^ (bits >>> 15)) >>> 8).toString(16).padStart(6, "0")}`;
  });
}
