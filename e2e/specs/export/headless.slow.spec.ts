import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import typescript from "typescript";
import { checkLabels, expect, harvest, test } from "../../support";

const gallery = new URL("../../../apps/gallery/", import.meta.url);
const cli = new URL("../../../packages/cli/", import.meta.url);
const read = (path) => readFileSync(new URL(path, gallery), "utf8");
const SIZE = { width: 800, height: 500 };

/** Runs an example without a page, for the configs that it passes to `createFromConfig`. */
async function configOf(source) {
  const { themes } = await import(new URL("../charts/dist/index.js", cli).href);
  const module = { exports: {} };
  const stand = {
    "@ramify/charts": new Proxy(
      { createFromConfig: (config, _, type) => ({ type, ...config }), themes },
      // A class stands for its name.
      { get: (known, name) => known[name] ?? name },
    ),
    "d3-dsv": await import("d3-dsv"),
  };
  runInNewContext(typescript.transpile(source, { module: "commonjs", target: "es2022" }), {
    exports: module.exports,
    require: (name) => stand[name],
    fetch: async (url) => new Response(read(`node_modules/vega-datasets/${url}`)),
  });
  return JSON.parse(JSON.stringify(await module.exports.default()));
}

/** Gives the page the font that the headless widths are from, and measures as they do: unkerned. */
async function useHeadlessFont(page) {
  for (const [weight, face] of [
    ["400", "400Regular"],
    ["700", "700Bold"],
  ]) {
    const url = `/packages/cli/node_modules/@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`;
    await page.addStyleTag({
      content: `@font-face { font-family: Arial; font-weight: ${weight}; src: url(${url}) }`,
    });
    await page.evaluate((weight) => document.fonts.load(`${weight} 1em Arial`), weight);
  }
  await page.evaluate(() => {
    document.body.style.fontFamily = "Arial";
    const { prototype } = CanvasRenderingContext2D;
    const { measureText } = prototype;
    prototype.measureText = function (text) {
      this.fontKerning = "none";
      return measureText.call(this, text);
    };
  });
}

/** Shows an SVG in the place of the chart, and gives the box of each of its shapes. */
function show(page, svg) {
  return page.locator("#chart").evaluate((element, svg) => {
    element.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
    return [...element.querySelectorAll("path, rect, circle")].flatMap((shape) => {
      const { left, top, right, bottom } = shape.getBoundingClientRect();
      return [left, top, right, bottom];
    });
  }, svg);
}

const examples = readdirSync(new URL("examples", gallery), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path, source: read(`examples/${path}`) }))
  .filter(({ source }) => /^ {2}return createFromConfig\(/m.test(source))
  // These have no whole config without a page: they fetch their rows, work them out, or fill a second element.
  .filter(({ source }) => !/dataSource:|journeys\(|container:/.test(source));

const flare = JSON.parse(read("node_modules/vega-datasets/data/flare.json"));
const cases = [
  ...examples.map(({ path, source }) => [path, () => configOf(source)]),
  ...["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap", "Tree"].map((type) => [
    `a ${type} with a legend`,
    () => ({ type, data: flare, dataFields: { value: "size" }, maxLevels: 2, legend: {} }),
  ]),
];

test("the gallery has examples in JSON form", () => {
  expect(examples.length).toBeGreaterThan(0);
});

for (const [name, load] of cases) {
  test(`${name} has the browser's geometry with no browser, and no labels overlap`, async ({
    page,
    stage,
  }) => {
    const config = await load();
    const { renderToSVG } = await import(new URL("../charts/dist/index.js", cli).href);
    const headless = await renderToSVG(config, SIZE);
    const { Resvg } = createRequire(cli)("@resvg/resvg-js");
    expect(
      new Resvg(headless, { font: { loadSystemFonts: false } }).render().pixels.some(Boolean),
    ).toBe(true);

    await stage.open();
    await useHeadlessFont(page);
    await stage.draw(config, SIZE);
    const live = await show(page, await page.evaluate(() => [chart.toSVG(), chart.dispose()][0]));
    const edges = await show(page, headless);
    expect(edges).toHaveLength(live.length);
    expect(
      edges.reduce((most, edge, i) => Math.max(most, Math.abs(edge - live[i])), 0),
    ).toBeLessThan(0.5);
    const { count, overlaps } = await checkLabels(stage.svg);
    expect([count > 0, overlaps]).toEqual([true, []]);
  });
}

test("a worker gives the bytes that Node gives", async ({ page, stage }) => {
  const { renderToSVG } = await import(new URL("../charts/dist/index.js", cli).href);
  await stage.open([]);
  const fromWorker = await page.evaluate((config) => {
    const source = `importScripts("${location.origin}/packages/charts/dist/ramify.umd.js");
      Ramify.renderToSVG(${JSON.stringify(config)}).then(postMessage);`;
    const worker = new Worker(URL.createObjectURL(new Blob([source])));
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(message);
    });
  }, harvest);
  expect(fromWorker).toBe(await renderToSVG(harvest));
});
