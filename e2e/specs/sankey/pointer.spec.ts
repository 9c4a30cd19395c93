import { corpusCSV, expect, test } from "../../support";

const DATA = [
  { from: "Income", to: "Rent", value: 30 },
  { from: "Income", to: "Food", value: 50 },
  { from: "Income", to: "Travel", value: 20 },
];

const isHidden = (page, name) => page.evaluate((name) => chart.find(name).hidden, name);

/** New values, in another order, leave Travel off and Rent where it was dragged to. */
async function expectKept({ page, stage }, y) {
  expect((await stage.centre("Rent")).y).toBeCloseTo(y, 0);
  expect(await isHidden(page, "Rent")).toBe(false);
  const data = DATA.map((row) => ({ ...row, value: row.to === "Rent" ? 10 : 60 })).reverse();
  await page.evaluate((data) => void (chart.data = data), data);
  await stage.ready();
  expect((await stage.centre("Rent")).y).toBeCloseTo(y, 0);
  await expect(stage.svg.locator(".ramify-link")).toHaveCount(2);
  expect(await isHidden(page, "Travel")).toBe(true);
}

test("the mouse toggles and drags, and both survive new data", async ({ page, stage }) => {
  await stage.draw({ type: "SankeyDiagram", data: DATA });
  await stage.click("Travel");
  const { x, y } = await stage.centre("Rent");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 60, y + 150, { steps: 5 });
  await page.mouse.up();
  await stage.ready();
  await expectKept({ page, stage }, y + 150);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a finger toggles and drags, and both survive new data", async ({ page, stage }) => {
    await stage.draw({ type: "SankeyDiagram", data: DATA });
    await stage.tap("Travel");
    await stage.tap("Travel");
    const { x, y } = await stage.centre("Rent");
    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", [{ x, y }]);
    for (const dy of [30, 90, 150]) await touch("touchMove", [{ x, y: y + dy }]);
    await touch("touchEnd", []);
    await stage.ready();
    await expectKept({ page, stage }, y + 150);
  });
});

test("a link that has no element answers the pointer", async ({ page, stage }) => {
  await stage.draw({ type: "SankeyDiagram", data: DATA, maxElements: 1 });
  await page.evaluate(() => {
    chart.links.template.events.on("hit", ({ target }) => (document.title = target.dataItem.id));
  });
  await expect(stage.svg.locator(".ramify-link")).toHaveCount(0);
  await stage.hover("Income→Food");
  await expect(stage.svg.locator(".ramify-tooltip")).toHaveText("Income → Food: 50");
  await stage.click("Income→Food");
  await expect(page).toHaveTitle("Income→Food");
});

test("hovering the survivors lights their share of every link", async ({ stage }) => {
  const dataFields = { levels: ["class", "sex", "alive"] };
  await stage.draw({ type: "SankeyDiagram", data: corpusCSV("titanic.csv"), dataFields });
  await stage.hover("yes");
  const unit = (await stage.bounds("yes")).height / 342;
  const widths = await stage.svg.locator(".ramify-trace path").evaluateAll((paths) =>
    paths.map((path) => {
      const ys = path.getAttribute("d").match(/(?<=,)[\d.]+/g);
      return ys.at(-1) - ys[0];
    }),
  );
  const rows = widths.map((width) => Math.round(width / unit)).sort((a, b) => a - b);
  expect(rows).toEqual([17, 45, 47, 70, 72, 91, 109, 233]);
});
