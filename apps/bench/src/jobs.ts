import { join } from "node:path";
import { LIBRARIES } from "./libraries.ts";
import { median } from "./median.ts";
import { NAMES } from "./names.ts";
import type { JobName } from "./page/jobs.ts";
import { figure, printTable, withRatio } from "./report.ts";
import { withPage } from "./trial.ts";

const TABLES: Record<JobName, { title: string; peer: string; steps: string[] }> = {
  "org chart": {
    title: "An org chart of 5,000",
    peer: "d3-org-chart",
    steps: ["Opening three levels, ms", "Revealing a person, ms"],
  },
  profile: {
    title: "A profile of 50,000 frames",
    peer: "d3-flame-graph",
    steps: ["First paint, ms", "A zoom, ms"],
  },
};
const FLAME_STYLES = "../node_modules/d3-flame-graph/dist/d3-flamegraph.css";

/** Has Ramify and the usual tool for a job do it in turn, and prints the medians. `pictures` is a folder for screenshots. */
export async function benchJob(job: JobName, runs: number, pictures?: string): Promise<void> {
  const scripts = [...LIBRARIES.Ramify.scripts, "jobs.iife.js"];
  const results = { Ramify: [] as number[][], peer: [] as number[][] };
  for (let run = 0; run < runs; run++) {
    for (const who of ["Ramify", "peer"] as const) {
      await withPage("Ramify", scripts, { kind: "treemap", size: 1 }, async (page) => {
        await page.addStyleTag({ path: join(import.meta.dirname, FLAME_STYLES) });
        await page.evaluate((given) => prepareJob(...given), [job, who, NAMES] as const);
        const times: number[] = [];
        for (const step of ["open", "act"] as const) {
          times.push(await page.evaluate((step) => jobSteps[step](), step));
          if (pictures && !run)
            await page.screenshot({ path: join(pictures, `${job} ${who} ${step}.png`) });
        }
        results[who].push(times);
      });
    }
  }
  const { title, peer, steps } = TABLES[job];
  const rows = steps.map((step, i) => {
    const [own, other] = Object.values(results).map((all) => median(all.map((times) => times[i]!)));
    return [step, figure(own), withRatio(other, own)];
  });
  printTable(title, ["", "Ramify", peer], rows);
}
