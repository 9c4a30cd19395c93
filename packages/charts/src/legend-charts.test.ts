import { describe, expect, test } from "vitest";
import { CROPS, withLegend } from "../test/legends";
import * as Ramify from "./index";

const flat = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
const links = (values) =>
  flat(values).map(({ name, value }) => ({ from: name, to: "Barn", value }));
const area = ({ bounds }) => bounds.width * bounds.height;

/** Each chart, its data for some values, and what of a node's element is in proportion to its value. */
const CHARTS = [
  ["TreeMap", flat, area],
  ["Sunburst", flat, (slice) => slice.currentPlace.geometry.arc],
  ["Partition", flat, area],
  ["Pack", flat, area],
  ["Tree", flat],
  ["VoronoiTreemap", flat],
  ["SankeyDiagram", links, area],
  ["ChordDiagram", links, (node) => node.arc],
  ["ForceDirectedTree", flat],
];

describe.each(CHARTS)("on a %s", (name, rowsOf, measure) => {
  const NAMES = ["Oats", "Rye", "[0-18) <b>"];
  const data = (...values) => rowsOf(Object.fromEntries(NAMES.map((each, i) => [each, values[i]])));
  async function start(legend = {}, config = {}) {
    const drawn = await withLegend(legend, {
      type: Ramify[name],
      data: data(50, 30, 20),
      ...config,
    });
    const source = (of) => drawn.item(of).dataItem.dataContext;
    return {
      ...drawn,
      source,
      // A Sankey diagram keeps a faded stub of a hidden node.
      isDrawn: (of) =>
        drawn.marks(({ target, attrs }) => target === source(of).sprite && !attrs.opacity).length >
        0,
      colors: () => NAMES.map((each) => `${source(each).sprite.paintSource.fill}`),
    };
  }

  test("the items have the nodes' names, colours and shape", async () => {
    const { item, swatch, colors } = await start();
    expect(NAMES.map((each) => item(each).label.lastMark.text)).toEqual(NAMES);
    expect(NAMES.map((each) => swatch(item(each)).fill)).toEqual(colors());
    expect(new Set(colors()).size).toBe(3);
    expect(swatch(item("Rye")).d.includes("a6,6")).toBe(/^(Pack|Tree|Force)(?!Map)/.test(name));
    expect(item("Rye").valueLabel.currentText).toBe(name === "Sunburst" ? "30" : "");
  });

  test.each([
    ["a click", (drawn, item) => drawn.click(item)],
    ["a tap", (drawn, item) => drawn.click(item, { touch: true })],
    ["Space", (drawn, item) => drawn.press(" ", item)],
  ])("%s toggles a node, and the rest keep their colours and proportion", async (_, toggle) => {
    const drawn = await start();
    const sizeOf = (of) => measure(drawn.source(of).sprite);
    const [colors, before] = [drawn.colors(), measure && sizeOf("Rye")];
    await toggle(drawn, drawn.item("Oats"));
    expect(NAMES.map(drawn.isDrawn)).toEqual([false, true, true]);
    expect(drawn.colors()).toEqual(colors);
    if (measure) {
      expect(sizeOf("Rye")).toBeGreaterThan(before);
      expect(sizeOf("Rye") / sizeOf(NAMES[2])).toBeCloseTo(1.5, 1);
    }
    await toggle(drawn, drawn.item("Oats"));
    expect(NAMES.map(drawn.isDrawn)).toEqual([true, true, true]);
  });

  test("toggles and colours survive new data", async () => {
    const { chart, click, item, ready, isDrawn, colors } = await start();
    const [rye, before] = [item("Rye"), colors()];
    await click(rye);
    chart.data = data(5, 70, 25).reverse();
    await ready();
    expect([item("Rye") === rye, rye.isActive, isDrawn("Rye")]).toEqual([true, true, false]);
    expect(colors()).toEqual(before);
  });

  test("with everything off, the legend stays and switches things back on", async () => {
    const { items, click, isDrawn, names } = await start();
    const listed = names();
    for (const item of items()) await click(item);
    const atZero = listed.map((name) => name.replace(/, \d+$/, ", 0"));
    expect([NAMES.map(isDrawn), names()]).toEqual([[false, false, false], atZero]);
    for (const item of items()) await click(item);
    expect(NAMES.map(isDrawn)).toEqual([true, true, true]);
  });

  test("hover texts follow the pointer, and markers follow a node's own colour", async () => {
    const { item, source, hover, swatch, ready } = await start(
      {},
      { legendSettings: { itemValueText: "= {value}" } },
    );
    await hover(source("Rye"));
    expect(item("Rye").valueLabel.lastMark.text).toBe("= 30");
    await hover();
    source("Rye").sprite.fill = "#123456";
    await ready();
    expect(item("Rye").valueLabel.currentText).not.toContain("=");
    expect(swatch(item("Rye")).fill).toBe("#123456");
  });

  test("a heat rule colours the nodes, their markers and the scale", async () => {
    const heatRules = [{ min: "#000", max: "#fff", minValue: 20, maxValue: 50 }];
    const chartContainer = { children: [{ type: "HeatLegend" }] };
    const { colors, swatch, item, hover, source, withClass } = await start(
      {},
      { heatRules, chartContainer },
    );
    expect(colors()).toEqual(["#ffffff", "#4e4e4e", "#000000"]);
    expect(swatch(item("Rye")).fill).toBe("#4e4e4e");
    await hover(source("Rye"));
    expect(withClass("ramify-heat-legend")[0].attrs["aria-label"]).toBe(
      "Colour scale from 20 to 50",
    );
    expect(withClass("ramify-heat-pointer")).toHaveLength(1);
  });
});

test("a sunburst lists every level that is not kept out, with its series' texts", async () => {
  const { chart, names, ready, click, item, withClass } = await withLegend(
    {},
    { type: Ramify.Sunburst },
  );
  expect(names()).toEqual(["Grain, 60", "Oats, 45", "Rye, 15", "Beans, 30", "Roots, 10"]);
  chart.seriesTemplates.create(1).hiddenInLegend = true;
  chart.seriesTemplates.create(0).legendSettings.labelText = "{name}!";
  chart.legend.valueLabels.template.text = "{percent}%";
  await ready();
  expect(names()).toEqual(["Grain!, 60%", "Beans!, 30%", "Roots!, 10%"]);
  expect(withClass("ramify-node")).toHaveLength(5);
  await click(item("Grain"));
  expect(withClass("ramify-node")).toHaveLength(2);
});

test("a force-directed tree lists the children of a lone root, less those kept out", async () => {
  const children = [...CROPS, { name: "Hay", value: 5, quiet: true }];
  const series = [{ data: [{ name: "Farm", children }], dataFields: { hiddenInLegend: "quiet" } }];
  const { chart, names, ready } = await withLegend(
    {},
    { type: Ramify.ForceDirectedTree, data: null, series },
  );
  expect(names()).toEqual(["Grain", "Beans", "Roots"]);
  chart.series.getIndex(0).data = [...flat({ A: 1, B: 2 }), children.at(-1)];
  await ready();
  expect(names()).toEqual(["A", "B"]);
});

test("a Sankey diagram lists its nodes", async () => {
  const { names } = await withLegend(
    {},
    { type: Ramify.SankeyDiagram, data: links({ Oats: 1, Rye: 2 }) },
  );
  expect(names()).toEqual(["Oats", "Barn", "Rye"]);
});

test("the marker of a pack's tinted parent has the full colour, and the theme's pattern", async () => {
  const { chart, item, swatch, attrs, ready } = await withLegend({}, { type: Ramify.Pack });
  expect(attrs("Grain")["fill-opacity"]).toBeLessThan(1);
  expect(swatch(item("Grain"))["fill-opacity"]).toBeUndefined();
  chart.themes = [Ramify.themes.patterns];
  await ready();
  expect(swatch(item("Beans")).fill.tag).toBe("pattern");
  expect(swatch(item("Beans")).fill).toEqual(attrs("Beans").fill);
});
