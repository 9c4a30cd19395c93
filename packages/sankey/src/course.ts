import type { FlowNode } from "@ramify/core";
import type { Course } from "@ramify/core/internal";
import type { Bar } from "./layout/layout";
import type { PlacedSankey } from "./placed-sankey";

/** The way through a diagram: along a column, and from a node into one of its links. */
export function courseOf(placed: PlacedSankey): Course {
  const { nodes, links, graph, settled, frame } = placed;
  const barOf = (node: FlowNode): Bar => settled.bars[node.index]!;
  const columns = graph.columns.map((): FlowNode[] => []);
  for (const node of nodes.toSorted((a, b) => barOf(a).y0 - barOf(b).y0))
    columns[barOf(node).column]!.push(node);
  const mirrored = frame.mirror !== undefined;
  return {
    summary: "Sankey diagram. Nodes: %1. Links: %2. Largest: %3.",
    flow: frame.vertical ? "down" : mirrored ? "left" : "right",
    mirrored,
    columns,
    linksAt: (node, side) =>
      graph.nodes[node.index]?.[side].map((hop) => links[hop.link.index]!) ?? [],
    shows: (link) => !!settled.routes[placed.slotOf(link)],
  };
}
