import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "../support";
import { drop, settled, texts } from "../support/playground";

const SALES =
  "Région;Ville;Umsatz €\r\nSüd;München;1.234,50\r\nSüd;Nürnberg;765,25\r\nNord;Lübeck;2.000,00\r\n";
const windows1252 = (text) => [...Buffer.from(text.replace("€", "\x80"), "latin1")];

test.beforeEach(async ({ page }) => {
  await page.goto("/gallery/playground.html");
  await settled(page);
});

test("a dropped Windows-1252 file with semicolons has its total in every chart", async ({
  page,
}) => {
  const requests = [];
  // Only the site's own fonts and scripts may load.
  page.on(
    "request",
    (request) => /\/assets\/[\w.-]+$/.test(request.url()) || requests.push(request),
  );
  await drop(page, "sales.csv", windows1252(SALES));
  await expect(page.locator("#guess")).toContainText('sizes from "Umsatz €"');
  for (const chart of await page.locator("#types label").all()) {
    await chart.click();
    await settled(page);
    await expect(page.locator("#total")).toHaveText("Total: 3,999.75");
    expect((await texts(page)).join()).toContain("Süd");
  }
  expect(requests).toEqual([]);
});

test("a broken file gets its message, and the next one is drawn", async ({ page }) => {
  await drop(page, "sales.json", [...Buffer.from('[{"name": "Oats", "value": 4}, {"name": ')]);
  await settled(page, "failed");
  await expect(page.getByRole("log")).toContainText(/JSON/);
  await page.getByLabel("CSV or JSON text").fill("crop,value\n<b>Oats</b>,4\nRye,lots");
  await settled(page);
  await expect(page.getByRole("log")).toContainText("not a number");
  // The name, and its value on the line below.
  expect(await texts(page)).toContain("<b>Oats</b>4");
});

test("nodes and links move the playground to a chart that can show them", async ({ page }) => {
  const graph = { nodes: [{ id: "Ann" }, { id: "Bo" }], links: [{ source: "Ann", target: "Bo" }] };
  await drop(page, "friends.json", [...Buffer.from(JSON.stringify(graph))]);
  await expect(page.getByLabel("Force-directed")).toBeChecked();
  await settled(page);
  await expect(page.locator("#stage").getByRole("treeitem", { name: /^(Ann|Bo)\b/ })).toHaveCount(
    2,
  );
  await expect(page.locator("#stage .ramify-link")).toHaveCount(1);
});

test("a packed file of another tool is read, and its code names the parser", async ({ page }) => {
  const stacks = Array.from({ length: 2000 }, (_, i) => `main;part${i % 7};f${i ** 3} 2\n`);
  await drop(page, "stacks.folded.gz", [...gzipSync(stacks.join(""))]);
  await expect(page.locator("#total")).toHaveText("Total: 4,000");
  await expect(page.locator(".source")).toContainText("new Ramify.ImportParser()");
});

test("a doubtful guess is a warning until the config is edited", async ({ page }) => {
  await page.getByLabel("CSV or JSON text").fill("farm,wheat,rye\nHill,1,2\nDale,3,5");
  await expect(page.getByRole("log")).toContainText("several columns could be the size");
  const editor = page.getByLabel("Config, as JSON");
  await editor.fill((await editor.inputValue()).replaceAll("wheat", "rye"));
  await expect(page.locator("#total")).toHaveText("Total: 7");
  await expect(page.getByRole("log")).toBeEmpty();
});

test("of several years, the latest is drawn, and that is said", async ({ page }) => {
  await page
    .getByLabel("CSV or JSON text")
    .fill("land,year,n\nA,2022,1\nA,2023,2\nB,2022,4\nB,2023,8");
  await expect(page.locator("#total")).toHaveText("Total: 10");
  await expect(page.getByRole("log")).toContainText("Only 2023 is shown");
  expect(await texts(page)).toContain("n, 2023, by land");
});

test("an edited config is drawn, and its faults are named", async ({ page }) => {
  const editor = page.getByLabel("Config, as JSON");
  const config = JSON.parse(await editor.inputValue());
  await editor.fill(JSON.stringify({ ...config, titles: [{ text: "Bakeries" }], maxLevel: 1 }));
  await settled(page);
  expect(await texts(page)).toContain("Bakeries");
  await expect(page.getByRole("log")).toContainText('Did you mean "maxLevels"?');
  await editor.fill("{");
  await expect(page.getByRole("log")).toContainText("The config is not JSON");
});

test("the chart downloads as SVG, PNG and PDF", async ({ page }) => {
  for (const [format, content] of [
    ["SVG", /^<svg.*Pastry/s],
    ["PNG", /^.PNG/],
    ["PDF", /^%PDF/],
  ]) {
    const saved = page.waitForEvent("download");
    await page.getByRole("button", { name: `Download ${format}` }).click();
    expect(readFileSync(await (await saved).path(), "latin1")).toMatch(content);
  }
});

for (const [size, copies] of [
  ["small", 1],
  ["large", 100],
]) {
  test(`the copied code for a ${size} file draws its chart`, async ({ page, context, stage }) => {
    const bytes = windows1252(SALES + SALES.replace(/.*\r\n/, "").repeat(copies - 1));
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await drop(page, "sales #1.csv", bytes);
    await expect(page.locator(".source")).toContainText("Umsatz");
    await page.getByText("npm", { exact: true }).click();
    await page.getByRole("button", { name: "Copy" }).click();
    await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
    const code = await page.evaluate(() => navigator.clipboard.readText());
    expect(code.includes("dataSource")).toBe(size === "large");

    await page.route("**/sales%20%231.csv", (route) => route.fulfill({ body: Buffer.from(bytes) }));
    await stage.open();
    await page.evaluate(
      code
        .replace(/import (\{.*\}) from .*/, "const $1 = Ramify;")
        .replace("export const ", "globalThis.") + "void 0",
    );
    await stage.ready();
    const values = await page.evaluate(() => chart.dataItems.map(({ value }) => value));
    expect(values).toEqual([1999.75 * copies, 2000 * copies]);
  });
}
