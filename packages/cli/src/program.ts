import { createRequire } from "node:module";
import { Command } from "commander";
import { commonFlags, dataFlags, eventFlags, type Flags } from "./flags";
import type { Streams } from "./terminal";

/** What the command line asks for. `render` has no `type`, since its file names one. */
export interface Request {
  type?: string;
  file?: string;
  flags: Flags;
  /** Every flag that the command has, such as `--value`. */
  offered: ReadonlySet<string | undefined>;
}

const CHARTS = [
  [
    "treemap",
    "TreeMap",
    "nested tiles",
    "sales.csv --levels region,city --value revenue -o sales.svg",
  ],
  ["sunburst", "Sunburst", "rings of slices", "files.csv --path file --value bytes -o disk.html"],
  [
    "partition",
    "Partition",
    "an icicle chart",
    "stacks.csv --path stack --separator ';' -o time.svg",
  ],
  ["flame", "FlameGraph", "a flame graph of a profile", "app.cpuprofile -o profile.html"],
  [
    "pack",
    "Pack",
    "nested circles",
    "world.csv --levels continent,country --value pop --color gdp -o world.png",
  ],
  [
    "voronoi",
    "VoronoiTreemap",
    "nested polygons",
    "world.csv --levels continent,country --value pop -o world.svg",
  ],
  [
    "tree",
    "Tree",
    "a node-link tree",
    "staff.csv --id id --parent manager --name name -o staff.svg",
  ],
  [
    "sankey",
    "SankeyDiagram",
    "flows between nodes",
    "flows.csv --from source --to target --value amount -o flows.png",
  ],
  [
    "chord",
    "ChordDiagram",
    "flows inside a ring",
    "moves.csv --from origin --to destination --value people -o moves.svg",
  ],
  [
    "force",
    "ForceDirectedTree",
    "a force-directed network or tree",
    "graph.json --color group -o graph.html",
  ],
] as const;

const EXAMPLES = [
  "ramify treemap sales.csv --levels region,city --value revenue -o sales.svg",
  "ramify sankey flows.csv -o flows.png",
  "ramify treemap budget.xlsx --sheet 2024 --where Fund=General -o budget.svg",
  "du -ab . | ramify sunburst - -o disk.html",
  "ramify render chart.json -o chart.svg",
];

const examples = (...lines: string[]): string => ["\nExamples:", ...lines].join("\n  ");

const flagsOf = ({ options }: Command): Request["offered"] =>
  new Set(options.map(({ long }) => long));

/** The parser of the command line. It throws a `CommanderError` where it would exit. */
export function program(streams: Streams, act: (request: Request) => Promise<void>): Command {
  const { version } = createRequire(import.meta.url)("../package.json");
  const root = new Command("ramify")
    .description("Draws a hierarchy or flow chart from a file of data, with no browser.")
    .version(version)
    .addHelpText("after", `${examples(...EXAMPLES)}\n\nFor a chart's flags: ramify treemap --help`)
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
    })
    .exitOverride();

  for (const [name, type, description, example] of CHARTS) {
    const trees = name !== "sankey" && name !== "chord";
    const command = root
      .command(name)
      .description(description)
      .argument("[file]", "CSV, JSON, a workbook or other data; - or none for standard input")
      .addHelpText("after", examples(`ramify ${name} ${example}`))
      .action((file, flags, self) => act({ type, file, flags, offered: flagsOf(self) }));
    if (name === "force") command.alias("force-directed");
    const links = !trees || name === "force";
    const events = name === "chord" || name === "force" ? [] : eventFlags();
    for (const flag of [...dataFlags({ trees, links }), ...events, ...commonFlags(trees)])
      command.addOption(flag);
  }

  const render = root
    .command("render")
    .description("any chart, from its JSON config")
    .argument("[file]", "the config; - or none for standard input")
    .addHelpText("after", examples(EXAMPLES.at(-1)!))
    .action((file, flags, self) => act({ file, flags, offered: flagsOf(self) }));
  for (const flag of commonFlags(false)) render.addOption(flag);
  return root;
}
