import { checkLabels, expect, harvest, test } from "../../support";

const current = (page) => page.evaluate(() => chart.currentItem?.path ?? []);

async function clickText(page, stage, text) {
  // A breadcrumb lies above the plot, so it is the highest text of that name.
  const texts = await stage.svg.getByText(text, { exact: true }).all();
  const boxes = await Promise.all(texts.map((element) => element.boundingBox()));
  const [{ x, y, width, height }] = boxes.sort((a, b) => a.y - b.y);
  await page.mouse.click(x + width / 2, y + height / 2);
  await stage.ready();
}

test("goes in one level a click, wherever in a branch it lands", async ({ page, stage }) => {
  await stage.draw(harvest);
  expect(await stage.texts()).not.toContain("Rolled");
  await stage.click(["Grain", "Oats"]);
  expect(await current(page)).toEqual(["Grain"]);
  expect(await stage.texts()).toEqual(expect.arrayContaining(["Rolled", "Rye"]));
  expect(await stage.texts()).not.toContain("Apples");
  await stage.click(["Grain", "Oats", "Rolled"]);
  expect(await current(page)).toEqual(["Grain", "Oats"]);
  await stage.click(["Grain", "Oats", "Rolled"]);
  expect(await current(page)).toEqual(["Grain", "Oats"]);
});

test("fires hit on the tile under the pointer, then drilled", async ({ page, stage }) => {
  await stage.draw(harvest);
  const log = await page.evaluateHandle(() => {
    const log = [];
    chart.seriesTemplates.template.columns.template.events.on("hit", ({ target }) =>
      log.push(target.dataItem.name),
    );
    chart.events.on("drilled", () => log.push("drilled"));
    return log;
  });
  await stage.click(["Fruit", "Pears"]);
  expect(await log.jsonValue()).toEqual(["Pears", "drilled"]);
});

test("a click leaves no focus ring around the plot", async ({ page, stage }) => {
  await stage.draw(harvest);
  await stage.click(["Grain", "Oats"]);
  const outline = await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle);
  expect(outline).toBe("none");
});

test("ignores clicks when it is not drillable", async ({ page, stage }) => {
  await stage.draw({ ...harvest, drillable: false });
  await stage.click(["Grain", "Oats"]);
  expect(await current(page)).toEqual([]);
});

test("goes up one level with the zoom-out button", async ({ page, stage }) => {
  await stage.draw(harvest);
  await page.evaluate(() => chart.drillTo(["Grain", "Oats"]));
  await stage.ready();
  for (const path of [["Grain"], []]) {
    const { x, y, width, height } = await page.evaluate(() => chart.zoomOutButton.bounds);
    await page.mouse.click(x + width / 2, y + height / 2);
    await stage.ready();
    expect(await current(page)).toEqual(path);
  }
});

test("jumps to a view through its breadcrumb", async ({ page, stage }) => {
  await stage.draw({ ...harvest, navigationBar: {}, homeText: "Farm" });
  await stage.click(["Grain", "Oats"]);
  await stage.click(["Grain", "Oats", "Rolled"]);
  expect(await stage.texts()).toEqual(expect.arrayContaining(["Farm", "Grain", "Oats"]));
  await clickText(page, stage, "Grain");
  expect(await current(page)).toEqual(["Grain"]);
  await clickText(page, stage, "Farm");
  expect(await current(page)).toEqual([]);
});

test("passes through other sizes when animated, and ends on the same picture", async ({
  page,
  stage,
}) => {
  await stage.draw(harvest);
  await page.evaluate(() => chart.drillTo(["Fruit"]));
  await stage.ready();
  const end = await stage.bounds(["Fruit", "Pears"]);

  await page.evaluate(() => {
    chart.drillUp();
    chart.themes = [Ramify.themes.animated];
  });
  await stage.ready();
  const areas = await page.evaluate(async () => {
    const areas = new Set();
    let moving = true;
    chart.drillTo(["Fruit"]);
    chart.whenReady().then(() => (moving = false));
    while (moving) {
      await new Promise(requestAnimationFrame);
      const { width, height } = chart.find(["Fruit", "Pears"]).sprite.bounds;
      areas.add(width * height);
    }
    return areas.size;
  });
  expect(areas).toBeGreaterThan(1);
  expect(await stage.bounds(["Fruit", "Pears"])).toEqual(end);
  expect(await checkLabels(stage.svg)).toMatchObject({ overlaps: [], spills: [] });
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a tap on a branch drills", async ({ page, stage }) => {
    await stage.draw(harvest);
    await stage.tap(["Fruit", "Apples"]);
    expect(await current(page)).toEqual(["Fruit"]);
  });

  test("a tap on a leaf leaves its tooltip open", async ({ stage }) => {
    await stage.draw(harvest);
    await stage.tap(["Beans"]);
    expect(await stage.texts()).toContain("Beans: 1,400");
  });
});
