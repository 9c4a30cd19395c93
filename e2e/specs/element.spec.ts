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

const centre = (page, id) =>
  page.evaluate((id) => {
    const { x, y, width, height } = element.chart.find(id).sprite.bounds;
    return [x + width / 2, y + height / 2];
  }, id);

test("an HTML tooltip, and a div in it, are as tall as their content", async ({ page }) => {
  await page.evaluate(() => {
    element.chart.tooltip.render = ({ name }) =>
      Object.assign(document.createElement("div"), { textContent: name });
  });
  await page.mouse.move(...(await centre(page, "Beans")));
  await expect(page.getByRole("tooltip")).toHaveText("Beans");
  expect((await page.getByRole("tooltip").boundingBox()).height).toBeLessThan(40);
});

for (const [style, height] of [
  ["min-height: 700px", 700],
  ["min-height: 200px", 200],
  ["max-height: 250px", 250],
  ["height: 100px; min-height: 220px", 220],
  ["height: 400px; max-height: 220px", 220],
])
  test(`is sized as a div is by ${style}`, async ({ page }) => {
    const sizes = await page.evaluate(
      async ([style, config]) => {
        const boxes = ["ramify-chart", "div"].map((tag) =>
          Object.assign(document.createElement(tag), { style, config }),
        );
        document.body.replaceChildren(...boxes);
        const charts = [boxes[0].chart, Ramify.createFromConfig(config, boxes[1])];
        await Promise.all(charts.map((chart) => chart.whenReady()));
        return boxes.flatMap((box) =>
          [box, (box.shadowRoot ?? box).querySelector("svg")].map((each) => each.clientHeight),
        );
      },
      [style, harvest],
    );
    expect(sizes).toEqual([height, height, height, height]);
  });

test("dispatches clicks, drills and selections, also after a change of type", async ({ page }) => {
  await page.evaluate(() => {
    globalThis.heard = [];
    for (const type of ["itemhit", "itemrightclick", "drilled", "selectionchanged"])
      document.body.addEventListener(type, ({ detail }) =>
        heard.push(`${type} ${detail.dataItem?.name ?? detail.selection}`),
      );
  });
  const click = async (id, options) => {
    await ready(page);
    await page.mouse.click(...(await centre(page, id)), options);
    return page.evaluate(() => element.chart.whenReady().then(() => heard.splice(0)));
  };
  expect(await click("Beans", { button: "right" })).toEqual(["itemrightclick Beans"]);
  await page.evaluate(() =>
    element.addEventListener("itemhit", (event) => event.preventDefault(), { once: true }),
  );
  expect(await click("Fruit/Apples")).toEqual(["itemhit Apples"]);
  expect(await click("Fruit/Apples")).toEqual(["itemhit Apples", "drilled Fruit"]);

  await page.evaluate(async () => {
    element.config = { ...element.config, type: "Pack", selectable: "single" };
    await element.chart.whenReady();
    heard.length = 0;
  });
  expect(await click("Fruit/Apples")).toEqual(["itemhit Apples", "selectionchanged Fruit/Apples"]);
});

test("dispatches a warning, which is logged unless it is cancelled or the chart has a handler", async ({
  page,
  consoleLog,
}) => {
  const warn = (value, how) =>
    page.evaluate(
      async ([value, how]) => {
        const codes = [];
        const listener = (event) => {
          codes.push(event.detail.code);
          if (how === "cancelled") event.preventDefault();
        };
        element.addEventListener("warning", listener, { once: true });
        if (how === "handled") element.config = { ...element.config, events: { warning() {} } };
        element.data = [
          { name: "Oats", value: 1 },
          { name: "Rye", value },
        ];
        await element.chart.whenReady();
        return codes;
      },
      [value, how],
    );
  expect(await warn("some")).toHaveLength(1);
  expect(await consoleLog.take()).toEqual([expect.stringContaining('"some"')]);
  expect(await warn("few", "cancelled")).toHaveLength(1);
  expect(await warn("many", "handled")).toHaveLength(1);
  expect(await consoleLog.take()).toEqual([]);
});
