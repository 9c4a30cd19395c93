import { join } from "node:path";
import { chromium, type Browser, type Page } from "@playwright/test";
import { QUIET_FLAGS } from "e2e/browser-flags";
import { FROM_SOURCES, LIBRARIES } from "./libraries.ts";
import { median } from "./median.ts";
import { NAMES } from "./names.ts";
import { HEIGHT, WIDTH } from "./page/contender.ts";
import type { Library } from "./page/index.ts";
import { untilQuiet } from "./quiet.ts";
import type { Scenario } from "./scenarios.ts";

type Step = "paint" | "heap" | "hover" | "update" | "drill" | "search" | "select" | "error";

/**
 * Milliseconds, but megabytes for the heap, idle frames for a frame, and a count of `frames`. What
 * took over the time limit is infinite.
 */
export type Figures = Partial<Record<Step | "frame" | "longestFrame" | "frames", number>>;

export interface TrialOptions {
  /** Takes Ramify from its sources, and not the script that is shipped. */
  fromSources: boolean;
  /** Stops after the first paint. */
  paintOnly: boolean;
  screenshot?: string;
}

export const TIME_LIMIT = 45_000;
export const PAGE = `<meta charset="utf-8"><body style="margin: 0; font-family: sans-serif"><div id="chart" style="width: ${WIDTH}px; height: ${HEIGHT}px"></div>`;
const HOVERS = 20;

/** One library draws one scenario. */
export function runTrial(
  library: Library,
  scenario: Scenario,
  { fromSources, paintOnly, screenshot }: TrialOptions,
): Promise<Figures> {
  const scripts =
    library.startsWith("Ramify") && fromSources ? [FROM_SOURCES] : LIBRARIES[library].scripts;
  return withPage(library, scripts, scenario, async (page) => {
    const shoot = async (): Promise<unknown> => screenshot && page.screenshot({ path: screenshot });
    if (scenario.variant === "animated") {
      const figures = await inTime(animatedDrill(page), { frame: Infinity });
      if (figures.frame !== Infinity) await shoot();
      return figures;
    }
    const figures: Figures = {};
    for (const [name, measure] of await stepsOf(page, scenario)) {
      if ((figures[name] = await inTime(measure(), Infinity)) === Infinity) break;
      if (name === "paint") await shoot();
      if (paintOnly) break;
    }
    return figures;
  });
}

/** Sets a trial up in a browser of its own. */
export function withPage<Result>(
  library: Library,
  scripts: readonly string[],
  scenario: Scenario,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  return withBrowser(async (page, browser) => {
    await page.setContent(PAGE);
    for (const file of [...scripts, "page.iife.js"]) await addScript(page, file);
    await page.evaluate(
      ([library, scenario, names]) =>
        void (globalThis.trial = prepareTrial(library, scenario, names)),
      [library, scenario, NAMES] as const,
    );
    await untilQuiet(browser);
    return use(page);
  });
}

/** Starts a browser that can be ended if it hangs. */
export async function withBrowser<Result>(
  use: (page: Page, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const server = await chromium.launchServer({
    executablePath: process.env.RAMIFY_CHROMIUM,
    args: QUIET_FLAGS,
    host: "127.0.0.1",
  });
  try {
    const browser = await chromium.connect(server.wsEndpoint());
    const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
    return await use(page, browser);
  } finally {
    await server.kill();
  }
}

export async function addScript(page: Page, file: string): Promise<void> {
  await page.addScriptTag({ path: join(import.meta.dirname, file) });
}

export function inTime<Result>(work: Promise<Result>, otherwise: Result): Promise<Result> {
  const timeout = new Promise<Result>((resolve) =>
    setTimeout(resolve, TIME_LIMIT, otherwise).unref(),
  );
  return Promise.race([work, timeout]);
}

async function animatedDrill(page: Page): Promise<Figures> {
  await page.evaluate(() => trial.paint());
  const { idle, moving } = await page.evaluate(() => trial.drillFrames());
  const unit = median(idle)!;
  return {
    frame: median(moving)! / unit,
    longestFrame: Math.max(...moving) / unit,
    frames: moving.length,
  };
}

async function stepsOf(
  page: Page,
  { kind }: Scenario,
): Promise<[Step, () => Promise<number | undefined>][]> {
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
  const steps: [Step, () => Promise<number | undefined>][] = [
    ["paint", () => page.evaluate(() => trial.paint())],
    ["heap", async () => (await heap()) - empty],
    ["hover", hover],
    ["update", () => page.evaluate(() => trial.update())],
  ];
  if (kind === "voronoi")
    steps.splice(1, 0, ["error", () => page.evaluate(() => trial.areaError())]);
  const ofTrees: typeof steps = [
    ["search", () => page.evaluate(() => trial.search())],
    ["select", () => page.evaluate(() => trial.select())],
    ["drill", () => page.evaluate(() => trial.drill())],
  ];
  return kind === "treemap" || kind === "sunburst" ? [...steps, ...ofTrees] : steps;
}
