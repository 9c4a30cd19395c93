import { clamp, spread } from "@ramify/core/internal";
import { isNode, sum, type Block, type Graph, type Hop, type Side } from "./graph";
import { CLEARANCE, gapBetween, stubLength, type Scale } from "./scale";
import { stackLinks } from "./stack-links";

/** Large diagrams get fewer sweeps: they have no room to move in, and no link stands out. */
const MAX_SWEEPS = 24;
const HOP_BUDGET = 20_000;

/** How firmly a node holds to its evenly spaced place, against the pull of its links. */
const EVENNESS = 0.15;

/** The room that a node's rings and its name take on one side of it. */
export const sideRoom = (block: Block, side: Side, { unit, rooms }: Scale): number =>
  Math.max(0, block.nameRoom * side) +
  (block.ring && block.ringSide === side
    ? block.ring * unit + CLEARANCE * rooms[block.column]!.squeeze
    : 0);

/** Sets each block's place across the flow, in its order, so that links run as level as they can. */
export function placeBlocks(
  graph: Graph,
  scale: Scale,
  padding: number,
  keepOrder: boolean,
  lean?: number,
): void {
  const { unit, rooms } = scale;
  const layers = graph.columns.map(({ blocks }, i) => {
    const { top, bottom, squeeze } = rooms[i]!;
    const slots = blocks.map((block) => {
      const lead = sideRoom(block, -1, scale);
      const length = block.weight * unit + stubLength(block) * squeeze;
      const gap = gapBetween(block, blocks[block.order + 1], padding) * squeeze;
      const size = lead + length + sideRoom(block, 1, scale) + gap;
      return { block, lead, length, size, home: 0, start: 0, weight: 1 };
    });
    const spare = bottom - top - sum(slots, (slot) => slot.size);
    const slack = lean === undefined ? spare / (slots.length + 1) : 0;
    let y = top + spare * (lean ?? 0);
    for (const slot of slots) {
      slot.home = slot.start = y + slack;
      y += slack + slot.size;
    }
    return { slots, top, bottom };
  });

  const settle = ({ slots, top, bottom }: (typeof layers)[number]): void => {
    spread(slots, top, bottom).forEach((y, i) => {
      const { block, lead, length } = slots[i]!;
      block.y0 = y + lead;
      block.y1 = block.y0 + length;
    });
  };
  layers.forEach(settle);
  stackLinks(graph, keepOrder);

  const hops = sum(graph.links, (link) => link.hops.length);
  const sweeps = lean !== undefined ? 0 : clamp(HOP_BUDGET / hops, 2, MAX_SWEEPS);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (const layer of layers) {
      for (const slot of layer.slots) {
        const { block, lead, home } = slot;
        let weight = Number.EPSILON + (isNode(block) ? block.weight * EVENNESS : 0);
        let moment = weight * (home + lead - block.y0);
        const pull = (hops: Hop[], sign: number): void => {
          for (let i = 0; i < hops.length; i++) {
            const { link, from, to, fromOffset, toOffset } = hops[i]!;
            if (!from || !to || link.loop) continue;
            const drop = to.y0 - from.y0 + (toOffset - fromOffset) * unit;
            weight += link.weight;
            moment += link.weight * drop * sign;
          }
        };
        pull(block.outgoing, 1);
        pull(block.incoming, -1);
        slot.start = block.y0 - lead + moment / weight;
        slot.weight = weight;
      }
      settle(layer);
    }
    layers.reverse();
  }
}
