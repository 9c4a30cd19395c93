import { checkLabels, corpusCSV, corpusJSON, expect, test } from "../../support";

/** The labels and shapes that reach outside the drawing. */
const outside = (svg) =>
  svg.evaluate((root) => {
    const { left, top, right, bottom } = root.getBoundingClientRect();
    return [...root.querySelectorAll("text, path")]
      .filter((element) => {
        const box = element.getBoundingClientRect();
        return Math.max(left - box.left, top - box.top, box.right - right, box.bottom - bottom) > 1;
      })
      .map((element) => element.outerHTML.slice(0, 200));
  });

async function expectTidy(stage, leastLabels) {
  const { count, overlaps } = await checkLabels(stage.svg);
  expect({ overlaps, outside: await outside(stage.svg) }).toEqual({ overlaps: [], outside: [] });
  expect(count).toBeGreaterThanOrEqual(leastLabels);
}

const FIFTY = Array.from({ length: 50 }, (_, i) => [
  { from: `Supplier number ${i}`, to: "Depot", value: 1 + ((i * 7) % 11) },
  { from: "Depot", to: `Customer number ${i}`, value: 1 + ((i * 5) % 11) },
]).flat();

for (const [orientation, leastLabels] of [
  ["horizontal", 60],
  ["vertical", 10],
]) {
  test(`labels stay apart and inside with 50 nodes in a ${orientation} column`, async ({
    stage,
  }) => {
    await stage.draw({ type: "SankeyDiagram", data: FIFTY, orientation });
    await expectTidy(stage, leastLabels);
    await stage.resize({ width: 260, height: 180 });
    await expectTidy(stage, 3);
  });
}

for (const [file, leastLabels, dataFields] of [
  ["uk-energy-2050.json", 48],
  ["us-energy.csv", 17],
  ["paper-recycling.json", 19],
  ["migration.csv", 10],
  ["us-flights-2008.csv", 1, { fromName: "origin", toName: "destination", value: "count" }],
]) {
  test(`${file} stays inside the chart, with its labels apart`, async ({ stage }) => {
    const data = file.endsWith(".csv") ? corpusCSV(file) : corpusJSON(file);
    await stage.draw({ type: "SankeyDiagram", data, dataFields }, { width: 960, height: 600 });
    await expectTidy(stage, leastLabels);
  });
}

test("a right-to-left diagram is the mirror image", async ({ page, stage }) => {
  await stage.open();
  await page.evaluate(() => void (document.dir = "rtl"));
  await stage.draw({ type: "SankeyDiagram", data: [{ from: "مصدر", to: "هدف" }] });
  expect((await stage.bounds("مصدر")).x).toBe(790);
  expect(await checkLabels(stage.svg)).toEqual({ count: 2, overlaps: [], spills: [] });
});

test("a gradient shows on a perfectly level link", async ({ page, stage }) => {
  await stage.draw({
    type: "SankeyDiagram",
    data: [{ from: "a", to: "b" }],
    colors: { list: ["#f00", "#00f"] },
    links: { colorMode: "gradient", fillOpacity: 1 },
  });
  const screenshot = (await stage.svg.screenshot()).toString("base64");
  const [start, end] = await page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const context = new OffscreenCanvas(800, 500).getContext("2d", { willReadFrequently: true });
    context.drawImage(image, 0, 0, 800, 500);
    return [0.1, 0.9].map((at) => [...context.getImageData(10 + 780 * at, 100, 1, 1).data]);
  }, screenshot);
  const near = (channels) => channels.map((value) => expect.closeTo(value, -1));
  expect([start, end]).toEqual([near([230, 0, 25, 255]), near([25, 0, 230, 255])]);
});
