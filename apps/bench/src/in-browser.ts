import { join } from "node:path";
import { LIBRARIES } from "./libraries.ts";
import type { Library } from "./page/index.ts";
import { figure, printTable, withRatio } from "./report.ts";
import { median } from "./median.ts";
import { nameOf, type Scenario } from "./scenarios.ts";
import { runTrial, type Figures, type TrialOptions } from "./trial.ts";

const MEASURES: Record<keyof Figures, string> = {
  paint: "First paint, ms",
  update: "New values, ms",
  drill: "A drill, ms",
  search: "A search, ms",
  select: "A linked selection, ms",
  error: "The worst cell's miss of its share, in percentage points",
  hover: "Script time of a hover, ms",
  heap: "JavaScript heap, MB",
  frame: "The median frame of an animated drill, in idle frames",
  longestFrame: "The longest frame of an animated drill, in idle frames",
  frames: "How many frames an animated drill has",
};

export interface BrowserOptions extends Omit<TrialOptions, "screenshot"> {
  runs: number;
  /** A folder for a screenshot of each library's first run. */
  pictures?: string;
}

/** Has each library draw each scenario in turn, round after round, and prints the medians. */
export async function benchInBrowser(
  scenarios: readonly Scenario[],
  libraries: readonly Library[],
  { runs, pictures, ...options }: BrowserOptions,
): Promise<void> {
  const results = new Map<string, Figures[]>();
  const keyOf = (scenario: Scenario, library: Library): string => `${nameOf(scenario)} ${library}`;
  for (let run = 0; run < runs; run++) {
    for (const scenario of scenarios) {
      for (const library of libraries.filter((each) => LIBRARIES[each].enters(scenario))) {
        const key = keyOf(scenario, library);
        const earlier = results.get(key) ?? [];
        if (earlier[0]?.paint === Infinity) continue;
        const screenshot = pictures && !run ? join(pictures, `${key}.png`) : undefined;
        const figures = await runTrial(library, scenario, { ...options, screenshot }).catch(
          (error: Error): Figures => {
            console.error(`${key} failed: ${error.message}`);
            process.exitCode = 1;
            return {};
          },
        );
        console.error(`${key}: ${figure(figures.paint ?? figures.frame)}`);
        results.set(key, [...earlier, figures]);
      }
    }
  }

  const medianOf = (
    measure: keyof Figures,
    scenario: Scenario,
    library: Library,
  ): number | undefined =>
    median((results.get(keyOf(scenario, library)) ?? []).flatMap((each) => each[measure] ?? []));
  for (const [measure, title] of Object.entries(MEASURES) as [keyof Figures, string][]) {
    const rows = scenarios.map((scenario) => {
      const of = (library: Library): number | undefined => medianOf(measure, scenario, library);
      const own = measure === "frames" ? undefined : of("Ramify");
      const cells = libraries.map((library) =>
        withRatio(of(library), library === "Ramify" ? undefined : own),
      );
      return [nameOf(scenario), ...cells];
    });
    printTable(title, ["", ...libraries], rows);
  }
  const themed = scenarios.filter(({ variant }) => variant === "editorial");
  printTable(
    "First paint under themes.editorial, ms",
    ["", "Editorial", "Plain"],
    themed.map((scenario) => {
      const plain = { ...scenario, variant: undefined };
      const [own, base] = [scenario, plain].map((each) => medianOf("paint", each, "Ramify"));
      return [nameOf(plain), figure(own), withRatio(base, own)];
    }),
  );
}
