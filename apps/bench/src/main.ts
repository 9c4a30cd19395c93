// The options are described in docs/performance.md.
import { mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import findBrowser from "e2e/find-browser";
import { countCalls } from "./calls.ts";
import { benchColdLoad } from "./cold-load.ts";
import { benchDatabase } from "./database.ts";
import { benchInBrowser } from "./in-browser.ts";
import { NODE_ROWS } from "./in-node.ts";
import { benchJob } from "./jobs.ts";
import { LIBRARIES } from "./libraries.ts";
import { benchNetworks } from "./networks.ts";
import type { Library } from "./page/index.ts";
import { benchPeriods } from "./periods.ts";
import { profileFirstPaint } from "./profile.ts";
import { COUNTED, nameOf, SCENARIOS } from "./scenarios.ts";
import { benchCommandStart, benchWaysIn } from "./ways-in.ts";
import { benchSteadiness } from "./steadiness.ts";

const { values: options } = parseArgs({
  options: {
    runs: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    libraries: { type: "string", default: "" },
    brief: { type: "boolean", default: false },
    sources: { type: "boolean", default: false },
    pictures: { type: "string" },
    profile: { type: "boolean", default: false },
    calls: { type: "boolean", default: false },
  },
});

/** The rows that print a table of their own. */
const OWN_TABLES: typeof NODE_ROWS = {
  "cold load": (runs) => benchColdLoad(runs, options.pictures && folder(options.pictures)),
  "ways in": benchWaysIn,
  networks: benchNetworks,
  "org chart": (runs) => benchJob("org chart", runs, options.pictures && folder(options.pictures)),
  "flame graph": (runs) => benchJob("profile", runs, options.pictures && folder(options.pictures)),
  periods: benchPeriods,
  steadiness: benchSteadiness,
  ...NODE_ROWS,
  "node command": benchCommandStart,
  database: benchDatabase,
};

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

/** Makes a folder, whose path counts from where the command was typed. */
function folder(path: string): string {
  const full = resolve(process.env.INIT_CWD ?? ".", path);
  mkdirSync(full, { recursive: true });
  return full;
}

const runs = Number(options.runs);
if (!(Number.isInteger(runs) && runs > 0)) refuse(`--runs is "${options.runs}". Give a count.`);

const others = SCENARIOS.filter((each) => !COUNTED.map(nameOf).includes(nameOf(each)));
const offered = options.calls ? [...COUNTED, ...(options.only ? others : [])] : SCENARIOS;
const rows = [...offered.map(nameOf), ...Object.keys(OWN_TABLES)];
const isChosen = (name: string): boolean =>
  rows.includes(options.only) ? name === options.only : new RegExp(options.only).test(name);
const scenarios = offered.filter(
  (each) => isChosen(nameOf(each)) && (!options.brief || !each.slow),
);
const tables =
  options.brief || options.profile || options.calls ? [] : Object.keys(OWN_TABLES).filter(isChosen);
if (!scenarios.length && !tables.length)
  refuse(`No row is chosen. The rows are: ${rows.join("; ")}.`);

const names = Object.keys(LIBRARIES) as Library[];
const pattern = options.libraries || (options.brief ? "Ramify|d3|canvas|VChart" : "");
const libraries = names.filter((name) => new RegExp(pattern, "i").test(name));
if (!libraries.length) refuse(`No library is chosen. The libraries are: ${names.join(", ")}.`);

if (scenarios.length || tables.some((name) => !/^(node|database|steadiness)/.test(name)))
  findBrowser();
// Calls and profiles are of the class, or of the function if that alone is chosen.
const own = libraries[0] === "Ramify function" ? libraries[0] : "Ramify";
if (options.calls) {
  for (const scenario of scenarios) await countCalls(scenario, own);
} else if (options.profile) {
  for (const scenario of scenarios) await profileFirstPaint(scenario, own, runs);
} else {
  console.log(
    `Medians of ${runs} runs on ${cpus().length} × ${cpus()[0]?.model}. In brackets: Ramify's figure as a share of the peer's.`,
  );
  await benchInBrowser(scenarios, libraries, {
    runs,
    fromSources: options.sources,
    paintOnly: options.brief,
    pictures: options.pictures && folder(options.pictures),
  });
  for (const name of tables) await OWN_TABLES[name]!(runs);
}
