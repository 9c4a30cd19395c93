import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the shipped declarations hold no internal member", () => {
  const shipped = (file) =>
    readFileSync(new URL(`../../packages/core/dist/${file}.d.ts`, import.meta.url), "utf8");
  expect(shipped("scene/sprites/sprite")).toContain("toLocal(");
  for (const file of ["scene/sprites/sprite", "settings/entity/entity", "chart/component"])
    expect(shipped(file)).not.toContain("@internal");
});
