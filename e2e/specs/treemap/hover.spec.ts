import { expect, harvest, test } from "../../support";

const tooltip = (stage, text) =>
  stage.svg.locator("text", { hasText: text }).filter({ visible: true });

test("shows a tooltip for the tile under the pointer, until it leaves", async ({ page, stage }) => {
  await stage.draw(harvest);
  const atRest = await stage.texts();
  await stage.hover(["Grain", "Rye"]);
  expect(await stage.texts()).toContain("Grain Rye: 1,200");
  await stage.hover(["Beans"]);
  expect(await stage.texts()).toContain("Beans: 1,400");
  expect(await stage.texts()).not.toContain("Grain Rye: 1,200");
  await page.mouse.move(880, 540);
  await stage.ready();
  expect(await stage.texts()).toEqual(atRest);
});

test("outlines the hovered tile, and touches no tile to do so", async ({ page, stage }) => {
  await stage.draw(harvest);
  const tiles = () =>
    stage.svg.locator(".ramify-node").evaluateAll((all) => all.map((tile) => tile.outerHTML));
  const outline = stage.svg.locator(".ramify-hover");
  const atRest = await tiles();

  await stage.hover(["Fruit", "Pears"]);
  const tile = await stage.bounds(["Fruit", "Pears"]);
  const box = await outline.evaluate((element) => element.getBoundingClientRect().toJSON());
  for (const key in tile) expect(box[key]).toBeCloseTo(tile[key], 0);
  expect(await tiles()).toEqual(atRest);

  await page.mouse.move(880, 540);
  await expect(outline).toHaveCount(0);
});

test("applies a hover state to one tile, and takes it back", async ({ page, stage }) => {
  const columns = { states: { hover: { fill: "#123456" } } };
  await stage.draw({ ...harvest, seriesTemplates: { 1: { columns } } });
  const marked = stage.svg.locator('.ramify-node[fill="#123456"]');
  await stage.hover(["Fruit", "Pears"]);
  await expect(marked).toHaveCount(1);
  await page.mouse.move(880, 540);
  await expect(marked).toHaveCount(0);
});

test("keeps the tooltip whole in every corner", async ({ page, stage }) => {
  await stage.draw({
    ...harvest,
    seriesTemplates: { template: { columns: { tooltipText: "A note about {name}" } } },
  });
  for (const [x, y] of [
    [14, 14],
    [786, 14],
    [14, 486],
    [786, 486],
  ]) {
    await page.mouse.move(x, y);
    await stage.ready();
    const box = await tooltip(stage, "A note about").boundingBox();
    expect(
      Math.min(box.x, box.y, 800 - box.x - box.width, 500 - box.y - box.height),
    ).toBeGreaterThan(0);
  }
});

test("closes the tooltip on Escape", async ({ page, stage }) => {
  await stage.draw(harvest);
  await stage.hover(["Beans"]);
  await expect(tooltip(stage, "1,400")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(tooltip(stage, "1,400")).toHaveCount(0);
});

test("finds the right tile on a scrolled page", async ({ page, stage }) => {
  await stage.open();
  await page.addStyleTag({ content: "#chart { margin: 900px 0 900px 70px }" });
  await stage.draw(harvest);
  await page.evaluate(() => scrollTo(0, 870));
  await stage.hover(["Fruit", "Pears"]);
  expect(await stage.texts()).toContain("Fruit Pears: 800");
});
