import { draw } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import * as Ramify from "./index";

// Work is counted, not timed: the outlines that a chart writes and the sprites that it paints.
describe.each(["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap"])(
  "a large %s",
  (type) => {
    async function drawn(leaves) {
      const data = Array.from({ length: leaves }, (_, i) => ({
        a: `A${i % 5}`,
        b: `B${i % 101}`,
        c: `C${i}`,
        value: i ? 1 + (i % 7) : 200,
      }));
      const dataFields = { levels: ["a", "b", "c"] };
      const config = { data, dataFields, maxLevels: 3, transitionDuration: 150 };
      const stage = await draw(Ramify[type], config, { width: 1200, height: 800, animates: true });
      const spies = [
        vi.spyOn(stage.chart.shapeType().shape, "outline"),
        vi.spyOn(Ramify.NodeElement.prototype, "paint"),
      ];
      const workOf = async (action) => {
        for (const spy of spies) spy.mockClear();
        await action();
        return spies[0].mock.calls.length + spies[1].mock.calls.length;
      };
      return { ...stage, workOf };
    }

    test("redraws no more than one joined path for a hover", async () => {
      const { hover, workOf } = await drawn(50_000);
      const work = await workOf(() => hover(["A0", "B0", "C0"]));
      expect(work).toBeGreaterThan(0);
      expect(work).toBeLessThan(500);
    });

    test("outlines its joined nodes once for a drill, and not in each frame", async () => {
      const { chart, ready, frames, workOf } = await drawn(50_000);
      const first = await workOf(() => (chart.drillTo(["A0"]), frames(2)));
      const later = await workOf(() => frames(1));
      expect(chart.pipeline.lastLayout.transition).toBeDefined();
      expect(later).toBeGreaterThan(0);
      expect(later).toBeLessThan(first / 4);
      await ready();
    });
  },
);
