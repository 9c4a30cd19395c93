import fc from "fast-check";
import { expect, it } from "vitest";
import { anyGraph, layOut, overlap, pairs } from "../../test/graphs";
import { placeLabels } from "./place-labels";

const PLOT = { width: 400, height: 200 };
const bar = (y0, y1, column = 0) => ({ column, x0: column * 195, x1: column * 195 + 10, y0, y1 });
const request = (bar, length = 60, backwards = bar.column === 2) => {
  const [x, direction] = backwards ? [bar.x0 - 5, -1] : [bar.x1 + 5, 1];
  return { bar, x, direction, length, breadth: 14, minLength: 20 };
};
const place = (bars, length?) =>
  placeLabels(
    bars.map((each) => request(each, length)),
    bars,
    PLOT,
  );

it("puts a label that has room at the middle of its node", () => {
  expect(place([bar(20, 80)])).toMatchObject([{ x: 15, y: 50, displaced: false }]);
});

it("moves colliding labels apart evenly, and marks those that left their nodes", () => {
  expect(place([bar(97, 98), bar(99, 101), bar(102, 103)])).toMatchObject([
    { y: 86, displaced: true },
    { y: 100, displaced: false },
    { y: 114, displaced: true },
  ]);
});

it("gives a displaced label its whole length, whatever the rounding", () => {
  const places = place([bar(97, 98), bar(99, 101), bar(102, 103)], 15.000000000000002);
  expect(places.map((each) => each?.length)).toEqual(Array(3).fill(15.000000000000002));
});

it("parts labels that face each other over a gap", () => {
  const [left, right] = place([bar(80, 120, 1), bar(80, 120, 2)], 120);
  expect([left.y, right.y]).toEqual([93, 107]);
});

it("hides the smallest node's label only when moving is not enough", () => {
  const bars = [bar(0, 2), bar(2, 4), bar(4, 4.5), bar(5, 7)];
  expect(place(bars.slice(0, 2)).map(Boolean)).toEqual([true, true]);
  expect(place(bars).map(Boolean)).toEqual([true, true, false, true]);
});

it("ends a label at a node in its way, but lets it pass one that is not", () => {
  const [blocked, free] = place([bar(0, 40), bar(100, 140), bar(0, 40, 1)], 300);
  expect([blocked.length, free.length]).toEqual([176, 300]);
});

it("never lets a label cover another, a node or the edge", () => {
  const size = fc.integer({ min: 0, max: 700 });
  const lengths = fc.func(fc.integer({ min: 1, max: 250 }));
  let shown = 0;
  const check = (graph, width, height, lengthOf) => {
    const { bars } = layOut(graph, { width, height });
    const requests = bars.map((each, i) => request(each, lengthOf(i), each.x0 > width * 0.8));
    const boxes = placeLabels(requests, bars, { width, height }).flatMap((spot, i) => {
      if (!spot) return [];
      const end = spot.x + requests[i].direction * Math.min(spot.length, requests[i].length);
      const [x0, x1] = [Math.min(spot.x, end), Math.max(spot.x, end)];
      return [{ x0, x1, y0: spot.y - 7, y1: spot.y + 7 }];
    });
    shown += boxes.length;
    for (const box of boxes) {
      expect(Math.min(box.x0, box.y0, width - box.x1, height - box.y1)).toBeGreaterThan(-1e-6);
      expect(bars.filter((other) => overlap(box, other))).toEqual([]);
    }
    expect(pairs(boxes).filter(([a, b]) => overlap(a, b))).toEqual([]);
  };
  fc.assert(fc.property(anyGraph, size, size, lengths, check), { seed: 4, numRuns: 300 });
  expect(shown).toBeGreaterThan(800);
});
