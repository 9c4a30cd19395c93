import { readdirSync, readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "../support";

const DOCS = new URL("../../docs/", import.meta.url);
const live = readdirSync(DOCS).filter((name) =>
  readFileSync(new URL(name, DOCS), "utf8").includes("<!-- live -->"),
);

async function edit(card, code) {
  await card.getByRole("button", { name: "Edit" }).click();
  await card.getByRole("textbox", { name: "Code" }).fill(code);
}

test("a search finds the right page first, also on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto("/gallery/reference/index.html");
  await page.getByRole("button", { name: "Search" }).click();
  const field = page.getByLabel("Search the site");
  const expected = {
    click: "interaction",
    tooltip: "tooltips",
    title: "labels",
    percent: "labels",
    Excel: "import",
    "Next.js": "frameworks",
  };
  for (const [query, name] of Object.entries(expected)) {
    await field.fill(query);
    await expect
      .soft(page.locator("#results a").first(), query)
      .toHaveAttribute("href", new RegExp(`/gallery/docs/${name}\\.html`));
  }
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  await field.press("Enter");
  await expect(page).toHaveURL(/frameworks\.html#nextjs$/);
});

for (const name of live) {
  test(`every example of ${name} draws its chart`, async ({ page }) => {
    await page.goto(`/gallery/docs/${name.replace(".md", ".html")}`);
    const stages = await page.locator(".live .stage").all();
    expect(stages.length).toBeGreaterThan(0);
    for (const stage of stages) {
      await stage.scrollIntoViewIfNeeded();
      await expect(stage).toHaveAttribute("data-state", "ready");
      await expect(stage.locator("svg").first()).toBeVisible();
    }
  });
}

test("an example of the manual can be edited, and goes on from those before it", async ({
  page,
}) => {
  await page.goto("/gallery/docs/labels.html");
  const card = page.locator(".live").nth(1);
  await edit(card, 'chart.titles.create().text = "Mine";');
  await expect(card.locator(".stage")).toContainText(/Orders by city.*Mine/);
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
});

test("an example of the gallery can be edited, and says what is wrong with it", async ({
  page,
  consoleLog,
}) => {
  await page.goto("/gallery/treemap-drill-down.html");
  const card = page.getByRole("region", { name: "Source" });
  const source = await card.locator("code").textContent();
  await edit(
    card,
    source.replace(
      "return chart;",
      'chart.titles.create().text = "Mine" as string;\nreturn chart;',
    ),
  );
  await expect(page.locator("#stage svg")).toContainText("Mine");
  await card.getByRole("textbox").fill("export default (");
  await expect(page.locator("#stage")).toContainText("Unexpected token");
  expect(await consoleLog.take()).toHaveLength(1);
});

test("the landing page has a chart to drill into", async ({ page }) => {
  await page.goto("/gallery/");
  await expect(page.locator("#stage")).toHaveAttribute("data-state", "ready");
  await page.locator("#stage").click();
  await expect.poll(() => page.evaluate(() => chart.currentItem.level)).toBe(1);
});

test("a class's page lists what it inherits", async ({ page }) => {
  await page.goto("/gallery/reference/TreeMap.html");
  await page.getByText("From Chart").click();
  await expect(page.locator("dt", { hasText: "whenReady" })).toBeVisible();
});
