import { expect, test } from "../support";
import { drop, settled, texts } from "../support/playground";

const SALES = "city,kind,sales\nRome,Tea,4\nOslo,Cake,2";

/** Opens a page, and does something there while the scripts that it loads later are on their way. */
async function whileLoading(page, path, act) {
  const markup = await (await page.request.get(`/gallery/${path.split("#")[0]}`)).text();
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/assets/*.js", async (route) => {
    if (!markup.includes(route.request().url().split("/").at(-1))) await released;
    await route.continue();
  });
  await page.goto(`/gallery/${path}`, { waitUntil: "domcontentloaded" });
  await act();
  await expect(page.locator("[data-state]")).toHaveCount(0);
  release();
}

const WAYS = {
  typed: (page) => page.getByLabel("CSV or JSON text").fill(SALES),
  dropped: (page) => drop(page, "sales.csv", [...Buffer.from(SALES)]),
  chosen: (page) =>
    page
      .getByLabel("Open a file")
      .setInputFiles({ name: "sales.csv", mimeType: "text/csv", buffer: Buffer.from(SALES) }),
  pasted: (page) =>
    page.locator("h1").evaluate((heading, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", text);
      heading.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, SALES),
};

for (const [way, give] of Object.entries(WAYS)) {
  test(`data ${way} while the playground loads is drawn, and so is later data`, async ({
    page,
  }) => {
    await whileLoading(page, "playground.html", () => give(page));
    await settled(page);
    await expect(page.locator("#total")).toHaveText("Total: 6");
    await page.getByLabel("Sample data").selectOption("bakery");
    await expect(page.locator("#total")).toHaveText("Total: 306,300");
    await give(page);
    await expect(page.locator("#total")).toHaveText("Total: 6");
  });
}

test("a kind of chart chosen while the playground loads is kept", async ({ page }) => {
  await whileLoading(page, "playground.html", () => page.getByText("Sunburst").click());
  await settled(page);
  await expect(page.getByLabel("Config, as JSON")).toHaveValue(/"Sunburst"/);
});

test("a config typed while the playground loads is drawn", async ({ page }) => {
  const config = '{ "type": "Pack", "dataFields": { "name": "region", "value": "revenue" } }';
  const editor = page.getByLabel("Config, as JSON");
  await whileLoading(page, "playground.html", () => editor.fill(config));
  await settled(page);
  await expect(editor).toHaveValue(config);
  await expect(page.getByLabel("Pack")).toBeChecked();
});

test("data typed while a link loads gets the link's settings", async ({ page }) => {
  const settings = { type: "Pack", picks: { levels: ["kind"] }, fileName: "sales.csv" };
  const path = `playground.html#${encodeURIComponent(JSON.stringify(settings))}`;
  await whileLoading(page, path, () => WAYS.typed(page));
  await settled(page);
  await expect(page.getByLabel("Pack")).toBeChecked();
  // The link named no column of sizes, so the picture says which it shows.
  expect((await texts(page)).sort()).toEqual(["Cake2", "Home", "Tea4", "sales"]);
});

for (const path of ["treemap-drill-down.html", "docs/labels.html"]) {
  test(`"Edit" opens the editor when clicked while ${path} loads`, async ({ page }) => {
    await whileLoading(page, path, () =>
      page.getByRole("button", { name: "Edit" }).first().click(),
    );
    await expect(page.getByRole("textbox", { name: "Code" })).toBeVisible();
  });
}
