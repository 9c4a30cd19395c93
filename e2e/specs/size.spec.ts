import { checkLabels, expect, harvest, test } from "../support";

const size = async (stage) => {
  const { width, height } = await stage.svg.boundingBox();
  return [width, height];
};

test("fills its element and follows it", async ({ stage }) => {
  await stage.draw(harvest);
  expect(await size(stage)).toEqual([800, 500]);
  const before = await stage.bounds(["Beans"]);

  await stage.resize({ width: 300, height: 420 });
  expect(await size(stage)).toEqual([300, 420]);
  const { x, y, width, height } = await stage.bounds(["Beans"]);
  expect(x + width).toBeLessThanOrEqual(300);
  expect(y + height).toBeLessThanOrEqual(420);
  expect(await checkLabels(stage.svg)).toMatchObject({ overlaps: [], spills: [] });

  await stage.resize({ width: 800, height: 500 });
  expect(await stage.bounds(["Beans"])).toEqual(before);
});

test("waits in a hidden element, and draws when it is shown", async ({ page, stage }) => {
  await stage.open();
  await page.evaluate(async (config) => {
    document.getElementById("chart").hidden = true;
    globalThis.chart = Ramify.createFromConfig(config, "chart");
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  }, harvest);
  await expect(page.locator(".ramify-node")).toHaveCount(0);

  await page.locator("#chart").evaluate((element) => (element.hidden = false));
  await stage.ready();
  expect(await size(stage)).toEqual([800, 500]);
  expect(await stage.texts()).toContain("Beans");
});

test("is 3:2 in an element with no height, at any width", async ({ page, stage }) => {
  await stage.open();
  await page.addStyleTag({ content: "#chart { width: auto; height: auto }" });
  await stage.draw(harvest);
  expect(await size(stage)).toEqual([900, 600]);

  for (const width of [450, 750]) {
    await page.setViewportSize({ width, height: 560 });
    await stage.ready();
    expect(await size(stage)).toEqual([width, width / 1.5]);
    expect((await page.locator("#chart").boundingBox()).height).toBe(width / 1.5);
  }
});

for (const [layout, css] of Object.entries({
  "a flex row": "body { display: flex; height: 100vh } #chart { flex: 1 }",
  "a grid": "body { display: grid; grid-template: 1fr / 1fr; height: 100vh }",
})) {
  test(`shrinks with its cell in ${layout}`, async ({ page, stage }) => {
    await stage.open();
    await page.addStyleTag({ content: `#chart { width: auto; height: auto } ${css}` });
    await stage.draw(harvest);
    expect(await size(stage)).toEqual([900, 560]);
    await page.setViewportSize({ width: 400, height: 350 });
    await stage.ready();
    expect(await size(stage)).toEqual([400, 350]);
  });
}

test("keeps inside its element's padding", async ({ page, stage }) => {
  await stage.open();
  await page.addStyleTag({ content: "#chart { box-sizing: border-box; padding: 20px }" });
  await stage.draw(harvest);
  expect(await stage.svg.boundingBox()).toEqual({ x: 20, y: 20, width: 760, height: 460 });
});

test("fits its labels again when a web font arrives", async ({ page, stage }) => {
  const data = Array.from({ length: 30 }, (_, i) => ({
    name: `Winter wheat, field ${i}`,
    value: 9 + i,
  }));
  await stage.open();
  await page.addStyleTag({ content: "body { font-family: Late, Inter }" });
  await stage.draw({ type: "TreeMap", data });
  const before = await stage.svg.innerHTML();

  // Inter enlarged by half stands for a wider font: labels that stayed as they were would spill.
  await page.addStyleTag({
    content: `@font-face { font-family: Late; size-adjust: 150%; ascent-override: 64%; descent-override: 16%;
      src: url(/fonts/files/inter-latin-400-normal.woff2) }`,
  });
  await page.evaluate(() => document.fonts.load("1em Late"));
  await stage.ready();
  expect(await stage.svg.innerHTML()).not.toBe(before);
  expect(await checkLabels(stage.svg)).toMatchObject({ overlaps: [], spills: [] });
});
