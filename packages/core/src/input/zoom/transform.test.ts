import fc from "fast-check";
import { expect, it } from "vitest";
import {
  follow,
  isZoomed,
  pinch,
  project,
  showAt,
  unproject,
  UNZOOMED,
  wheelFactor,
} from "./transform";

const plot = { width: 400, height: 300 };
const number = (min, max) => fc.double({ min, max, noNaN: true });
const points = fc.record({ x: number(0, 400), y: number(0, 300) });
const gestures = fc.array(fc.record({ from: points, to: points, factor: number(0.1, 10) }));
const after = (list) => list.reduce((zoom, gesture) => follow(zoom, gesture, plot, 32), UNZOOMED);
const near = ({ x, y }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

it("shows a point at the place asked for", () => {
  const zoom = showAt({ x: 100, y: 50 }, { x: 200, y: 150 }, 3);
  expect(zoom).toEqual({ level: 3, x: -100, y: 0 });
  expect(project(zoom, { x: 100, y: 50 })).toEqual({ x: 200, y: 150 });
  expect(unproject(zoom, { x: 200, y: 150 })).toEqual({ x: 100, y: 50 });
});

it("keeps what is under the pointer there while zooming in", () => {
  fc.assert(
    fc.property(points, fc.array(number(1, 3)), (at, factors) => {
      const zoom = after(factors.map((factor) => ({ from: at, to: at, factor })));
      expect(project(zoom, at)).toEqual(near(at));
    }),
    { seed: 1 },
  );
});

it("keeps the level within its limits and the middle of the view over the plot", () => {
  fc.assert(
    fc.property(gestures, (list) => {
      const zoom = after(list);
      const { x, y } = unproject(zoom, { x: 200, y: 150 });
      expect(Math.min(zoom.level - 1, 32 - zoom.level)).toBeGreaterThanOrEqual(0);
      expect(Math.min(x, y, 400 - x, 300 - y)).toBeGreaterThan(-1e-6);
    }),
    { seed: 1 },
  );
});

it("ends unzoomed after zooming all the way out, from anywhere", () => {
  fc.assert(
    fc.property(gestures, points, (list, at) => {
      expect(isZoomed(after([...list, { from: at, to: at, factor: 1 / 64 }]))).toBe(false);
    }),
    { seed: 1 },
  );
});

it("pans without jumping back from a level beyond the limit", () => {
  const gesture = { from: { x: 10, y: 10 }, to: { x: 5, y: 20 }, factor: 1 };
  const zoom = follow({ level: 50, x: -900, y: -900 }, gesture, plot, 32);
  expect(zoom).toMatchObject({ level: 50, ...near({ x: -905, y: -890 }) });
});

it("keeps what is under two fingers under them", () => {
  const before = [
    { x: 150, y: 100 },
    { x: 250, y: 100 },
  ];
  const now = [
    { x: 120, y: 130 },
    { x: 320, y: 130 },
  ];
  const zoom = after([pinch(before, now)]);
  expect(before.map((finger) => project(zoom, finger))).toEqual(now.map(near));
});

it("takes two fingers in one spot", () => {
  const spot = { x: 5, y: 5 };
  expect(pinch([spot, spot], [spot, spot]).factor).toBe(1);
});

it("undoes a turn of the wheel by the opposite turn, and at most doubles", () => {
  expect(wheelFactor(-100)).toBeGreaterThan(1);
  expect(wheelFactor(-100) * wheelFactor(100)).toBeCloseTo(1);
  expect(wheelFactor(-1e6)).toBe(2);
});
