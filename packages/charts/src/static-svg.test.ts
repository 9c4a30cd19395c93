import { Resvg } from "@resvg/resvg-js";
import { CHART_TYPES, draw, menu, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import * as Ramify from "./index";

const { color, Container, Line, renderToSVG, TreeMap } = Ramify;

test.each(CHART_TYPES)(
  "a file of a %s has a description and readable text, and no dead controls",
  async (type) => {
    const svg = await renderToSVG({ type, ...menu, legend: {} });
    expect(svg).toMatch(/^<svg[^>]*><desc>[^<]*Soup/);
    expect(svg).not.toMatch(/role="(tree|switch|button)|aria-(hidden|checked)|tabindex/);
  },
);

test.each([
  ["bottom", /viewBox="0 0 400 3\d\d"/],
  ["right", /viewBox="0 0 \d+ 300"/],
])("a legend in another element joins the export: %s", async (position, size) => {
  const { chart, ready } = await draw(TreeMap, {
    ...menu,
    legend: { type: Ramify.Legend, position, labels: { text: "KEY {name}" } },
  });
  chart.legend.parent = (await draw(Container, {}, { height: 100 })).chart;
  await ready();
  const svg = chart.toSVG();
  expect(svg).toMatch(size);
  expect(svg).not.toContain('viewBox="0 0 400 300"');
  const drawn = new Resvg(svg.replace(/<text\b.*?<\/text>/g, "")).getBBox();
  expect(svg).toContain("KEY Soup");
  expect(position === "right" ? drawn.width > 410 : drawn.height > 310).toBe(true);
});

test("a gradient shows on a level line", async () => {
  const { chart, ready } = await draw(TreeMap, { data: [] });
  const line = Object.assign(chart.createChild(Line), {
    isMeasured: false,
    y: 10,
    x2: 400,
    strokeWidth: 6,
  });
  line.stroke = new Ramify.LinearGradient().addColor("#f00").addColor("#00f");
  await ready();
  const { pixels } = new Resvg(chart.toSVG(), { font: { loadSystemFonts: false } }).render();
  const [left, right] = [1, 398].map((x) => [
    ...pixels.subarray(4 * (10 * 400 + x), 4 * (10 * 400 + x) + 4),
  ]);
  expect([left[0], right[2], left[3]].map((channel) => channel > 240)).toEqual([true, true, true]);
});

test("an image has the older name of its address too", async () => {
  const svg = await renderToSVG({
    type: "TreeMap",
    ...menu,
    children: [{ type: "Image", href: "logo.png" }],
  });
  expect(svg).toMatch(/xmlns:xlink=.* href="logo.png".* xlink:href="logo.png"/);
});

test("with no page, a literal colour is converted, a variable takes its fallback, and one with none is named", async () => {
  const fillOf = async (css) =>
    /class="ramify-node" fill="([^"]+)"/.exec(
      await renderToSVG({ type: "Pack", ...menu, colors: { list: [css] } }),
    )[1];
  expect(await fillOf("oklch(0.28 0.07 260)")).toBe("#13284b");
  expect(await fillOf("color-mix(in srgb, var(--a, red), light-dark(blue, white))")).toBe(
    "#800080",
  );
  expect(await fillOf("hsl(var(--p))")).toBe("#808080");
  expect(takeConsole().join()).toMatch(/"hsl\(var\(--p\)\)" has no value without a page/);
  for (const bad of ["oklch(a b c)", "url(#a) var(--b)", "inherit", "color-mix(in srgb, red)"])
    expect(() => color(bad)).toThrow(/not a colour/);
});

test("ISO text is parsed with no pattern, and Indian digits are grouped by two", async () => {
  const { chart } = await draw(TreeMap, { language: { locale: "en-IN" } });
  for (const text of ["2020-03-04T10:20:30Z", "2020-03-04T12:20:30+02:00"])
    expect(chart.dateFormatter.parse(text).toISOString()).toBe("2020-03-04T10:20:30.000Z");
  expect(+chart.dateFormatter.parse("2020-03-04T10:20:30Z", "dd.MM.yyyy")).toBeNaN();
  expect([
    chart.numberFormatter.format(123456789.5),
    new Ramify.NumberFormatter().format(123456789, "#,##,###"),
  ]).toEqual(["12,34,56,789.5", "12,34,56,789"]);
});
