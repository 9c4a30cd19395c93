import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileFaults } from "./compile.ts";
import { RELEASES } from "./releases.ts";

test.each(RELEASES)(
  "the programs of $version compile against the shipped declarations, which are sound",
  (release) => {
    expect(compileFaults(release, "dist")).toBe("");
  },
);

test("the shipped declarations hold no internal member", () => {
  const shipped = (file) =>
    readFileSync(new URL(`../../packages/core/dist/${file}.d.ts`, import.meta.url), "utf8");
  expect(shipped("scene/sprites/sprite")).toContain("toLocal(");
  for (const file of ["scene/sprites/sprite", "settings/entity/entity", "chart/component"])
    expect(shipped(file)).not.toContain("@internal");
});
