import { expect, harvest, test } from "../support";

const MAKERS = {
  div: (config) => (globalThis.chart = Ramify.createFromConfig(config, "box")),
  "ramify-chart": (config) => {
    globalThis.chart = Object.assign(box, { config }).chart;
  },
};

/** Puts a server's SVG in `#box`, and from then on notes the pictures that each frame shows. */
async function serve(page, stage, tag, style) {
  await stage.open(["charts", "element"]);
  await page.evaluate(
    async ([config, tag, style]) => {
      const svg = await Ramify.renderToSVG(config, { width: 900, height: 300 });
      document.body.innerHTML = `<style>svg { display: block }</style><${tag} id="box" style="display: block; ${style}">${svg}</${tag}><p>Below</p>`;
      Ramify.defineChartElement();
      globalThis.seen = [];
      const note = () => {
        const pictures = [box, box.shadowRoot ?? []]
          .flat()
          .flatMap((root) => [...root.querySelectorAll("svg")])
          .filter((svg) => svg.getBoundingClientRect().width)
          .map((svg) => {
            const { y, height } = svg.getBoundingClientRect();
            const beans = [...svg.querySelectorAll("text")].find((t) => t.textContent === "Beans");
            const isWhole = beans?.checkVisibility({ opacityProperty: true });
            return `${svg.hasAttribute("xmlns") ? "still" : "live"}${isWhole ? "" : " blank"} ${y}–${height}`;
          });
        const state = `${pictures} in ${box.offsetHeight}`;
        if (state !== seen.at(-1)) seen.push(state);
        requestAnimationFrame(note);
      };
      note();
    },
    [harvest, tag, style],
  );
}

const frames = (page) =>
  page.evaluate(async () => {
    for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
    return seen;
  });
const SMOOTH = ["still 0–300 in 300", "live 0–300 in 300"];

for (const [tag, make] of Object.entries(MAKERS)) {
  for (const style of ["height: 300px", ""])
    test(`a chart takes the place of a server's SVG in <${tag} style="${style}">`, async ({
      page,
      stage,
    }) => {
      await serve(page, stage, tag, style);
      await frames(page);
      await page.evaluate(make, harvest);
      await stage.ready();
      expect(await frames(page)).toEqual(SMOOTH);
      await expect(page.locator("svg")).toHaveCount(1);
    });

  test(`the server's SVG stays in <${tag}> while the data loads, and nothing enters`, async ({
    page,
    stage,
  }) => {
    await serve(page, stage, tag, "");
    const request = new Promise((resolve) => void page.route("**/harvest.json", resolve));
    await page.evaluate(() => Ramify.useTheme(Ramify.themes.animated));
    await page.evaluate(make, { ...harvest, data: undefined, dataSource: { url: "harvest.json" } });
    expect(await frames(page)).toEqual([SMOOTH[0]]);
    await (await request).fulfill({ json: harvest.data });
    await stage.ready();
    expect(await frames(page)).toEqual(SMOOTH);
    expect(await page.evaluate(() => chart.scene.animates)).toBe(true);
  });
}

test("a chart that is disposed before it draws leaves the SVG for the next, and a morph keeps the height", async ({
  page,
  stage,
}) => {
  await serve(page, stage, "div", "");
  await page.evaluate((config) => Ramify.createFromConfig(config, "box").dispose(), harvest);
  expect(await frames(page)).toEqual([SMOOTH[0]]);
  await page.evaluate(MAKERS.div, harvest);
  await stage.ready();
  await page.evaluate(() => void (globalThis.chart = Ramify.morph(chart, Ramify.Pack)));
  await stage.ready();
  expect((await frames(page)).at(-1)).toBe(SMOOTH[1]);
});

test("other content of the element stays", async ({ page, stage }) => {
  await stage.open();
  await page.locator("#chart").evaluate((box) => {
    box.innerHTML = '<svg xmlns="http://www.w3.org/2000/svg" id="logo" height="9"></svg>';
  });
  await stage.draw(harvest);
  await expect(page.locator("#logo")).toHaveCount(1);
});

test("the server's SVG stays while a force-directed chart settles", async ({ page, stage }) => {
  await serve(page, stage, "div", "");
  const more = Array.from({ length: 300 }, (_, i) => ({ name: `n${i}`, value: 1 }));
  const series = [{ data: [...harvest.data, ...more] }];
  await page.evaluate(MAKERS.div, { type: "ForceDirectedTree", series });
  await stage.ready();
  expect(await frames(page)).toEqual(SMOOTH);
});
