import type { Block, Link } from "./graph";

export interface Terrain {
  layers: readonly Block[][];
  mayMove: (block: Block) => boolean;
  /** A hop that drops the whole height costs as much as crossing this weight. */
  stiffness: number;
}

interface Stop {
  /** A block's order, or a half number for the place between two blocks. */
  place: number;
  /** The weight of the loops that run down past this place. */
  toll: number;
  /** The least weight that the link crosses on its way here, and where it then comes from. */
  cost: number;
  previous?: Stop | undefined;
}

/**
 * Finds the way for a long link that crosses the least weight while all else stays put, as a
 * shortest path over the places of each column. Moving one lane at a time cannot find it.
 * Gives the new place of each block of the link.
 */
export function reroute(link: Link, { layers, mayMove, stiffness }: Terrain): [Block, number][] {
  const blocks = [link.source!, ...link.hops.map((hop) => hop.to!)];
  const stopsFor = (block: Block): Stop[] => {
    if (!mayMove(block)) return [{ place: block.order, toll: 0, cost: Infinity }];
    let toll = 0;
    return [undefined, ...layers[block.column]!].map((above, i) => {
      toll += above?.legs ?? 0;
      return { place: i - 0.5, toll, cost: Infinity };
    });
  };
  const depth = ({ column }: Block, { place }: Stop): number =>
    (place + 0.5) / layers[column]!.length;

  let stops = stopsFor(blocks[0]!).map((stop): Stop => ({ ...stop, cost: stop.toll }));
  blocks.slice(1).forEach((to, i) => {
    const from = blocks[i]!;
    const next = stopsFor(to);
    // What the link crosses, in steps of half a place, as its far end slides down the next column.
    const steps = new Float64Array(2 * layers[to.column]!.length + 1);
    for (const stop of stops) {
      steps.fill(0);
      layers[from.column]!.forEach((block) => {
        if (block.order === stop.place || block === from) return;
        const below = block.order > stop.place;
        block.downstream.forEach(({ other, weight }) => {
          if (!below) steps[0]! += weight;
          steps[2 * other.order + (below ? 2 : 1)]! += below ? weight : -weight;
        });
      });
      let [cost, step] = [stop.cost, 0];
      for (const end of next) {
        while (step <= 2 * end.place + 1) cost += steps[step++]!;
        const drop = depth(to, end) - depth(from, stop);
        const total = cost + end.toll + stiffness * drop * drop;
        if (total >= end.cost) continue;
        end.cost = total;
        end.previous = stop;
      }
    }
    stops = next;
  });

  let stop: Stop | undefined = stops.reduce((a, b) => (b.cost < a.cost ? b : a));
  return blocks.reverse().map((block) => {
    const { place } = stop!;
    stop = stop!.previous;
    return [block, place];
  });
}
