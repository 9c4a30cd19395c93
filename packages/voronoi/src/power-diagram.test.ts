import fc from "fast-check";
import { expect, test } from "vitest";
import { PowerDiagram } from "./power-diagram";

const SQUARE = [
  [0, 0],
  [100, 0],
  [100, 100],
  [0, 100],
];

test("finds each site's nearest neighbour, as trying all of them does", () => {
  const corner = fc.tuple(fc.nat(100), fc.nat(100));
  fc.assert(
    fc.property(fc.array(corner, { minLength: 2, maxLength: 80, size: "max" }), (sites) => {
      const diagram = new PowerDiagram(SQUARE, sites);
      sites.forEach(([x, y], i) => {
        const gaps = sites
          .toSpliced(i, 1)
          .map((other) => (other[0] - x) ** 2 + (other[1] - y) ** 2);
        expect(diagram.clearanceOf(i)).toBe(Math.min(...gaps));
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});
