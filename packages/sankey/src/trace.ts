import { FlowNode, type FlowLink } from "@ramify/core";
import type { Shares } from "@ramify/core/internal";
import type { Block, Graph, Hop } from "./layout/graph";
import type { Trace } from "./options";
import type { PlacedSankey } from "./placed-sankey";

/** The node or the link whose flow is traced, by its index. */
export type Subject = { node: number; link?: undefined } | { link: number; node?: undefined };

/** One way through the diagram that rows of a table take, and how much takes it. */
export interface Journey {
  links: readonly number[];
  value: number;
}

/** What lights up for an item of a diagram. */
export function traceOf(
  placed: PlacedSankey,
  item: FlowNode | FlowLink,
  trace: Trace,
): Shares | undefined {
  const isNode = item instanceof FlowNode;
  if (trace === "none" || !(isNode ? placed.has(item) : placed.routeOf(item))) return undefined;
  const subject = isNode ? { node: item.index } : { link: placed.slotOf(item) };
  if (trace === "adjacent") return traceAdjacent(placed.graph, subject);
  const journeys = placed.model.journeys?.map(({ links, value }) => ({
    // A link whose rows cancel is not drawn.
    links: links.filter((link) => link.size).map((link) => placed.slotOf(link)),
    value: Math.abs(value),
  }));
  return journeys
    ? traceJourneys(placed.graph, subject, journeys, (slot) => placed.links[slot]!.size)
    : traceProportions(placed.graph, subject);
}

/** The link itself, or the links that touch the node. */
export function traceAdjacent({ nodes }: Graph, { node, link }: Subject): Shares {
  if (node === undefined) return new Map([[link, 1]]);
  const { incoming, outgoing } = nodes[node]!;
  return new Map([...incoming, ...outgoing].map((hop) => [hop.link.index, 1]));
}

/** The exact shares, where it is known which ways the flow takes. */
export function traceJourneys(
  graph: Graph,
  subject: Subject,
  journeys: readonly Journey[],
  valueOf: (link: number) => number,
): Shares {
  const touching = traceAdjacent(graph, subject);
  const shares: Shares = new Map();
  for (const { links, value } of journeys) {
    if (!links.some((link) => touching.has(link))) continue;
    for (const link of links) {
      shares.set(link, Math.min(1, (shares.get(link) ?? 0) + value / valueOf(link)));
    }
  }
  return shares;
}

/** Flow that goes round a cycle is followed until this little of it is left, or this often. */
const PRECISION = 1e-6;
const MAX_LAPS = 100;

/** The shares if every node mixes what it receives, and splits it in proportion. */
export function traceProportions(graph: Graph, subject: Subject): Shares {
  const nodes = graph.nodes.toSorted((a, b) => a.column - b.column);
  // With no loop, each node comes after all that feed it, so one lap is exact.
  const laps = graph.links.some((link) => link.loop) ? MAX_LAPS : 1;
  const hasPassed = follow(nodes, subject, "incoming", laps);
  const willPass = follow(nodes.reverse(), subject, "outgoing", laps);
  const shares: Shares = new Map();
  graph.links.forEach((link) => {
    const past = hasPassed(link);
    const future = willPass(link);
    // On a cycle, flow can do both.
    const share = past + future - past * future;
    if (share > 0) shares.set(link.index, Math.min(1, share));
  });
  return shares;
}

function follow(
  nodes: readonly Block[],
  subject: Subject,
  side: "incoming" | "outgoing",
  laps: number,
): (link: Hop["link"]) => number {
  const mix = new Float64Array(nodes.length);
  if (subject.node !== undefined) mix[subject.node] = 1;
  const shareOf = (link: Hop["link"]): number => {
    const far = side === "incoming" ? link.source : link.target;
    return link.index === subject.link ? 1 : far ? mix[far.index]! : 0;
  };

  for (let lap = 0, change = 1; change > PRECISION && lap < laps; lap++) {
    change = 0;
    for (const node of nodes) {
      if (node.index === subject.node) continue;
      let [traced, total] = [0, node.weight];
      const hops = node[side];
      for (let i = 0; i < hops.length; i++) {
        const { link } = hops[i]!;
        // What a node sends to itself changes nothing in its mix.
        if (link.source === link.target && link.index !== subject.link) total -= link.weight;
        else traced += link.weight * shareOf(link);
      }
      const share = traced && traced / Math.max(total, traced);
      change = Math.max(change, share - mix[node.index]!);
      mix[node.index] = share;
    }
  }
  return shareOf;
}
