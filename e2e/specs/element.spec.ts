import { expect, harvest, test } from "../support";

const texts = (page) => page.locator("ramify-chart text").allTextContents();
const ready = (page) => page.evaluate(() => element.chart.whenReady());

test.beforeEach(async ({ page, stage }) => {
  await stage.open(["charts", "element"]);
  // The config arrives before the element is defined, as it does when a script loads late.
  await page.evaluate((config) => {
    globalThis.element = Object.assign(document.createElement("ramify-chart"), { config });
    element.style.height = "300px";
    document.body.replaceChildren(element);
    Ramify.defineChartElement();
  }, harvest);
  await ready(page);
});

test("fills its box, and follows its properties with the view kept", async ({ page }) => {
  expect(await page.locator("ramify-chart svg").boundingBox()).toMatchObject({
    width: 900,
    height: 300,
  });
  const same = await page.evaluate(() => {
    const { chart } = element;
    chart.drillTo(["Grain"]);
    element.config = { ...element.config, titles: [{ text: "Harvest" }] };
    element.data = [{ name: "Grain", children: [{ name: "Spelt", value: 1 }] }, { value: 2 }];
    return element.chart === chart;
  });
  await ready(page);
  expect(same).toBe(true);
  expect((await texts(page)).sort()).toEqual(["Grain", "Harvest", "Spelt"]);
});

test("keeps its chart when moved, and disposes it when removed", async ({ page }) => {
  const chart = await page.evaluateHandle(() => element.chart);
  await page.evaluate(() => document.body.appendChild(document.createElement("p")).append(element));
  expect(await chart.evaluate((chart) => chart.isDisposed())).toBe(false);
  await page.evaluate(() => element.remove());
  expect(await chart.evaluate((chart) => chart.isDisposed())).toBe(true);
});

test("reads JSON from its attribute, and keeps the chart when that is broken", async ({ page }) => {
  const config = { type: "Sunburst", data: [{ name: "Kale", value: 1 }] };
  await page.evaluate((json) => element.setAttribute("config", json), JSON.stringify(config));
  await ready(page);
  const message = await page.evaluate(
    () =>
      new Promise((resolve) => {
        element.addEventListener("charterror", (event) => {
          event.preventDefault();
          resolve(event.detail.message);
        });
        element.setAttribute("config", "{type:");
      }),
  );
  expect(message).toContain("config is not JSON");
  expect(await texts(page)).toContain("Kale");
});
