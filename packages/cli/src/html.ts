import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pageHTML } from "@ramify/charts/internal";
import type { Chart } from "@ramify/core";
import type { Job } from "./draw";
import { manifestOf } from "./files";

/** One page that holds the picture, the live chart, and no more code or data than that needs. */
export function renderHTML(job: Job, chart: Chart, title: string): Promise<string> {
  const { resolve } = createRequire(manifestOf("@ramify/charts"));
  const scriptOf = (name: string): Promise<string> =>
    readFile(join(dirname(resolve(`@ramify/${name}/package.json`)), `dist/${name}.umd.js`), "utf8");
  const scriptsOf = (names: string[]): Promise<string[]> => Promise.all(names.map(scriptOf));
  return pageHTML(chart, job.config, { ...job, title, scriptsOf });
}
