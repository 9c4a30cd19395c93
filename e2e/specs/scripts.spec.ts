import { fileURLToPath } from "node:url";
import { expect, harvest, test } from "../support";

test("one script tag draws a chart, whatever the page's encoding", async ({ page, stage }) => {
  await page.route("**/script-tag.html", async (route) =>
    route.fulfill({
      response: await route.fetch(),
      contentType: "text/html; charset=windows-1252",
    }),
  );
  await page.goto("/script-tag.html");
  await stage.ready();
  expect(await page.evaluate(() => document.characterSet)).toBe("windows-1252");
  expect(await stage.texts()).toEqual(["Oats", expect.stringMatching(/^Buck\w+…$/)]);
});

test("the scripts of core and one chart share a global and know their type names", async ({
  stage,
}) => {
  await stage.open(["core", "treemap"]);
  const bullets = [{ type: "LabelBullet", label: { text: "{name}!" } }];
  await stage.draw({ ...harvest, seriesTemplates: { 1: { bullets } } });
  expect(await stage.texts()).toContain("Pears!");
});

test.describe("the script of the import package", () => {
  for (const file of ["pandas-merged.xlsx", "pyarrow-zstd.parquet"]) {
    test(`lets a chart load ${file}`, async ({ page, stage }) => {
      const path = fileURLToPath(new URL(`../../testing/cases/written/${file}`, import.meta.url));
      await page.route("**/budget", (route) => route.fulfill({ path }));
      await stage.open();
      await page.addScriptTag({ url: "/packages/import/dist/import.umd.js" });
      await stage.draw({
        type: "TreeMap",
        dataFields: { levels: ["Department", "Item"], value: "Amount" },
        dataSource: { url: "/budget", parser: { type: "ImportParser" } },
      });
      expect(await stage.texts()).toEqual(expect.arrayContaining(["Parks", "Paving"]));
    });
  }
});

test("a script adds no global but Ramify", async ({ page, stage }) => {
  await stage.open([]);
  const before = await page.evaluate(() => Object.keys(globalThis));
  await stage.open();
  const after = await page.evaluate(() => Object.keys(globalThis));
  expect(after.filter((key) => !before.includes(key))).toEqual(["Ramify"]);
});

test("a script carries the licence of the d3 code in it", async ({ request }) => {
  const script = await (await request.get("/packages/treemap/dist/treemap.umd.js")).text();
  expect(script).toMatch(/d3-hierarchy: Copyright .* Mike Bostock\s+Permission to use/);
});

test("a locale's script declares the same object that its module exports", async ({
  page,
  stage,
}) => {
  await stage.open([]);
  await page.addScriptTag({ url: "/packages/core/dist/lang-scripts/en.js" });
  const imported = await page.evaluate(
    'import("/packages/core/dist/lang/en.js").then((m) => m.default)',
  );
  expect(Object.keys(imported).length).toBeGreaterThan(0);
  expect(await page.evaluate("ramifyLang_en")).toEqual(imported);
});
