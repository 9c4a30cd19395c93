import { crossingFlow, passingCosts, type Ties } from "./crossings";
import { type Block, isNode, isRing, type Link, runsBack } from "./graph";
import { reroute } from "./reroute";

/** The order of every column, the moves that change it, and the best order seen so far. */
export class Ordering {
  private readonly upstream: Ties;
  private readonly downstream: Ties;
  /**
   * The weight of the loops that start or end at a node. Their sides are not chosen yet, so they
   * all count as running down their column, across every block below.
   */
  private readonly legs = new Map<Block, number>();
  private best: Block[][] = [];
  private least = Infinity;

  constructor(
    private readonly layers: Block[][],
    links: readonly Link[],
    /** Whether nodes may pass each other. They may always pass lanes. */
    private readonly free: boolean,
  ) {
    this.upstream = tiesOf(layers.flat(), "incoming");
    this.downstream = tiesOf(layers.flat(), "outgoing");
    for (const link of links) {
      if (!runsBack(link) || isRing(link)) continue;
      for (const end of [link.source!, link.target!]) {
        this.legs.set(end, this.legsAt(end) + link.weight);
      }
    }
    this.record();
  }

  /** Gives the crossing flow of the present order, and keeps the order if it is the best so far. */
  record(): number {
    let cost = 0;
    this.layers.forEach((layer, i) => {
      cost += crossingFlow(layer, this.downstream, this.sizeOf(i + 1));
      let passing = 0;
      for (const block of layer) {
        cost += passing * block.weight;
        passing += this.legsAt(block);
      }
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
    const ties = forwards ? this.upstream : this.downstream;
    const place = ({ order, column }: Block): number => (order + 0.5) / this.sizeOf(column);
    for (const layer of forwards ? this.layers : this.layers.toReversed()) {
      this.sort(layer, (block) => {
        let total = 0;
        let moment = 0;
        ties(block).forEach(({ other, weight }) => {
          total += weight;
          moment += weight * place(other);
        });
        return total ? moment / total : place(block);
      });
    }
  }

  /** Moves each block in turn to the best place in its column. */
  sift(): void {
    for (const mover of this.layers.flat()) {
      const layer = this.layers[mover.column]!;
      layer.splice(mover.order, 1);
      const left = passingCosts(mover, layer, this.upstream, this.sizeOf(mover.column - 1));
      const right = passingCosts(mover, layer, this.downstream, this.sizeOf(mover.column + 1));
      const ownLegs = this.legsAt(mover);
      let best = mover.order;
      let least = 0;
      for (let step = -1; step <= 1; step += 2) {
        let change = 0;
        for (let i = step < 0 ? mover.order - 1 : mover.order; layer[i]; i += step) {
          const other = layer[i]!;
          if (!this.free && isNode(mover) && isNode(other)) break;
          const legFlow = this.legsAt(other) * mover.weight - ownLegs * other.weight;
          change += step * (left[i]! + right[i]! + legFlow);
          // Ties move too: a lane may have to drift past a node before its next hop can uncross.
          if (change > least) continue;
          best = step < 0 ? i : i + 1;
          least = change;
        }
      }
      layer.splice(best, 0, mover);
      if (best !== mover.order) renumber(layer);
    }
  }

  /** Moves all the lanes of a long link at once, and with them an end that has no other link. */
  reroute(link: Link, stiffness: number): void {
    const mayMove = (block: Block): boolean =>
      !isNode(block) || (this.free && block.incoming.length + block.outgoing.length === 1);
    const { layers, downstream, legsAt } = this;
    const terrain = { layers, downstream, legsAt, mayMove, stiffness };
    for (const [mover, place] of reroute(link, terrain)) {
      this.sort(this.layers[mover.column]!, (block) => (block === mover ? place : block.order));
    }
  }

  private sizeOf(column: number): number {
    return this.layers[column]?.length ?? 0;
  }

  private readonly legsAt = (block: Block): number => this.legs.get(block) ?? 0;
}

function tiesOf(blocks: Block[], side: "incoming" | "outgoing"): Ties {
  const [end, step] = side === "incoming" ? (["from", -1] as const) : (["to", 1] as const);
  const ties = new Map(
    blocks.map((block) => [
      block,
      block[side]
        .filter((hop) => hop[end]?.column === block.column + step)
        .map((hop) => ({ other: hop[end]!, weight: hop.link.weight })),
    ]),
  );
  return (block) => ties.get(block)!;
}

function renumber(layer: Block[]): void {
  layer.forEach((block, order) => (block.order = order));
}
