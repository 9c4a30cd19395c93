import fc from "fast-check";
import { draw, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { Image, Sunburst, TreeMap } from "./index";

const sizeOf = ({ marks }, text) => marks((mark) => mark.text === text)[0].attrs["font-size"];
const everyLevel = (settings) => ({ seriesTemplates: { template: settings } });

test.each([
  ["AAPL", 150, 44],
  ["AAPL", 90, 27],
  ["Berkshire", 150, 28],
])("with maxFontSize 44, %s in a tile of %i px gets %i px", async (name, side, size) => {
  const config = { data: [{ name, value: 1 }], ...everyLevel({ labels: { maxFontSize: 44 } }) };
  expect(sizeOf(await draw(TreeMap, config, { width: side, height: side }), name)).toBe(size);
});

test("an image shrinks with its tile, and then hides", async () => {
  const data = [1000, 150, 20].map((value, i) => ({ name: `n${i}`, value }));
  const children = [{ type: Image, href: "logo.png", width: 60, height: 60 }];
  const config = { data, layoutAlgorithm: "dice", ...everyLevel({ columns: { children } }) };
  const { marks } = await draw(TreeMap, config, { width: 234, height: 100 });
  expect(marks(({ tag }) => tag === "image").map(({ attrs }) => Math.round(attrs.height))).toEqual([
    60, 30,
  ]);
});

test("a group too low for a header has its name, and its children give theirs up", async () => {
  const data = [
    { group: "Grain", name: "Oats", value: 90 },
    { group: "Roots", name: "Beet", value: 4 },
    { group: "Roots", name: "Yam", value: 3 },
  ];
  const config = { data, dataFields: { levels: ["group", "name"] } };
  const { texts, chart } = await draw(TreeMap, config, { width: 375, height: 600 });
  expect(texts().sort()).toEqual(["Grain", "Oats", "Roots"]);
  expect(chart.find("Roots/Yam").sprite.bounds.width).toBeGreaterThan(100);
});

test("minTileSize makes every tile large enough, marks those it enlarged, and keeps the others in proportion", async () => {
  const values = fc.array(fc.double({ min: 1e-6, max: 5, noNaN: true }), {
    minLength: 1,
    maxLength: 12,
  });
  await fc.assert(
    fc.asyncProperty(values, async (small) => {
      const data = [9000, 3000, ...small].map((value, i) => ({ name: `n${i}`, value }));
      const { chart, texts } = await draw(
        TreeMap,
        { data, minTileSize: 16 },
        { width: 800, height: 500 },
      );
      const boxes = data.map(({ name }) => chart.find(name).sprite.bounds);
      expect(
        Math.min(...boxes.flatMap(({ width, height }) => [width, height])),
      ).toBeGreaterThanOrEqual(16);
      expect((boxes[0].width * boxes[0].height) / (boxes[1].width * boxes[1].height)).toBeCloseTo(
        3,
      );
      expect([texts().at(-1), chart.find("n2").value]).toEqual(["Not to scale", small[0]]);
    }),
    { seed: 1, numRuns: 15 },
  );
  expect(
    (await draw(TreeMap, { data: [{ name: "A", value: 1 }], minTileSize: 16 })).texts(),
  ).toEqual(["A"]);
});

test("a size on a tile says that it does nothing", async () => {
  await draw(TreeMap, {
    data: [{ name: "A", value: 1 }],
    ...everyLevel({ columns: { minWidth: 20 } }),
  });
  expect(takeConsole()).toEqual([
    expect.stringMatching(/Column.minWidth does nothing.*minTileSize/),
  ]);
});

test("a sunburst with several top nodes shows the centerLabel that it was given", async () => {
  const data = [
    { name: "A", value: 30 },
    { name: "B", value: 12 },
  ];
  expect((await draw(Sunburst, { data, centerLabel: { text: "All: {value}" } })).texts()).toContain(
    "All: 42",
  );
  expect((await draw(Sunburst, { data })).texts()).toEqual(["A", "B"]);
});

test("a sunburst names an inner slice outside before the slivers in it", async () => {
  const slivers = Array.from({ length: 8 }, (_, i) => ({ name: `Sliver ${i}`, value: 0.25 }));
  const data = [
    { name: "Large", value: 200 },
    { name: "Inner slice", children: slivers },
  ];
  const { texts } = await draw(
    Sunburst,
    { data, outsideLabels: true },
    { width: 800, height: 400 },
  );
  expect(texts().slice(0, 2)).toEqual(["Large", "Inner slice"]);
});
