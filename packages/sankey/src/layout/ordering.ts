import { crossingFlow, Passing } from "./crossings";
import { type Block, isNode, type Link } from "./graph";
import { reroute } from "./reroute";

/** The order of every column, the moves that change it, and the best order seen so far. */
export class Ordering {
  private best: Block[][] = [];
  private least = Infinity;

  constructor(
    private readonly layers: Block[][],
    /** Whether nodes may pass each other. They may always pass lanes. */
    private readonly free: boolean,
  ) {
    this.record();
  }

  /** Whether the best order cannot be bettered. */
  get isUncrossed(): boolean {
    return this.least === 0;
  }

  /** Gives the crossing flow of the present order, and keeps the order if it is the best so far. */
  record(): number {
    let cost = 0;
    this.layers.forEach((layer, i) => {
      cost += crossingFlow(layer, this.sizeOf(i + 1));
      let passing = 0;
      layer.forEach((block) => {
        cost += passing * block.weight;
        passing += block.legs;
      });
    });
    if (cost < this.least * (1 - 1e-9)) {
      this.best = this.layers.map((layer) => [...layer]);
      this.least = cost;
    }
    return cost;
  }

  /** Goes back to the best order. */
  restore(): void {
    this.layers.forEach((layer, i) => {
      this.best[i]!.forEach((block, order) => (layer[order] = block));
      renumber(layer);
    });
  }

  sort(layer: Block[], key: (block: Block) => number): void {
    const nodes = this.free ? undefined : layer.filter(isNode).reverse();
    const keys = layer.map(key);
    layer.sort((a, b) => keys[a.order]! - keys[b.order]!);
    if (nodes) layer.forEach((block, i) => (layer[i] = isNode(block) ? nodes.pop()! : block));
    renumber(layer);
  }

  /** Sorts each column in turn by the mean place of its neighbours in the column just sorted. */
  sweep(forwards: boolean): void {
    const place = ({ order, column }: Block): number => (order + 0.5) / this.sizeOf(column);
    for (const layer of forwards ? this.layers : this.layers.toReversed()) {
      this.sort(layer, (block) => {
        let total = 0;
        let moment = 0;
        (forwards ? block.upstream : block.downstream).forEach(({ other, weight }) => {
          total += weight;
          moment += weight * place(other);
        });
        return total ? moment / total : place(block);
      });
    }
  }

  /** Moves each block in turn to the best place in its column. */
  sift(): void {
    const [left, right] = [new Passing(), new Passing()];
    for (const mover of this.layers.flat()) {
      const layer = this.layers[mover.column]!;
      left.move(mover.upstream, this.sizeOf(mover.column - 1));
      right.move(mover.downstream, this.sizeOf(mover.column + 1));
      let best = mover.order;
      let least = 0;
      for (let step = -1; step <= 1; step += 2) {
        let change = 0;
        for (let i = mover.order + step; i >= 0 && i < layer.length; i += step) {
          const other = layer[i]!;
          if (!this.free && isNode(mover) && isNode(other)) break;
          const legFlow = other.legs * mover.weight - mover.legs * other.weight;
          change += step * (left.costOf(other.upstream) + right.costOf(other.downstream) + legFlow);
          // Ties move too: a lane may have to drift past a node before its next hop can uncross.
          if (change > least) continue;
          best = i;
          least = change;
        }
      }
      if (best === mover.order) continue;
      layer.splice(mover.order, 1);
      layer.splice(best, 0, mover);
      renumber(layer);
    }
  }

  /** Moves all the lanes of a long link at once, and with them an end that has no other link. */
  reroute(link: Link, stiffness: number): void {
    const mayMove = (block: Block): boolean =>
      !isNode(block) || (this.free && block.incoming.length + block.outgoing.length === 1);
    const terrain = { layers: this.layers, mayMove, stiffness };
    for (const [mover, place] of reroute(link, terrain)) {
      this.sort(this.layers[mover.column]!, (block) => (block === mover ? place : block.order));
    }
  }

  private sizeOf(column: number): number {
    return this.layers[column]?.length ?? 0;
  }
}

function renumber(layer: Block[]): void {
  layer.forEach((block, order) => (block.order = order));
}
