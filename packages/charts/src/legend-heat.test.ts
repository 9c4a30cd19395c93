import { draw, takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { bottom, right, withLegend } from "../test/legends";
import { HeatLegend, themes, TreeMap } from "./index";

const data = [
  {
    name: "North",
    children: [
      { name: "A", value: 30, change: -10 },
      { name: "B", value: 10, change: "30" },
    ],
  },
  { name: "C", value: 20, change: 10 },
  { name: "D", value: 40 },
];
const GREYS = { min: "#000", max: "#fff" };

describe("a heat rule", () => {
  const widths = async (rule, rows = data) => {
    const heatRules = [{ property: "strokeWidth", min: 0, max: 8, ...rule }];
    const { chart } = await draw(TreeMap, { data: rows, heatRules });
    return (...paths) => paths.map((path) => +chart.find(path).sprite.strokeWidth.toFixed(6));
  };

  test("maps the value, or a field, over the data's range", async () => {
    expect((await widths({}))("North/B", "North", "D")).toEqual([0, 4, 8]);
    expect((await widths({ dataField: "change" }))("North/A", "C", "North/B")).toEqual([0, 4, 8]);
  });

  test("gives a parent the mean of its children by value, and leaves a leaf without the field alone", async () => {
    const [north, unmeasured] = (await widths({ dataField: "change" }))("North", "D");
    const { chart } = await draw(TreeMap, { data });
    expect([north, unmeasured]).toEqual([2, chart.find("D").sprite.strokeWidth]);
  });

  test("holds values to a given range", async () => {
    expect((await widths({ minValue: 15, maxValue: 35 }))("North/B", "C", "D")).toEqual([0, 2, 8]);
    expect((await widths({ minValue: 100 }, data.slice(1)))("C", "D")).toEqual([0, 0]);
  });

  test("takes equal steps for equal ratios when logarithmic", async () => {
    expect((await widths({ logarithmic: true }))("North/B", "C", "D")).toEqual([0, 4, 8]);
  });

  test("diverges at midValue, even where the data lies on one side of it", async () => {
    const diverging = { dataField: "change", mid: 2, midValue: 0 };
    expect((await widths(diverging))("North/A", "North", "C", "North/B")).toEqual([0, 2, 4, 8]);
    expect((await widths({ mid: 2, midValue: 0 }))("North/B", "D")).toEqual([3.5, 8]);
  });

  test("blends colours in a perceptual space", async () => {
    const { attrs } = await draw(TreeMap, { data, heatRules: [{ dataField: "change", ...GREYS }] });
    expect(["North/A", "C", "North/B"].map((path) => attrs(path).fill)).toEqual([
      "#000000",
      "#777777",
      "#ffffff",
    ]);
  });

  test("ranks above the color field and below a binding, and may come or go late", async () => {
    const rows = [
      { name: "A", value: 1, color: "red" },
      { name: "B", value: 2, color: "red", tint: "blue" },
    ];
    const seriesTemplates = { 0: { columns: { propertyFields: { fill: "tint" } } } };
    const { chart, attrs, ready } = await draw(TreeMap, {
      data: rows,
      dataFields: { color: "color" },
      seriesTemplates,
    });
    chart.heatRules.push(GREYS);
    await ready();
    expect([attrs("A").fill, attrs("B").fill]).toEqual(["#000000", "#0000ff"]);
    chart.heatRules = [];
    await ready();
    expect(attrs("A").fill).toBe("#ff0000");
  });

  test.each([
    [{ min: "#000" }, "heatRules.0 was ignored, because its max is undefined", false],
    [{ min: "dusk", max: "#fff" }, 'its min is "dusk". Expected a colour', false],
    [{ property: "opacity", ...GREYS }, 'its min is "#000". Expected a number', false],
    [{ property: "fil", ...GREYS }, 'Did you mean "fill"?', false],
    [{ property: "tooltipText", min: 0, max: 1 }, "not a colour or number setting", false],
    [{ dataField: "chnage", ...GREYS }, 'Did you mean "change"?', false],
    [{ dataField: "name", ...GREYS }, "holds no numbers", false],
    ["fill", 'heatRules.0 is "fill"', false],
    [{ ...GREYS, maxvalue: 9 }, 'Did you mean "maxValue"?', true],
    [{ ...GREYS, mid: "dusk" }, 'heatRules.0.mid is "dusk"', true],
    [{ ...GREYS, logarithmic: true, minValue: 0 }, "a number above 0", true],
  ])("%j gets one warning", async (rule, message, applies) => {
    const { chart, attrs } = await draw(TreeMap, { data, heatRules: [rule] });
    chart.update();
    await chart.whenReady();
    expect(takeConsole()).toEqual([expect.stringContaining(message)]);
    expect(attrs("D").fill === "#ffffff").toBe(applies);
  });
});

describe("a heat legend", () => {
  async function scale(settings = {}, config = {}, environment = {}) {
    const chartContainer = { children: [{ type: "HeatLegend", ...settings }] };
    const heatRules = [{ dataField: "change", ...GREYS }];
    const drawn = await withLegend(
      null,
      { data, heatRules, chartContainer, ...config },
      environment,
    );
    const key = drawn.chart.chartContainer.children.getIndex(0);
    const labels = () =>
      drawn.marks(({ tag, target }) => tag === "text" && target.outer.outer === key);
    return {
      ...drawn,
      key,
      numbers: () => labels().map(({ text }) => text),
      boxOf: (text) => labels().find((mark) => mark.text === text).target.bounds,
      fills: () => drawn.withClass("ramify-heat-step").map(({ attrs }) => attrs.fill),
      needle: () => drawn.withClass("ramify-heat-pointer")[0]?.children[0].attrs.d,
    };
  }
  const stopsOf = (gradient) => gradient.children.map(({ attrs }) => attrs["stop-color"]);

  test("keeps the chart's number format for the chart's value", async () => {
    const numberFormatter = { numberFormat: "$#.0" };
    expect((await scale({}, { numberFormatter })).numbers()).toEqual(["-10", "30"]);
    const heatRules = [{ property: "fill", min: "#000", max: "#fff" }];
    const { numbers } = await scale({}, { numberFormatter, heatRules });
    expect(numbers()).toEqual([expect.stringMatching(/^\$\d+\.0$/), expect.stringMatching(/^\$/)]);
  });

  test("follows the chart's rule and its data", async () => {
    const { chart, key, numbers, fills, attrs, ready } = await scale({
      numberFormatter: { numberFormat: "#'%'" },
    });
    expect(numbers()).toEqual(["-10%", "30%"]);
    expect([0, 8, 16].map((i) => stopsOf(fills()[0])[i])).toEqual([
      "#000000",
      "#777777",
      "#ffffff",
    ]);
    expect(attrs(key)).toMatchObject({
      role: "img",
      "aria-label": "Colour scale from -10% to 30%",
    });
    expect(bottom(chart.plotArea.bounds)).toBe(key.bounds.y);
    chart.data = [{ name: "X", value: 1, change: 5 }];
    await ready();
    expect([numbers(), fills()]).toEqual([["5%"], [attrs("X").fill]]);
  });

  test("takes ends of its own, in steps", async () => {
    const { numbers, fills } = await scale({
      minValue: 0,
      maxValue: 1000,
      minColor: "#fff",
      maxColor: "#000",
      markerCount: 3,
    });
    expect([numbers(), fills()]).toEqual([
      ["0", "1,000"],
      ["#ffffff", "#777777", "#000000"],
    ]);
  });

  test("with no rule, spans the values", async () => {
    expect((await scale({}, { heatRules: [] })).numbers()).toEqual(["10", "40"]);
  });

  test("labels the middle of a diverging scale", async () => {
    const heatRules = [{ dataField: "change", ...GREYS, mid: "red", midValue: 3 }];
    const { numbers, fills } = await scale({}, { heatRules });
    expect(numbers()).toEqual(["-10", "30", "3"]);
    expect(stopsOf(fills()[0])).toContain("#ff0000");
  });

  test("starts at the left, at the bottom when vertical, and at the right when mirrored", async () => {
    const [plain, upright, mirror] = [
      await scale(),
      await scale({ orientation: "vertical" }),
      await scale({}, {}, { rtl: true }),
    ];
    expect(right(plain.boxOf("-10"))).toBeLessThan(plain.boxOf("30").x);
    expect(bottom(upright.boxOf("30"))).toBeLessThan(upright.boxOf("-10").y);
    expect(right(mirror.boxOf("30"))).toBeLessThan(mirror.boxOf("-10").x);
    const runs = [plain, upright, mirror].map(({ fills }) => fills()[0].attrs);
    expect(runs).toMatchObject([
      { x1: 0, x2: 1 },
      { y1: 1, y2: 0 },
      { x1: 1, x2: 0 },
    ]);
  });

  test("points at a value, held to the bar, without moving the plot", async () => {
    const { chart, key, ready, numbers, needle } = await scale({ width: 220 });
    const plot = chart.plotArea.bounds;
    key.showValue(0);
    await ready();
    expect([numbers(), needle()]).toEqual([["0", "-10", "30"], "M50,-2v18"]);
    key.showValue(12345);
    await ready();
    expect([numbers(), needle()]).toEqual([["12,345", "-10"], "M200,-2v18"]);
    expect(chart.plotArea.bounds).toEqual(plot);
    key.hideValue();
    await ready();
    expect(needle()).toBeUndefined();
  });

  test("tracks the pointer and the focus on a series in another chart", async () => {
    const other = await draw(TreeMap, { data, heatRules: [GREYS] });
    const { chart, ready, texts } = await withLegend(null, { data: [{ name: "", value: 1 }] });
    chart.chartContainer.createChild(HeatLegend).series = other.chart.seriesTemplates.create(0);
    await ready();
    expect(texts()).toEqual(["10", "40"]);
    await other.hover("C");
    expect(texts()).toEqual(["20", "10", "40"]);
    await other.hover();
    other.host.focus(other.chart.plotArea);
    await other.ready();
    expect(texts()).toEqual(["25", "10", "40"]);
  });

  test("gives durations one pattern, in the chart's unit or its own", async () => {
    const config = { durationFormatter: { durationFields: ["change"] } };
    const ends = { minValue: 30, maxValue: 4000 };
    expect((await scale(ends, config)).numbers()).toEqual(["0:00:30", "1:06:40"]);
    expect((await scale({ ...ends, maxValue: 90, baseUnit: "minute" }, config)).numbers()).toEqual([
      "0:30",
      "1:30",
    ]);
  });

  test("shares the chart with a legend on another side", async () => {
    const { chart, key } = await scale({ position: "right" }, { legend: { position: "top" } });
    expect(key.orientation).toBe("vertical");
    expect(chart.plotArea.bounds).toMatchObject({ y: 35, width: key.bounds.x, height: 265 });
  });
});

test("under the editorial theme it has a title and round ends, and no node changes its colour", async () => {
  const data = [37_120, 912_345].map((income, i) => ({ name: "AB"[i], value: 1, income }));
  const { chart, texts } = await draw(TreeMap, {
    data,
    themes: [themes.editorial],
    heatRules: [{ ...GREYS, dataField: "income" }],
    legend: { type: "HeatLegend" },
  });
  expect(texts().slice(-3)).toEqual(["income", "0", "1M"]);
  expect(["A", "B"].map((name) => chart.find(name).sprite.fill.hex)).toEqual([
    "#000000",
    "#ffffff",
  ]);
});

test("a legend at the side moves below on a phone, and back", async () => {
  const config = { data, legend: { position: "right" } };
  const { chart, host, ready } = await draw(TreeMap, config, { width: 375, height: 600 });
  const isBelow = () => chart.legend.bounds.y >= bottom(chart.find("D").sprite.bounds) - 0.01;
  expect([isBelow(), chart.legend.bounds.width]).toEqual([true, 375]);
  host.change({ width: 800 });
  await ready();
  expect(isBelow()).toBe(false);
});
