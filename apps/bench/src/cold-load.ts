import { join } from "node:path";
import type { Given, Program } from "./cold/program.ts";
import { flow, tree } from "./data.ts";
import { median } from "./median.ts";
import { NAMES } from "./names.ts";
import { untilQuiet } from "./quiet.ts";
import { figure, printTable, withRatio } from "./report.ts";
import { serve } from "./serve.ts";
import { addScript, withBrowser } from "./trial.ts";

/** Lighthouse's two networks, in bytes a second and milliseconds. */
const NETWORKS = {
  desktop: { throughput: (10 * 2 ** 20) / 8, latency: 40 },
  phone: { throughput: (1.6 * 2 ** 20) / 8, latency: 150 },
};

const ROWS = [
  ["treemap", 100, "desktop"],
  ["treemap", 1000, "desktop"],
  ["treemap", 10_000, "desktop"],
  ["treemap", 1000, "phone"],
  ["sankey", 100, "desktop"],
  ["sankey", 100, "phone"],
] as const;

/** By the start of their programs' names in `cold/`. */
const LIBRARIES = { function: "Function", class: "Class", echarts: "ECharts", unovis: "Unovis" };

type Row = (typeof ROWS)[number];

/** From a page's request for its script to its chart on screen, with nothing cached. */
export async function benchColdLoad(runs: number, pictures?: string): Promise<void> {
  const { origin, sentFrom, close } = await serve("cold");
  const libraries = Object.keys(LIBRARIES);
  const scriptOf = (library: string, kind: string): string => `${library}-${kind}/program.js`;
  const times = ROWS.map(() => libraries.map((): number[] => []));
  /** What each program sent for its first row. Other data may have it fetch more. */
  const sent: Record<string, number> = {};
  try {
    for (let run = 0; run < runs; run++)
      for (const [r, row] of ROWS.entries())
        for (const [l, library] of libraries.entries()) {
          const picture =
            pictures && !run ? join(pictures, `cold ${row.join(" ")} ${library}.png`) : "";
          times[r]![l]!.push(await load(`${origin}/${scriptOf(library, row[0])}`, row, picture));
          sent[`${library}-${row[0]}`] ??= sentFrom(`${library}-${row[0]}`);
        }
  } finally {
    close();
  }
  const header = ["", ...Object.values(LIBRARIES)];
  printTable(
    "From an empty cache to the screen, ms. In brackets: the function's share",
    header,
    ROWS.map(([kind, size, network], r) => {
      const [own, ...others] = times[r]!.map(median);
      const name = `${kind} ${size.toLocaleString("en")}, ${network}`;
      return [name, figure(own), ...others.map((each) => withRatio(each, own))];
    }),
  );
  const sizes = ["treemap", "sankey"].map((kind) => [
    kind,
    ...libraries.map((library) => figure(sent[`${library}-${kind}`]! / 1000)),
  ]);
  printTable("The programs, kB gzipped", header, sizes);
}

function givenOf([kind, size]: Row): Given {
  const top = kind === "treemap" ? tree(size, 1, NAMES) : [];
  const leaves = top.flatMap(({ name: group, children }) =>
    children!.flatMap(({ name: team, children }) =>
      children!.map(({ name, value }) => ({ group, team, name, value: value! })),
    ),
  );
  return { tree: top, leaves, flow: flow(kind === "sankey" ? size : 0, 1, NAMES) };
}

function load(script: string, row: Row, picture: string): Promise<number> {
  const { throughput, latency } = NETWORKS[row[2]];
  return withBrowser(async (page, browser) => {
    await page.goto(new URL("/", script).href);
    await addScript(page, "page.iife.js");
    const given = await page.evaluateHandle((given) => given, givenOf(row));
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", {
      ...{ offline: false, latency },
      ...{ downloadThroughput: throughput, uploadThroughput: throughput },
    });
    await untilQuiet(browser);
    const time = await page.evaluate(
      ([script, given]) =>
        timed(async () => {
          const { draw } = (await import(script)) as { draw: Program };
          await draw(document.getElementById("chart")!, given);
        }),
      [script, given] as const,
    );
    if (picture) await page.screenshot({ path: picture });
    return time;
  });
}
