import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { QUIET_FLAGS } from "e2e/browser-flags";
import type { Kind } from "./data.ts";
import { HEIGHT, WIDTH } from "./page/contender.ts";
import type { Library } from "./page/index.ts";

export interface Scenario {
  kind: Kind;
  size: number;
}

/** Milliseconds, but megabytes for the heap. What took over the time limit is infinite. */
export type Figures = Partial<Record<"paint" | "heap" | "hover" | "update" | "drill", number>>;

export const TIME_LIMIT = 45_000;
const HOVERS = 20;

const SCRIPTS: Record<Library, string[]> = {
  Ramify: ["@ramify/charts/dist/ramify.umd.js"],
  d3: ["d3/dist/d3.min.js", "d3-sankey/dist/d3-sankey.min.js"],
  "ECharts canvas": ["echarts/dist/echarts.min.js"],
  "ECharts SVG": ["echarts/dist/echarts.min.js"],
  Plotly: ["plotly.js-dist-min/plotly.min.js"],
};

export const LIBRARIES = Object.keys(SCRIPTS) as Library[];

/** One library draws one scenario, in a browser of its own that can be ended if it hangs. */
export async function runTrial(
  library: Library,
  scenario: Scenario,
  screenshot?: string,
): Promise<Figures> {
  const server = await chromium.launchServer({
    executablePath: process.env.RAMIFY_CHROMIUM,
    args: QUIET_FLAGS,
    host: "127.0.0.1",
  });
  const figures: Figures = {};
  try {
    const page = await (
      await chromium.connect(server.wsEndpoint())
    ).newPage({ viewport: { width: WIDTH, height: HEIGHT } });
    await page.setContent(
      `<body style="margin: 0; font-family: sans-serif"><div id="chart" style="width: ${WIDTH}px; height: ${HEIGHT}px"></div>`,
    );
    for (const file of SCRIPTS[library])
      await page.addScriptTag({ path: join(import.meta.dirname, "../node_modules", file) });
    await page.addScriptTag({ path: join(import.meta.dirname, "page.iife.js") });
    await page.evaluate(
      ([library, { kind, size }]) => void (globalThis.trial = prepareTrial(library, kind, size)),
      [library, scenario] as const,
    );

    for (const [name, measure] of await stepsOf(page, scenario)) {
      const timeout = new Promise<number>((resolve) =>
        setTimeout(resolve, TIME_LIMIT, Infinity).unref(),
      );
      if ((figures[name] = await Promise.race([measure(), timeout])) === Infinity) break;
      if (name === "paint" && screenshot) await page.screenshot({ path: screenshot });
    }
  } finally {
    await server.kill();
  }
  return figures;
}

async function stepsOf(
  page: Page,
  { kind }: Scenario,
): Promise<[keyof Figures, () => Promise<number>][]> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const scriptTime = async (): Promise<number> =>
    1000 *
    (await devtools.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "ScriptDuration",
    )!.value;
  const heap = async (): Promise<number> => {
    await devtools.send("HeapProfiler.collectGarbage");
    return (await devtools.send("Runtime.getHeapUsage")).usedSize / 2 ** 20;
  };
  const hover = async (): Promise<number> => {
    const before = await scriptTime();
    for (let i = 0; i < HOVERS; i++) {
      await page.mouse.move(WIDTH / 2 + 320 * Math.cos(i), HEIGHT / 2 + 320 * Math.sin(i));
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
    }
    return ((await scriptTime()) - before) / HOVERS;
  };
  const empty = await heap();
  const steps: [keyof Figures, () => Promise<number>][] = [
    ["paint", () => page.evaluate(() => trial.paint())],
    ["heap", async () => (await heap()) - empty],
    ["hover", hover],
    ["update", () => page.evaluate(() => trial.update())],
    ["drill", () => page.evaluate(() => trial.drill())],
  ];
  return kind === "treemap" || kind === "sunburst" ? steps : steps.slice(0, -1);
}
