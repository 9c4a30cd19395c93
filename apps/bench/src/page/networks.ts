import type * as Charts from "@ramify/charts";
import * as d3 from "d3";
import { MultiUndirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import { clustered, GROUP_SIZE, type Tie } from "../data.ts";
import { median } from "../median.ts";
import { framesOf } from "./frames.ts";

declare const Ramify: typeof Charts;

const [ROUNDS, NEAREST] = [300, 10];

interface Place {
  id: string;
  x: number;
  y: number;
}

/** Each brings a network to rest, and returns what reads the places. The peers draw nothing. */
const LAYOUTS = {
  async Ramify(ties: Tie[]): Promise<() => Place[]> {
    const chart = Ramify.create("chart", Ramify.ForceDirectedTree);
    chart.data = ties as unknown as Charts.Row[];
    await chart.whenReady();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return () =>
      idsOf(ties).map((id) => {
        const { x, y, width } = chart.find(id)!.sprite!.bounds;
        return { id, x: x + width / 2, y: y + width / 2 };
      });
  },
  d3(ties: Tie[]): () => Place[] {
    const nodes = idsOf(ties).map((id) => ({ id }) as Place);
    d3.forceSimulation(nodes)
      .force(
        "link",
        d3.forceLink<Place, Tie>(ties).id(({ id }) => id),
      )
      .force("charge", d3.forceManyBody())
      .force("center", d3.forceCenter())
      .stop()
      .tick(ROUNDS);
    return () => nodes;
  },
  ForceAtlas2(ties: Tie[]): () => Place[] {
    const graph = new MultiUndirectedGraph<Place>();
    const random = d3.randomLcg(1);
    for (const id of idsOf(ties)) graph.addNode(id, { id, x: random(), y: random() });
    for (const { source, target } of ties) graph.addEdge(source, target);
    forceAtlas2.assign(graph, { iterations: ROUNDS, settings: forceAtlas2.inferSettings(graph) });
    return () => graph.mapNodes((_, place) => place);
  },
};

export type NetworkLibrary = keyof typeof LAYOUTS;
export type NetworkFigures = Record<"time" | "purity" | "frame" | "longestFrame", number>;

function idsOf(ties: readonly Tie[]): string[] {
  return [...new Set(ties.flatMap(({ source, target }) => [source, target]))];
}

/** The share of a node's nearest neighbours in the picture that are in its own group. */
function purityOf(places: readonly Place[]): number {
  const groupOf = ({ id }: Place): number => Math.floor(Number(id.slice(1)) / GROUP_SIZE);
  const tree = d3.quadtree(
    [...places],
    ({ x }) => x,
    ({ y }) => y,
  );
  return d3.mean(places, (place) => {
    const near = d3.range(NEAREST + 1).map(() => {
      const next = tree.find(place.x, place.y)!;
      tree.remove(next);
      return next;
    });
    tree.addAll(near);
    return d3.mean(
      near.filter((each) => each !== place),
      (each) => +(groupOf(each) === groupOf(place)),
    );
  })!;
}

async function layOut(library: NetworkLibrary, size: number): Promise<NetworkFigures> {
  const ties = clustered(size);
  let time = 0;
  let places = (): Place[] => [];
  const { idle, moving } = await framesOf(async () => {
    const start = performance.now();
    places = await LAYOUTS[library](ties);
    time = performance.now() - start;
  });
  const [frame, longestFrame] = [median(moving)!, Math.max(...moving)].map(
    (each) => each / median(idle)!,
  ) as [number, number];
  return { time, purity: purityOf(places()), frame, longestFrame };
}

declare global {
  var layOutNetwork: typeof layOut;
}

globalThis.layOutNetwork = layOut;
