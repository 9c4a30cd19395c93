import { polygonContains } from "d3-polygon";
import fc from "fast-check";
import { expect, test } from "vitest";
import { layoutChords } from "./layout";
import { centerOfName, placeNames } from "./place-names";

/** Points along the edge of a name, a hair inside it. */
function edgeOf(place, { center, radius }) {
  const { x, y } = centerOfName(place, center, radius);
  const turn = place.isRadial ? (place.angle * Math.PI) / 180 : 0;
  return [
    [-1, -1],
    [0, -1],
    [1, -1],
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
  ].map(([u, v]) => {
    const [dx, dy] = [u * (place.size.width / 2 - 0.05), v * (place.size.height / 2 - 0.05)];
    return [
      x + dx * Math.cos(turn) - dy * Math.sin(turn),
      y + dx * Math.sin(turn) + dy * Math.cos(turn),
    ];
  });
}

test("names lie outside the ring, inside the plot, and clear of each other", () => {
  const name = fc.record({
    value: fc.constantFrom(1, 3, 20, 400),
    width: fc.integer({ min: 8, max: 110 }),
  });
  const plot = fc.record({
    width: fc.integer({ min: 300, max: 1000 }),
    height: fc.integer({ min: 250, max: 700 }),
  });
  const names = fc.array(name, { minLength: 1, maxLength: 70, size: "max" });
  fc.assert(
    fc.property(names, plot, fc.constantFrom(90, 270), (all, plot, endAngle) => {
      const { arcs } = layoutChords(
        all.map(({ value }, source) => ({ source, value })),
        { order: [...all.keys()], startAngle: -90, endAngle, padding: 2 },
      );
      const requests = all.map(({ value, width }, i) => ({
        span: arcs[i],
        weight: value,
        level: { width, height: 28 },
        line: { width, height: 14 },
      }));
      const placing = placeNames(requests, { plot, span: [-90, endAngle] });
      const edges = placing.places.filter(Boolean).map((place) => edgeOf(place, placing));
      const faults = edges.flatMap((edge) =>
        edge.filter(
          ([x, y]) =>
            x < 0 ||
            y < 0 ||
            x > plot.width ||
            y > plot.height ||
            Math.hypot(x - placing.center.x, y - placing.center.y) < placing.radius ||
            edges.some((other) => other !== edge && polygonContains(other, [x, y])),
        ),
      );
      expect(faults).toEqual([]);
      expect(edges.length).toBeGreaterThanOrEqual(Math.min(all.length, 4));
    }),
    { seed: 21, numRuns: 60 },
  );
});
