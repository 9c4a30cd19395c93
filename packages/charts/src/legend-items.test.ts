import { contrast } from "@ramify/core/internal";
import { stage, takeConsole } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import { CROPS, manyRows, right, withLegend } from "../test/legends";
import { color, Container, Image, Legend, Sprite, themes } from "./index";

describe("items", () => {
  test("follow the data in its order, less what is kept out", async () => {
    const { chart, legend, ready, names } = await withLegend(
      {},
      {
        dataFields: { hiddenInLegend: "quiet" },
        data: [...CROPS, { name: "Hay", value: 99, quiet: true }],
      },
    );
    expect(names()).toEqual(["Grain", "Beans", "Roots"]);
    expect(legend.data).toEqual(chart.dataItems.slice(0, 3));
    chart.seriesTemplates.create(0).hiddenInLegend = true;
    await ready();
    expect(names()).toEqual([]);
  });

  test("a lone root gives way to its children", async () => {
    const { names } = await withLegend(
      {},
      { data: [{ name: "All", children: CROPS }], maxLevels: 1 },
    );
    expect(names()).toEqual(["Grain", "Beans", "Roots"]);
  });

  test("can be reversed, or put in an order that lasts until the data changes", async () => {
    const { chart, legend, ready, names, click, item } = await withLegend({ reverseOrder: true });
    expect(names()).toEqual(["Roots", "Beans", "Grain"]);
    legend.reverseOrder = false;
    legend.data = legend.data.sort((a, b) => a.name.localeCompare(b.name));
    await ready();
    await click(item("Roots"));
    expect(names()).toEqual(["Beans", "Grain", "Roots"]);
    chart.data = manyRows(2);
    await ready();
    expect(names()).toEqual(["Item 0", "Item 1"]);
  });

  test("show a name exactly as it is", async () => {
    const given = ["[0-18)", "<b>", "{value}", "[bold]x[/]"];
    const { items, names } = await withLegend({}, { data: manyRows(4, (i) => given[i]) });
    expect(items().map(({ label }) => label.lastMark.text)).toEqual(given);
    expect(names()).toEqual(given);
  });

  test("an unreadable option falls back on its default, with one warning", async () => {
    const { legend, ready, items } = await withLegend();
    legend.position = "middle";
    legend.labels.template.adapter.add("fill", () => "nonsense");
    await ready();
    expect(legend.position).toBe("bottom");
    expect(items()[0].label.lastMark.attrs.fill).toBe("#1c2026");
    expect(takeConsole()).toEqual([
      expect.stringContaining('Legend.position is "middle"'),
      expect.stringContaining('Label.fill is "nonsense"'),
    ]);
  });
});

describe("texts", () => {
  test("take placeholders from the source and its row, also inside styles", async () => {
    const { chart, item } = await withLegend({
      labels: { text: "{icon} [bold {color}]{name}[/bold] {percent}" },
    });
    const { label } = item("Grain");
    expect(label.currentText).toBe("grain.png Grain 60");
    expect(label.lastMark.children[1].attrs).toEqual({
      "font-weight": "bold",
      fill: `${chart.find("Grain").color}`,
    });
  });

  test("a node's settings win over its chart's, and those over the templates", async () => {
    const { chart, names, ready } = await withLegend({
      labels: { text: "<{name}>" },
      valueLabels: { text: "?" },
    });
    expect(names()[0]).toBe("<Grain>, ?");
    chart.legendSettings.valueText = "{value} t";
    chart.find("Beans").legendSettings.labelText = "Pulses";
    await ready();
    expect(names()).toEqual(["<Grain>, 60 t", "Pulses, 30 t", "<Roots>, 10 t"]);
  });

  test("hover texts read the node that is pointed at, and move nothing", async () => {
    const legendSettings = { itemLabelText: "{name}", itemValueText: "[bold]{value}[/]" };
    const { chart, hover, names, item, host, ready } = await withLegend(
      { position: "right" },
      { legendSettings },
    );
    const before = chart.plotArea.bounds;
    await hover(["Grain", "Rye"]);
    expect(names()).toEqual(["Rye, 15", "Beans", "Roots"]);
    expect(item("Grain").valueLabel.lastMark.attrs["font-weight"]).toBe("bold");
    expect(chart.plotArea.bounds).toEqual(before);
    await hover();
    expect(names()).toEqual(["Grain", "Beans", "Roots"]);

    host.focus(chart.plotArea);
    await ready();
    expect(names()[0]).toBe("Grain, 60");
    host.focus(undefined);
    await ready();
    expect(names()[0]).toBe("Grain");
  });

  test("a hover on the plot redraws no other item", async () => {
    const { hover, item } = await withLegend();
    await hover("Roots");
    const mark = item("Grain").lastMark;
    await hover("Beans");
    expect(item("Grain").lastMark).toBe(mark);
  });

  test("labels wrap within their maxWidth", async () => {
    const labels = { maxWidth: 50, wrap: true, fill: "#f00" };
    const { items } = await withLegend({ labels }, { data: manyRows(2, () => "Winter barley") });
    expect(items()[0].label.lastMark).toMatchObject({
      attrs: { fill: "#ff0000" },
      children: [{ text: "Winter" }, { text: "barley" }],
    });
  });
});

describe("markers", () => {
  test("show the node's colour at rest, adapters included, and follow a late change", async () => {
    const { chart, item, swatch, hover, ready, attrs } = await withLegend();
    expect(swatch(item("Beans")).fill).toBe(attrs("Beans").fill);
    const tile = chart.seriesTemplates.create(0).columns.template;
    tile.fill = "#000";
    tile.states.create("hover").properties.fill = "#f00";
    tile.adapter.add("fill", (fill) => fill.lighten(0.2));
    await ready();
    await hover("Beans");
    expect(attrs("Beans").fill).toBe("#ff3333");
    expect(swatch(item("Beans")).fill).toBe("#333333");
    chart.find("Roots").sprite.fill = "#fff";
    await ready();
    expect(swatch(item("Roots")).fill).toBe("#ffffff");
  });

  test("copy the node's outline and corners, unless they are the default ones", async () => {
    const columns = { stroke: "navy", fillOpacity: 0.5, column: { cornerRadiusTopLeft: 2 } };
    const { legend, items, swatch, ready } = await withLegend(
      {},
      { seriesTemplates: { 0: { columns } } },
    );
    expect(swatch(items()[0])).toMatchObject({
      stroke: "#000080",
      "fill-opacity": 0.5,
      d: expect.stringContaining("a2,2"),
    });
    legend.useDefaultMarker = true;
    await ready();
    expect(swatch(items()[0])).toMatchObject({
      stroke: undefined,
      "fill-opacity": undefined,
      d: "M0,0H12V12H0Z",
    });
  });

  test("take a size, round corners, and an outline once it has an opacity", async () => {
    const { legend, items, swatch, ready } = await withLegend({
      markers: { width: 40, height: 40, children: [{ stroke: "#ccc", strokeWidth: 2 }] },
    });
    expect(swatch(items()[0])).toMatchObject({ d: "M0,0H40V40H0Z", stroke: undefined });
    legend.markers.template.children.getIndex(0).cornerRadius(20, 20, 20, 20).strokeOpacity = 1;
    await ready();
    expect(swatch(items()[0])).toMatchObject({ stroke: "#cccccc", "stroke-width": 2 });
    expect(swatch(items()[0]).d.match(/a20,20/g)).toHaveLength(4);
  });

  test("may be a picture that an adapter or a binding picks for each source", async () => {
    const { chart, legend, ready, marks, items } = await withLegend();
    legend.markers.template.disposeChildren();
    const image = legend.markers.template.createChild(Image);
    image.setAll({ href: "any.png", width: 20, height: 20, propertyFields: { href: "icon" } });
    image.adapter.add("href", (href, { dataItem }) => dataItem?.dataContext.dummyData ?? href);
    chart.find("Beans").dummyData = "beans.png";
    await ready();
    expect(image.dataItem).toBeUndefined();
    expect(marks(({ tag }) => tag === "image").map(({ attrs }) => attrs.href)).toEqual([
      "grain.png",
      "beans.png",
      "any.png",
    ]);
    expect(items()[0].marker.lastMark.children).toHaveLength(1);
    expect(items()[0].marker.bounds).toMatchObject({ width: 20, height: 20 });
  });

  test("may be a path, which takes the source's colour", async () => {
    const { chart, legend, ready, marks } = await withLegend({
      markers: { children: [{ disabled: true }] },
    });
    legend.markers.template.createChild(Sprite).path = "M0,0L9,0L5,9Z";
    await ready();
    const fills = marks(({ attrs }) => attrs.d === "M0,0L9,0L5,9Z").map(({ attrs }) => attrs.fill);
    expect(fills).toEqual(chart.dataItems.map((item) => `${item.color}`));
  });

  test("take no room when disabled", async () => {
    const { items, withClass } = await withLegend({ markers: { disabled: true } });
    expect(withClass("ramify-legend-marker")).toEqual([]);
    expect(items()[0].label.bounds.x).toBeCloseTo(items()[0].bounds.x + 7);
  });
});

describe("toggling", () => {
  test("hiding in code, or through a view state, switches the item", async () => {
    const toggled = vi.fn();
    const { chart, item, ready, attrs } = await withLegend({
      itemContainers: { events: { toggled } },
    });
    chart.find("Beans").hide();
    await ready();
    expect(attrs(item("Beans"))).toMatchObject({ role: "switch", "aria-checked": "false" });
    chart.viewState = { hidden: ["Roots"] };
    await ready();
    expect(["Beans", "Roots"].map((name) => item(name).isActive)).toEqual([false, true]);
    expect(toggled).toHaveBeenCalledTimes(3);
  });

  test("handlers get the item and its source", async () => {
    const heard = [];
    const note = ({ type, target }) => heard.push(`${type} ${target.dataItem.dataContext.name}`);
    const events = { hit: note, over: note, out: note, toggled: note };
    const { item, click, hover } = await withLegend({ itemContainers: { events } });
    await click(item("Beans").label);
    await hover();
    expect(heard).toEqual(["over Beans", "toggled Beans", "hit Beans", "out Beans"]);
  });

  test("an item that is not clickable toggles nothing", async () => {
    const { chart, item, click, press, attrs } = await withLegend({
      itemContainers: { clickable: false },
    });
    await click(item("Beans"));
    await press("Enter", item("Roots"));
    expect(chart.viewState.hidden).toEqual([]);
    expect(attrs(item("Beans"))).toMatchObject({ cursor: undefined, "aria-disabled": "true" });
  });

  test.each(["#ffffff", "#14181d"])(
    "on %s, an item that is off is grey and readable",
    async (surfaceColor) => {
      const { item, click, swatch, attrs } = await withLegend(
        { valueLabels: { text: "{value}" } },
        { surfaceColor },
      );
      const beans = item("Beans");
      const ratio = (sprite) => contrast(color(attrs(sprite).fill), color(surfaceColor));
      const on = ratio(beans.label);
      await click(beans);
      expect(ratio(beans.label)).toBeGreaterThanOrEqual(4.5);
      expect(ratio(beans.label)).toBeLessThan(on / 2);
      expect(ratio(beans.valueLabel)).toBe(ratio(beans.label));
      const { r, g, b } = color(swatch(beans).fill);
      expect(Math.max(r, g, b) - Math.min(r, g, b)).toBeLessThan(12);
    },
  );

  test("the active state can strike items out, and the template's values return", async () => {
    const active = { textDecoration: "line-through", fill: "#000" };
    const labels = { textDecoration: "none", fill: "teal", states: { active } };
    const { item, click, attrs } = await withLegend({ labels });
    await click(item("Beans"));
    expect(attrs(item("Beans").label)).toMatchObject({
      "text-decoration": "line-through",
      fill: "#000000",
    });
    await click(item("Beans"));
    expect(attrs(item("Beans").label)).toMatchObject({
      "text-decoration": "none",
      fill: "#008080",
    });
  });
});

test("under the dark theme, an item that is struck out is still grey and readable", async () => {
  const { chart, item, click, attrs } = await withLegend({}, { themes: [themes.dark] });
  chart.legend.labels.template.states.getKey("active").properties.textDecoration = "line-through";
  const ratio = (name) => contrast(color(attrs(item(name).label).fill), chart.surfaceColor);
  const on = ratio("Beans");
  await click(item("Beans"));
  expect(attrs(item("Beans").label)["text-decoration"]).toBe("line-through");
  expect(ratio("Beans")).toBeGreaterThanOrEqual(4.5);
  expect(ratio("Beans")).toBeLessThan(on / 2);
});

describe("keyboard", () => {
  const stops = ({ withClass }) =>
    withClass("ramify-legend-item")
      .filter(({ attrs }) => attrs.tabindex === 0)
      .map(({ target }) => target);
  const walk = async (drawn, ...keys) => {
    for (const key of keys) await drawn.press(key, stops(drawn)[0]);
    expect(stops(drawn)).toHaveLength(1);
    expect(stops(drawn)[0].ownStates).toContain("focus");
    return stops(drawn)[0].dataItem.name;
  };

  test("the legend is one tab stop, which the arrow keys move", async () => {
    const drawn = await withLegend();
    expect(stops(drawn)).toEqual([drawn.item("Grain")]);
    expect(await walk(drawn, "ArrowRight")).toBe("Beans");
    expect(await walk(drawn, "ArrowDown", "ArrowDown")).toBe("Roots");
    expect(await walk(drawn, "ArrowUp", "ArrowLeft")).toBe("Grain");
    expect(await walk(drawn, "End", " ")).toBe("Roots");
    expect(drawn.chart.viewState.hidden).toEqual(["Roots"]);
  });

  test("left is onwards on a right-to-left page", async () => {
    expect(await walk(await withLegend({}, {}, { rtl: true }), "ArrowLeft")).toBe("Beans");
  });

  test("the focus scrolls into view, and survives scrolling and new data", async () => {
    const drawn = await withLegend({ position: "left" }, { data: manyRows(500) });
    expect(await walk(drawn, "End", "PageUp")).toBe("Item 486");
    expect(await walk(drawn, "Home", "PageDown")).toBe("Item 13");
    expect(drawn.item("Item 13").bounds.y).toBeCloseTo(294 - 23);
    drawn.pointer("wheel", drawn.legend.viewport, { deltaY: 5000 });
    drawn.chart.data = manyRows(500).reverse();
    await drawn.ready();
    expect(await walk(drawn)).toBe("Item 13");
  });

  test("focusable = false removes the tab stop", async () => {
    const { withClass } = await withLegend({ itemContainers: { focusable: false } });
    expect(withClass("ramify-legend-item").map(({ attrs }) => attrs.tabindex)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe("a standalone legend", () => {
  const data = [
    { name: "Open", fill: "#2a9d8f", share: 40 },
    { name: "Closed", fill: color("#e76f51"), share: 60, visible: false },
  ];
  const standalone = async (config) => {
    const children = [{ type: "Legend", data, ...config }];
    const drawn = await withLegend(null, { chartContainer: { children } });
    return { ...drawn, key: drawn.chart.chartContainer.children.getIndex(0) };
  };

  test("shows its own rows, where and how it is told to", async () => {
    const background = { fill: "#000", fillOpacity: 0.05 };
    const { key, names, items, swatch, attrs } = await standalone({
      width: 120,
      align: "right",
      background,
      valueLabels: { text: "{share}%" },
    });
    expect(names()).toEqual(["Open, 40%", "Closed, 60%"]);
    expect([key.bounds.width, right(key.bounds)]).toEqual([120, 400]);
    expect(swatch(items(key)[0]).fill).toBe("#2a9d8f");
    expect(attrs(key.background)).toMatchObject({ fill: "#000000", "fill-opacity": 0.05 });
  });

  test("toggles only its item, and leaves the row alone", async () => {
    const { key, chart, items, click, swatch } = await standalone();
    const closed = items(key)[1];
    expect([closed.isActive, closed.dataItem.dataContext]).toEqual([true, data[1]]);
    await click(closed);
    expect([closed.isActive, swatch(closed).fill]).toEqual([false, "#e76f51"]);
    expect([data[1].visible, chart.viewState.hidden]).toEqual([false, []]);
  });

  test("a row with no readable colour gets an automatic one, with one warning", async () => {
    const bad = { name: "A", fill: "mauvish" };
    const { key, chart, items, swatch } = await standalone({ data: [bad, bad, { name: "B" }] });
    expect(items(key).map((item) => swatch(item).fill)).toEqual(
      [0, 1, 2].map((n) => `${chart.colors.getIndex(n)}`),
    );
    expect(takeConsole()).toEqual([expect.stringContaining('"mauvish"')]);
  });

  test("takes the chart's data once it is the chart's legend", async () => {
    const { key, chart, ready, names } = await standalone();
    chart.legend = key;
    await ready();
    expect(names()).toEqual(["Grain", "Beans", "Roots"]);
  });
});

describe("in another element", () => {
  test.each(["before", "after"])(
    "given its parent %s its chart, it still serves the chart",
    async (when) => {
      const outside = stage(Container);
      const { chart, ready, names, hover } = await withLegend(null, {
        legendSettings: { itemValueText: "{value}" },
        numberFormatter: { numberFormat: "#.0" },
      });
      const legend = new Legend();
      if (when === "before") legend.parent = outside.chart;
      chart.legend = legend;
      if (when === "after") legend.parent = outside.chart;
      await Promise.all([ready(), outside.ready()]);
      expect([names(), chart.plotArea.bounds.height]).toEqual([[], 300]);
      expect(outside.texts()).toEqual(["Grain", "Beans", "Roots"]);

      await hover("Roots");
      expect(outside.texts()).toEqual(["Grain", "Beans", "Roots", "10.0"]);
      await hover();
      await outside.click(legend.itemContainers.getIndex(1));
      expect(chart.viewState.hidden).toEqual(["Beans"]);
      legend.valueLabels.template.text = "{value}";
      await outside.ready();
      chart.data = manyRows(2);
      await ready();
      expect(outside.texts()).toEqual(["Item 0", "1.0", "Item 1", "1.0"]);

      chart.dispose();
      await outside.ready();
      expect(outside.texts()).toEqual([]);
    },
  );

  test("with its parent unset, it returns to the chart", async () => {
    const { legend, ready, names } = await withLegend();
    legend.parent = stage(Container).chart;
    await ready();
    expect(names()).toEqual([]);
    legend.parent = undefined;
    await ready();
    expect(names()).toHaveLength(3);
  });
});
