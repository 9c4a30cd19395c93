import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyGraph, CURVATURE, layOut, samplePath } from "../../test/graphs";
import { bandPath, linkAt, middlePath, pointAlong } from "./band";
import { toFlow, toPlot } from "./pen";
import { isFarFrom, ribbonY } from "./ribbon";

const FLAT = { vertical: false };
const ribbon = (width, ...points) => {
  return { kind: "ribbon", width, runs: points.map(([x, y]) => ({ x0: x, x1: x, y })) };
};
const LOOP = {
  kind: "loop",
  width: 20,
  from: { x: 200, y: 100, legX: 220 },
  to: { x: 100, y: 100, legX: 80 },
  trackY: 30,
};
const anyCurvature = fc.record({
  tension: fc.double({ min: -0.5, max: 1.5, noNaN: true }),
  controlPointDistance: fc.double({ min: -0.5, max: 1, noNaN: true }),
});

/** Twice the distance from a point of the middle line to the outline. */
function thickness(route, fraction, share = 1) {
  const { x, y } = pointAlong(route, CURVATURE, fraction);
  const outline = samplePath(bandPath(route, CURVATURE, FLAT, share), 400);
  return 2 * Math.min(...outline.map((point) => Math.hypot(point.x - x, point.y - y)));
}

/** The outline's winding number about a point. */
function winding(route, { x, y }) {
  const points = samplePath(bandPath(route, CURVATURE, FLAT), 60);
  return points.reduce((total, a, i) => {
    const b = points[(i + 1) % points.length];
    const passes = a.y <= y !== b.y <= y && a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y) > x;
    return total + (passes ? Math.sign(b.y - a.y) : 0);
  }, 0);
}

describe("a ribbon", () => {
  const falling = ribbon(20, [0, 0], [100, 200]);

  it("is straight segments at full tension, bending where the control point distance says", () => {
    const path = (controlPointDistance) =>
      middlePath(falling, { tension: 1, controlPointDistance }, FLAT);
    expect(path(0.2)).toBe("M0,0L20,0L80,200L100,200");
    expect(path(0.1)).toBe("M0,0L10,0L90,200L100,200");
  });

  it("bends more as the tension falls", () => {
    const y = (tension) => ribbonY(falling, { ...CURVATURE, tension }, 35);
    expect(y(1)).toBeCloseTo(50);
    expect(y(0.8)).toBeLessThan(y(1));
    expect(y(0.2)).toBeLessThan(y(0.8));
  });

  it("keeps its thickness where it is steep, and so does a share of it", () => {
    expect(thickness(falling, 0.5)).toBeCloseTo(20, 0);
    expect(thickness(falling, 0.5, 0.25)).toBeCloseTo(5, 0);
  });

  it("never folds over itself, however wide it is and however short the gap", () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 200 }), fc.nat(400)), {
      minLength: 2,
      maxLength: 5,
    });
    const check = (width, offsets, curvature) => {
      let x = 0;
      const route = ribbon(width, ...offsets.map(([dx, y]) => [(x += dx), y]));
      const xs = samplePath(bandPath(route, curvature, FLAT)).map((point) => point.x);
      const turn = xs.indexOf(Math.max(...xs));
      expect(xs.filter((at, i) => (i <= turn ? xs[i - 1] - at : at - xs[i - 1]) > 0.02)).toEqual(
        [],
      );
      for (let at = 0.123; at < x; at += x / 40) {
        expect(ribbonY(route, curvature, at, -1)).toBeLessThan(ribbonY(route, curvature, at, 1));
      }
    };
    const width = fc.integer({ min: 1, max: 500 });
    fc.assert(fc.property(width, steps, anyCurvature, check), { seed: 4, numRuns: 200 });
  });
});

describe("a loop", () => {
  it("runs from its source, along its track, to its target", () => {
    const points = [0, 0.5, 1].map((fraction) => pointAlong(LOOP, CURVATURE, fraction));
    expect(points).toEqual([
      { x: 200, y: 100 },
      { x: expect.closeTo(150), y: 30 },
      { x: expect.closeTo(100), y: expect.closeTo(100) },
    ]);
  });

  it("keeps its thickness round the turns", () => {
    for (const fraction of [0.05, 0.28, 0.72, 0.95]) {
      expect(thickness(LOOP, fraction)).toBeCloseTo(20, 0);
    }
  });
});

it("winds every outline the same way, so that joined ones leave no holes", () => {
  for (const route of [ribbon(20, [0, 0], [100, 50]), LOOP, { ...LOOP, trackY: 170 }]) {
    expect(winding(route, pointAlong(route, CURVATURE, 0.5))).toBe(1);
  }
});

it("turns and mirrors with the frame", () => {
  const route = ribbon(2, [0, 5], [100, 25]);
  const path = (frame) => middlePath(route, { tension: 1, controlPointDistance: 0.2 }, frame);
  expect(path({ vertical: true })).toBe("M5,0L5,20L25,80L25,100");
  expect(path({ vertical: false, mirror: 100 })).toBe("M100,5L80,5L20,25L0,25");
  const frame = { vertical: true, mirror: 70 };
  const { x, y } = toPlot(frame, 3, 4);
  expect(toFlow(frame, x, y)).toEqual({ x: 3, y: 4 });
});

describe("the link at a point", () => {
  const at = (routes, x, y) => linkAt(routes, () => CURVATURE, { x, y });

  it("is the topmost there, or else a hairline within reach", () => {
    const routes = [ribbon(40, [0, 50], [100, 50]), undefined, ribbon(0.1, [0, 0], [100, 100])];
    expect([at(routes, 50, 50), at(routes, 10, 50), at(routes, 10, 1.5)]).toEqual([2, 0, 2]);
    expect([at(routes, 10, 10), at(routes, 101, 50)]).toEqual([-1, -1]);
  });

  it("is found all along a ribbon that has no neighbours, and not far from it", () => {
    const [size, share] = [fc.integer({ min: 1, max: 400 }), fc.nat(100)];
    const check = (width, length, drop, part, curvature) => {
      const route = ribbon(width / 10, [0, 200], [length, drop]);
      const point = pointAlong(route, curvature, part / 100);
      expect(isFarFrom(route, curvature, point, 0)).toBe(false);
    };
    fc.assert(fc.property(size, size, size, share, anyCurvature, check), { seed: 4, numRuns: 300 });
    const falling = ribbon(1, [0, 0], [100, 200]);
    expect(isFarFrom(falling, CURVATURE, { x: 60, y: 100 }, 2)).toBe(true);
  });

  it("agrees with what is painted", () => {
    let hits = 0;
    const check = (graph, x, y) => {
      const { routes } = layOut(graph);
      const around = (route, reach) =>
        [-reach, 0, reach].flatMap((dx) =>
          [-reach, 0, reach].map((dy) => winding(route, { x: x + dx, y: y + dy }) !== 0),
        );
      for (const route of routes.filter(({ width }) => width > 8)) {
        const found = at([route], x, y) === 0;
        if (around(route, 0.1).every(Boolean)) expect(found).toBe(true);
        if (found) expect(around(route, 3).some(Boolean)).toBe(true);
        hits += +found;
      }
    };
    const within = (size) => fc.noBias(fc.nat(size));
    fc.assert(fc.property(anyGraph, within(600), within(300), check), { seed: 4, numRuns: 150 });
    expect(hits).toBeGreaterThan(40);
  });
});
