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
    percent: "numbers",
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
  await expect(card.locator(".stage")).toContainText(/The North orders.*Mine/);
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
  await expect(page.getByRole("log")).toHaveText("Line 1: Unexpected token");
  expect(await consoleLog.take()).toHaveLength(1);
});

test("a warning is shown in view beside long code, with its line marked", async ({
  page,
  consoleLog,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto("/gallery/treemap-styled.html");
  const card = page.getByRole("region", { name: "Source" });
  const source = await card.locator("code").textContent();
  await edit(card, source.replace("return chart;", "chart.maxLevel = 1;\nreturn chart;"));
  await expect(card.locator(".cm-lintRange-warning")).toContainText(["maxLevel"]);
  await card.locator(".cm-line").first().scrollIntoViewIfNeeded();
  await expect(page.getByRole("log")).toHaveText(/^Line \d+: .*Did you mean "maxLevels"/);
  await expect(page.getByRole("log")).toBeInViewport({ ratio: 1 });
  expect(await consoleLog.take()).toHaveLength(1);
});

test("an edit and the theme go to the full window and back, until Reset", async ({ page }) => {
  await page.goto("/gallery/treemap-drill-down.html");
  await page.getByRole("switch", { name: "Dark theme" }).click();
  const card = page.getByRole("region", { name: "Source" });
  const source = await card.locator("code").textContent();
  await edit(card, source.replace("return ", 'chart.titles.create().text = "Mine";\nreturn '));
  const picture = page.locator("#stage svg");
  await expect(picture).toContainText("Mine");
  await page.getByRole("link", { name: "Full window" }).click();
  await expect(page.locator(".full-window svg")).toContainText("Mine");
  expect(await page.evaluate(() => `${chart.surfaceColor}`)).toBe("#16191f");
  await page.goBack();
  await expect(picture).toContainText("Mine");
  await card.getByRole("button", { name: "Reset" }).click();
  await expect(picture).not.toContainText("Mine");
  expect(await card.locator("code").textContent()).toBe(source);
});

test("editing a step redraws the later ones, and an error has the line of its step", async ({
  page,
  consoleLog,
}) => {
  await page.goto("/gallery/docs/numbers.html");
  const [first, second] = await page.locator(".live").all();
  await second.scrollIntoViewIfNeeded();
  await expect(second.locator(".stage")).toContainText("Rent");
  await edit(first, (await first.locator("code").textContent()).replaceAll("Rent", "Lease"));
  await second.scrollIntoViewIfNeeded();
  await expect(second.locator(".stage")).toContainText("Lease");
  await edit(second, "chart.fontSize = 9;\nchart.nothing();");
  await expect(second.getByRole("log")).toHaveText(/^Line 2: chart.nothing is not a function/);
  await second.getByRole("textbox").fill("\n\nchart.fontSize = ;\n");
  await expect(second.getByRole("log")).toHaveText("Line 3: Unexpected token");
  expect(await consoleLog.take()).not.toEqual([]);
});

test("every block of code has a button that copies it", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/gallery/docs/getting-started.html");
  const buttons = page.getByRole("button", { name: "Copy" });
  await expect(buttons).toHaveCount(await page.locator("pre").count());
  await buttons.last().click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    await page.locator("pre code").last().textContent(),
  );
});

test("the dashboard's legend acts on both charts, and Clear or Escape undoes all", async ({
  page,
}) => {
  await page.goto("/gallery/apps-dashboard.html");
  await expect(page.locator("#stage")).toHaveAttribute("data-state", "ready");
  const views = () => page.evaluate(() => charts.map((chart) => chart.viewState));
  const clears = [
    () => page.getByRole("button", { name: "Clear" }).click(),
    () => page.keyboard.press("Escape"),
  ];
  for (const clear of clears) {
    await page.getByPlaceholder("Search", { exact: true }).fill("Dream");
    await page.getByRole("switch", { name: "Adelie" }).click();
    await expect.poll(views).toMatchObject(Array(2).fill({ hiddenCategories: ["Adelie"] }));
    await page.evaluate(() => void (charts[0].selection = ["Biscoe"]));
    await clear();
    await expect.poll(async () => JSON.stringify(await views())).not.toMatch(/Adelie|Biscoe/);
    await expect(page.getByPlaceholder("Search", { exact: true })).toHaveValue("");
  }
});

for (const path of ["apps-dashboard", "data-database", "themes-themes", "docs/dashboards"])
  test(`the charts of ${path} stand under each other on a phone`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 667 });
    await page.goto(`/gallery/${path}.html`);
    const stage = page.locator("#stage, .stage").first();
    await stage.scrollIntoViewIfNeeded();
    await expect(stage).toHaveAttribute("data-state", "ready", { timeout: 90_000 });
    const [a, b] = await Promise.all([0, 1].map((i) => stage.locator("svg").nth(i).boundingBox()));
    expect(b.y).toBeGreaterThanOrEqual(a.y + a.height);
    const frame = await stage.boundingBox();
    expect(b.y + b.height).toBeLessThanOrEqual(frame.y + frame.height);
    expect(Math.min(a.width, a.height, b.width, b.height)).toBeGreaterThan(250);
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
