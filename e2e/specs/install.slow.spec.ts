import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fencesOf } from "../../scripts/docs/markdown.ts";
import { ROOT } from "../../scripts/workspace.js";
import { expect } from "../support";
import { folderOf, pinned, test } from "../support/installs";

const tools = pinned(ROOT, "vite", "typescript");

test("the git URL gives the charts, the wrappers and the command", async ({ app }) => {
  test.skip(!existsSync(join(ROOT, ".git")), "This is not a git checkout");
  // This installs the last commit. Packages that are the same as here come from the build cache.
  await app.install([`git+${pathToFileURL(ROOT)}#HEAD`], {
    TURBO_CACHE_DIR: join(ROOT, ".turbo/cache"),
  });
  app.write(
    "draw.js",
    `import { renderToSVG } from "ramify-charts";
     import "ramify-charts/element";
     import locale from "ramify-charts/lang/de_DE";
     const config = { type: "Pack", data: [{ name: "Oats", value: 1 }], language: { locale } };
     console.log(await renderToSVG(config, { width: 400, height: 300 }));`,
  );
  expect(await app.run("node draw.js")).toMatch(/^<svg.*>Oats</s);
  app.write(
    "old.js",
    `import { percent } from "ramify-charts/compat/core"; console.log(percent(50).value);`,
  );
  expect(await app.run("node old.js")).toContain("0.5");
  app.write("sales.csv", "region,city,revenue\nNorth,Leeds,5\nSouth,Bath,3\n");
  await app.run("npx --no ramify treemap sales.csv -o sales.html");
  const html = readFileSync(join(app.folder, "sales.html"), "utf8");
  // The chart is by region, so its page holds no city.
  expect(['"North"', "Leeds"].map((text) => html.includes(text))).toEqual([true, false]);
  expect(await app.run("npx --no ramify treemap sales.csv --levels region,city")).toMatch(
    /^<svg.*>Bath</s,
  );
});

test("core, one chart and export draw in Node, with one copy of core", async ({
  app,
  tarballs,
}) => {
  app.copy("node");
  await app.install([tarballs.core, tarballs.treemap, tarballs.export]);
  expect(await app.run("node draw.js")).toMatch(/^<svg.*>Oats<.*>Rye</s);
  const { packages } = JSON.parse(readFileSync(join(app.folder, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((path) => path.endsWith("@ramify/core"))).toHaveLength(1);
});

test("a Vite app compiles under strict TypeScript and draws", async ({ app, tarballs, page }) => {
  const { cli: _cli, react: _react, ...library } = tarballs;
  app.copy("vite");
  await app.install([...Object.values(library), ...tools]);
  await app.run("npx --no tsc && npx --no vite build");
  await app.open(page);
  await expect(page.locator("svg")).toContainText("Ramify chart config");
  await expect(page.locator("svg")).toContainText("Oats");
});

test("an amCharts 4 app compiles under strict TypeScript and draws, through one alias", async ({
  app,
  tarballs,
  page,
}) => {
  app.copy("amcharts4");
  const { cli: _cli, react: _react, ...library } = tarballs;
  await app.install([...Object.values(library), ...tools]);
  await app.run("npx --no tsc && npx --no vite build");
  await app.open(page);
  for (const [id, text] of Object.entries({
    tiles: "Oats 1 234,5",
    rings: "Rye",
    flow: "Budget",
    ring: "Rent",
    graph: "Grain",
  }))
    await expect(page.locator(`#${id} svg`)).toContainText(text);
});

test("a React app in StrictMode follows its props and keeps its view", async ({
  app,
  tarballs,
  page,
}) => {
  const react = pinned(folderOf("react"), "react", "react-dom", "@types/react", "@types/react-dom");
  app.copy("react");
  await app.install([tarballs.core, tarballs.treemap, tarballs.react, ...react, ...tools]);
  // Only React's development build runs effects twice.
  await app.run("npx --no tsc && npx --no vite build", { NODE_ENV: "development" });
  await app.open(page);
  const texts = async () => (await page.locator("svg text").allTextContents()).sort();
  await expect.poll(texts).toEqual(["Fruit", "Grain", "Harvest", "Oats", "Pears"]);
  const first = await page.evaluateHandle("chart");

  await page.getByRole("button", { name: "Update" }).click();
  await page.getByRole("button", { name: "Drill" }).click();
  await expect.poll(texts).toEqual(["Grain", "Rye"]);
  await page.getByRole("button", { name: "Update" }).click();
  await first.evaluate((chart) => chart.whenReady());
  expect(await texts()).toEqual(["Grain", "Rye"]);
  await expect(page.locator("output")).toHaveText("1");
  expect(await first.evaluate((chart) => chart.isDisposed())).toBe(false);

  await page.getByRole("button", { name: "Remove" }).click();
  await expect(page.locator("svg")).toHaveCount(0);
  expect(await first.evaluate((chart) => chart.isDisposed())).toBe(true);
});

test("the manual's Vue and Svelte components follow their reactive rows and hear clicks", async ({
  app,
  tarballs,
  page,
}) => {
  app.copy("vue-svelte");
  for (const { info, code } of fencesOf(readFileSync(join(ROOT, "docs/frameworks.md"), "utf8")))
    if (["vue", "svelte"].includes(info[0])) app.write(`Sales.${info[0]}`, code);
  const vue = ["vue@3.5.48", "@vitejs/plugin-vue@6.1.2"];
  const svelte = ["svelte@5.63.0", "@sveltejs/vite-plugin-svelte@7.4.0"];
  await app.install([
    tarballs.core,
    tarballs.treemap,
    tarballs.element,
    ...vue,
    ...svelte,
    ...tools,
  ]);
  await app.run("npx --no vite build");
  await app.open(page);
  const charts = page.locator("ramify-chart svg");
  await expect(charts).toHaveText([/Leeds/, /Leeds/]);
  await page.getByRole("button", { name: "Update" }).click();
  await expect(charts).toHaveText([/Leeds.*York/, /Leeds.*York/]);
  for (const chart of await charts.all()) await chart.getByText("York").click({ force: true });
  await expect(page.locator("output")).toHaveText(["York", "York"]);
});
