import { create, HeadlessHost, readFile, renderToSVG, TreeMap, type Row } from "@ramify/charts";
import * as echarts from "echarts";
import { tree } from "./data.ts";
import { echartsOption } from "./echarts-option.ts";
import { HEIGHT as height, WIDTH as width } from "./page/contender.ts";
import { figure, median, printTable, withRatio } from "./report.ts";

async function time(work: () => unknown): Promise<number> {
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** A treemap as an SVG string, with no browser. */
export async function benchServerSVG(runs: number): Promise<void> {
  const [own, peer]: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    const data = tree(10_000, 1);
    own.push(
      await time(() => renderToSVG({ type: "TreeMap", maxLevels: 3, data }, { width, height })),
    );
    const chart = echarts.init(null, null, { renderer: "svg", ssr: true, width, height });
    peer.push(
      await time(
        () => (chart.setOption(echartsOption("treemap", data)), chart.renderToSVGString()),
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
export async function benchReading(runs: number): Promise<void> {
  const table: string[][] = [];
  for (const rows of [10_000, 100_000, 1_000_000]) {
    const lines = Array.from(
      { length: rows },
      (_, i) => `Group ${i % 20};Team ${i % 997};Item ${i};${i % 89},5 €\n`,
    );
    const bytes = new TextEncoder().encode(`group;team;item;value\n${lines.splice(0).join("")}`);
    const [times, heaps]: [number[], number[]] = [[], []];
    for (let run = 0; run < runs; run++) {
      const chart = create(new HeadlessHost({ width, height }), TreeMap);
      chart.dataFields.levels = ["group", "team", "item"];
      globalThis.gc?.();
      const before = process.memoryUsage().heapUsed;
      times.push(
        await time(() =>
          chart.set("data", readFile(bytes, { valueField: "value" }).data as Row[]).whenReady(),
        ),
      );
      globalThis.gc?.();
      heaps.push((process.memoryUsage().heapUsed - before) / 2 ** 20);
      chart.dispose();
    }
    table.push([rows.toLocaleString("en"), figure(median(times)), figure(median(heaps))]);
  }
  printTable("A CSV file read and drawn in Node", ["Rows", "ms", "Heap, MB"], table);
}
