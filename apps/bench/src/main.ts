// npm run bench -- [--runs 3] [--only "treemap 10,000$"] [--libraries "Ramify|d3"] [--pictures folder]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import findBrowser from "e2e/find-browser";
import { benchGrowth, benchReading, benchServerSVG } from "./in-node.ts";
import { figure, median, printTable, withRatio } from "./report.ts";
import { LIBRARIES, runTrial, type Figures, type Scenario } from "./trial.ts";

const SCENARIOS: Scenario[] = [
  ...[1000, 10_000, 100_000, 1_000_000].map((size) => ({ kind: "treemap" as const, size })),
  ...[10_000, 100_000].map((size) => ({ kind: "sunburst" as const, size })),
  ...[5000, 50_000].map((size) => ({ kind: "sankey" as const, size })),
  { kind: "force", size: 2000 },
];

const MEASURES = {
  paint: "First paint, ms",
  update: "New values, ms",
  drill: "A drill, ms",
  hover: "Script time of a hover, ms",
  heap: "JavaScript heap, MB",
};

const text = (fallback: string) => ({ type: "string", default: fallback }) as const;
const { values: options } = parseArgs({
  options: { runs: text("3"), only: text(""), libraries: text(""), pictures: text("") },
});
const nameOf = ({ kind, size }: Scenario): string => `${kind} ${size.toLocaleString("en")}`;
const chosen = (name: string): boolean => new RegExp(options.only).test(name);
const scenarios = SCENARIOS.filter((scenario) => chosen(nameOf(scenario)));
const libraries = LIBRARIES.filter((library) => new RegExp(options.libraries).test(library));

findBrowser();
const results = new Map<string, Figures[]>();
for (let run = 0; run < +options.runs; run++) {
  for (const scenario of scenarios) {
    for (const library of libraries) {
      const key = `${nameOf(scenario)} ${library}`;
      const earlier = results.get(key) ?? [];
      if ((library === "Plotly" && scenario.kind === "force") || earlier[0]?.paint === Infinity)
        continue;
      const figures = await runTrial(
        library,
        scenario,
        options.pictures && !run ? `${options.pictures}/${key}.png` : undefined,
      ).catch((error: Error): Figures => {
        console.error(`${key} failed: ${error.message}`);
        return {};
      });
      console.error(`${key}: ${figure(figures.paint)}`);
      results.set(key, [...earlier, figures]);
    }
  }
}

console.log(
  `Medians of ${options.runs} runs on ${cpus().length} × ${cpus()[0]?.model}. In brackets: Ramify's figure as a share of the peer's.`,
);
for (const [measure, title] of scenarios.length
  ? (Object.entries(MEASURES) as [keyof Figures, string][])
  : []) {
  const rows = scenarios.map((scenario) => {
    const of = (library: string): number | undefined =>
      median(
        (results.get(`${nameOf(scenario)} ${library}`) ?? []).flatMap(
          (each) => each[measure] ?? [],
        ),
      );
    return [
      nameOf(scenario),
      ...libraries.map((library) =>
        library === "Ramify" ? figure(of(library)) : withRatio(of(library), of("Ramify")),
      ),
    ];
  });
  printTable(
    title,
    ["", ...libraries],
    rows.filter((row) => row[1]),
  );
}
if (chosen("node svg")) await benchServerSVG(+options.runs);
if (chosen("node growth")) await benchGrowth(+options.runs);
if (chosen("node reading")) await benchReading(+options.runs);
