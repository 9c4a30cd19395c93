import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { renderToSVG, type Row } from "@ramify/charts";
import { csvFormat, csvParse } from "d3";
import { median } from "./median.ts";
import { readDataset } from "./names.ts";
import { HEIGHT as height, WIDTH as width } from "./page/contender.ts";
import { untilQuiet } from "./quiet.ts";
import { figure, printTable, withRatio } from "./report.ts";
import { time } from "./time.ts";
import { serve } from "./serve.ts";
import { addScript, inTime, withBrowser } from "./trial.ts";
import { configOf, type Job, type Way } from "./way.ts";

const COMMAND = join(import.meta.dirname, "../node_modules/@ramify/cli/dist/ramify.js");
const IN_COMPAT = /TreeMap|Sunburst|Sankey|Chord|Force/;

/** Each chart of a small and of a large table: US postcodes by county and town, and flights between airports. */
function allJobs(): Job[] {
  const codes = csvParse(readDataset("zipcodes.csv"), ({ state, county, city }) => ({
    ...{ state, county, city },
  }));
  const routes = csvParse(readDataset("flights-airport.csv"), (row) => ({
    ...row,
    count: +row.count!,
  })).sort((a, b) => b.count - a.count);
  const of = (pattern: RegExp): Row[] => codes.filter(({ state }) => pattern.test(state!));
  const trees = (large: Row[], levels = ["state", "county", "city"]) =>
    [of(/DE/), large].map((data) => ({ data, dataFields: { levels } }));
  const flows = [routes.slice(0, 100), routes].map((data) => ({
    data,
    dataFields: { fromName: "origin", toName: "destination", value: "count" },
  }));
  const charts = [
    ["TreeMap", "Treemap", trees(codes)],
    ["Sunburst", "Sunburst", trees(codes)],
    ["Partition", "Partition", trees(codes)],
    ["Pack", "Pack", trees(codes)],
    ["VoronoiTreemap", "Voronoi", trees(of(/TX|CA/))],
    ["Tree", "Tree", trees(of(/TX|CA/))],
    ["SankeyDiagram", "Sankey", [trees([])[0]!, trees(codes, ["state", "county"])[1]!]],
    ["ChordDiagram", "Chord", flows],
    ["ForceDirectedTree", "Force", trees(of(/TX/))],
  ] as const;
  return charts.flatMap(([type, name, inputs]) =>
    inputs.map((input) => ({ type, draw: `draw${name}`, command: name.toLowerCase(), ...input })),
  );
}

const node = (args: string[], input = ""): Promise<number> =>
  time(() => execFileSync(process.execPath, args, { input, stdio: "pipe", maxBuffer: Infinity }));

function byCommand({ command, data, dataFields }: Job): Promise<number> {
  const { fromName, toName, value } = dataFields as Record<string, string>;
  const flags =
    "levels" in dataFields
      ? ["--levels", dataFields.levels.join()]
      : ["--from", fromName!, "--to", toName!, "--value", value!];
  const size = ["--width", `${width}`, "--height", `${height}`];
  return node([COMMAND, command, "-", ...flags, ...size], csvFormat(data));
}

/** The first paint, with the script loaded. */
function inPage(script: string, job: Job): Promise<number> {
  return withBrowser(async (page, browser) => {
    await page.goto(new URL("/", script).href);
    await addScript(page, "page.iife.js");
    const paint = await page.evaluateHandle(
      async ([script, json]) => {
        const { draw } = (await import(script)) as { draw: Way };
        const job = JSON.parse(json) as Job;
        return () => timed(() => draw(document.getElementById("chart")!, job));
      },
      [script, JSON.stringify(job)] as const,
    );
    await untilQuiet(browser);
    return inTime(
      paint.evaluate((run) => run()),
      Infinity,
    );
  });
}

/** Times every chart through each interface that users call. */
export async function benchWaysIn(runs: number): Promise<void> {
  const { origin, close } = await serve("ways");
  const page = (name: string) => (job: Job) => inPage(`${origin}/${name}.js`, job);
  const ways: Record<string, (job: Job) => Promise<number> | undefined> = {
    Function: page("function"),
    Class: page("class"),
    React: page("react"),
    Element: page("element"),
    Compat: (job) => (IN_COMPAT.test(job.type) ? page("compat")(job) : undefined),
    renderToSVG: (job) => time(() => renderToSVG(configOf(job), { width, height })),
    Command: byCommand,
  };
  const table: string[][] = [];
  try {
    for (const job of allJobs()) {
      const times = Object.values(ways).map((): number[] => []);
      for (let run = 0; run < runs; run++)
        for (const [i, way] of Object.values(ways).entries())
          times[i]!.push(...[(await way(job)) ?? []].flat());
      const name = `${job.command}, ${job.data.length.toLocaleString("en")} rows`;
      table.push([name, ...times.map((each) => figure(median(each)))]);
      console.error(table.at(-1)!.join(" "));
    }
  } finally {
    close();
  }
  printTable("Each way in, ms", ["", ...Object.keys(ways)], table);
}

/** How long the command takes to say what it does, and to draw next to nothing. */
export async function benchCommandStart(runs: number): Promise<void> {
  const [small] = allJobs();
  const times: number[][] = [[], [], []];
  for (let run = 0; run < 5 * runs; run++) {
    times[0]!.push(await node(["-e", ""]));
    times[1]!.push(await node([COMMAND, "--help"]));
    times[2]!.push(await byCommand(small!));
  }
  const [bare, help, chart] = times.map(median);
  printTable(
    "The command's start, ms",
    ["", "Command", "Bare Node"],
    [
      ["--help", figure(help), withRatio(bare, help)],
      [`A treemap of ${small!.data.length} rows`, figure(chart), withRatio(bare, chart)],
    ],
  );
}
