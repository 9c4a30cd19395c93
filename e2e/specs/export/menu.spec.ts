import { readFileSync } from "node:fs";
import { expect, expectPicture, harvest, test } from "../../support";

const config = { ...harvest, children: [{ type: "ExportMenu", fileName: "harvest" }] };
const button = (page) => page.getByRole("button", { name: "Export" });
const item = (page, name) => page.getByRole("menuitem", { name });

test("saves each format with the pointer", async ({ page, stage }) => {
  await stage.draw(config);
  for (const [format, start] of [
    ["png", /^.PNG/],
    ["svg", /^<svg.*Apples.*@font-face/],
    ["pdf", /^%PDF-1.7/],
    ["csv", /^\ufeffid,parent,name,value\r\nGrain,,Grain,5700/],
    ["json", /^{"nodes":\[{"id":"Grain"/],
  ]) {
    await button(page).click();
    const [file] = await Promise.all([page.waitForEvent("download"), item(page, format).click()]);
    expect(file.suggestedFilename()).toBe(`harvest.${format}`);
    expect(readFileSync(await file.path(), "utf8")).toMatch(start);
    await expect(page.getByRole("menu")).toHaveCount(0);
  }
  expect(await page.evaluate(() => chart.currentItem), "No click reached a tile").toBeUndefined();
});

test("follows the keys of a menu button", async ({ page, stage }) => {
  await stage.draw(config);
  for (const [key, focused] of [
    ["Tab", page.getByRole("tree")],
    ["Tab", button(page)],
    ["Enter", item(page, "PNG")],
    ["ArrowDown", item(page, "SVG")],
    ["End", item(page, "JSON")],
    ["ArrowDown", item(page, "PNG")],
    ["p", item(page, "PDF")],
    ["c", item(page, "CSV")],
    ["Home", item(page, "PNG")],
    ["Escape", button(page)],
    ["ArrowUp", item(page, "JSON")],
  ]) {
    await page.keyboard.press(key);
    await expect(focused, key).toBeFocused();
  }
  await expect(page.locator(".ramify-export")).toMatchAriaSnapshot(`
    - button "Export" [expanded]
    - menu "Export":
      - menuitem "PNG"
      - menuitem "SVG"
      - menuitem "PDF"
      - menuitem "CSV"
      - menuitem "JSON"
  `);
  const [file] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Space")]);
  expect(file.suggestedFilename()).toBe("harvest.json");
  await expect(button(page)).toBeFocused();
  await expect(button(page)).toHaveAttribute("aria-expanded", "false");
});

test("closes on its button, on a press elsewhere, and when the focus leaves", async ({
  page,
  stage,
}) => {
  await stage.draw(config);
  for (const leave of [
    () => button(page).click(),
    () => page.mouse.click(850, 540),
    () => stage.click("Beans"),
    () => page.keyboard.press("Tab"),
    () => page.keyboard.press("Shift+Tab"),
  ]) {
    await button(page).click();
    await expect(item(page, "PNG")).toBeFocused();
    await leave();
    await expect(page.getByRole("menu")).toHaveCount(0);
  }
});

test("is left out of the picture, and makes way for the zoom-out button", async ({
  page,
  stage,
}) => {
  await stage.draw(harvest);
  const plain = await page.evaluate(() => chart.toSVG());
  await page.evaluate(() => void chart.createChild(Ramify.ExportMenu));
  await button(page).click();
  expect(await page.evaluate(() => chart.toSVG())).toBe(plain);
  await stage.click(["Grain", "Oats"]);
  const [zoom, own] = await page.evaluate(() =>
    [chart.zoomOutButton, chart.children.getIndex(0)].map(({ bounds }) => bounds),
  );
  expect(own.y).toBeGreaterThan(zoom.y + zoom.height);
});

test("follows the surface, the direction and the language", async ({ page, stage }) => {
  await stage.open();
  await page.evaluate(() => {
    document.getElementById("chart").dir = "rtl";
    Ramify.useTheme(Ramify.themes.dark);
  });
  await stage.draw({ ...config, language: { locale: { Export: "ייצוא" } } });
  await page.getByRole("button", { name: "ייצוא" }).click();
  await item(page, "SVG").hover();
  await stage.ready();
  expect((await page.getByRole("menu").boundingBox()).x).toBeLessThan(10);
  await expectPicture(page, "export/open-dark-rtl");
});
