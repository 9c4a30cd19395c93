import { expect, harvest, test, watchActivity } from "../support";

/** Playwright adds listeners of its own on the first use of a locator, so that comes first. */
async function openAndWatch(page, stage) {
  await stage.open();
  await page.locator("#chart").evaluate(() => {});
  await page.evaluate(() => Ramify.useTheme(Ramify.themes.animated));
  return watchActivity(page);
}

test("asks for no frames at rest", async ({ page, stage }) => {
  const activity = await openAndWatch(page, stage);
  await stage.draw(harvest);
  await stage.click(["Grain", "Rye"]);
  const requests = await activity.evaluate(async (activity) => {
    const before = activity.frameRequests;
    await activity.passFrames(20);
    return activity.frameRequests - before;
  });
  expect(requests).toBe(0);
});

test("has as many listeners for a thousand tiles as for a few", async ({ page, stage }) => {
  const activity = await openAndWatch(page, stage);
  await stage.draw(harvest);
  const few = await activity.evaluate(({ live }) => live());
  await page.evaluate(() => (chart.data = Array.from({ length: 1000 }, (_, value) => ({ value }))));
  await stage.ready();
  expect(await activity.evaluate(({ live }) => live())).toEqual(few);
});

test("leaves nothing behind when disposed in mid-transition, even twice", async ({
  page,
  stage,
}) => {
  const activity = await openAndWatch(page, stage);
  const element = () => page.locator("#chart").evaluate(({ outerHTML }) => outerHTML);
  const untouched = await element();
  await stage.draw({ ...harvest, navigationBar: {} });
  await stage.hover(["Beans"]);

  const [before, after] = await activity.evaluate(async ({ live, passFrames }) => {
    chart.drillTo(["Grain"]);
    await passFrames(1);
    const before = live();
    chart.dispose();
    chart.dispose();
    return [before, live()];
  });
  expect(before).toEqual(expect.arrayContaining(["ResizeObserver", "pointermove listener"]));
  expect(after).toEqual([]);
  expect(await element()).toBe(untouched);
});

test("can be collected as garbage once disposed", async ({ page, stage }) => {
  await stage.draw(harvest);
  await stage.click(["Grain", "Rye"]);
  const reference = await page.evaluateHandle(() => {
    const reference = new WeakRef(chart);
    chart.dispose();
    globalThis.chart = undefined;
    return reference;
  });
  await page.requestGC();
  expect(await reference.evaluate((reference) => reference.deref() === undefined)).toBe(true);
});

test("replaces a chart in the same element, with a warning", async ({
  page,
  stage,
  consoleLog,
}) => {
  await stage.draw(harvest);
  await stage.draw({ type: "TreeMap", data: [{ name: "Hops", value: 1 }] });
  await expect(page.locator("#chart svg")).toHaveCount(1);
  expect(await stage.texts()).toEqual(["Hops"]);
  expect(await consoleLog.take()).toEqual([expect.stringMatching(/already/)]);
});
