import type { Page } from "@playwright/test";
import { LIBRARIES } from "./libraries.ts";
import { median } from "./median.ts";
import { NAMES } from "./names.ts";
import type {} from "./page/periods.ts";
import { figure, printTable, withRatio } from "./report.ts";
import { withPage } from "./trial.ts";

const ENTRIES = ["Ramify", "ECharts canvas"] as const;
const STEPS = 10;

const MEASURES = {
  paint: "First paint, ms",
  step: "A step, ms",
  frame: "Median frame while playing, in idle frames",
  longestFrame: "Longest frame while playing, in idle frames",
  rows: "Heap of the rows, MB",
  heap: "Further heap after the steps, MB",
};

type Figures = Partial<Record<keyof typeof MEASURES, number>>;

async function measure(page: Page, library: (typeof ENTRIES)[number]): Promise<Figures> {
  const devtools = await page.context().newCDPSession(page);
  const heapNow = async (): Promise<number> => {
    await devtools.send("HeapProfiler.collectGarbage");
    return (await devtools.send("Runtime.getHeapUsage")).usedSize / 2 ** 20;
  };
  const empty = await heapNow();
  await page.evaluate(
    ([library, names]) => void (globalThis.periodTrial = preparePeriods(library, names)),
    [library, NAMES] as const,
  );
  const withRows = await heapNow();
  const paint = await page.evaluate(() => periodTrial.paint());
  const steps: number[] = [];
  for (let period = 1; period <= STEPS; period++)
    steps.push(await page.evaluate((period) => periodTrial.step(period), period));
  const figures = {
    paint,
    step: median(steps),
    rows: withRows - empty,
    heap: (await heapNow()) - withRows,
  };
  const frames = await page.evaluate(() => periodTrial.play());
  if (!frames) return figures;
  const idle = median(frames.idle)!;
  return {
    ...figures,
    frame: median(frames.moving)! / idle,
    longestFrame: Math.max(...frames.moving) / idle,
  };
}

/** Steps through a long table with each library in turn, and prints the medians. */
export async function benchPeriods(runs: number): Promise<void> {
  const results = ENTRIES.map((): Figures[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, library] of ENTRIES.entries()) {
      const scripts = [...LIBRARIES[library].scripts, "periods.iife.js"];
      results[index]!.push(
        await withPage(library, scripts, { kind: "treemap", size: 1 }, (page) =>
          measure(page, library),
        ),
      );
    }
  }
  const rows = (Object.entries(MEASURES) as [keyof Figures, string][]).map(([key, title]) => {
    const [own, peer] = results.map((all) => median(all.flatMap((each) => each[key] ?? [])));
    return [title, figure(own), withRatio(peer, own)];
  });
  printTable("Fifty periods of 10,000 leaves", ["", ...ENTRIES], rows);
}
