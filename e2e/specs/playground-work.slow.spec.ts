import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "../support";
import {
  chooseType,
  control,
  drop,
  fill,
  paste,
  pick,
  settled,
  texts,
  tick,
} from "../support/playground";

const BIN = fileURLToPath(new URL("../../packages/cli/dist/ramify.js", import.meta.url));
const SHOPS = `town,shop,kind,takings
Ash,Oak,food,30
Ash,Elm,toys,14
Bay,Fir,food,21
Bay,Yew,toys,6`;
const YEARS = "Region,Year,sales\nNorth,2023,1\nNorth,2024,2\nSouth,2023,4\nSouth,2024,8";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const total = (page, n) => expect(page.locator("#total")).toHaveText(`Total: ${n}`);
const config = async (page) => JSON.parse(await page.getByLabel("Config, as JSON").inputValue());

async function shows(page, values) {
  for (const [label, value] of Object.entries(values))
    await expect(page.getByLabel(label, { exact: true })).toHaveValue(value);
}

async function download(page, name) {
  const saving = page.waitForEvent("download");
  await button(page, name).click();
  const file = await saving;
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** Runs the command that the page offers, on the file that it offers. */
async function runCommand(page, format) {
  await page.locator("#targets").getByText("Command").click();
  await download(page, "Download data.csv");
  const command = (await page.locator(".source code").textContent())
    .replace("npx ramify", `"${process.execPath}" "${BIN}"`)
    .replace("-o chart.svg", `--format ${format}`);
  return `${execFileSync("sh", ["-c", command], { cwd: test.info().outputPath(), stdio: "pipe" })}`;
}

async function reload(page) {
  await page.reload();
  await settled(page);
}

const dataIsKept = (page, content) =>
  expect
    .poll(() =>
      page.evaluate(async () => {
        const result = (request) =>
          new Promise((done) => (request.onsuccess = () => done(request.result)));
        const database = await result(indexedDB.open("ramify-playground"));
        const work = await result(database.transaction("work").objectStore("work").get("work"));
        database.close();
        return work?.source.content;
      }),
    )
    .toBe(content);

test.use({
  viewport: { width: 1280, height: 800 },
  reducedMotion: "reduce",
  actionTimeout: 20_000,
});
test.beforeEach(async ({ page }) => {
  await page.goto("/gallery/playground.html");
  await settled(page);
});

test("work outlasts Share and a reload, is saved as a file, and can be cleared", async ({
  page,
}) => {
  await paste(page, SHOPS);
  await button(page, "Share settings").click();
  await chooseType(page, "Partition");
  await page.locator("#stage").getByText("Bay").first().click({ force: true });
  const trail = page.locator("#stage").getByText("Ash");
  await expect(trail).toHaveCount(0);
  const file = await download(page, "Save");

  async function isAsItWas() {
    await total(page, 71);
    await shows(page, { "CSV or JSON text": SHOPS });
    await expect(page.getByLabel("Partition")).toBeChecked();
    await expect(trail).toHaveCount(0);
  }
  await reload(page);
  await isAsItWas();
  await button(page, "Clear").click();
  await total(page, "306,300");
  await reload(page);
  await total(page, "306,300");
  await page.getByLabel("Open a file").setInputFiles(file);
  await isAsItWas();
});

test("a choice outlasts a page that is left before its data is written again", async ({ page }) => {
  await paste(page, SHOPS);
  await dataIsKept(page, SHOPS);
  await reload(page);
  await page.evaluate(() => void (IDBObjectStore.prototype.put = () => ({})));
  await chooseType(page, "Partition");
  await reload(page);
  await total(page, 71);
  await expect(page.getByLabel("Partition")).toBeChecked();

  await page.evaluate(() => void (IDBObjectStore.prototype.delete = () => ({})));
  await button(page, "Clear").click();
  await total(page, "306,300");
  await reload(page);
  await total(page, "306,300");
  await dataIsKept(page, undefined);
});

test("a drill is kept that comes while the chart is still appearing", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await paste(page, SHOPS);
  await dataIsKept(page, SHOPS);
  await page.getByLabel("Level 2", { exact: true }).selectOption("shop");
  const stage = page.locator("#stage");
  await expect(stage.getByText("Fir")).toBeAttached();
  await stage.getByText("Ash").first().click({ force: true });
  await expect(stage.getByText("Fir")).toHaveCount(0);
  await settled(page);
  await reload(page);
  await expect(stage.getByText("Oak")).toBeAttached();
  await expect(stage.getByText("Fir")).toHaveCount(0);
});

test("settings of data that was never written are not put on the data before it", async ({
  page,
}) => {
  await paste(page, SHOPS);
  await dataIsKept(page, SHOPS);
  await page.evaluate(() => void (IDBObjectStore.prototype.put = () => ({})));
  await paste(page, YEARS);
  await chooseType(page, "Partition");
  await reload(page);
  await total(page, 71);
  await expect(page.getByLabel("Partition")).not.toBeChecked();
});

test("a link that is only looked at leaves the kept work alone", async ({ page }) => {
  await button(page, "Share settings").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await paste(page, SHOPS);
  await dataIsKept(page, SHOPS);
  await page.goto("about:blank");
  await page.goto(link);
  await total(page, "306,300");
  await page.goto("/gallery/playground.html");
  await total(page, 71);
});

test("choices stay through a new row, an edited config and another kind of chart", async ({
  page,
}) => {
  await paste(page, SHOPS);
  await pick(page, { "Level 1": "kind", Colour: "kind", Filter: "town" });
  await tick(page, "town", "Bay");
  await paste(page, `${SHOPS}\nBay,Box,toys,100`);
  await total(page, 127);
  await shows(page, { "Level 1": "kind", Colour: "kind", Filter: "town" });

  const edits = { dataFields: { levels: ["shop"] }, colorBy: "shop", fontSize: 21 };
  await fill(page, "Config, as JSON", { ...(await config(page)), ...edits });
  await shows(page, { "Level 1": "shop", Size: "", Colour: "shop" });
  await chooseType(page, "Sunburst");
  expect(await config(page)).toMatchObject({ ...edits, type: "Sunburst" });
  await total(page, 3);

  await button(page, "Undo").click();
  await page.keyboard.press("Control+z");
  await total(page, 127);
  await button(page, "Redo").click();
  await total(page, 3);
});

test("the years are the visitor's to choose, and the copied command agrees", async ({ page }) => {
  await paste(page, YEARS);
  await total(page, 10);
  await expect(page.getByRole("log")).toContainText('Set “Filter” to keep "2023" of "Year"');
  await pick(page, { "Filter 2": "Region" });
  await tick(page, "Region", "South");
  await total(page, 8);
  await shows(page, { Filter: "Year" });
  await pick(page, { Filter: "All rows" });
  await total(page, 12);

  expect(JSON.parse(await runCommand(page, "json")).nodes).toMatchObject([
    { name: "South", value: 12 },
  ]);
});

test("years can be played, compared and set side by side", async ({ page }) => {
  await paste(page, YEARS);
  await pick(page, { Period: "Year" });
  await total(page, 10);
  await page.locator("#stage").getByRole("slider").press("ArrowLeft");
  await total(page, 5);
  await expect(page.locator("#preview .left-out")).toHaveCount(0);
  await reload(page);
  await total(page, 5);

  await pick(page, { Period: "None", "A panel for each": "Year" });
  await expect(page.locator("#stage")).toContainText(/2023.*2024/);
  expect(await runCommand(page, "svg")).toMatch(/>2023<.*>2024</s);

  await paste(page, "Land;2023;2024\nNorth;1.000,5;2.001\nSouth;4;3");
  await pick(page, { Period: "Each of 2023 to 2024" });
  await total(page, "2,004");
  await pick(page, { Period: "None", Size: "2024", "Earlier amounts": "2023" });
  await expect(page.locator("#stage")).toContainText("+100%");
});

test("a log of events becomes journeys, in the page and by its command", async ({ page }) => {
  const events = [
    "ann,28.02.2024 09:02,Cart",
    "ann,28.02.2024 09:00,Home",
    "ben,28.02.2024 09:00,Home",
    "ben,29.02.2024 18:00,Home",
  ];
  await paste(page, ["user,at,page", ...events].join("\n"));
  await pick(page, { Who: "user", When: "at", "Did what": "page" });
  await chooseType(page, "Sankey");
  await total(page, 2);
  await pick(page, { "Visit ends after": "30 idle minutes" });
  await total(page, 3);
  await pick(page, { Filter: "user" });
  await tick(page, "user", "ben");
  await total(page, 2);
  expect(JSON.parse(await runCommand(page, "json")).nodes).toMatchObject([
    { name: "Home", value: 2 },
  ]);
});

test("a sign that the cells carry is kept", async ({ page }) => {
  await paste(page, "item,cost\nRent,$1200\nFood,$300");
  await expect(page.locator("#stage")).toContainText("$300");
});

test("a long list says how much of it shows, and a search reaches its end", async ({ page }) => {
  const rows = Array.from({ length: 1500 }, (_, i) => `g${i % 3},item ${i},1`);
  await drop(page, "items.csv", [...Buffer.from(["group,item,value", ...rows].join("\n"))]);
  await total(page, "1,500");
  await pick(page, { Filter: "item", "The ticked values": "Leave out" });
  await expect(page.getByText("200 of 1,500 are listed")).toBeVisible();
  await page.getByLabel("Find a value").fill("item 149");
  await tick(page, "item", "item 1499", "item 1498");
  await total(page, "1,498");
  await button(page, "Tick all").click();
  await total(page, "1,489");
});

test("arrow keys on a level change only that level", async ({ page }) => {
  await paste(page, SHOPS);
  await pick(page, { "Level 1": "town", "Level 2": "shop", "Level 3": "kind" });
  await page.getByLabel("Level 2").focus();
  for (const [key, level] of [
    ["ArrowDown", "kind"],
    ["ArrowUp", "shop"],
    ["ArrowUp", "town"],
    ["ArrowUp", ""],
  ]) {
    await page.keyboard.press(key);
    await settled(page);
    await shows(page, { "Level 1": "town", "Level 2": level, "Level 3": "kind" });
  }
});

test("broken data leaves nothing to download, and its error is in view on a phone", async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await expect(page.locator("#stage svg")).toBeInViewport({ ratio: 1 });
  await page.getByLabel("CSV or JSON text").fill('[{"name": ');
  await settled(page, "failed");
  await expect(page.getByRole("log").getByText("JSON")).toBeInViewport({ ratio: 1 });
  for (const each of await page.getByRole("button", { name: /^Download/ }).all())
    await expect(each).toBeDisabled();
  await expect(page.locator(".source code")).toBeEmpty();
});

test("a column of 0 and 1 gives a Sankey two categories, each band in its own", async ({
  page,
}) => {
  await paste(page, "deck,port,lived\nA,Cobh,1\nA,Cobh,0\nB,Cobh,0\nB,Hull,1");
  await chooseType(page, "Sankey");
  await pick(page, { Size: "Number of rows", Colour: "lived" });
  await expect(page.getByRole("group", { name: "Legend" }).getByRole("switch")).toHaveCount(2);
  const fillsOf = (all) =>
    [...new Set(all.map((each) => each.value ?? each.getAttribute("fill")))].sort();
  expect(await page.locator("#stage .ramify-link").evaluateAll(fillsOf)).toEqual(
    await page.locator(".wells input").evaluateAll(fillsOf),
  );
});

test("the look is set by controls, and is in the files", async ({ page }) => {
  await pick(page, {
    Palette: "Earth",
    Format: "1,234.57",
    Currency: "EUR, Euro",
    "Decimal mark": "1.234.567,8 (German)",
  });
  await fill(page, "Title", "Bread & <cake>");
  await fill(page, "Subtitle", "");
  await fill(page, "Source", "Our tills");
  await fill(page, "Colour of West", "#102030");
  await fill(page, "Width", "1600");
  await fill(page, "Height", "900");
  await expect(page.locator("#stage svg")).toBeInViewport({ ratio: 1 });
  const svg = readFileSync(await download(page, "Download SVG"), "utf8");
  expect(svg).toMatch(/^<svg[^>]* width="1600" height="900"/);
  for (const part of [
    "48.200,00\u00a0€",
    "#264653",
    "#102030",
    ">Bread &#38; &#60;cake",
    "Our tills",
  ])
    expect(svg).toContain(part);
  expect(svg).not.toContain("revenue by");

  await page.goto(`${pathToFileURL(await download(page, "Download HTML"))}`);
  await page.waitForFunction("chart.whenReady().then(() => true)");
  expect(await page.evaluate("chart.toSVG()")).toMatch(/ width="1600".*48\.200,00/s);
});

test("a warning names a control that mends it", async ({ page }) => {
  await paste(page, "Dept,Item,Cost\nParks,Mow,30\n,Trees,20\nRoads,Tar,70\n,Signs,10");
  await expect(page.getByRole("log")).toContainText(
    "“Reading › Blank levels” to “Repeat the one above”",
  );
  await (await control(page, "Blank levels")).selectOption("Repeat the one above");
  await expect(page.getByRole("log")).toBeEmpty();
  expect((await texts(page)).join()).not.toContain("(blank)");
});

test("a network of 40,000 leaves shows its progress, and can be stopped", async ({ page }) => {
  const rows = Array.from({ length: 40_000 }, (_, i) => `g${i % 200},leaf ${i},${1 + (i % 9)}`);
  await chooseType(page, "Force-directed");
  const buffer = Buffer.from(["group,leaf,value", ...rows].join("\n"));
  await page
    .getByLabel("Open a file")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
  await total(page, "199,990");
  await page.getByLabel("Level 2").selectOption("leaf");
  // The bar fades in once a drawing takes long.
  await expect(page.locator("#busy")).toHaveCSS("opacity", "1");
  const bar = page.getByRole("progressbar", { name: "Drawing" });
  await expect(bar).toHaveAttribute("value", /^0\.\d/, { timeout: 120_000 });
  await expect(bar).toBeInViewport();
  await button(page, "Stop").click();
  await settled(page, "stopped");
  await expect(page.locator("#stage svg")).toHaveCount(0);
  await pick(page, { "Level 2": "None" });
  await total(page, "199,990");
});
