import { type Block, type Graph, isRing, type Link, type Side } from "./graph";
import { sideRoom } from "./place";
import { CLEARANCE, type Plot, type Scale } from "./scale";
import { Skyline } from "./skyline";

/** Where the middle of a ribbon meets a node, or passes through a column. */
export interface Run {
  x0: number;
  x1: number;
  y: number;
  /** Of the bend that leads here, where it has neighbours: its skew, and how far its two ends slide along the flow. */
  skew?: number;
  slideFrom?: number;
  slideTo?: number;
}

/** A link that runs forwards, bending from each run to the next. Its end runs have no length. */
export interface RibbonRoute {
  kind: "ribbon";
  width: number;
  runs: Run[];
}

/** One end of a loop's middle line: where it meets its node, and where its leg stands. */
export interface Leg {
  x: number;
  y: number;
  legX: number;
}

export interface LoopRoute {
  kind: "loop";
  width: number;
  from: Leg;
  to: Leg;
  trackY: number;
}

export type Route = RibbonRoute | LoopRoute;

/** The share of the gap that a link below all others takes with its open end. The others soon bend across it. */
const LAST_REACH = 0.3;

/** Gives the way of each link, at its index in the input. */
export function routeLinks(graph: Graph, scale: Scale, plot: Plot): (Route | undefined)[] {
  const routes: Route[] = [];
  const loops: Link[] = [];
  graph.links.forEach((link) => {
    if (link.loop) loops.push(link);
    else routes[link.index] = routeRibbon(link, scale, plot);
  });
  if (loops.length) routeLoops(loops, graph, scale, routes);
  return routes;
}

function routeRibbon(link: Link, { unit, gap }: Scale, plot: Plot): RibbonRoute {
  const runs: Run[] = [];
  const stop = (x: number, y: number): Run => ({ x0: x, x1: x, y });
  link.hops.forEach(({ from, to, fromOffset, toOffset }) => {
    const y = from ? from.y0 + fromOffset * unit : 0;
    if (from) runs.push(from === link.source ? stop(from.x1, y) : { x0: from.x0, x1: from.x1, y });
    if (to && to === link.target) runs.push(stop(to.x0, to.y0 + toOffset * unit));
  });
  if (runs.length === 1) {
    const { x0, y } = runs[0]!;
    const length = plot.openLength?.(link.index) ?? gap * (link.isLast ? LAST_REACH : 0.5);
    if (link.source) runs.push(stop(Math.min(plot.width, x0 + length), y));
    else runs.unshift(stop(Math.max(0, x0 - length), y));
  }
  // A copy has no spare room, which thousands of ribbons would add up.
  return { kind: "ribbon", width: link.weight * unit, runs: runs.slice() };
}

/** Lays the tracks from the inside out, each as close to the nodes as those within it allow. */
function routeLoops(loops: Link[], graph: Graph, scale: Scale, routes: Route[]): void {
  const { unit, radius, rooms } = scale;
  const clearance = (block: Block): number => CLEARANCE * rooms[block.column]!.squeeze;
  const edge = (block: Block, side: Side): number => (side < 0 ? -block.y0 : block.y1);
  // Heights are measured outwards, so they are negative on the upper side.
  const outline = (side: Side): Skyline => {
    const skyline = new Skyline(graph.columns.length, -Infinity);
    for (const block of graph.columns.flatMap((column) => column.blocks)) {
      const height = edge(block, side) + sideRoom(block, side, scale) + clearance(block);
      skyline.raise(block.column, block.column, height);
    }
    return skyline;
  };
  const [upper, lower] = [outline(-1), outline(1)];

  for (const link of loops.sort((a, b) => a.loop!.rank - b.loop!.rank)) {
    const [source, target] = [link.source!, link.target!];
    const { side, outset, inset } = link.loop!;
    const { fromOffset, toOffset } = link.hops[0]!;
    const width = link.weight * unit;
    const thickness = width + graph.loopSpacing * unit;
    const base = isRing(link)
      ? edge(source, side) + clearance(source) + outset * unit
      : (side < 0 ? upper : lower).stack(target.column, source.column, thickness);
    const standOff = (weight: number): number => radius + weight * unit + width / 2;
    routes[link.index] = {
      kind: "loop",
      width,
      from: { x: source.x1, y: source.y0 + fromOffset * unit, legX: source.x1 + standOff(outset) },
      to: { x: target.x0, y: target.y0 + toOffset * unit, legX: target.x0 - standOff(inset) },
      trackY: side * (base + width / 2),
    };
  }
}
