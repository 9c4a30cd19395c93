import type { Block } from "./graph";

/** The neighbours of a block in the column on one side of it. */
export type Ties = (block: Block) => readonly { other: Block; weight: number }[];

/**
 * Over the pairs of hops that cross between a column and the next, the sum of their weights'
 * product. A Fenwick tree holds the weight that has arrived at each place, counted from the end.
 */
export function crossingFlow(blocks: readonly Block[], ties: Ties, nextSize: number): number {
  const arrived = zeros(nextSize + 1);
  let total = 0;
  for (const block of blocks) {
    const own = ties(block);
    for (let k = 0; k < own.length; k++) {
      const { other, weight } = own[k]!;
      for (let i = nextSize - other.order - 1; i > 0; i -= i & -i) total += weight * arrived[i]!;
    }
    for (let k = 0; k < own.length; k++) {
      const { other, weight } = own[k]!;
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
  const own = ties(mover);
  const costs = zeros(blocks.length);
  if (!own.length) return costs;
  // First the mover's weight at each place, then its weight before that place less that after it.
  const balance = zeros(sideSize);
  let running = 0;
  for (let k = 0; k < own.length; k++) {
    balance[own[k]!.other.order]! += own[k]!.weight;
    running -= own[k]!.weight;
  }
  for (let i = 0; i < sideSize; i++) {
    const here = balance[i]!;
    balance[i] = running + here;
    running += 2 * here;
  }
  for (let i = 0; i < blocks.length; i++) {
    const theirs = ties(blocks[i]!);
    for (let k = 0; k < theirs.length; k++)
      costs[i]! += theirs[k]!.weight * balance[theirs[k]!.other.order]!;
  }
  return costs;
}

/** A typed array takes longer to make than these short ones take to fill. */
function zeros(count: number): number[] {
  return new Array<number>(count).fill(0);
}
