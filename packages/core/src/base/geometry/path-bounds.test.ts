import fc from "fast-check";
import { expect, test } from "vitest";
import { circleOutline, rectangleOutline, sectorOutline } from "./outlines";
import { pathBounds } from "./path-bounds";

const number = (min: number, max: number) =>
  fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });

function expectEdges(path: string, edges: number[], tolerance = 0.05) {
  const { x, y, width, height } = pathBounds(path);
  [x, y, x + width, y + height].forEach((edge, i) =>
    expect(Math.abs(edge - edges[i]), `edge ${i} of ${path}`).toBeLessThanOrEqual(tolerance),
  );
}

test.each([
  ["relative lines, and pairs after a move", "m1 2 3 4h5v-9z l-2 0", [-1, -3, 9, 6]],
  ["numbers that touch", "M.5.5-1e1-2", [-10, -2, 0.5, 0.5]],
  ["a cubic curve, not its handles", "M0 0C0 40 40 40 40 0", [0, 0, 40, 30]],
  ["a smooth cubic curve", "M0 0c0 40 40 40 40 0s40-40 40 0", [0, -30, 80, 30]],
  ["a smooth quadratic curve", "M0 0Q10 20 20 0T40 0", [0, -10, 40, 10]],
  ["a smooth curve after one of the other kind", "M0 0Q10 20 20 0S30 0 40 0", [0, 0, 40, 10]],
  ["arc flags that touch", "M0 0a5 5 0 0110 0", [0, -5, 10, 0]],
  ["an arc whose radius is too small", "M0 0A1 1 0 0 0 20 0", [0, 0, 20, 10]],
  ["a tilted ellipse", "M0 0A20 10 90 0 1 20 0", [0, -20, 20, 0]],
  ["an arc with no radius", "M0 0A0 0 0 0 0 20 5", [0, 0, 20, 5]],
  ["text that is no path", "not a path", [0, 0, 0, 0]],
])("bounds %s", (_, path, edges) => expectEdges(path, edges));

test("bounds a rectangle by its own box, whatever its corners", () => {
  const [place, size] = [number(-500, 500), number(0, 300)];
  const corners = fc.tuple(size, size, size, size);
  check(
    fc.property(place, place, size, size, corners, (x, y, width, height, radii) =>
      expectEdges(rectangleOutline({ x, y, width, height }, radii), [x, y, x + width, y + height]),
    ),
  );
});

test("bounds a circle by its radius", () => {
  check(
    fc.property(number(-99, 99), number(-99, 99), number(0, 300), (x, y, r) =>
      expectEdges(circleOutline(x, y, r), [x - r, y - r, x + r, y + r]),
    ),
  );
});

test("bounds a sector as its points do", () => {
  const angle = number(-360, 360);
  check(
    fc.property(angle, angle, number(0, 50), number(50, 100), (startAngle, arc, inner, radius) => {
      const along = (wave) =>
        Array.from(
          { length: 721 },
          (_, i) => ((startAngle + (arc * i) / 720) * Math.PI) / 180,
        ).flatMap((at) => [inner * wave(at), radius * wave(at)]);
      const [xs, ys] = [along(Math.cos), along(Math.sin)];
      const edges = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      expectEdges(sectorOutline({ startAngle, arc, innerRadius: inner, radius }), edges, 0.15);
    }),
  );
});
