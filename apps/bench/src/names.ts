import { readFileSync } from "node:fs";
import { join } from "node:path";
import { csvParse, randomLcg, shuffler } from "d3";

export const readDataset = (file: string): string =>
  readFileSync(join(import.meta.dirname, "../node_modules/vega-datasets/data", file), "utf8");

/** The names of some 25,000 towns, airports and films from vega-datasets: each once, in a seeded order. */
export const NAMES: readonly string[] = shuffler(randomLcg(1))([
  ...new Set([
    ...csvParse(readDataset("zipcodes.csv")).map((row) => row.city!),
    ...csvParse(readDataset("airports.csv")).map((row) => row.name!),
    ...(JSON.parse(readDataset("movies.json")) as { Title: unknown }[])
      .map((film) => film.Title)
      .filter((title) => typeof title === "string"),
  ]),
]);
