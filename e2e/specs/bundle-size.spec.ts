import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "../support";

// Ceilings just above today's sizes, so that no growth goes unnoticed. docs/performance.md gives the sizes.
const CEILINGS = { treemap: 117.4, everything: 258.4 };

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

// eslint-disable-next-line no-empty-pattern -- Playwright reads what a test needs from this pattern.
test("a treemap program takes no other chart's code from @ramify/charts", async ({}, testInfo) => {
  const input = testInfo.outputPath("program.js");
  writeFileSync(
    input,
    'import { create, TreeMap } from "@ramify/charts"; create("chart", TreeMap);',
  );
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, modulePreload: false, rolldownOptions: { input } },
  });
  const packages = Object.entries(output[0].modules).flatMap(
    ([id, { renderedLength }]) => (renderedLength && /packages[\\/]([\w-]+)/.exec(id)?.[1]) || [],
  );
  expect([...new Set(packages)].sort()).toEqual(["core", "treemap"]);
  console.log(`A treemap program: ${kilobytes(output[0].code)} kB gzipped`);
  expect(kilobytes(output[0].code)).toBeLessThan(CEILINGS.treemap);
});

test("the whole script stays under its ceiling", () => {
  const size = kilobytes(
    readFileSync(new URL("../../packages/charts/dist/ramify.umd.js", import.meta.url)),
  );
  console.log(`ramify.umd.js: ${size} kB gzipped`);
  expect(size).toBeLessThan(CEILINGS.everything);
});
