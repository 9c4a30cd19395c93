import type { Box, Color } from "@ramify/core";
import { boxAround, colorOfPaint, neutralOn, round, type Mark } from "@ramify/core/internal";
import { polygonHull } from "d3-polygon";
import { RING_REACH } from "./bubble";
import type { PlacedGraph } from "./placed-graph";
import type { PlacedNode } from "./placed-node";
import type { GraphStyles } from "./styles";

/** The nodes of one group, and the outline around them just now. */
export interface Cluster {
  name: string;
  nodes: PlacedNode[];
  /** That of its nodes, if they share one. */
  color: Color;
  hull: [x: number, y: number][];
}

/** Pixels between the bubbles and their cluster's outline. */
export const CLUSTER_PADDING = RING_REACH + 2;

/** The clusters that show, the largest first. */
export function clustersIn(
  { model, nodes }: PlacedGraph,
  { fills, surface }: GraphStyles,
): Cluster[] {
  const members = new Map<string, PlacedNode[]>();
  for (const [item, name] of model.clusters ?? []) {
    const node = nodes.get(item);
    if (node) (members.get(name) ?? members.set(name, []).get(name)!).push(node);
  }
  const clusters = [...members].map(([name, all]): Cluster => {
    const [first, ...others] = all.map(({ item }) => colorOfPaint(fills.of(item)));
    const isShared = first && others.every((each) => `${each}` === `${first}`);
    return { name, nodes: all, color: isShared ? first : neutralOn(surface), hull: [] };
  });
  return clusters.sort((a, b) => b.nodes.length - a.nodes.length);
}

/** The least convex outline that keeps its distance from some bubbles. */
export function hullAround(nodes: readonly PlacedNode[]): Cluster["hull"] {
  const points: Cluster["hull"] = [];
  for (const { spot, reach } of nodes) {
    const radius = reach + CLUSTER_PADDING;
    // So many corners keep the outline within a quarter of a pixel of the circle.
    const corners = Math.ceil(4.5 * Math.sqrt(radius));
    for (let i = 0; i < corners; i++) {
      const angle = (2 * Math.PI * i) / corners;
      points.push([spot!.x + radius * Math.cos(angle), spot!.y + radius * Math.sin(angle)]);
    }
  }
  return polygonHull(points)!;
}

export function boundsOf({ hull }: Cluster): Box {
  return boxAround(hull.map(([x, y]) => ({ x, y })));
}

export function drawOutline({ name, color, hull }: Cluster): Mark {
  const attrs = {
    d: `M${hull.map(([x, y]) => `${round(x)},${round(y)}`).join(" ")}Z`,
    class: "ramify-cluster",
    ...{ fill: `${color}`, "fill-opacity": 0.1, stroke: `${color}`, "stroke-opacity": 0.45 },
    ...{ "stroke-linejoin": "round", "pointer-events": "none" },
  };
  return { tag: "path", attrs, key: name };
}
