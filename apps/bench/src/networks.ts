import { LIBRARIES } from "./libraries.ts";
import { median } from "./median.ts";
import type { NetworkFigures, NetworkLibrary } from "./page/networks.ts";
import { printTable, withRatio } from "./report.ts";
import { withPage } from "./trial.ts";

const ENTRIES: [NetworkLibrary, size: number][] = [
  ["Ramify", 5000],
  ["d3", 5000],
  ["ForceAtlas2", 5000],
  ["Ramify", 20_000],
];

const MEASURES: Record<keyof NetworkFigures, string> = {
  purity: "Purity",
  time: "Time to rest, ms",
  frame: "Median frame, in idle frames",
  longestFrame: "Longest frame, in idle frames",
};

/** Lays out a network of plain clusters with each library in turn, and prints the medians. */
export async function benchNetworks(runs: number): Promise<void> {
  const scripts = [...LIBRARIES.Ramify.scripts, "networks.iife.js"];
  const results = ENTRIES.map((): NetworkFigures[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, entry] of ENTRIES.entries()) {
      const figures = await withPage("Ramify", scripts, { kind: "force", size: 1 }, (page) =>
        page.evaluate(([library, size]) => layOutNetwork(library, size), entry),
      );
      results[index]!.push(figures);
    }
  }
  const rows = (Object.entries(MEASURES) as [keyof NetworkFigures, string][]).map(
    ([measure, title]) => {
      const medians = results.map((figures) => median(figures.map((each) => each[measure])));
      const isPeer = (index: number): boolean => ENTRIES[index]![0] !== "Ramify";
      return [
        title,
        ...medians.map((each, index) => withRatio(each, isPeer(index) ? medians[0] : undefined)),
      ];
    },
  );
  printTable(
    "A network of clusters",
    ["", ...ENTRIES.map(([library, size]) => `${library}, ${size.toLocaleString("en")}`)],
    rows,
  );
}
