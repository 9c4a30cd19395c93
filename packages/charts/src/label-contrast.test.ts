import { Resvg } from "@resvg/resvg-js";
import { CHART_TYPES, draw, menu } from "ramify-testing";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";

const { themes } = Ramify;
const SIZE = { width: 1400, height: 1000 };
const data = Array.from({ length: 32 }, (_, i) => ({
  kind: `K${i >> 1}`,
  dish: `D${i}`,
  value: 5,
}));

/** WCAG 2's ratio, of two colours as red, green and blue bytes. */
function ratio(...pair) {
  const [dark, light] = pair
    .map((bytes) => [...bytes].map((byte) => byte / 255))
    .map((rgb) => rgb.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)))
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    .sort((a, b) => a - b);
  return light / dark;
}

/** A name beside a bubble answers to its node, whose bounds are the bubble's. */
function firstLetterOf({ transform, "font-size": size }, node) {
  const [x, y] = transform.match(/[-\d.]+/g).map(Number);
  return node.owner.toGlobalBox({ x, y, width: size, height: size });
}

/** The name on a Voronoi group's tag answers to nothing. */
function middleOfTag({ transform }, chart) {
  const [x, y] = transform.match(/[-\d.]+/g).map(Number);
  return chart.plotArea.toGlobalBox({ x, y, width: 0, height: 0 });
}

/**
 * Each label's contrast with the pixels that a renderer paints under its middle, on a white page.
 * The median passes over a hairline or a pattern's motif.
 */
function contrasts({ chart, marks }) {
  const { pixels, width } = new Resvg(chart.toSVG().replace(/<text\b.*?<\/text>/gs, ""), {
    background: "white",
    font: { loadSystemFonts: false },
  }).render();
  return marks(({ tag }) => tag === "text").map(({ attrs, target }) => {
    const ink = Buffer.from(attrs.fill.slice(1), "hex");
    const box = !target
      ? middleOfTag(attrs, chart)
      : attrs.class === "ramify-name"
        ? firstLetterOf(attrs, target)
        : target.bounds;
    const [left, top] = [box.x + box.width / 2 - 3, box.y + box.height / 2 - 3].map(Math.round);
    const ratios = Array.from({ length: 49 }, (_, i) => {
      const at = 4 * ((top + Math.floor(i / 7)) * width + left + (i % 7));
      return ratio(ink, pixels.subarray(at, at + 3));
    });
    return { text: target?.currentText, ratio: ratios.sort((a, b) => a - b)[24] };
  });
}

const unreadable = (labels) => labels.filter(({ ratio }) => !(ratio >= 4.5));

function translucent(type) {
  const nodes = { fillOpacity: 0.45 };
  if (/Diagram$/.test(type)) return { nodes };
  if (type === "ForceDirectedTree") return { series: [{ circles: nodes }] };
  return { seriesTemplates: { template: { nodes } } };
}

describe.each(CHART_TYPES)("the labels of a %s reach 4.5:1", (type) => {
  test.each([
    ["by default", {}],
    ["with the dark theme", { themes: [themes.dark] }],
    ["with patterns", { themes: [themes.patterns] }],
    ["with high contrast", { themes: [themes.highContrast] }],
    ["over a dark background", { background: { fill: "#123" } }],
    ["on translucent nodes", translucent(type)],
    ["on translucent nodes in the dark", { ...translucent(type), themes: [themes.dark] }],
  ])("%s", async (_, change) => {
    const drawn = await draw(Ramify[type], { ...menu, data }, SIZE);
    drawn.chart.config = change;
    await drawn.ready();
    const labels = contrasts(drawn);
    expect(labels.length).toBeGreaterThan(10);
    expect(unreadable(labels)).toEqual([]);
  });
});

test("the measure finds a label that is too like its tile", async () => {
  const level = { columns: { fill: ["#fff", "#444"] }, labels: { fill: "#000" } };
  const rows = ["clear", "murky"].map((name) => ({ name, value: 1 }));
  const drawn = await draw(Ramify.TreeMap, { data: rows, seriesTemplates: { 0: level } });
  expect(unreadable(contrasts(drawn)).map(({ text }) => text)).toEqual(["murky"]);
});
