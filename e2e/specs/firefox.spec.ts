import { readdirSync } from "node:fs";
import { launch } from "puppeteer-core";
import { expect, test } from "../support";

// Playwright drives only its own build of Firefox. Puppeteer drives any, through WebDriver BiDi.
const executablePath = process.env.RAMIFY_FIREFOX;

/** Turns off what Firefox would fetch by itself. */
const QUIET = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
};

test("Firefox draws every example, and drills on a click", async ({ baseURL }) => {
  test.skip(!executablePath, "RAMIFY_FIREFOX names no browser.");
  test.setTimeout(300_000);
  const browser = await launch({ browser: "firefox", executablePath, extraPrefsFirefox: QUIET });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 900, height: 560 });
    const open = async (id) => {
      await page.goto(`${baseURL}/gallery/full.html?${id}#${id}`);
      await page.waitForSelector("[data-state=ready], [data-state=failed]", { timeout: 60_000 });
      return page.$eval("#stage", (stage) => [
        stage.dataset.state,
        stage.querySelectorAll("svg :is(path, circle)").length > 0,
      ]);
    };

    const files = readdirSync(new URL("../../apps/gallery/examples", import.meta.url), {
      recursive: true,
      encoding: "utf8",
    });
    for (const file of files.filter((name) => name.endsWith(".ts")))
      expect(await open(file.slice(0, -3)), file).toEqual(["ready", true]);

    await open("treemap/drill-down");
    await page.mouse.click(150, 200);
    expect(await page.evaluate(() => chart.whenReady().then(() => chart.currentItem.name))).toBe(
      "vis",
    );
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
