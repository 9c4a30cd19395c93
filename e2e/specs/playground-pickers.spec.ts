import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "../support";
import { drop, paste, pick, settled, texts, tick } from "../support/playground";

const BIN = fileURLToPath(new URL("../../packages/cli/dist/ramify.js", import.meta.url));
const SHOPS =
  "town,shop,kind,takings\nAsh,Oak,food,30\nAsh,Elm,toys,lots\nBay,Fir,food,20\nBay,Yew,toys,5\n";

async function codeFor(page, target) {
  await page.locator("#targets").getByText(target).click();
  await page.getByRole("button", { name: "Copy" }).click();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Opens a page of copied code, with nothing beside it but the packages and the file. */
async function openCopied(page, stage, code, files = {}) {
  await page.route("**/mine/**", (route) => {
    const path = new URL(route.request().url()).pathname.replace("/mine/", "");
    if (!path) return route.fulfill({ body: code, contentType: "text/html" });
    if (path in files) return route.fulfill({ body: files[path] });
    return route.continue({
      url: route.request().url().replace("mine/node_modules/@ramify", "packages"),
    });
  });
  await page.goto("/mine/");
  await stage.ready();
}

/** What a screen reader is told of the chart, and its colours. */
const shapes = async (page, root) => [
  await page.locator(root).getByRole("tree").ariaSnapshot(),
  ...(await page
    .locator(`${root} .ramify-node`)
    .evaluateAll((nodes) => nodes.map((node) => node.getAttribute("fill")).sort())),
];

test.beforeEach(async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/gallery/playground.html");
  await settled(page);
});

test("the pickers make a treemap of a workbook, and its code draws the same", async ({
  page,
  stage,
}, info) => {
  test.skip(!process.env.RAMIFY_CORPUS, "RAMIFY_CORPUS is not set");
  const bytes = readFileSync(join(process.env.RAMIFY_CORPUS, "supermarket.xlsx"));
  await drop(page, "supermarket.xlsx", [...bytes]);
  await expect(page.locator("#preview")).toContainText("Payment");
  await settled(page);
  await pick(page, { "Level 1": "City", "Level 2": "Product line" });
  for (let n = (await page.getByLabel(/^Level \d/).count()) - 1; n > 2; n--)
    await pick(page, { [`Level ${n}`]: "None" });
  await pick(page, { Size: "Total", Colour: "Payment" });
  await expect(page.getByLabel("Sheet")).toHaveValue("January");
  await expect(page.locator("#total")).toHaveText("Total: 116,291.868");
  const legend = page.getByRole("group", { name: "Legend" }).getByRole("switch");
  await expect(legend).toHaveText([
    /Ewallet|Cash|Credit/,
    /Ewallet|Cash|Credit/,
    /Ewallet|Cash|Credit/,
  ]);
  const named = await shapes(page, "#stage");
  expect(named.join()).toContain("Yangon");

  const [command, script] = [await codeFor(page, "Command"), await codeFor(page, "Script tag")];
  await openCopied(page, stage, script, { "supermarket.xlsx": bytes });
  expect(await shapes(page, "#chart")).toEqual(named);
  const leaves = await page.evaluate(() =>
    chart.dataItems
      .flatMap((city) => city.children)
      .flatMap((line) => line.children)
      .map((leaf) => `${leaf.name} ${leaf.color.hex}`),
  );
  expect([leaves.length, new Set(leaves).size]).toEqual([54, 3]);

  writeFileSync(info.outputPath("supermarket.xlsx"), bytes);
  const shell = command.replace("npx ramify", `"${process.execPath}" "${BIN}"`);
  execFileSync("sh", ["-c", shell], { cwd: info.outputPath(), stdio: "pipe" });
  expect(readFileSync(info.outputPath("chart.svg"), "utf8")).toMatch(/Yangon.*Ewallet/s);
});

test("the preview marks the rows that a fault or the filter left out", async ({ page }) => {
  await paste(page, SHOPS);
  const marked = page.locator("#preview .left-out");
  await expect(marked).toHaveText([/2not a number.*Elm/]);
  await pick(page, { Filter: "town" });
  await tick(page, "town", "Bay");
  await expect(marked).toHaveText([/1filter/, /2not a number/]);
  await expect(page.locator("#total")).toHaveText("Total: 25");
  await pick(page, { Size: "Number of rows" });
  await expect(page.locator("#total")).toHaveText("Total: 2");
  await page.locator("#types").getByText("Sunburst").click();
  await settled(page);
  await expect(page.locator("#total")).toHaveText("Total: 2");
});

test('rows can be counted beside a column named "value"', async ({ page }) => {
  await paste(page, "town,value\nAsh,30\nBay,20");
  await expect(page.locator("#total")).toHaveText("Total: 50");
  await pick(page, { Size: "Number of rows" });
  await expect(page.locator("#total")).toHaveText("Total: 2");
});

test("another sheet of a workbook can be picked", async ({ page }) => {
  const file = new URL("../../testing/cases/written/xlsxwriter-report.xlsx", import.meta.url);
  await drop(page, "report.xlsx", [...readFileSync(file)]);
  const sheet = page.getByLabel("Sheet");
  const first = await sheet.inputValue();
  await settled(page);
  const before = await page.locator("#preview").textContent();
  const other = (await sheet.locator("option").allTextContents()).findLast(
    (name) => name !== first,
  );
  await sheet.selectOption(other);
  await expect(page.locator("#preview")).not.toHaveText(before);
  await expect(sheet).toHaveValue(other);
});

test("every sample is drawn", async ({ page }) => {
  const samples = page.getByLabel("Sample data");
  const totals = new Set();
  for (const label of await samples.locator("option:enabled").allTextContents()) {
    await pick(page, { "Sample data": label });
    totals.add(await page.locator("#stage").textContent());
  }
  expect(totals.size).toBe(5);
});

test("a link restores the settings, and holds no data", async ({ page }) => {
  await paste(page, SHOPS);
  await pick(page, { "Level 1": "kind", Filter: "kind", Colour: "takings" });
  await tick(page, "kind", "food");
  await page.locator("#types").getByText("Pack").click();
  await settled(page);
  const config = await page.getByLabel("Config, as JSON").inputValue();
  await page.getByRole("button", { name: "Share settings" }).click();
  await expect(page.locator("#linked")).toContainText("Copied");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect(link).not.toContain("Oak");
  await page.getByRole("button", { name: "Clear" }).click();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("log")).toContainText("Drop or paste");
  await paste(page, SHOPS);
  await expect(page.getByLabel("Config, as JSON")).toHaveValue(config);
  await expect(page.getByLabel("Pack")).toBeChecked();
});

test("a link's config cannot load from another host", async ({ page, consoleLog }) => {
  const elsewhere = page.url().replace("127.0.0.1", "localhost");
  const reached = [];
  await page.route("http://localhost:*/**", (route) => (reached.push(route), route.abort()));
  const config = {
    type: "TreeMap",
    children: [{ type: "Image", href: elsewhere, width: 9, height: 9 }],
  };
  const refused = page.evaluate(
    () =>
      new Promise((done) => addEventListener("securitypolicyviolation", (e) => done(e.blockedURI))),
  );
  const settings = {
    type: "TreeMap",
    sample: "bakery",
    config: { ...config, dataFields: { levels: ["region"] } },
  };
  await page.evaluate(
    (hash) => (location.hash = hash),
    encodeURIComponent(JSON.stringify(settings)),
  );
  expect(await refused).toContain("localhost");
  await settled(page);
  expect(reached).toEqual([]);
  expect((await consoleLog.take()).join()).toContain("Content Security Policy");
});

test("a </script> in the data stays text in the copied page", async ({ page, stage }) => {
  const name = "</script><!--<script>";
  await paste(page, `crop,t\n${name},4\nRye,1`);
  expect((await texts(page)).join()).toContain(name);
  await openCopied(page, stage, await codeFor(page, "Script tag"));
  expect(await page.evaluate(() => chart.dataItems[0].name)).toBe(name);
});
