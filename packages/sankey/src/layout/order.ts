import { type Graph, isNode, max, sum } from "./graph";
import { Ordering } from "./ordering";

/** `"auto"`, or a comparator of node indices. Without one, nodes stay in input order. */
export type NodeOrder = "auto" | ((a: number, b: number) => number) | undefined;

/** The search is bounded by a count of steps and not by time, so its result is repeatable. */
const STEP_BUDGET = 3e6;
const MAX_ROUNDS = { auto: 20, given: 4 };

/**
 * Orders the blocks of each column. Lanes, and with `"auto"` nodes too, go where the least flow
 * crosses. Barycentre sweeps find a rough order, which sifting and rerouting then refine.
 */
export function orderColumns({ columns, links }: Graph, order: NodeOrder): void {
  const layers = columns.map((column) => column.blocks);
  const auto = order === "auto";
  if (typeof order === "function") {
    for (const layer of layers) {
      layer.sort((a, b) => +isNode(b) - +isNode(a) || (isNode(a) ? order(a.index, b.index) : 0));
      layer.forEach((block, i) => (block.order = i));
    }
  }
  const long = links.filter((link) => link.hops.length > 1);
  if (!auto && long.length === 0) return;

  const ordering = new Ordering(layers, auto);
  const columnSteps = layers.map(
    (layer) => layer.length * sum(layer, (b) => 1 + b.incoming.length + b.outgoing.length),
  );
  const siftSteps = sum(columnSteps, (steps) => steps);
  const rerouteSteps = sum(long, ({ hops }) => sum(hops, ({ from }) => columnSteps[from!.column]!));

  /** Repeats a move while it helps, and the budget lasts. */
  let budget = STEP_BUDGET;
  const refine = (steps: number, move: () => void): void => {
    for (let before = Infinity; (budget -= steps) > 0;) {
      move();
      const after = ordering.record();
      if (after >= before * 0.999) break;
      before = after;
    }
  };

  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  for (let round = 0; round < MAX_ROUNDS[auto ? "auto" : "given"] && budget > 0; round++) {
    // Later rounds start from a shaken copy of the best order, to get out of a local minimum.
    const shake = round && random() * 2;
    for (const layer of layers) {
      ordering.sort(layer, (block) => block.order + random() * shake * layer.length);
    }
    for (let i = 0; i < 3; i++) {
      ordering.sweep((round + i) % 2 === 0);
      ordering.record();
    }
    refine(siftSteps, () => ordering.sift());
    ordering.restore();
    if (auto && ordering.isUncrossed) return;
  }

  budget = STEP_BUDGET;
  if (auto) {
    refine(rerouteSteps + siftSteps, () => {
      for (const link of long) ordering.reroute(link, 0);
      ordering.sift();
    });
    ordering.restore();
  } else {
    // Among nodes that cannot make way, a wide detour is harder to follow than a few crossings.
    const stiffness = 2 * max(layers, (layer) => sum(layer, (block) => block.weight));
    for (let pass = 0; pass < 2 && (budget -= rerouteSteps) > 0; pass++) {
      for (const link of long) ordering.reroute(link, stiffness);
    }
  }
}
