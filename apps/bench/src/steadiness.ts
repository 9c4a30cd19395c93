import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  createFromConfig,
  HeadlessHost,
  type Box,
  type TreeItem,
  type TreeMap,
} from "@ramify/charts";
import { hierarchy, mean, range, sum, treemap, treemapResquarify, treemapSquarify } from "d3";
import { HEIGHT as height, WIDTH as width } from "./page/contender.ts";
import { figure, printTable, withRatio } from "./report.ts";

/** One period's tiles, by the id of their leaves. */
type Frame = Map<string, Box>;

/** A node of any period, with its size in each. */
interface Node {
  id: string;
  children: Map<string, Node>;
  sizes: number[];
}

const VEGA = join(import.meta.dirname, "../node_modules/vega-datasets/data");
const years = (first: number, last: number): string[] => range(first, last + 1).map(String);

const TABLES: [folder: string | undefined, file: string, dataFields: object][] = [
  [
    process.env.RAMIFY_CORPUS,
    "town-budget.csv",
    { levels: ["LEVEL1", "LEVEL2", "LEVEL3"], period: years(2008, 2018) },
  ],
  [
    process.env.RAMIFY_CORPUS,
    "us-budget-outlays.csv",
    { levels: ["Agency Name", "Bureau Name", "Account Name"], period: years(1962, 2021) },
  ],
  [VEGA, "gapminder.json", { levels: ["cluster", "country"], value: "pop", period: "year" }],
  [VEGA, "jobs.json", { levels: ["sex", "job"], value: "count", period: "year" }],
];

/** Ramify's tiles in each period, and the tree that gives d3 the same sizes. */
async function drawnByRamify(path: string, dataFields: object): Promise<[Frame[], Node]> {
  const chart = createFromConfig<TreeMap>(
    {
      type: "TreeMap",
      maxLevels: 3,
      headers: false,
      negativeKey: { disabled: true },
      dataFields,
      dataSource: { url: `data:text/plain;base64,${readFileSync(path, "base64")}` },
    },
    new HeadlessHost({ width, height }),
  );
  chart.events.on("warning", () => {});
  await chart.whenReady();
  const root: Node = { id: "", children: new Map(), sizes: [] };
  const frames: Frame[] = [];
  for (const [index, period] of chart.periods.entries()) {
    await chart.set("period", period).whenReady();
    const frame: Frame = (frames[index] = new Map());
    const visit = (item: TreeItem, parent: Node): void => {
      const { id, children, percentOfTotal } = item;
      if (!percentOfTotal) return;
      const node = parent.children.get(id) ?? { id, children: new Map(), sizes: [] };
      parent.children.set(id, node);
      node.sizes[index] = Math.max(
        0,
        percentOfTotal - sum(children, (each) => each.percentOfTotal),
      );
      if (!children.length) frame.set(id, item.sprite!.bounds);
      for (const child of children) visit(child, node);
    };
    for (const item of chart.dataItems) visit(item, root);
  }
  chart.dispose();
  return [frames, root];
}

/** Resquarify keeps the cuts of the first period, and so its order. */
function drawnByD3(top: Node, periods: number, keepsCuts: boolean): Frame[] {
  const root = hierarchy(top, (node) => node.children.values());
  const layOut = treemap<Node>()
    .size([width, height])
    .tile(keepsCuts ? treemapResquarify : treemapSquarify);
  return range(periods).map((index) => {
    root.sum(({ sizes }) => sizes[index] ?? 0);
    if (!keepsCuts || !index) root.sort((a, b) => b.value! - a.value!);
    const leaves = layOut(root)
      .leaves()
      .filter(({ value }) => value);
    return new Map(
      leaves.map(({ data, x0, y0, x1, y1 }) => [
        data.id,
        { x: x0, y: y0, width: x1 - x0, height: y1 - y0 },
      ]),
    );
  });
}

const areaOf = (box: Box): number => box.width * box.height;

/** The mean distance that a corner moves in a step, for the tiles that cover a pixel before and after. */
function travelOf(frames: readonly Frame[], weightOf: (tile: Box) => number): number {
  const moves = frames.slice(1).flatMap((frame, i) =>
    [...frame].flatMap(([id, to]) => {
      const from = frames[i]!.get(id);
      if (!from || !(areaOf(from) >= 1 && areaOf(to) >= 1)) return [];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const distances = [dx, dx + to.width - from.width].flatMap((across) =>
        [dy, dy + to.height - from.height].map((down) => Math.hypot(across, down)),
      );
      return { distance: mean(distances)!, weight: weightOf(to) };
    }),
  );
  return (
    sum(moves, ({ distance, weight }) => distance * weight) / sum(moves, ({ weight }) => weight)
  );
}

/** A tile's longer side over its shorter, weighted by its area, is its longer side squared. */
function aspectOf(frames: readonly Frame[]): number {
  const tiles = frames.flatMap((frame) => [...frame.values()].filter(areaOf));
  return sum(tiles, (box) => Math.max(box.width, box.height) ** 2) / sum(tiles, areaOf);
}

/** The most square pixels by which a tile of one layout differs from the same of another. */
function areaError(frames: readonly Frame[], others: readonly Frame[]): number {
  let worst = 0;
  others.forEach((other, i) => {
    for (const [id, box] of other) {
      const own = frames[i]!.get(id);
      if (own && areaOf(box) >= 1) worst = Math.max(worst, Math.abs(areaOf(own) - areaOf(box)));
    }
  });
  return worst;
}

/** How far tiles travel from one period to the next, and how square they stay. No figure depends on the machine. */
export async function benchSteadiness(): Promise<void> {
  const [travels, aspects]: [string[][], string[][]] = [[], []];
  for (const [folder, file, dataFields] of TABLES) {
    if (!folder) continue;
    const [own, tree] = await drawnByRamify(join(folder, file), dataFields);
    const peers = [false, true].map((keepsCuts) => drawnByD3(tree, own.length, keepsCuts));
    for (const [name, weightOf] of [
      [file, () => 1],
      [`${file}, by area`, areaOf],
    ] as const) {
      const travel = travelOf(own, weightOf);
      travels.push([
        name,
        figure(travel),
        ...peers.map((peer) => withRatio(travelOf(peer, weightOf), travel)),
      ]);
    }
    const ratios = [own, ...peers].map((frames) => figure(aspectOf(frames)));
    aspects.push([file, ...ratios, areaError(own, peers[0]!).toFixed(2)]);
  }
  const header = ["", "Ramify", "treemapSquarify", "treemapResquarify"];
  printTable("Mean travel of a tile's corners in a step, px", header, travels);
  printTable("Mean aspect ratio by area", [...header, "Ramify's worst area error, px²"], aspects);
}
