import type { Block } from "./graph";

/** The neighbours of a block in the column on one side of it. */
export type Ties = (block: Block) => readonly { other: Block; weight: number }[];

/**
 * Over the pairs of hops that cross between a column and the next, the sum of their weights'
 * product. A Fenwick tree holds the weight that has arrived at each place, counted from the end.
 */
export function crossingFlow(blocks: readonly Block[], ties: Ties, nextSize: number): number {
  const arrived = new Float64Array(nextSize + 1);
  let total = 0;
  for (const block of blocks) {
    for (const { other, weight } of ties(block)) {
      for (let i = nextSize - other.order - 1; i > 0; i -= i & -i) total += weight * arrived[i]!;
    }
    for (const { other, weight } of ties(block)) {
      for (let i = nextSize - other.order; i <= nextSize; i += i & -i) arrived[i]! += weight;
    }
  }
  return total;
}

/**
 * For each of `blocks`, how much the crossing flow on one side grows when `mover` goes from just
 * before it to just after it.
 */
export function passingCosts(
  mover: Block,
  blocks: readonly Block[],
  ties: Ties,
  sideSize: number,
): number[] {
  // First the mover's weight at each place, then its weight before that place less that after it.
  const balance = new Float64Array(sideSize);
  let running = 0;
  for (const { other, weight } of ties(mover)) {
    balance[other.order]! += weight;
    running -= weight;
  }
  for (let i = 0; i < sideSize; i++) {
    const here = balance[i]!;
    balance[i] = running + here;
    running += 2 * here;
  }
  return blocks.map((block) => {
    let cost = 0;
    for (const { other, weight } of ties(block)) cost += weight * balance[other.order]!;
    return cost;
  });
}
