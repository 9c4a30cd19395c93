import fc from "fast-check";
import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { crops, forests, isDrawn, itemsOf } from "../test/trees";
import { Partition } from "./index";

const boxOf = ({ bounds: { x, y, width, height } }) =>
  [x, y, width, height].map((n) => +n.toFixed(6) + 0);

test("makes any node as long as its share, and puts it under its parent", async () => {
  const { chart, ready } = await draw(Partition);
  const property = fc.asyncProperty(forests(), async (data) => {
    chart.data = data;
    await ready();
    for (const { sprite, parent, percentOfTotal } of itemsOf(chart).filter(isDrawn)) {
      const { x, y, width } = sprite.bounds;
      expect(width).toBeCloseTo(4 * percentOfTotal, 6);
      if (!parent || !isDrawn(parent)) continue;
      const above = parent.sprite.bounds;
      expect(y).toBeCloseTo(above.y + above.height, 6);
      expect(Math.min(x - above.x, above.x + above.width - x - width)).toBeGreaterThan(-1e-9);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  [{}, false, [0, 0, 360, 100], ["ArrowDown", "ArrowRight"]],
  [{ inverted: true }, false, [0, 200, 360, 100], ["ArrowUp", "ArrowRight"]],
  [{}, true, [240, 0, 360, 100], ["ArrowDown", "ArrowLeft"]],
  [{ orientation: "horizontal" }, false, [0, 0, 200, 180], ["ArrowRight", "ArrowDown"]],
  [
    { orientation: "horizontal", inverted: true },
    false,
    [400, 0, 200, 180],
    ["ArrowLeft", "ArrowDown"],
  ],
  [{ orientation: "horizontal" }, true, [400, 0, 200, 180], ["ArrowLeft", "ArrowDown"]],
])("places and walks %j, right to left: %s", async (config, rtl, box, keys) => {
  const { chart, host, sprite, press } = await draw(
    Partition,
    { data: crops(), ...config },
    { width: 600 },
  );
  host.change({ rtl });
  await press("Home");
  expect(boxOf(sprite("Grain"))).toEqual(box);
  await press(keys);
  expect(chart.pipeline.highlighted.name).toBe("Rye");
});

test("gives the current node the first band after a drill", async () => {
  const { sprite, click } = await draw(Partition, { data: crops() });
  await click("Grain");
  expect([boxOf(sprite("Grain")), boxOf(sprite("Grain/Rye"))]).toEqual([
    [0, 0, 400, 150],
    [300, 150, 100, 150],
  ]);
});

test("paints a run of slivers as one rectangle, which opens for the hovered one", async () => {
  const data = Array.from({ length: 400 }, (_, i) => ({ name: `n${i}`, color: "red" }));
  const { withClass, hover } = await draw(Partition, { data, maxElements: 100 });
  const joined = () => withClass("ramify-nodes").map((mark) => mark.attrs.d);
  expect(joined()).toEqual(["M0,0H400V300H0Z"]);
  await hover("n100");
  expect(joined()).toEqual(["M0,0H100V300H0ZM101,0H400V300H101Z"]);
});
