import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the shipped declarations hold no internal member", () => {
  const shipped = (file) =>
    readFileSync(new URL(`../../packages/core/dist/${file}.d.ts`, import.meta.url), "utf8");
  expect(shipped("objects/sprites/sprite")).toContain("toLocal(");
  for (const file of ["objects/sprites/sprite", "objects/entity/entity", "objects/chart/component"])
    expect(shipped(file)).not.toContain("@internal");
});
