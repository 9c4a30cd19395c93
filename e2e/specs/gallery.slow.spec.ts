import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "../support";

const SITE = new URL("../../apps/gallery/dist/", import.meta.url);
const EXAMPLES = new URL("../examples/", SITE);
const pages = readdirSync(SITE, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html"))
  .map((path) => path.replaceAll("\\", "/"));

/** A page of each kind and of each folder of examples. RAMIFY_ALL_PAGES=1 checks them all, which takes minutes. */
const SAMPLE = [
  "index.html",
  "playground.html",
  "full.html",
  "docs/index.html",
  "docs/frameworks.html",
  "docs/tooltips.html",
  "reference/index.html",
  "reference/TreeMap.html",
  ...readdirSync(EXAMPLES).flatMap(
    (group) => pages.find((path) => path.startsWith(`${group}-`)) ?? [],
  ),
];

/** The rules whose result a theme or a width can change. */
const COLOR_AND_SIZE = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"];

async function open(page, path) {
  await page.goto(`/gallery/${path}`);
  if (await page.locator("#stage").count())
    await expect(page.locator('[data-state="ready"]')).toBeVisible({ timeout: 45_000 });
}

for (const path of process.env.RAMIFY_ALL_PAGES ? pages : SAMPLE) {
  test(`${path} passes axe in light and dark, and fits a phone`, async ({ page }) => {
    const violations = async (axe) =>
      (await axe.analyze()).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
      );
    const axe = () => new AxeBuilder({ page }).setLegacyMode();
    await open(page, path);
    expect(await violations(axe())).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 720 });
    expect(await violations(axe().withRules(COLOR_AND_SIZE))).toEqual([]);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
}

test("every link and picture of the site leads to something", () => {
  const broken = pages.flatMap((path) => {
    const base = new URL(path, SITE);
    const markup = readFileSync(base, "utf8").replace(/<pre.*?<\/pre>/gs, "");
    return [...markup.matchAll(/ (?:href|src)="(?![a-z]+:)([^"]*)"/g)]
      .map(([, address]) => new URL(address, base))
      .filter((url) => {
        if (!existsSync(fileURLToPath(url))) return true;
        const isPlace = url.hash && !url.pathname.endsWith("full.html");
        const id = `id="${decodeURIComponent(url.hash.slice(1))}"`;
        return isPlace && !readFileSync(fileURLToPath(url), "utf8").includes(id);
      })
      .map((url) => `${path}: ${url.href.slice(SITE.href.length)}`);
  });
  expect(pages.length).toBeGreaterThan(100);
  expect(broken).toEqual([]);
});

test("a thumbnail leads to its example, beside its source and credit", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto("/gallery/");
  await page.locator('img[src$="treemap/drill-down.png"]').click();
  await expect(page.locator("#stage")).toHaveAttribute("data-state", "ready");
  await expect(page.locator("#credit")).toContainText("Flare");
  await expect(page.locator("pre")).toContainText("new NavigationBar()");
  const [chart, code] = await Promise.all(
    ["#stage", "pre"].map((s) => page.locator(s).boundingBox()),
  );
  expect(code.x).toBeGreaterThan(chart.x + chart.width);
});

test("the theme switch turns a drawn chart dark, and holds on the next page", async ({ page }) => {
  const surface = () => page.evaluate(() => `${chart.surfaceColor}`);
  await open(page, "treemap-drill-down.html");
  expect(await surface()).not.toBe("#16191f");
  await page.getByRole("switch", { name: "Dark theme" }).click();
  await expect(page.locator('#stage [fill="#16191f"]').first()).toBeVisible();
  await open(page, "treemap-tilings.html");
  await expect(page.getByRole("switch", { name: "Dark theme" })).toBeChecked();
  expect(await surface()).toBe("#16191f");
});

test("on a phone, a section's pages are behind a button", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto("/gallery/docs/index.html");
  const link = page.getByRole("navigation", { name: "Manual" }).getByText("Frameworks");
  await expect(link).toBeHidden();
  await page.getByRole("button", { name: "Contents" }).click();
  await link.click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Frameworks");
});
