import { readdirSync, readFileSync } from "node:fs";
import { toJSON } from "@ramify/export";
import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { registerAll } from "./register-all";

// These files are what users of each release have stored. Add to them, and never edit one.
const SAVED = new URL("../../../testing/saved/", import.meta.url);
const files = readdirSync(SAVED, { recursive: true }).filter(
  (name) => name.endsWith(".json") && !name.includes("playground"),
);

registerAll();

// A setting that is no longer understood gives a warning, which fails the test.
test.each(files)("%s opens whole", async (file) => {
  const saved = JSON.parse(readFileSync(new URL(file, SAVED), "utf8"));
  const { chart, ready, texts } = await draw(undefined, saved.config, { width: 800, height: 500 });
  if (saved.viewState) {
    chart.viewState = saved.viewState;
    await ready();
    expect(chart.viewState).toMatchObject(saved.viewState);
  }
  expect(texts()).toEqual(expect.arrayContaining(saved.texts));
  expect(texts().filter((text) => saved.absent.some((name) => text.includes(name)))).toEqual([]);
  for (const color of saved.colors) expect(chart.toSVG()).toContain(color);
  const { nodes } = JSON.parse(toJSON(chart));
  if (saved.values)
    expect(Object.fromEntries(nodes.map(({ id, value }) => [id, value]))).toEqual(saved.values);
});
