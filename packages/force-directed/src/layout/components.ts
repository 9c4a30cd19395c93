import type { Graph, Point, Size } from "./graph";

/** Some nodes of a graph, by their indices there, and the graph that they make by themselves. */
export interface Subgraph extends Graph {
  indices: number[];
}

/** Splits a graph by a label for each node. Links between two parts are left out. Larger parts come first. */
export function split({ nodes, links }: Graph, labels: readonly unknown[]): Subgraph[] {
  const parts = new Map<
    unknown,
    Subgraph & { nodes: Graph["nodes"][number][]; links: Graph["links"][number][] }
  >();
  const places = nodes.map((node, index) => {
    if (!parts.has(labels[index])) parts.set(labels[index], { indices: [], nodes: [], links: [] });
    const part = parts.get(labels[index])!;
    part.indices.push(index);
    return part.nodes.push(node) - 1;
  });
  for (const link of links) {
    const { source, target } = link;
    if (labels[source] === labels[target])
      parts
        .get(labels[source])!
        .links.push({ ...link, source: places[source]!, target: places[target]! });
  }
  return [...parts.values()].sort((a, b) => b.nodes.length - a.nodes.length);
}

/** For each node, the first node that it is connected with. */
export function componentsOf(neighbours: readonly number[][]): number[] {
  const labels = neighbours.map(() => -1);
  labels.forEach((label, first) => {
    if (label >= 0) return;
    labels[first] = first;
    const reached = [first];
    for (const node of reached) {
      for (const next of neighbours[node]!) {
        if (labels[next]! >= 0) continue;
        labels[next] = first;
        reached.push(next);
      }
    }
  });
  return labels;
}

/** How many lengths of shelf are tried. */
const TRIES = 16;

/** Stands boxes in columns, the first one first, so that the whole is shaped like a plot. Gives their middles. */
export function shelve(boxes: readonly Size[], plot: Size): Point[] {
  if (plot.height > plot.width) {
    const turned = ({ width, height }: Size): Size => ({ width: height, height: width });
    return shelve(boxes.map(turned), turned(plot)).map(({ x, y }) => ({ x: y, y: x }));
  }
  const tallest = boxes.reduce((most, { height }) => Math.max(most, height), 0);
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const even = Math.max(tallest, Math.sqrt((area * plot.height) / plot.width));
  const attempts = Array.from({ length: TRIES }, (_, i) =>
    inColumns(boxes, tallest + ((1.5 * even - tallest) * i) / (TRIES - 1)),
  );
  const scaleOf = ({ size }: (typeof attempts)[number]): number =>
    Math.min(plot.width / size.width, plot.height / size.height);
  return attempts.reduce((best, each) => (scaleOf(each) > scaleOf(best) * 1.001 ? each : best))
    .middles;
}

function inColumns(boxes: readonly Size[], limit: number): { middles: Point[]; size: Size } {
  const middles: Point[] = [];
  const size = { width: 0, height: 0 };
  for (let start = 0, end = 0; start < boxes.length; start = end) {
    let [width, height] = [0, 0];
    for (
      ;
      end < boxes.length && (end === start || height + boxes[end]!.height <= limit + 1e-6);
      end++
    ) {
      width = Math.max(width, boxes[end]!.width);
      height += boxes[end]!.height;
    }
    for (let i = start, y = -height / 2; i < end; y += boxes[i++]!.height)
      middles[i] = { x: size.width + width / 2, y: y + boxes[i]!.height / 2 };
    size.width += width;
    size.height = Math.max(size.height, height);
  }
  return { middles, size };
}
