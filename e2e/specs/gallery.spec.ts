import { expect, test } from "../support";

const drawn = (page) => expect(page.locator("#stage")).toHaveAttribute("data-state", "ready");

test("shows an example beside its source and credit, and swaps it for another", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto("/gallery/");
  await drawn(page);
  await expect(page.locator("#credit")).toContainText("Flare");
  const [chart, code] = await Promise.all(
    ["#stage", "pre"].map((s) => page.locator(s).boundingBox()),
  );
  expect(code.x).toBeGreaterThan(chart.x + chart.width);

  const first = await page.evaluateHandle("chart");
  await page.locator('a[href="#treemap/styled"]').click();
  await expect(page.locator("#code")).toContainText('adapter.add("fill"');
  await drawn(page);
  expect(await first.evaluate((chart) => chart.isDisposed())).toBe(true);
});

test("fits a phone, with the examples behind a button", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto("/gallery/");
  await expect(page.getByRole("navigation")).toBeHidden();
  await page.getByRole("button", { name: "Examples" }).click();
  await page.locator('a[href="#treemap/tilings"]').click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Tilings");
  await expect(page.getByRole("navigation")).toBeHidden();
  await drawn(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
