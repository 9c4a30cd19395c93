import { type Block, type Graph, type Hop, middle } from "./graph";

const side = (hop: Hop): number => hop.link.loop?.side ?? 0;
const nesting = ({ link: { loop } }: Hop): number => (loop ? -loop.side * loop.rank : 0);

/**
 * Stacks the links at each end of each block: in input order, or else so that they do not cross
 * there. Either way a loop takes the edge on the side to which it turns, so it cuts no neighbour.
 */
export function stackLinks({ columns }: Graph, keepOrder: boolean): void {
  const stack = (block: Block, hops: Hop[], far: "from" | "to"): void => {
    hops.sort(
      (a, b) =>
        ((a.link.loop ?? b.link.loop) && (side(a) - side(b) || nesting(a) - nesting(b))) ||
        +a.link.isLast - +b.link.isLast ||
        (keepOrder ? 0 : middle(a[far] ?? block) - middle(b[far] ?? block)) ||
        a.link.index - b.link.index,
    );

    // On a node's emptier side, the loops that turn downwards still leave from the very end.
    let offset = 0;
    let spare = hops.reduce((rest, hop) => rest - hop.link.weight, block.weight);
    hops.forEach((hop) => {
      if (side(hop) > 0 || hop.link.isLast) [offset, spare] = [offset + spare, 0];
      hop[far === "to" ? "fromOffset" : "toOffset"] = offset + hop.link.weight / 2;
      offset += hop.link.weight;
    });
  };
  for (const { blocks } of columns) {
    for (const block of blocks) {
      stack(block, block.outgoing, "to");
      stack(block, block.incoming, "from");
    }
  }
}
