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

test("the report lists every export, and none of core's internals is among them", () => {
  expect(Object.keys(Ramify).filter((name) => !entry(name))).toEqual([]);
  expect(sources.names.filter(({ symbol }) => sources.internal.has(symbol))).toEqual([]);
});

test("a class lists what its hidden bases give it, and nothing internal or private", () => {
  const names = entry("Sprite").members.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["fill", "setAll", "states"]));
  expect(names.filter((name) => ["owner", "applyConfig", "presets"].includes(name))).toEqual([]);
});
