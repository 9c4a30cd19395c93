import { exchange, flow, tree, withChanges } from "../data.ts";
import type { Scenario } from "../scenarios.ts";
import type { Data, Drawn } from "./contender.ts";
import { echartsWith } from "./echarts.ts";
import { framesOf } from "./frames.ts";
import { plainD3 } from "./plain-d3.ts";
import { plotly } from "./plotly.ts";
import { ramify, ramifyFunction } from "./ramify.ts";
import { timeToScreen } from "./time-to-screen.ts";
import { vchart } from "./vchart.ts";

const CONTENDERS = {
  Ramify: ramify,
  "Ramify function": ramifyFunction,
  d3: plainD3,
  "ECharts canvas": echartsWith("canvas"),
  VChart: vchart,
  "ECharts SVG": echartsWith("svg"),
  Plotly: plotly,
};

export type Library = keyof typeof CONTENDERS;

function dataOf({ kind, size, variant }: Scenario, seed: number, names: readonly string[]): Data {
  if (kind === "sankey") return flow(size, seed, names);
  if (kind === "chord") return exchange(size, seed, names);
  return variant === "heat" ? withChanges(tree(size, seed, names), seed) : tree(size, seed, names);
}

function prepare(library: Library, scenario: Scenario, names: readonly string[]) {
  const [first, second] = [dataOf(scenario, 1, names), dataOf(scenario, 2, names)];
  const element = document.getElementById("chart")!;
  let drawn: Drawn;
  const undone = async (work: () => unknown): Promise<number> => {
    const time = await timeToScreen(work);
    await timeToScreen(() => drawn.clear!());
    return time;
  };
  return {
    paint: () =>
      timeToScreen(async () => (drawn = await CONTENDERS[library](element, scenario, first))),
    update: () => timeToScreen(() => drawn.update(second)),
    drill: () => timeToScreen(() => drawn.drill()),
    search: () => drawn.search && undone(() => drawn.search!("ville")),
    select: () => drawn.select && undone(() => drawn.select!()),
    areaError: () => drawn.areaError?.(),
    drillFrames: () => framesOf(() => drawn.drill()),
  };
}

declare global {
  var prepareTrial: typeof prepare;
  var timed: typeof timeToScreen;
  var trial: ReturnType<typeof prepare>;
}

globalThis.prepareTrial = prepare;
globalThis.timed = timeToScreen;
