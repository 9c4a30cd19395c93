import { readFileSync } from "node:fs";
import { expect, harvest, test } from "../../support";

/** The share of pixels in which the chart's PNG differs from a screenshot of it. */
async function difference(page, stage) {
  const shot = [...(await stage.svg.screenshot())];
  return page.evaluate(async (shot) => {
    const pixelsOf = async (blob) => {
      const bitmap = await createImageBitmap(blob);
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      return context.getImageData(0, 0, bitmap.width, bitmap.height).data;
    };
    const live = await pixelsOf(new Blob([new Uint8Array(shot)]));
    const saved = await pixelsOf(await Ramify.toPNG(chart, { scale: 1 }));
    return live.filter((value, i) => !(Math.abs(value - saved[i]) < 64)).length / live.length;
  }, shot);
}

// Each of the title's scripts comes from another font file.
const text = "Урожай, σοδειά, vụ mùa, żniwa & harvest";
const config = { ...harvest, fontSize: 30, titles: [{ text }] };

test("a PNG has the pixels of the chart, in its web font and with its images", async ({
  page,
  stage,
}) => {
  await stage.draw({
    ...config,
    children: [{ type: "Image", href: "/gallery/logo.svg?a&b", width: 90, height: 90 }],
  });
  expect(await difference(page, stage)).toBeLessThan(0.0005);
});

test("a font of an imported sheet is kept; one that cannot be read is reported", async ({
  page,
  stage,
  consoleLog,
}) => {
  await stage.open();
  await page.evaluate(() =>
    document.querySelectorAll("link[rel=stylesheet]").forEach((link) => link.remove()),
  );
  await page.addStyleTag({ content: '@import "/fonts/400.css"; @import "/fonts/600.css";' });
  await stage.draw(config);
  expect(await difference(page, stage)).toBeLessThan(0.0005);

  await page.evaluate(() => void (window.fetch = () => Promise.reject()));
  expect(await difference(page, stage)).toBeGreaterThan(0.002);
  await stage.ready();
  expect((await consoleLog.take()).join()).toContain("could not be read");
});

test("the scale and the background are the caller's", async ({ page, stage }) => {
  await stage.draw({ ...harvest, paddingTop: 20 });
  const made = await page.evaluate(() =>
    Promise.all(
      [undefined, { scale: 0.5, background: "transparent" }, { scale: 1e4 }].map(
        async (options) => {
          const png = await Ramify.toPNG(chart, options).catch((error) => error);
          if (png instanceof Error) return png.message;
          const bitmap = await createImageBitmap(png);
          const context = new OffscreenCanvas(1, 1).getContext("2d");
          context.drawImage(bitmap, 0, 0);
          return [bitmap.width, ...context.getImageData(0, 0, 1, 1).data];
        },
      ),
    ),
  );
  expect(made).toEqual([
    [1600, 255, 255, 255, 255],
    [400, 0, 0, 0, 0],
    expect.stringContaining("scale 10000"),
  ]);
});

const INTER = "url(/fonts/files/inter-latin-400-normal.woff2)";
for (const [title, src] of Object.entries({
  "an adopted sheet": INTER,
  "a face whose first file is missing": `url(/gone.woff2), ${INTER}`,
  "a face whose first file is no font": `local("No Such Font"), url(/blank.html), ${INTER}`,
  "a face that is a font of the machine": 'local("DejaVu Sans Mono"), local("Liberation Mono")',
}))
  test(`a PNG has the font of ${title}`, async ({ page, stage, consoleLog }) => {
    await stage.open();
    await page.evaluate(async (src) => {
      const css = `@font-face { font-family: Brand; src: ${src} } #chart { font-family: Brand, serif }`;
      document.adoptedStyleSheets = [await new CSSStyleSheet().replace(css)];
    }, src);
    await stage.draw({ ...harvest, fontSize: 30 });
    expect(await difference(page, stage)).toBeLessThan(0.0005);
    await stage.ready();
    expect((await consoleLog.take()).filter((line) => line.startsWith("Ramify"))).toEqual([]);
  });

test("a hidden chart refuses a PNG at once, and still gives its table", async ({ page, stage }) => {
  await stage.draw(harvest);
  const png = () => Ramify.toPNG(chart).catch(({ code }) => code);
  await page.locator("#chart").evaluate((element) => (element.hidden = true));
  expect(await page.evaluate(png)).toBe("no-size");

  await page.route("**/late.csv", (route) => route.fulfill({ body: "name,value\nKale,3" }));
  const saved = page.waitForEvent("download");
  await page.evaluate(() => {
    chart.dispose();
    const config = { type: "TreeMap", dataSource: { url: "late.csv" } };
    globalThis.chart = Ramify.createFromConfig(config, "chart");
    return Ramify.download(chart, "csv");
  });
  expect(readFileSync(await (await saved).path(), "utf8")).toContain("Kale,3");
  expect(await page.evaluate(png)).toBe("no-size");
});

test("a chart that is hidden while its PNG waits for data refuses too", async ({ page, stage }) => {
  await stage.open();
  const request = new Promise((resolve) => void page.route("**/late.csv", resolve));
  const answer = page.evaluate(() => {
    const config = { type: "TreeMap", dataSource: { url: "late.csv" } };
    return Ramify.toPNG(Ramify.createFromConfig(config, "chart")).catch(({ code }) => code);
  });
  const route = await request;
  await page.locator("#chart").evaluate((element) => (element.hidden = true));
  await route.fulfill({ body: "name,value\nKale,3" });
  expect(await answer).toBe("no-size");
});
