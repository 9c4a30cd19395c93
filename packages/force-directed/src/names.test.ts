import { boxesOverlap } from "@ramify/core/internal";
import fc from "fast-check";
import { draw } from "ramify-testing";
import { expect, it } from "vitest";
import { ForceDirectedTree } from "./index";
import { FreeRoom } from "./names/free-room";

const PLOT = { width: 800, height: 500 };
const ring = (names) => names.map((from, i) => ({ from, to: names[(i + 1) % names.length] }));
const NAMES = `Alice Bartholomew Carmen Dmitri Eleanor Francisco Gwendolyn Hiroshi Ingrid Jonathan
  Katarzyna Leonardo Magdalena Nathaniel Olivia Priyanka Quentin Rosalind Sebastian Theodora`.split(
  /\s+/,
);

it.each([
  ["a triangle", ring(["Ada", "Ben", "Cy"])],
  ["a star", ["Ada", "Ben", "Cy", "Dee"].map((to) => ({ from: "Hub", to }))],
  ["a ring of 20", ring(NAMES)],
])("shows every name of %s, whole and once", async (_, data) => {
  const { texts } = await draw(ForceDirectedTree, { data }, PLOT);
  expect(texts().sort()).toEqual([...new Set(data.flatMap(Object.values))].sort());
});

it("gives equal values a useful size and room, unless minRadius is set", async () => {
  const data = ring(["Ada", "Ben", "Cy"]);
  const { sprite } = await draw(ForceDirectedTree, { data }, PLOT);
  const [a, b] = ["Ada", "Ben"].map((id) => sprite(id).bounds);
  expect(a.width).toBeGreaterThan(60);
  expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(150);
  const set = await draw(ForceDirectedTree, { data, series: [{ minRadius: 4 }] }, PLOT);
  expect(set.sprite("Ada").bounds.width).toBeCloseTo(8);
});

it("names the larger nodes first, and more of a part once it is zoomed into", async () => {
  const data = Array.from({ length: 200 }, (_, i) => ({ name: `Member ${i}`, value: i + 1 }));
  const series = [{ data, minRadius: 2, maxRadius: 2.5 }];
  const { chart, texts, ready } = await draw(ForceDirectedTree, { series }, PLOT);
  expect(texts()).toContain("Member 199");
  expect(texts()).not.toContain("Member 0");
  chart.zoomToDataItem("Member 0", 16, true);
  await ready();
  expect(texts()).toContain("Member 0");
});

it("keeps a name as text, and its node's label settings", async () => {
  const series = [
    { data: ring(["<b>[red]x", "y", "z"]), minRadius: 3, nodes: { label: { fontSize: 15 } } },
  ];
  const { withClass, texts } = await draw(ForceDirectedTree, { series }, PLOT);
  expect(texts()).toContain("<b>[red]x");
  expect(withClass("ramify-name").map(({ attrs }) => attrs["font-size"])).toEqual([15, 15, 15]);
});

it("has room for a box just where it is in the plot and clear of all that was taken", () => {
  const [at, length] = [fc.integer({ min: -40, max: 300 }), fc.integer({ min: 1, max: 90 })];
  const box = fc.record({ x: at, y: at, width: length, height: length });
  fc.assert(
    fc.property(fc.array(box, { maxLength: 8 }), box, (taken, wanted) => {
      const room = new FreeRoom({ width: 300, height: 200 });
      taken.forEach((each) => room.take(each));
      const { x, y, width, height } = wanted;
      const isInside = x >= 0 && y >= 0 && x + width <= 300 && y + height <= 200;
      expect(room.has(wanted)).toBe(isInside && !taken.some((each) => boxesOverlap(each, wanted)));
    }),
    { seed: 20, numRuns: 500 },
  );
});
