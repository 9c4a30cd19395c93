import { mkdirSync, writeFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { join } from "node:path";
import { FROM_SOURCES } from "./libraries.ts";
import { timesBy, type Frame, type Times } from "./profile-times.ts";
import type { Library } from "./page/index.ts";
import { printTable } from "./report.ts";
import { nameOf, type Scenario } from "./scenarios.ts";
import { sourcePlaces, type Place } from "./source-places.ts";
import { withPage } from "./trial.ts";

const SAMPLE_MICROSECONDS = 100;
const TOP = 30;
const FOLDER = join(import.meta.dirname, "profiles");

/** Writes a CPU profile of Ramify's first paint for each run, and prints where their time went. */
export async function profileFirstPaint(
  scenario: Scenario,
  library: Library,
  runs: number,
): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const profiles: Profiler.Profile[] = [];
  for (let run = 1; run <= runs; run++) {
    const profile = await withPage(library, [FROM_SOURCES], scenario, async (page) => {
      const devtools = await page.context().newCDPSession(page);
      await devtools.send("Profiler.enable");
      await devtools.send("Profiler.setSamplingInterval", { interval: SAMPLE_MICROSECONDS });
      await devtools.send("Profiler.start");
      await page.evaluate(() => trial.paint());
      return (await devtools.send("Profiler.stop")).profile;
    });
    const file = `${nameOf(scenario).replaceAll(",", "").replaceAll(" ", "-")}-${run}.cpuprofile`;
    writeFileSync(join(FOLDER, file), JSON.stringify(profile));
    profiles.push(profile);
  }

  const places = sourcePlaces();
  const placeOf = ({ url, lineNumber, columnNumber }: Frame): Place | undefined =>
    url.endsWith(FROM_SOURCES) ? places.at(lineNumber, columnNumber) : undefined;
  const print = (title: string, times: [string, Times][]): void =>
    printTable(
      `First paint of ${nameOf(scenario)}: ${title}, mean ms of ${runs} runs under the profiler`,
      ["Self", "With callees", "Where"],
      times
        .slice(0, TOP)
        .map(([key, { self, total }]) => [
          (self / runs).toFixed(1),
          (total / runs).toFixed(1),
          key,
        ]),
    );
  const label = (frame: Frame): string => frame.functionName || "(anonymous)";
  const functions = timesBy(profiles, (frame) =>
    `${label(frame)} ${placeOf(frame)?.join(":") ?? ""}`.trim(),
  );
  print("functions by their own time", functions);
  print(
    "functions with their callees",
    functions.toSorted(([, a], [, b]) => b.total - a.total),
  );
  print(
    "files",
    timesBy(profiles, (frame) => placeOf(frame)?.[0] ?? label(frame)),
  );
}
