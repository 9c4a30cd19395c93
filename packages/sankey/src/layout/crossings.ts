import type { Block, Tie } from "./graph";

/**
 * Over the pairs of hops that cross between a column and the next, the sum of their weights'
 * product. A Fenwick tree holds the weight that has arrived at each place, counted from the end.
 */
export function crossingFlow(blocks: readonly Block[], nextSize: number): number {
  const arrived = new Array<number>(nextSize + 1).fill(0);
  let total = 0;
  for (let b = 0; b < blocks.length; b++) {
    const own = blocks[b]!.downstream;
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

/** The crossing flow on one side of a column, as one block moves along it. */
export class Passing {
  /** For each place in the next column: the mover's weight before that place, less its weight after it. */
  private readonly balance: number[] = [];

  /** Takes the ties of the block that moves, and the size of the column that they lead to. */
  move(own: readonly Tie[], sideSize: number): void {
    const { balance } = this;
    for (let i = 0; i < sideSize; i++) balance[i] = 0;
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
  }

  /** How much it grows when the mover goes from just before a block with these ties to just after it. */
  costOf(ties: readonly Tie[]): number {
    let cost = 0;
    for (let k = 0; k < ties.length; k++)
      cost += ties[k]!.weight * this.balance[ties[k]!.other.order]!;
    return cost;
  }
}
