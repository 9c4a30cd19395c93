// Programs that were written for a release keep working. Never edit its files to get past a failure.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as Ramify from "@ramify/charts";
import { draw } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { runExamples } from "../docs/run-examples";
import { apiBreaks } from "./api-breaks.ts";
import { compileFaults } from "./compile.ts";
import { RELEASES, ROOT } from "./releases.ts";

describe.each(RELEASES)("release $version", (release) => {
  // Another test holds today's report to the sources.
  test("has every name and member in today's API report, with a compatible type", () => {
    const today = readFileSync(join(ROOT, "packages/public-api.txt"), "utf8");
    expect(apiBreaks(release.read("public-api.txt"), today)).toEqual([]);
  });

  test("has programs that compile against today's sources, and whose mistakes are caught", () => {
    expect(compileFaults(release, "src")).toBe("");
  });

  test.each(release.files("manual").map((path) => [basename(path), path]))(
    "has examples in %s that run and give what they state",
    (_, path) => runExamples(readFileSync(path, "utf8"), path, { anyWording: true }),
  );

  describe("keeps what instanceof says", () => {
    const { classes, parts } = JSON.parse(release.read("instanceof.json"));
    const names = [...Object.keys(classes), "Error"].sort();
    const classesOf = (object) =>
      names.filter((name) => object instanceof (Ramify[name] ?? globalThis[name]));

    test("of its classes", () => {
      const today = Object.keys(classes).map((name) => [
        name,
        classesOf(Object.create(Ramify[name].prototype)),
      ]);
      expect(Object.fromEntries(today)).toEqual(classes);
    });

    test.each(Object.keys(parts.ofChart))(
      "of the parts, items and sprites of a %s",
      async (type) => {
        const { chart } = await draw(Ramify[type], parts.config);
        const at = (path) => path.split(".").reduce((object, key) => object[key], chart);
        const today = Object.keys(parts.ofChart[type]).map((path) => [path, classesOf(at(path))]);
        expect(Object.fromEntries(today)).toEqual(parts.ofChart[type]);
      },
    );
  });
});

test("a name that its package no longer exports is noticed", () => {
  const [release] = RELEASES;
  const report = `${release.read("public-api.txt")}\n## @ramify/pack\n\nclass TreeMap\n`;
  const faults = compileFaults({ ...release, read: () => report, files: () => [] }, "src");
  expect(faults).toMatch(/"@ramify\/pack"' has no exported member 'TreeMap'/);
});
