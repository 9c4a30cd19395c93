import { FlowNode, type FlowLink } from "@ramify/core";
import type { Course, Shares } from "@ramify/core/internal";
import type { PlacedChord } from "./placed-chord";

/** The way through a diagram: around the ring, and from a node along one of its links. */
export function courseOf(placed: PlacedChord): Course {
  const shows = (link: FlowLink): boolean => !!placed.settled.ribbons[placed.slotOf(link)];
  return {
    summary: "Chord diagram. Nodes: %1. Links: %2. Largest: %3.",
    flow: "down",
    columns: [placed.around],
    linksAt: (node, side) => node[side].filter(shows).sort((a, b) => b.size - a.size),
    shows,
  };
}

/** A link itself, or all links of a node. */
export function traceOf(placed: PlacedChord, item: FlowNode | FlowLink): Shares {
  const links = item instanceof FlowNode ? [...item.outgoing, ...item.incoming] : [item];
  const slots = links.map((link) => placed.slotOf(link));
  return new Map(slots.filter((slot) => placed.settled.ribbons[slot]).map((slot) => [slot, 1]));
}
