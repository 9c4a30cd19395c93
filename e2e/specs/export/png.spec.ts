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
