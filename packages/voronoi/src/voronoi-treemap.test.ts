import { draw, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { VoronoiTreemap } from "./index";
import { areaOf, centroidOf } from "./polygon";

const rows = (valueOf, length = 20) =>
  Array.from({ length }, (_, i) => ({ name: `N${i}`, value: valueOf(i) }));
const data = rows((i) => 10 + i);
const polygonOf = (item) => item.sprite.currentPlace.geometry.polygon;
const areaIn = (chart) => chart.dataItems.reduce((sum, item) => sum + areaOf(polygonOf(item)), 0);

test.each([
  ["rectangle", 400 * 300],
  ["circle", Math.PI * 150 ** 2],
  [
    [
      [2, 1],
      [1, 0],
      [0, 1],
    ],
    400 * 100,
  ],
])("fills the frame %j", async (frame, area) => {
  expect(areaIn((await draw(VoronoiTreemap, { data, frame })).chart) / area).toBeCloseTo(1, 2);
});

test("refuses a frame that is not convex, and says what it takes", async () => {
  const { chart } = await draw(VoronoiTreemap, {
    data,
    frame: [
      [0, 0],
      [4, 0],
      [1, 1],
      [0, 4],
    ],
  });
  expect(takeConsole().join()).toMatch(/frame .* Expected .* convex polygon/);
  expect(chart.frame).toBe("rectangle");
});

test("the same seed gives the same picture, and another seed another", async () => {
  const [a, b, c] = await Promise.all(
    [1, 1, 2].map(async (seed) => (await draw(VoronoiTreemap, { data, seed })).chart.toSVG()),
  );
  expect([a === b, a === c]).toEqual([true, false]);
});

test("keeps cells in place as values change their order, unless it is told not to", async () => {
  const farthestMove = async (stable) => {
    const { chart, ready } = await draw(VoronoiTreemap, { data, stable });
    const places = () => chart.dataItems.map((item) => centroidOf(polygonOf(item)));
    const before = places();
    chart.data = rows((i) => 10 + i + (i % 3) * 3);
    await ready();
    return Math.max(...places().map(([x, y], i) => Math.hypot(x - before[i][0], y - before[i][1])));
  };
  expect(await farthestMove(true)).toBeLessThan(25);
  expect(await farthestMove(false)).toBeGreaterThan(75);
});

test("says how far off it is when it may not take the steps that it needs", async () => {
  const { chart } = await draw(VoronoiTreemap, { data: rows((i) => 2 ** i, 8), maxIterations: 0 });
  expect(chart.areaError).toBeGreaterThan(0.3);
  expect(takeConsole().join()).toContain(
    `a cell is ${chart.areaError.toFixed(1)} percentage points off`,
  );
});

test("leaves a parent's remainder empty, names the parent, and lays out no level that is hidden", async () => {
  const nested = [
    {
      name: "Grain",
      value: 100,
      children: [{ name: "Oats", value: 25, children: rows(() => 1, 25) }],
    },
    { name: "Beans", value: 20 },
  ];
  const { chart, texts, withClass } = await draw(VoronoiTreemap, { data: nested, maxLevels: 2 });
  expect(
    areaOf(polygonOf(chart.find("Grain/Oats"))) / areaOf(polygonOf(chart.find("Grain"))),
  ).toBeCloseTo(0.25, 2);
  expect([texts().sort(), withClass("ramify-node").length]).toEqual([
    ["Beans", "Grain", "Oats"],
    3,
  ]);
});
