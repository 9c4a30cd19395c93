import fc from "fast-check";
import { expect, it } from "vitest";
import { CURVATURE, graphOf, layOut, pairs, parse } from "../../test/graphs";
import { ribbonY } from "../shapes/ribbon";

/** The most pixels by which a ribbon covers one that lies below it at both ends. */
function worstOverlap({ routes }, curvature = CURVATURE) {
  let worst = 0;
  for (const pair of pairs(routes)) {
    const [upper, lower] = pair.sort((a, b) => a.runs[0].y - b.runs[0].y);
    if (upper.runs[1].y > lower.runs[1].y) continue;
    const [start, end] = upper.runs.map((run) => run.x0);
    for (let x = start; x < end; x += (end - start) / 60)
      worst = Math.max(worst, ribbonY(upper, curvature, x, 1) - ribbonY(lower, curvature, x, -1));
  }
  return worst;
}

it.each([300, 600, 900])("keeps links into one node apart, %i pixels wide", (width) => {
  const layout = layOut(parse("a>z:46 b>z:8 c>z:7 d>z:9"), { nodePadding: 70, width, height: 500 });
  expect(worstOverlap(layout)).toBeLessThan(0.01);
});

it("lets no two ribbons that do not cross cover each other", () => {
  const link = fc.tuple(fc.nat(4), fc.integer({ min: 5, max: 9 }), fc.integer({ min: 1, max: 60 }));
  const plot = fc.record({
    width: fc.integer({ min: 100, max: 900 }),
    height: fc.integer({ min: 200, max: 700 }),
    nodePadding: fc.nat(90),
    curvature: fc.constantFrom(CURVATURE, { tension: 1, controlPointDistance: 0.3 }),
  });
  const check = (rows, options) => {
    const layout = layOut(graphOf(rows), { ...options, order: "auto" });
    expect(worstOverlap(layout, options.curvature)).toBeLessThan(0.5);
  };
  const links = fc.array(link, { minLength: 2, maxLength: 10 });
  fc.assert(fc.property(links, plot, check), { seed: 4, numRuns: 150 });
});
