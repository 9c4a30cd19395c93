import { setImmediate, setTimeout } from "node:timers/promises";
import {
  create,
  createFromConfig,
  HeadlessHost,
  journeys,
  readFile,
  renderToSVG,
  TreeMap,
  type Chart,
  type Row,
} from "@ramify/charts";
import * as echarts from "echarts";
import { flow, tree, uniform } from "./data.ts";
import { echartsOption } from "./echarts-option.ts";
import { HEIGHT as height, WIDTH as width } from "./page/contender.ts";
import { median } from "./median.ts";
import { NAMES } from "./names.ts";
import { figure, printTable, withRatio } from "./report.ts";
import { time } from "./time.ts";

/** The engine may hold a disposed chart for a while, which would count against the heap of the next. */
async function collected(chart: WeakRef<Chart>): Promise<void> {
  for (let tries = 0; tries < 100; tries++) {
    await setTimeout(100);
    globalThis.gc?.();
    if (!chart.deref()) return;
  }
  throw new Error("A disposed chart stays in the heap. It leaks, or Node lacks --expose-gc.");
}

/** The median time to make and draw a chart, and the heap that it then holds. */
async function cost(runs: number, make: () => Chart): Promise<{ ms: number; megabytes: number }> {
  const [times, heaps]: [number[], number[]] = [[], []];
  const heap = (): number => (globalThis.gc?.(), process.memoryUsage().heapUsed / 2 ** 20);
  const measure = async (): Promise<WeakRef<Chart>> => {
    const before = heap();
    let chart!: Chart;
    times.push(await time(() => (chart = make()).whenReady()));
    heaps.push(heap() - before);
    chart.dispose();
    return new WeakRef(chart);
  };
  for (let run = 0; run < runs; run++) await collected(await measure());
  return { ms: median(times)!, megabytes: median(heaps)! };
}

/** A treemap as an SVG string, with no browser. */
async function benchServerSVG(runs: number): Promise<void> {
  const [own, peer]: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    const data = tree(10_000, 1, NAMES);
    own.push(
      await time(() => renderToSVG({ type: "TreeMap", maxLevels: 3, data }, { width, height })),
    );
    const chart = echarts.init(null, null, { renderer: "svg", ssr: true, width, height });
    peer.push(
      await time(
        () => (
          chart.setOption(echartsOption({ kind: "treemap", size: 10_000 }, data)),
          chart.renderToSVGString()
        ),
      ),
    );
    chart.dispose();
  }
  printTable(
    "SVG in Node, ms",
    ["", "Ramify", "ECharts"],
    [["treemap 10,000", figure(median(own)), withRatio(median(peer), median(own))]],
  );
}

/** From the bytes of a CSV file to a drawn chart, at sizes ten times apart. */
async function benchReading(runs: number): Promise<void> {
  const table: string[][] = [];
  for (const rows of [10_000, 100_000, 1_000_000]) {
    const lines = Array.from(
      { length: rows },
      (_, i) => `Group ${i % 20};Team ${i % 997};Item ${i};${i % 89},5 €\n`,
    );
    const bytes = new TextEncoder().encode(`group;team;item;value\n${lines.splice(0).join("")}`);
    const { ms, megabytes } = await cost(runs, () => {
      const chart = create(new HeadlessHost({ width, height }), TreeMap);
      chart.dataFields.levels = ["group", "team", "item"];
      return chart.set("data", readFile(bytes, { valueField: "value" }).data as Row[]);
    });
    table.push([rows.toLocaleString("en"), figure(ms), figure(megabytes)]);
  }
  printTable("A CSV file read and drawn in Node", ["Rows", "ms", "Heap, MB"], table);
}

const AS_A_CHART_ASKS = { valueField: "value", subtotals: "keep" } as const;

/** What the search for totals adds to reading a million rows, from their bytes to the model. */
async function benchSubtotals(runs: number): Promise<void> {
  const table: string[][] = [];
  for (const hasTotals of [false, true]) {
    const lines = ["group,team,item,value"];
    for (let team = 0; lines.length <= 1_000_000; team++) {
      const names = `Group ${Math.floor(team / 100)},Team ${team}`;
      const values = Array.from({ length: 99 }, (_, i) => 1 + ((team * 31 + i * i) % 997));
      values.forEach((value, i) => lines.push(`${names},Item ${i},${value}`));
      if (hasTotals) lines.push(`${names},Total,${values.reduce((a, b) => a + b)}`);
    }
    const bytes = new TextEncoder().encode(lines.splice(0).join("\n"));
    const times = { keep: [] as number[], auto: [] as number[] };
    for (let run = 0; run < runs; run++) {
      const order = ["keep", "auto"] as const;
      for (const subtotals of run % 2 ? order.toReversed() : order) {
        await setImmediate();
        const chart = create(new HeadlessHost({ width, height }), TreeMap);
        chart.set("subtotals", subtotals).dataFields.levels = ["group", "team", "item"];
        chart.events.on("warning", () => {});
        const read = (): unknown =>
          chart.set("data", readFile(bytes, AS_A_CHART_ASKS).data as Row[]).dataItems;
        times[subtotals].push(await time(read));
        chart.dispose();
      }
    }
    const [keep, auto] = [median(times.keep), median(times.auto)];
    table.push([hasTotals ? "One in 100 rows" : "None", figure(auto), withRatio(keep, auto)]);
  }
  printTable("1,000,000 rows read in Node, ms", ["Subtotals", "Sought", "Kept"], table);
}

/** A shuffled log with ISO times, eight events to a user, at sizes ten times apart. */
async function benchJourneys(runs: number): Promise<void> {
  const table: string[][] = [];
  for (const size of [10_000, 100_000, 1_000_000]) {
    const random = uniform(1);
    const events = Array.from({ length: size }, () => ({
      user: `user ${Math.floor((random() * size) / 8)}`,
      at: new Date(1.7e12 + random() * 7.2e6).toISOString(),
      page: `Page ${Math.floor(random() ** 3 * 40)}`,
    }));
    const options = { case: "user", time: "at", step: "page", gap: "30m" } as const;
    const times: number[] = [];
    for (let run = 0; run <= runs; run++) times.push(await time(() => journeys(events, options)));
    const ms = median(times.slice(1))!;
    table.push([size.toLocaleString("en"), figure(ms), ((ms / size) * 1000).toFixed(1)]);
  }
  printTable("Journeys from a log, in Node", ["Events", "ms", "µs an event"], table);
}

const nested = (size: number): object => tree(size, 1, NAMES);
const flat = (size: number): object =>
  tree(size, 1, NAMES).flatMap((group) => group.children!.flatMap((team) => team.children!));

const GROWTH: [name: string, config: object, data: (size: number) => object, size: number][] = [
  ["treemap", { type: "TreeMap", maxLevels: 3 }, nested, 10_000],
  ["treemap, one level", { type: "TreeMap" }, flat, 10_000],
  ["sunburst", { type: "Sunburst" }, nested, 10_000],
  ["partition", { type: "Partition" }, nested, 10_000],
  ["pack", { type: "Pack" }, nested, 10_000],
  ["pack, one level", { type: "Pack" }, flat, 10_000],
  ["tree", { type: "Tree" }, nested, 10_000],
  ["sankey", { type: "SankeyDiagram" }, (size) => flow(size, 1, NAMES), 5000],
  ["force", { type: "ForceDirectedTree", series: [{ settleFirst: true }] }, nested, 2000],
];

/** What ten times the data costs. Warm code and no painting leave no fixed cost to flatter it. */
async function benchGrowth(runs: number): Promise<void> {
  const table: string[][] = [];
  for (const [name, config, dataOf, size] of GROWTH) {
    const costAt = (count: number): ReturnType<typeof cost> => {
      const data = dataOf(count);
      return cost(runs, () =>
        createFromConfig({ ...config, data }, new HeadlessHost({ width, height })),
      );
    };
    await costAt(size);
    const [small, large] = [await costAt(size), await costAt(10 * size)];
    const step = (key: keyof typeof small): string =>
      `${figure(small[key])} → ${figure(large[key])} (${(large[key] / small[key]).toFixed(1)})`;
    table.push([`${name} ${size.toLocaleString("en")}`, step("ms"), step("megabytes")]);
  }
  printTable("Ten times the data, in Node", ["From", "ms", "Heap, MB"], table);
}

export const NODE_ROWS: Record<string, (runs: number) => Promise<void>> = {
  "node svg": benchServerSVG,
  "node growth": benchGrowth,
  "node reading": benchReading,
  "node subtotals": benchSubtotals,
  "node journeys": benchJourneys,
};
