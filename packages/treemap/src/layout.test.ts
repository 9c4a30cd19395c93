import { treemapResquarify } from "d3-hierarchy";
import fc from "fast-check";
import { takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { tree, treemap } from "../test/tiles";
import { TILINGS } from "./tilings";

const EXACT = { headers: false };
const SLACK = 1e-6;

describe("tilings", () => {
  test("squarifies by default", async () => {
    const { box } = await treemap({ data: tree({ a: 1, b: 1, c: 1, d: 1 }) }, { width: 300 });
    expect([..."abcd"].map((name) => box(name).slice(2))).toEqual(Array(4).fill([150, 150]));
  });

  test("binaryTree halves the siblings by sum, and cuts the longer side", async () => {
    const data = tree({ a: 2, b: 1, c: 1 });
    const { box } = await treemap({ data, layoutAlgorithm: "binaryTree" });
    expect([..."abc"].map(box)).toEqual([
      [0, 0, 200, 300],
      [200, 0, 200, 150],
      [200, 150, 200, 150],
    ]);
  });

  test.each([
    ["dice", [240, 0, 160, 300], [180, 0, 60, 300]],
    ["slice", [0, 180, 400, 120], [0, 135, 400, 45]],
    ["sliceDice", [240, 0, 160, 300], [0, 225, 240, 75]],
    ["slideDice", [240, 0, 160, 300], [0, 225, 240, 75]],
  ])("%s cuts strips, as a function or by name", async (name, beans, rye) => {
    const { chart, box, ready } = await treemap(EXACT);
    for (const algorithm of [chart[name], name]) {
      chart.layoutAlgorithm = algorithm;
      await ready();
      expect(chart.layoutAlgorithm).toBe(chart[name]);
      expect(["Beans", "Grain/Rye"].map(box)).toEqual([beans, rye]);
    }
  });

  test("sliceDice keeps each level's direction after a drill", async () => {
    const { box } = await treemap({ ...EXACT, layoutAlgorithm: "sliceDice", currentItem: "Grain" });
    expect(box("Grain/Rye")).toEqual([0, 225, 400, 75]);
  });

  test("takes any tiling of d3, and never runs text as code", async () => {
    const { areas, change } = await treemap({ layoutAlgorithm: treemapResquarify });
    expect(areas("Grain", "Beans")).toEqual([72000, 48000]);
    await change({ layoutAlgorithm: "() => {}" });
    expect(takeConsole()).toEqual([expect.stringMatching(/layoutAlgorithm is .* "squarify"/)]);
  });
});

test.each([
  [undefined, "cbda", "yx"],
  ["ascending", "abdc", "xy"],
  ["none", "abcd", "xy"],
])("sorting %s orders every level, with ties in row order", async (sorting, top, inner) => {
  const data = tree({ a: 1, b: 2, c: { x: 1, y: 4 }, d: 2 });
  const { box } = await treemap({ data, sorting, layoutAlgorithm: "dice" });
  const across = (names: string, parent = "") =>
    [...names].sort((p, q) => box(parent + p)[0] - box(parent + q)[0]).join("");
  expect([across("abcd"), across("xy", "c/")]).toEqual([top, inner]);
});

test("gives a parent a band for its name, where there is room and headers are on", async () => {
  const { box, change, texts, host, ready } = await treemap({ layoutAlgorithm: "dice" });
  expect([box("Grain/Oats")[1], texts().includes("Grain")]).toEqual([20, true]);
  await change({ fontSize: 20 });
  expect(box("Grain/Oats")[1]).toBe(30);
  await change({ headers: false });
  expect([box("Grain/Oats")[1], texts().includes("Grain")]).toEqual([0, false]);
  await change({ headers: true });
  host.change({ height: 40 });
  await ready();
  expect(box("Grain/Oats")).toEqual([0, 0, 180, 40]);
});

test("keeps paddingInner between siblings, and paddingOuter inside a parent", async () => {
  const { box, change } = await treemap({ ...EXACT, layoutAlgorithm: "dice", paddingInner: 10 });
  expect(["Grain", "Beans"].map(box)).toEqual([
    [0, 0, 235, 300],
    [245, 0, 155, 300],
  ]);
  await change({ paddingInner: 0, paddingOuter: 10 });
  expect([box("Grain"), box("Grain/Oats")]).toEqual([
    [10, 10, 228, 280],
    [20, 20, 156, 260],
  ]);
});

test("leaves a parent's surplus empty", async () => {
  const data = [{ name: "p", value: 80, children: tree({ a: 20 }) }, ...tree({ q: 20 })];
  const { areas, change } = await treemap({ ...EXACT, data });
  expect(areas("p", "p/a")).toEqual([96000, 24000]);
  await change({ parentValues: "ignore" });
  expect(areas("p", "p/a")).toEqual([60000, 60000]);
});

describe.each(Object.keys(TILINGS).slice(0, -1))("%s on random trees", (layoutAlgorithm) => {
  const forest = (value, depth = 2) => {
    const leaf = fc.record({ value });
    const row = depth ? fc.oneof(leaf, fc.record({ children: forest(value, depth - 1) })) : leaf;
    return fc.array(row, { minLength: 1, maxLength: 5 });
  };
  const sorting = fc.constantFrom("descending", "ascending", "none");
  const overlap = (a, b, at, size) =>
    Math.min(a[at] + a[size], b[at] + b[size]) - Math.max(a[at], b[at]);

  /** Draws each random config, checks that its tiles nest, and hands the chart on. */
  async function forAll(configs, sizes, check) {
    const { chart, host, change } = await treemap({ layoutAlgorithm, maxLevels: 9 });
    const property = fc.asyncProperty(configs, sizes, sizes, async (config, width, height) => {
      host.change({ width, height });
      await change(config);
      const families = [[{ x: 0, y: 0, width, height }, chart.dataItems]];
      const faults = [];
      for (const [outer, items] of families) {
        const boxes = items.map((item) => item.sprite.bounds);
        boxes.forEach((box, i) => {
          const isHome = items[i] === chart.currentItem;
          families.push([isHome ? outer : box, items[i].children]);
          check?.(items[i], isHome ? outer : box, width * height);
          if (!(box.width >= 0 && box.height >= 0)) faults.push(`${items[i].id} has no size`);
          if (!box.width || !box.height) return;
          const within = (at, size) => overlap(box, outer, at, size) >= box[size] - SLACK;
          if (!within("x", "width") || !within("y", "height")) faults.push(`${items[i].id} spills`);
          const meets = (other) =>
            Math.min(overlap(box, other, "x", "width"), overlap(box, other, "y", "height")) > SLACK;
          if (boxes.slice(0, i).some(meets)) faults.push(`${items[i].id} overlaps`);
        });
      }
      expect(faults).toEqual([]);
      expect(chart.toSVG()).not.toMatch(/NaN|Infinity/);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  }

  test("gives each tile the area of its value", () => {
    const configs = fc.record({ data: forest(fc.nat(50)), sorting, headers: fc.constant(false) });
    return forAll(configs, fc.integer({ min: 200, max: 900 }), (item, box, plot) =>
      expect(box.width * box.height).toBeCloseTo((plot * item.percentOfTotal) / 100, 4),
    );
  });

  test("nests tiles without overlap under any values, padding and size", () => {
    const value = fc.oneof(fc.nat(9), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const padding = fc.oneof(fc.nat(12), fc.constant(1e9));
    const configs = fc.record({
      data: forest(value),
      negativeValues: fc.constant("absolute"),
      sorting,
      headers: fc.boolean(),
      paddingInner: padding,
      paddingOuter: padding,
    });
    return forAll(configs, fc.integer({ min: 1, max: 900 }));
  });
});

test.each([undefined, 2, "auto"])(
  "a branch that maxLevels %s leaves closed is not sorted",
  async (maxLevels) => {
    const branch = (name) => ({ name, children: ["x", "y"].map((name) => ({ name, value: 1 })) });
    const data = ["a", "b"].map((name) => ({
      name,
      children: [..."abcdefghijklmnopqrstuvwxyz"].map(branch),
    }));
    const levels = new Set();
    const sorting = (a, b) => (levels.add(a.level), b.value - a.value);
    await treemap({ data, maxLevels, sorting });
    expect([...levels].sort()).toEqual([0, 1]);
  },
);

test.each(["auto", 20])(
  "stacked headers take at most a fifth of a branch (maxLevels: %s)",
  async (maxLevels) => {
    let deep: object = { leaf: 40, other: 30 };
    for (let i = 10; i--;) deep = { [`d${i}`]: deep, [`file${i}`]: 1 };
    const data = tree({ src: deep, lib: { a: 9, b: 9 } });
    const { chart } = await treemap({ data, maxLevels }, { width: 900, height: 600 });
    const headers = [];
    for (let item = chart.find("src"); item; item = item.children[0])
      headers.push(chart.pipeline.lastLayout.view.nodeOf(item)?.geometry.header ?? 0);
    expect(headers.filter(Boolean).length).toBeGreaterThan(3);
    expect(headers.reduce((a, b) => a + b)).toBeLessThanOrEqual(600 / 5);
  },
);
