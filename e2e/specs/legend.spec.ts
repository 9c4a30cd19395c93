import { checkLabels, corpusCSV, expect, test } from "../support";

const data = [
  { name: "Oats", value: 50 },
  { name: "Rye", value: 30 },
  { name: "[0-18) <b>", value: 20 },
];
const manyRows = (count) =>
  Array.from({ length: count }, (_, i) => ({ name: `Item ${i}`, value: 1 }));

const item = (page, name) => page.getByRole("switch", { name, exact: true });
const hidden = (page) => page.evaluate(() => chart.viewState.hidden);

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test("a click anywhere on an item toggles its branch, and draws no focus ring", async ({
  page,
  stage,
}) => {
  await stage.draw({ type: "TreeMap", data, legend: {} });
  await item(page, "Oats").click({ position: { x: 2, y: 2 } });
  await stage.ready();
  await expect(item(page, "Oats")).not.toBeChecked();
  await expect(item(page, "Oats")).toHaveCSS("outline-style", "none");
  const { width, height } = await stage.bounds("Rye");
  const plot = await page.evaluate(() => chart.plotArea.bounds);
  expect((width * height) / (plot.width * plot.height)).toBeCloseTo(0.6, 2);
});

test("the keyboard enters once, walks, toggles and leaves", async ({ page, stage }) => {
  await stage.draw({ type: "TreeMap", data, legend: {} });
  await page.evaluate(() => document.body.append(document.createElement("button")));
  for (const key of ["Tab", "Tab", "ArrowRight", "Space"]) {
    await page.keyboard.press(key);
    await stage.ready();
  }
  await expect(item(page, "Rye")).toBeFocused();
  await expect(item(page, "Rye")).toHaveCSS("outline-style", "auto");
  await expect(page.locator(".ramify-legend")).toMatchAriaSnapshot(`
    - group "Legend":
      - switch "Oats" [checked=true]
      - switch "Rye" [checked=false]
      - switch "[0-18) <b>" [checked=true]
  `);
  await page.keyboard.press("Tab");
  await expect(page.locator("button")).toBeFocused();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  expect(await hidden(page)).toEqual([]);
});

test("keys that come faster than frames are all counted", async ({ page, stage }) => {
  await stage.draw({ type: "TreeMap", data: manyRows(300), legend: { position: "right" } });
  await item(page, "Item 0").focus();
  await page.evaluate(() => {
    for (const key of [...Array(40).fill("ArrowDown"), "Enter"])
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  });
  await stage.ready();
  await expect(item(page, "Item 40")).toBeFocused();
  expect(await hidden(page)).toEqual(["Item 40"]);
});

test("the wheel and the scrollbar reach the end of a long legend", async ({ page, stage }) => {
  await stage.draw(
    { type: "TreeMap", data: manyRows(500), legend: {} },
    { width: 400, height: 300 },
  );
  expect((await checkLabels(stage.svg)).overlaps).toEqual([]);
  await item(page, "Item 1").hover();
  await page.mouse.wheel(0, 10_000);
  await expect(item(page, "Item 499")).toBeVisible();
  expect(await page.getByRole("switch").count()).toBeLessThan(40);

  const bar = await page.locator(".ramify-scrollbar").boundingBox();
  await page.mouse.move(bar.x + 5, bar.y + bar.height - 5);
  await page.mouse.down();
  await page.mouse.move(bar.x - 100, bar.y - 50, { steps: 3 });
  await page.mouse.up();
  await expect(item(page, "Item 1")).toBeVisible();
  expect(await hidden(page)).toEqual([]);
});

test("real names in a small chart never collide", async ({ page, stage }) => {
  const rows = corpusCSV("gapminder-2007.csv");
  const legend = { valueLabels: { text: "{value}" } };
  const dataFields = { name: "country", value: "pop" };
  await stage.draw(
    { type: "TreeMap", data: rows, dataFields, legend },
    { width: 400, height: 300 },
  );
  for (const position of ["top", "right"]) {
    await page.evaluate((position) => void (chart.legend.position = position), position);
    await stage.ready();
    const { count, overlaps } = await checkLabels(page.locator(".ramify-legend"));
    expect(count).toBeGreaterThan(10);
    expect(overlaps).toEqual([]);
  }
});

test("an external legend toggles the chart, shows hover texts, and goes with it", async ({
  page,
  stage,
}) => {
  await stage.openExample("legends/external");
  await stage.hover(["Billing", "Open"]);
  await expect(page.locator("aside").getByRole("switch").nth(1)).toHaveText("BillingOpen 12");
  await item(page, "Support, 95").click();
  await item(page, "Closed").click();
  expect(await hidden(page)).toEqual([
    "Support",
    "Support/Closed",
    "Billing/Closed",
    "Platform/Closed",
    "Mobile/Closed",
  ]);
  await page.evaluate(() => chart.dispose());
  await expect(page.getByRole("switch")).toHaveCount(0);
});

test("a hover colour shows on the tile, and the marker keeps the colour at rest", async ({
  page,
  stage,
}) => {
  await stage.openExample("colors/arrays");
  await stage.hover("Food");
  await expect(page.locator(".ramify-node").nth(1)).toHaveAttribute("fill", "#8c7dad");
  await expect(page.locator(".ramify-legend-marker path").nth(1)).toHaveAttribute(
    "fill",
    "#665191",
  );
});

test("a heat legend points at the tile under the pointer", async ({ page, stage }) => {
  await stage.openExample("colors/heat");
  await stage.hover(["East Asia Pacific", "China"]);
  // The pointer's label takes the place of the high end's, which it would touch.
  await expect(page.locator(".ramify-heat-legend text")).toHaveText([
    "77 years",
    "50 years",

    "70 years",
  ]);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a tap toggles, and a swipe scrolls without toggling", async ({ page, stage }) => {
    await stage.draw({ type: "TreeMap", data: manyRows(300), legend: { position: "right" } });
    await item(page, "Item 3").tap();
    await expect(item(page, "Item 3")).not.toBeChecked();

    const { x, y } = await middleOf(item(page, "Item 15"));
    const input = await page.context().newCDPSession(page);
    for (const [type, up] of [
      ["touchStart", 0],
      ["touchMove", 40],
      ["touchMove", 230],
      ["touchEnd"],
    ]) {
      const touchPoints = up === undefined ? [] : [{ x, y: y - up }];
      await input.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect
      .poll(async () => (await middleOf(item(page, "Item 15"))).y)
      .toBeCloseTo(y - 230, 0);
    expect(await hidden(page)).toEqual(["Item 3"]);
  });
});
