import { rollups, sum } from "d3";
import { FROM_SOURCES } from "./libraries.ts";
import type { Library } from "./page/index.ts";
import { printTable } from "./report.ts";
import { nameOf, type Scenario } from "./scenarios.ts";
import { sourcePlaces } from "./source-places.ts";
import { addScript, withPage } from "./trial.ts";

const TOP = 30;

/** Prints how many calls Ramify's first paint makes, by V8's precise coverage, and which functions take the most. */
export async function countCalls(scenario: Scenario, library: Library): Promise<void> {
  const scripts = await withPage(library, [FROM_SOURCES], scenario, async (page) => {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Profiler.enable");
    // V8 counts only in functions that it compiles from now on, so the script is loaded once more.
    await devtools.send("Profiler.startPreciseCoverage", { callCount: true, detailed: false });
    await addScript(page, FROM_SOURCES);
    await devtools.send("Profiler.takePreciseCoverage");
    await page.evaluate(() => trial.paint());
    return (await devtools.send("Profiler.takePreciseCoverage")).result;
  });

  const places = sourcePlaces();
  const functions = scripts
    .filter(({ url }) => url.endsWith(FROM_SOURCES))
    .flatMap((script) => script.functions)
    .map(({ functionName, ranges: [whole] }) => ({
      name: functionName || "(anonymous)",
      place: places.atOffset(whole!.startOffset),
      calls: whole!.count,
    }))
    .filter(({ calls }) => calls > 0);
  const total = sum(functions, ({ calls }) => calls).toLocaleString("en");
  const title = `First paint of ${nameOf(scenario)}: ${total} calls of ${functions.length} functions`;
  const print = (what: string, keyOf: (each: (typeof functions)[number]) => string): void =>
    printTable(
      `${title}, by ${what}`,
      ["Calls", "Where"],
      rollups(functions, (group) => sum(group, ({ calls }) => calls), keyOf)
        .sort(([, a], [, b]) => b - a)
        .slice(0, TOP)
        .map(([key, calls]) => [calls.toLocaleString("en"), key]),
    );
  print("function", ({ name, place }) => `${name} ${place?.join(":") ?? ""}`.trim());
  print("file", ({ name, place }) => place?.[0] ?? name);
}
