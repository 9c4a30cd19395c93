import { contrast } from "@ramify/core/internal";
import { takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { manyRows, withLegend } from "../test/legends";
import { color } from "./index";

async function custom(elements, settings = {}, config = {}, environment = {}) {
  const drawn = await withLegend(
    { type: "CustomLegend", elements, ...settings },
    config,
    environment,
  );
  return {
    ...drawn,
    parts: () => drawn.withClass("ramify-legend-element").map((mark) => mark.children),
  };
}

test("is a standard legend until it has elements, which new data leaves alone", async () => {
  const { chart, legend, names, ready, parts, click } = await custom([]);
  expect(names()).toEqual(["Grain", "Beans", "Roots"]);
  legend.elements = [{ text: "[bold]{name}\n<b>" }];
  chart.data = manyRows(2);
  await ready();
  expect(names()).toEqual([]);
  const [[text]] = parts();
  expect(text.children.map((line) => line.text)).toEqual(["[bold]{name}", "<b>"]);
  expect(chart.plotArea.bounds.height).toBe(300 - 30 - 12);
  await click(text.target);
  expect(chart.viewState.hidden).toEqual([]);
});

test("elements inherit the legend's font and paint, and pass nothing on", async () => {
  const plain = { text: "A", shape: "rectangle" };
  const own = {
    ...plain,
    fontSize: 9,
    fontFamily: "serif",
    fontColor: "red",
    fontStyle: "bold italic",
  };
  const { legend, parts, ready } = await custom([own, plain]);
  expect(parts().map((marks) => marks.map((mark) => mark.attrs))).toMatchObject([
    [
      {},
      {},
      {
        "font-size": 9,
        "font-family": "serif",
        fill: "#ff0000",
        "font-weight": "bold",
        "font-style": "italic",
      },
    ],
    [
      { fill: "rgba(220,220,220,0.5)" },
      { stroke: "#666666", "stroke-width": 2 },
      { "font-size": 12, fill: "#666666", "font-weight": undefined },
    ],
  ]);
  legend.setAll({
    legendFontFamily: "monospace",
    legendFontSize: 20,
    legendFontStyle: "italic",
    legendFontColor: "navy",
    legendBlockSize: 30,
    legendSpaceBetweenBoxAndText: 11,
    legendBordersColors: "teal",
    defaultFillColor: "white",
    datasetStrokeWidth: 4,
    datasetStrokeStyle: "dotted",
    maxLegendCols: 1,
  });
  await ready();
  expect(parts()[1].map((mark) => mark.attrs)).toMatchObject([
    { d: "M0,32.5H30V52.5H0Z", fill: "#ffffff" },
    { stroke: "#008080", "stroke-width": 4, "stroke-dasharray": "1 4" },
    {
      "font-family": "monospace",
      "font-size": 20,
      "font-style": "italic",
      fill: "#000080",
      transform: "translate(41 30)",
    },
  ]);
});

test("paddings shift the text or the shape, and nothing else", async () => {
  const given = { text: "A", shape: "line" };
  const plain = await custom([given]);
  const shifted = await custom([
    { ...given, textPaddingX: -10, textPaddingY: 5, shapePaddingX: 3, shapePaddingY: -2 },
  ]);
  const places = ({ parts }) => parts()[0].map(({ attrs }) => attrs.d ?? attrs.transform);
  expect(places(plain)).toEqual(["M0,7.5h15", "translate(20 0)"]);
  expect(places(shifted)).toEqual(["M3,5.5h15", "translate(10 5)"]);
  expect(shifted.legend.viewport.bounds).toEqual(plain.legend.viewport.bounds);
});

test("what cannot be read falls back on its default, with one warning of each kind", async () => {
  const bad = {
    element: "box",
    text: "A",
    shape: "line",
    shapeWidth: -3,
    shapeBordersColor: "inky",
    fontSzie: 9,
  };
  const { parts, chart, ready } = await custom([bad, null, bad]);
  chart.update();
  await ready();
  expect(parts()[0][0].attrs).toMatchObject({ d: "M0,7.5h15", stroke: "#666666" });
  expect(takeConsole()).toEqual(
    [
      'Did you mean "fontSize"?',
      'elements.0.element is "box"',
      "shapeWidth is -3",
      '"inky"',
      "elements.1 is null",
    ].map((part) => expect.stringContaining(part)),
  );
});

test("scrolls and is capped as any legend is", async () => {
  const elements = manyRows(100).map(({ name }) => ({ text: name.repeat(20), shape: "ellipse" }));
  const { legend, pointer, ready, parts } = await custom(elements, {
    position: "right",
    maxWidth: 120,
  });
  pointer("wheel", legend.viewport, { deltaY: 1e6 });
  await ready();
  expect(legend.bounds.width).toBeLessThanOrEqual(120);
  expect(parts().length).toBeLessThan(20);
  expect(parts().at(-1).at(-1).text).toMatch(/^Item 99.*…$/);
});

test("follows a dark surface and a right-to-left page", async () => {
  const { parts } = await custom(
    [{ text: "A", shape: "line" }],
    {},
    { surfaceColor: "#111" },
    { rtl: true },
  );
  const [[line, text]] = parts();
  expect(contrast(color(text.attrs.fill), color("#111"))).toBeGreaterThan(4.5);
  expect(parseFloat(line.attrs.d.slice(1))).toBeCloseTo(text.target.bounds.width + 5, 1);
});
