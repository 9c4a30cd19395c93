import { componentsOf, shelve, split, type Subgraph } from "./components";
import { DEFAULTS, DENSITY } from "./forces";
import { neighboursOf, type Graph, type GraphLink, type Point, type Size } from "./graph";
import { Simulation, type SimulationOptions } from "./simulation";
import { stressStart } from "./stress";

/** Work that pauses often, each time with the number of nodes that it has dealt with since the last. */
export type Work<Result> = Generator<number, Result>;

/** A component of more nodes is laid out by its communities alone, with no run of forces over all of it. */
const MOST_REFINED = 1500;
/** Under this many nodes, a component has no communities worth parting. */
const FEWEST_CLUSTERED = 24;
/** Of the links between communities, each keeps its strongest few. The rest would only pull all together. */
const TIES = 3;
const CLUSTER_GAP = 20;
const TICKS = { community: 30, refining: 70, small: 60 };
const STRENGTHS = {
  centerStrength: DEFAULTS.centerStrength,
  manyBodyStrength: DEFAULTS.manyBodyStrength,
};
const SQUARE = { width: 1, height: 1 };

/**
 * Places a network from the small to the large: each community by itself, the communities of a component
 * against each other, and the components side by side. The radii count as they are, so nothing overlaps.
 */
export function* compose(graph: Graph, plot: Size): Work<Point[]> {
  const components = split(graph, componentsOf(neighboursOf(graph)));
  const share = components[0]!.nodes.length / graph.nodes.length;
  // The largest leaves the others their room beside it.
  const shape =
    plot.width > plot.height
      ? { ...plot, width: plot.width * share }
      : { ...plot, height: plot.height * share };
  const laidOut: Point[][] = [];
  for (const component of components)
    laidOut.push(yield* placeComponent(component, !laidOut.length && share > 0.6 ? shape : SQUARE));

  const boxes = components.map((component, i) => boxOf(component, laidOut[i]!));
  const order = [...boxes.keys()].sort((a, b) => boxes[b]!.width - boxes[a]!.width);
  const places: Point[] = [];
  shelve(
    order.map((i) => boxes[i]!),
    plot,
  ).forEach((middle, rank) => {
    const i = order[rank]!;
    moveInto(places, components[i]!, laidOut[i]!, {
      x: middle.x - boxes[i]!.x,
      y: middle.y - boxes[i]!.y,
    });
  });
  return places;
}

/** Links between two communities are longer and weaker, so that forces leave the communities apart. */
export function loosened({ nodes, links }: Graph): GraphLink[] {
  return links.map((link) =>
    nodes[link.source]!.group === nodes[link.target]!.group
      ? link
      : { ...link, distance: link.distance * 1.6, strength: link.strength * 0.35 },
  );
}

/** Where the nodes of one component start: by their communities or, if it is small and has cycles, by their distances. */
export function* clusteredStart(graph: Graph, shape: Size): Work<Point[] | undefined> {
  const { nodes, links } = graph;
  if (nodes.length < FEWEST_CLUSTERED) {
    const isTangled =
      links.length >= nodes.length && !componentsOf(neighboursOf(graph)).some(Boolean);
    if (!isTangled) return undefined;
    yield nodes.length;
    return stressStart(graph, shape);
  }
  const communities = split(
    graph,
    nodes.map(({ group }) => group),
  );
  if (communities.length < 2) return undefined;

  return yield* gather(graph, communities, shape, { ticks: TICKS.community, gap: 0 });
}

/** Places the nodes of each label together, and leaves room between the groups for outlines and names. */
export function composeClusters(
  graph: Graph,
  labels: readonly unknown[],
  plot: Size,
): Work<Point[]> {
  const free = { ...graph, nodes: graph.nodes.map(({ radius }) => ({ radius })) };
  return gather(free, split(free, labels), plot, { gap: CLUSTER_GAP });
}

/** Lays each part out by itself, and the parts as discs. `gap` is about the pixels kept around each, in a plot of `shape`. */
function* gather(
  graph: Graph,
  parts: readonly Subgraph[],
  shape: Size,
  { ticks, gap }: { ticks?: number; gap: number },
): Work<Point[]> {
  const inside: Point[][] = [];
  for (const part of parts) {
    inside.push(yield* run(part, SQUARE, DENSITY.crowded, { ticks }));
    yield part.nodes.length;
  }
  const discs = parts.map((part, i) => discOf(part, inside[i]!));
  const area = discs.reduce((sum, { radius }) => sum + (4 * radius ** 2) / DENSITY.packed, 0);
  // A graph that outgrows the plot is scaled down, and its gaps with it.
  const room = gap * Math.max(1, Math.sqrt(area / (shape.width * shape.height)));
  const nodes = discs.map(({ radius }) => ({ radius: radius + room }));
  const coarse = { nodes, links: tiesBetween(graph, parts) };
  const middles = yield* run(coarse, shape, DENSITY.packed, { manyBodyStrength: -5 });
  const places: Point[] = [];
  parts.forEach((part, i) =>
    moveInto(places, part, inside[i]!, {
      x: middles[i]!.x - discs[i]!.x,
      y: middles[i]!.y - discs[i]!.y,
    }),
  );
  return places;
}

function* placeComponent(graph: Graph, shape: Size): Work<Point[]> {
  const { length } = graph.nodes;
  const start = length > 1 ? yield* clusteredStart(graph, shape) : [{ x: 0, y: 0 }];
  if (!start || length === 1) yield length;
  if (start && (length === 1 || length > MOST_REFINED)) return start;
  const ticks = start
    ? TICKS.refining
    : length > MOST_REFINED
      ? undefined
      : Math.min(TICKS.small, 10 * length);
  return yield* run({ nodes: graph.nodes, links: loosened(graph) }, shape, DENSITY.crowded, {
    ticks,
    start,
  });
}

/** Brings a graph to rest in a plot of some shape, of which it covers a share. */
function* run(
  graph: Graph,
  shape: Size,
  density: number,
  options: Partial<SimulationOptions>,
): Work<Point[]> {
  const area = (4 * graph.nodes.reduce((sum, { radius }) => sum + radius ** 2, 0)) / density;
  const scale = Math.sqrt(area / (shape.width * shape.height));
  const plot = { width: shape.width * scale, height: shape.height * scale };
  const simulation = new Simulation(graph, {
    ...STRENGTHS,
    velocityDecay: DEFAULTS.velocityDecay,
    plot,
    ...options,
  });
  while (!simulation.atRest) {
    simulation.tick();
    yield 0;
  }
  return simulation.places();
}

function tiesBetween({ links }: Graph, communities: readonly Subgraph[]): GraphLink[] {
  const of: number[] = [];
  communities.forEach(({ indices }, community) =>
    indices.forEach((index) => (of[index] = community)),
  );
  const counts = communities.map(() => new Map<number, number>());
  for (const { source, target } of links) {
    const [a, b] = [of[source]!, of[target]!];
    if (a === b) continue;
    counts[a]!.set(b, (counts[a]!.get(b) ?? 0) + 1);
    counts[b]!.set(a, counts[a]!.get(b)!);
  }
  return counts.flatMap((ties, source) =>
    [...ties]
      .sort((a, b) => b[1] - a[1])
      .slice(0, TIES)
      .map(([target]) => ({ source, target, distance: 1.1, strength: DEFAULTS.strength })),
  );
}

/** The box around a graph's bubbles, by its middle, with a bubble's radius to spare. */
function boxOf({ nodes }: Graph, places: readonly Point[]): Point & Size {
  const spare = nodes.reduce((least, { radius }) => Math.min(least, radius), Infinity);
  const extent = (axis: keyof Point): [middle: number, length: number] => {
    const low = places.reduce(
      (least, place, i) => Math.min(least, place[axis] - nodes[i]!.radius),
      Infinity,
    );
    const high = places.reduce(
      (most, place, i) => Math.max(most, place[axis] + nodes[i]!.radius),
      -Infinity,
    );
    return [(low + high) / 2, high - low + spare];
  };
  const [[x, width], [y, height]] = [extent("x"), extent("y")];
  return { x, y, width, height };
}

function discOf(graph: Graph, places: readonly Point[]): Point & { radius: number } {
  const { x, y } = boxOf(graph, places);
  const reach = (place: Point, i: number): number =>
    Math.hypot(place.x - x, place.y - y) + graph.nodes[i]!.radius;
  return { x, y, radius: places.reduce((most, place, i) => Math.max(most, reach(place, i)), 0) };
}

function moveInto(
  all: Point[],
  { indices }: Subgraph,
  places: readonly Point[],
  shift: Point,
): void {
  places.forEach(({ x, y }, i) => (all[indices[i]!] = { x: x + shift.x, y: y + shift.y }));
}
