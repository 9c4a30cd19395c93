import { componentsOf } from "./components";
import { clusteredStart, compose, composeClusters, loosened, type Work } from "./compose";
import { DEFAULTS, type Strengths } from "./forces";
import { neighboursOf, type Graph, type Point, type Size } from "./graph";
import { Simulation, type SimulationOptions } from "./simulation";

/** With more nodes, a network is composed out of sight, and is not left to the forces. */
const MOST_WATCHED = 300;
/** The share of the plot's ellipse that a small network is spread over, and the most room for one bubble. */
const [SPREAD, MOST_PADDING] = [0.24, 44];
/** However crowded the plot, a bubble keeps this share of the mean radius free, so that links show. */
const LEAST_PADDING = 0.3;

/** Whether a network is put together from its parts, and then holds that shape. Other forces are the user's to see. */
export function isComposed(graph: Graph, { centerStrength, manyBodyStrength }: Strengths): boolean {
  if (centerStrength !== DEFAULTS.centerStrength || manyBodyStrength !== DEFAULTS.manyBodyStrength)
    return false;
  return graph.nodes.length > MOST_WATCHED || componentsOf(neighboursOf(graph)).some(Boolean);
}

/** Gives each bubble room around itself, so that a small network fills the plot, and its names fit between. */
export function padded({ nodes, links }: Graph, { width, height }: Size): Graph {
  const mean = (power: number): number =>
    nodes.reduce((sum, { radius }) => sum + radius ** power, 0) / nodes.length;
  const [radius, square] = [mean(1), mean(2)];
  const wanted =
    Math.sqrt(Math.max(0, radius ** 2 - square + (SPREAD * width * height) / 4 / nodes.length)) -
    radius;
  const padding = Math.max(LEAST_PADDING * radius, Math.min(MOST_PADDING, wanted));
  return { nodes: nodes.map((node) => ({ ...node, radius: node.radius + padding })), links };
}

/** Finds the number of each node's community, with pauses. */
export type GroupFinder = () => Generator<void, readonly number[]>;

export function* grouped(
  graph: Graph,
  findGroups: GroupFinder | undefined,
): Generator<void, Graph> {
  if (!findGroups) return graph;
  const groups = yield* findGroups();
  return { ...graph, nodes: graph.nodes.map((node, i) => ({ ...node, group: groups[i] })) };
}

/** Makes the simulation of a network that has no places yet. It pauses with its progress, from 0 to 1. */
export function* startNetwork(
  bare: Graph,
  options: SimulationOptions,
  findGroups?: GroupFinder,
): Generator<number | void, Simulation> {
  const graph = yield* grouped(bare, findGroups);
  const holds = isComposed(graph, options);
  const work = holds ? compose(graph, options.plot) : clusteredStart(graph, options.plot);
  const start = yield* withProgress(work, graph);
  return new Simulation({ ...graph, links: loosened(graph) }, { ...options, start, holds });
}

/** The same for any graph whose nodes are to lie with those of the same label. */
export function* startClusters(
  graph: Graph,
  labels: readonly unknown[],
  options: SimulationOptions,
): Generator<number | void, Simulation> {
  const start = yield* withProgress(composeClusters(graph, labels, options.plot), graph);
  return new Simulation(graph, { ...options, start, holds: true });
}

function* withProgress(
  work: Work<Point[] | undefined>,
  { nodes }: Graph,
): Generator<number, Point[] | undefined> {
  for (let done = 0, step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield (done += step.value) / nodes.length;
  }
}
