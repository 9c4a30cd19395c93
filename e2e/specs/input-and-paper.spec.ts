import { expect, test } from "../support";

const FLOW = {
  type: "SankeyDiagram",
  data: [
    { from: "Wages", to: "Budget", value: 30 },
    { from: "Budget", to: "Rent", value: 14 },
    { from: "Gifts", to: "Jar", value: 60 },
  ],
};

test("a chart as wide as the window fits the paper", async ({ stage, page }) => {
  await page.setViewportSize({ width: 1900, height: 500 });
  await stage.draw(FLOW, { width: 1900, height: 400 });
  // A printer lays the page out again, and runs no script before it takes the picture.
  const [frame, rent] = await page.evaluate(() => {
    document.getElementById("chart").style.width = "700px";
    return ["#chart", "svg > g"].map(
      (each) => document.querySelector(each).getBoundingClientRect().right,
    );
  });
  expect(rent).toBeLessThan(frame + 2);
});

test("a twofold pinch on a trackpad zooms twofold", async ({ stage, page }) => {
  await stage.draw({ ...FLOW, zoomable: true });
  await page.mouse.move(300, 200);
  await page.keyboard.down("Control");
  for (let i = 0; i < 4; i++) await page.mouse.wheel(0, -25 * Math.LN2);
  await expect.poll(() => page.evaluate(() => chart.zoomLevel)).toBeCloseTo(2, 1);
});

test("a drag ends when the left button goes up, while the right one is down", async ({
  stage,
  page,
}) => {
  await stage.draw(FLOW);
  await page.evaluate(() => {
    globalThis.stops = 0;
    chart.nodes.template.events.on("dragstop", () => stops++);
  });
  const { x, y } = await stage.centre("Rent");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 50);
  await page.mouse.down({ button: "right" });
  await page.mouse.up();
  await page.mouse.up({ button: "right" });
  await page.mouse.move(x, y + 150);
  await stage.ready();
  expect([
    await page.evaluate(() => stops),
    Math.round((await stage.centre("Rent")).y - y),
  ]).toEqual([1, 50]);
});

test.describe("<ramify-chart>", () => {
  const config = (name) => ({ type: "TreeMap", data: [{ name, value: 1 }] });

  test("keeps a property that was set before its upgrade, over its attribute", async ({
    stage,
    page,
  }) => {
    await stage.open(["charts", "element"]);
    await page.evaluate(
      ([first, later]) => {
        const element = document.body.appendChild(document.createElement("ramify-chart"));
        element.setAttribute("config", JSON.stringify(first));
        element.config = later;
        Ramify.defineChartElement();
      },
      [config("First"), config("Later")],
    );
    await expect(page.locator("ramify-chart text")).toHaveText("Later");
  });

  test("keeps its size in another document", async ({ stage, page }) => {
    await stage.open(["charts", "element"]);
    await page.evaluate(async (config) => {
      Ramify.defineChartElement();
      const element = Object.assign(
        document.body.appendChild(document.createElement("ramify-chart")),
        { config },
      );
      element.style.cssText = "width: 240px; height: 100px";
      await element.chart.whenReady();
      document.body
        .appendChild(document.createElement("iframe"))
        .contentDocument.body.append(element);
    }, config("Oats"));
    await expect(page.frameLocator("iframe").locator("svg")).toHaveAttribute(
      "viewBox",
      "0 0 240 100",
    );
  });
});

test("a downloaded SVG has its background, and leaves the page that it is pasted into alone", async ({
  stage,
  page,
}) => {
  await stage.draw({ ...FLOW, surfaceColor: "#102030" });
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.evaluate(() => Ramify.download(chart, "svg")),
  ]);
  const svg = Buffer.concat(await (await file.createReadStream()).toArray()).toString();
  await page.setContent(`<p>A page</p>${svg}`);
  await expect(page.locator("html")).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await expect(page.locator("svg > rect")).toHaveAttribute("fill", "#102030");
});
