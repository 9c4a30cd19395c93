import { join } from "node:path";
import * as Ramify from "@ramify/charts";
import { expect, test } from "vitest";
import { publicApi } from "./public-api.ts";
import { report } from "./report.ts";
import { readSources } from "./sources.ts";

const root = join(import.meta.dirname, "../..");
const sources = readSources(root);
const api = publicApi(sources);
const entry = (name) => api.find((each) => each.name === name);

test("the public API is as reported; after a deliberate change, run `npm run api`", async () => {
  await expect(report(api)).toMatchFileSnapshot(join(root, "packages/public-api.txt"));
});

test("every export is either listed or set aside for Ramify's own packages", () => {
  const unlisted = Object.keys(Ramify).filter((name) => !entry(name));
  const toolkit = [...sources.toolkit].map(({ name }) => name);
  expect(unlisted).toEqual(expect.arrayContaining(["Entity", "clamp", "TreeState", "Zoom"]));
  expect(unlisted.filter((name) => name !== "kinds" && !toolkit.includes(name))).toEqual([]);
});

test("a class lists what its hidden bases give it, and nothing internal or private", () => {
  const names = entry("Sprite").members.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["fill", "setAll", "states"]));
  expect(names.filter((name) => ["owner", "applyConfig", "presets"].includes(name))).toEqual([]);
});
