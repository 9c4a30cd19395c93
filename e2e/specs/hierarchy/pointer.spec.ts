import { corpusJSON, expect, test } from "../../support";

const data = [
  {
    name: "Grain",
    children: [
      { name: "Oats", value: 45 },
      { name: "Rye", value: 15 },
    ],
  },
  { name: "Beans", value: 40 },
];

test("a click zooms a sunburst in, and one on its centre comes back", async ({ page, stage }) => {
  await stage.draw({ type: "Sunburst", data, transitionDuration: 200 });
  await stage.click("Grain");
  expect(await stage.texts()).toEqual(expect.arrayContaining(["Grain60", "Oats", "Rye"]));
  expect(await stage.texts()).not.toContain("Beans");
  await stage.click("Grain");
  expect(await page.evaluate(() => chart.currentItem)).toBeUndefined();
});

for (const type of ["Sunburst", "Partition", "Pack", "VoronoiTreemap"]) {
  test(`the pointer finds small nodes of a ${type} inside a shared path`, async ({
    page,
    stage,
  }) => {
    await stage.draw({
      type,
      data: corpusJSON("visit-sequences.json"),
      dataFields: { value: "size" },
    });
    expect(await page.evaluate(() => chart.currentItem.value)).toBe(41_768_062);
    expect(await stage.svg.locator("path").count()).toBeLessThan(1000);
    const targets = await page.evaluate(() => {
      const items = [...chart.dataItems];
      for (const item of items) items.push(...item.children);
      const origin = document.querySelector("#chart svg")!.getBoundingClientRect();
      return items
        .filter((item) => !item.children.length && item.percentOfTotal > 0.15)
        .flatMap(({ id, sprite }) => {
          const { x, y, width, height } = sprite.bounds;
          const [left, top] = [
            Math.round(origin.x + x + width / 2),
            Math.round(origin.y + y + height / 2),
          ];
          const isJoined = document.elementFromPoint(left, top)!.matches(".ramify-nodes");
          return isJoined ? { id, left, top } : [];
        })
        .slice(0, 4);
    });
    expect(targets).toHaveLength(4);
    for (const { id, left, top } of targets) {
      await page.mouse.move(left, top);
      await stage.ready();
      expect(await page.evaluate(() => chart.pipeline.highlighted.id)).toBe(id);
    }
  });
}

test("a tree collapses by click and by key, and pans after the wheel has zoomed it", async ({
  page,
  stage,
}) => {
  await stage.draw({ type: "Tree", data, zoomable: true });
  await stage.svg.getByText("Grain", { exact: true }).first().click();
  await stage.ready();
  expect(await stage.texts()).not.toContain("Oats");
  await page.keyboard.press("Home");
  await page.keyboard.press("Enter");
  await stage.ready();
  expect(await stage.texts()).toContain("Oats");

  await page.mouse.move(400, 250);
  await page.mouse.wheel(0, -400);
  await expect.poll(() => page.evaluate(() => chart.zoomLevel)).toBeGreaterThan(1.2);
  await stage.ready();
  const before = await stage.bounds("Grain");
  await page.mouse.down();
  await page.mouse.move(430, 250, { steps: 3 });
  await page.mouse.up();
  await stage.ready();
  expect((await stage.bounds("Grain")).x - before.x).toBeCloseTo(30, 0);
});
