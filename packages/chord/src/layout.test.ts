import fc from "fast-check";
import { expect, test } from "vitest";
import { byAffinity, layoutChords } from "./layout";

const NODES = [0, 1, 2, 3, 4, 5];
const node = fc.constantFrom(...NODES);
const value = fc.oneof(fc.integer({ min: 0, max: 100 }), fc.constantFrom(1e-6, 1e6));
const flows = fc
  .array(
    fc.oneof(
      { weight: 8, arbitrary: fc.record({ source: node, target: node, value }) },
      fc.record({ source: node, value }),
      fc.record({ target: node, value }),
    ),
    { minLength: 1, maxLength: 30 },
  )
  .filter((all) => all.some((flow) => flow.value));
const options = fc.record({
  order: fc.shuffledSubarray(NODES, { minLength: NODES.length }),
  startAngle: fc.integer({ min: -180, max: 0 }),
  endAngle: fc.constantFrom(-270, 90, 180, 400),
  padding: fc.integer({ min: 0, max: 40 }),
});
const holds = (check) =>
  fc.assert(
    fc.property(flows, options, (all, given) => check(all, layoutChords(all, given), given)),
    { seed: 21, numRuns: 200 },
  );
const width = ([start, end]) => Math.abs(end - start);

test("every end of a ribbon has the same angle for each unit of value", () =>
  holds((all, { ribbons }) => {
    const most = all.reduce((best, flow, i) => (flow.value > all[best].value ? i : best), 0);
    const scale = width(ribbons[most].source ?? ribbons[most].target) / all[most].value;
    all.forEach((flow, i) => {
      for (const side of ["source", "target"]) {
        expect(!!ribbons[i]?.[side]).toBe(flow.value > 0 && side in flow);
        if (ribbons[i]?.[side]) expect(width(ribbons[i][side])).toBeCloseTo(flow.value * scale, 8);
      }
    });
  }));

test("ribbons fill their node's arc from end to end, with no overlap", () =>
  holds((all, { arcs, ribbons }) => {
    for (const each of NODES) {
      const ends = all.flatMap((flow, i) =>
        ["source", "target"]
          .filter((side) => flow[side] === each && flow.value)
          .map((side) => ribbons[i][side]),
      );
      const sign = Math.sign(arcs[each][1] - arcs[each][0]);
      let [at] = arcs[each];
      for (const [start, end] of ends.sort((a, b) => sign * (a[0] - b[0] || a[1] - b[1]))) {
        expect(start).toBe(at);
        at = end;
      }
      if (ends.length) expect(at).toBe(arcs[each][1]);
    }
  }));

test("arcs follow the order, stay within the angles, and leave at most a quarter to gaps", () =>
  holds((_, { arcs }, { order, startAngle, endAngle }) => {
    const whole = Math.min(360, Math.abs(endAngle - startAngle));
    const way = order.flatMap((each) => arcs[each]).map((angle) => Math.abs(angle - startAngle));
    expect(way).toEqual(way.toSorted((a, b) => a - b));
    expect(way.at(-1)).toBeLessThan(whole + 1e-6);
    expect(arcs.reduce((sum, arc) => sum + width(arc), 0)).toBeGreaterThan(0.75 * whole - 1e-6);
  }));

test("close partners stand side by side", () => {
  const ties = [
    [0, 3, 9],
    [0, 1, 1],
    [3, 2, 5],
  ].map(([source, target, value]) => ({ source, target, value }));
  expect(byAffinity(ties, [0, 1, 2, 3])).toEqual([0, 3, 2, 1]);
});
