import { describe, expect, test } from "vitest";
import { bottom, manyRows, overlap, right, withLegend } from "../test/legends";
import { Legend } from "./index";

const LONG_NAME = "A very long name. ".repeat(12).slice(0, 200);

describe("place", () => {
  test.each([
    ["bottom", (legend, plot) => legend.y - bottom(plot)],
    ["top", (legend, plot) => plot.y - bottom(legend)],
    ["right", (legend, plot) => legend.x - right(plot)],
    ["left", (legend, plot) => plot.x - right(legend)],
  ])("at the %s, the legend and the plot share the chart", async (position, gap) => {
    const { chart, legend } = await withLegend({ position });
    const area = ({ width, height }) => width * height;
    expect(gap(legend.bounds, chart.plotArea.bounds)).toBeCloseTo(0);
    expect(area(legend.bounds)).toBeGreaterThan(0);
    expect(area(legend.bounds) + area(chart.plotArea.bounds)).toBeCloseTo(400 * 300);
  });

  test("an absolute legend goes by x and y, even outside, and takes no room", async () => {
    const { chart, legend, marks } = await withLegend({ position: "absolute", x: -30, y: 320 });
    expect(legend.bounds).toMatchObject({ x: -30, y: 320 });
    expect(chart.plotArea.bounds).toEqual({ x: 0, y: 0, width: 400, height: 300 });
    expect(marks(({ attrs }) => attrs["clip-path"])).toEqual([]);
    expect((await withLegend({ position: "absolute" })).legend.bounds).toMatchObject({
      x: 0,
      y: 0,
    });
  });

  test("replacing or removing the legend disposes it and gives its room back", async () => {
    const { chart, legend, ready, names } = await withLegend();
    const second = (chart.legend = new Legend());
    await ready();
    expect(legend.isDisposed()).toBe(true);
    expect(names()).toHaveLength(3);
    chart.legend = undefined;
    await ready();
    expect(second.isDisposed()).toBe(true);
    expect(chart.plotArea.bounds.height).toBe(300);
    expect(chart.chartContainer.legends.size).toBe(0);
  });

  test("rows wrap, so more items leave less plot", async () => {
    const few = await withLegend({}, { data: manyRows(3) });
    const more = await withLegend({}, { data: manyRows(15) });
    expect(new Set(more.items().map((item) => item.bounds.y)).size).toBe(3);
    expect(more.chart.plotArea.bounds.height).toBe(few.chart.plotArea.bounds.height - 2 * 23);
  });

  test("a column is as tall as the chart and as wide as its content", async () => {
    const { legend, items } = await withLegend({ position: "left" });
    expect(new Set(items().map((item) => item.bounds.x)).size).toBe(1);
    expect(legend.bounds.height).toBe(300);
    expect(legend.bounds.width).toBeCloseTo(items()[0].bounds.width + 20);
  });

  test("a column stops at 220 pixels, or at maxWidth, and names end in an ellipsis", async () => {
    const config = { data: [{ name: LONG_NAME.slice(0, 80), value: 1 }, ...manyRows(1)] };
    const { legend, ready, items, hover, tooltip } = await withLegend(
      { position: "right" },
      config,
      { width: 1000 },
    );
    const text = () => items()[0].label.lastMark.text;
    expect(legend.maxWidth).toBe(220);
    for (const most of [220, 300]) {
      if (most === 300) legend.maxWidth = most;
      await ready();
      expect(legend.bounds.width).toBeLessThanOrEqual(most);
      expect(legend.bounds.width).toBeGreaterThan(most - 15);
      expect(text()).toMatch(/^A very.*…$/);
    }
    await hover(items()[0]);
    expect(tooltip()).toContain("A very long name.");
    for (const lifted of [undefined, 9999]) {
      legend.maxWidth = lifted;
      await ready();
      expect(text()).toBe(LONG_NAME.slice(0, 80));
    }
  });

  test.each([
    ["left", 10],
    ["center", undefined],
    ["right", 390],
  ])("contentAlign %s places the rows", async (contentAlign, edge) => {
    const { items } = await withLegend({ contentAlign });
    const [start, end] = [items()[0].bounds.x, right(items()[2].bounds)];
    expect({ left: start, center: (start + end) / 2, right: end }[contentAlign]).toBeCloseTo(
      edge ?? 200,
    );
  });

  test.each([
    ["top", 6],
    [undefined, (300 - 69) / 2],
    ["bottom", 300 - 6 - 69],
  ])("valign %s places the column", async (valign, top) => {
    const { items } = await withLegend({ position: "right", valign });
    expect(items()[0].bounds.y).toBeCloseTo(top);
  });

  test("the items' paddings and margins space them", async () => {
    const itemContainers = { paddingTop: 10, paddingBottom: 20, marginBottom: 5 };
    const { items } = await withLegend({ position: "right", itemContainers });
    expect(items()[1].bounds.y - items()[0].bounds.y).toBe(15 + 35);
  });

  test("a child of the legend stands above the items", async () => {
    const { legend, items } = await withLegend({ children: [{ type: "Label", text: "Crops" }] });
    expect(bottom(legend.children.getIndex(0).bounds)).toBeCloseTo(items()[0].bounds.y);
  });

  test("on a right-to-left page, the rows and each item are mirrored", async () => {
    const [plain, mirror] = [await withLegend(), await withLegend({}, {}, { rtl: true })];
    for (const part of ["marker", "label"]) {
      plain.items().forEach((item, i) => {
        expect(right(mirror.items()[i][part].bounds)).toBeCloseTo(400 - item[part].bounds.x);
      });
    }
  });
});

describe("values", () => {
  const data = [
    { name: "A", value: 123456 },
    { name: "A longer name", value: 1 },
  ];

  test("an empty value takes no room", async () => {
    const { items } = await withLegend();
    expect(right(items()[0].label.bounds)).toBeCloseTo(right(items()[0].bounds) - 7);
  });

  test("in a column they are flush right, clear of every name", async () => {
    const { items } = await withLegend(
      { position: "right", valueLabels: { text: "{value}" } },
      { data },
    );
    const [first, second] = items();
    expect(first.valueLabel.bounds.x).toBeCloseTo(second.valueLabel.bounds.x);
    expect(second.valueLabel.lastMark.attrs["text-anchor"]).toBe("end");
    expect(first.valueLabel.bounds.x).toBeCloseTo(right(second.label.bounds) + 8);
  });

  test("aligned left, each follows its name", async () => {
    const valueLabels = { text: "{value}", align: "left", textAlign: "end" };
    const { items } = await withLegend({ position: "right", valueLabels }, { data });
    for (const { label, valueLabel } of items())
      expect(valueLabel.bounds.x).toBeCloseTo(right(label.bounds) + 8);
  });

  test("a long name gives way to its value", async () => {
    const { items } = await withLegend(
      { position: "right", valueLabels: { text: "{value}" } },
      { data: [{ name: LONG_NAME, value: 123456 }, ...manyRows(1)] },
    );
    expect(items()[0].valueLabel.lastMark.text).toBe("123,456");
    expect(overlap(items()[0].label.bounds, items()[0].valueLabel.bounds)).toBe(false);
  });
});

describe("overflow", () => {
  const wheel = (drawn, deltaY) => drawn.pointer("wheel", drawn.legend.viewport, { deltaY });

  test.each(["top", "bottom", "left", "right"])(
    "500 items or a 200-character name at the %s leave half the chart, and no text overlaps",
    async (position) => {
      const longFirst = (i) => (i ? `Item ${i}` : LONG_NAME);
      for (const data of [manyRows(500), manyRows(500, longFirst), manyRows(4, longFirst)]) {
        const { chart, legend, withClass } = await withLegend({ position }, { data });
        const { width, height } = chart.plotArea.bounds;
        expect(width * height).toBeGreaterThanOrEqual(400 * 150);
        const boxes = withClass("ramify-legend-item").map(({ target }) => target.label.bounds);
        expect(boxes.length).toBeGreaterThanOrEqual(4);
        for (const box of boxes) {
          expect(boxes.filter((other) => overlap(box, other))).toEqual([box]);
          expect(right(box)).toBeLessThanOrEqual(right(legend.bounds));
        }
      }
    },
  );

  test.each([
    [{}, 60, 150, 1],
    [{ maxHeight: 80 }, 60, 80, 0],
    [{ maxHeight: 80, scrollable: true }, 60, 80, 1],
    [{ maxHeight: 200, scrollable: true }, 60, 200, 1],
    [{ maxHeight: 80, scrollable: true }, 3, 35, 0],
    [{ position: "right", scrollable: true }, 60, 300, 1],
    [{ position: "right", scrollable: false }, 60, 300, 0],
  ])("%j with %i items is %i high, with %i scrollbar", async (config, count, height, bars) => {
    const drawn = await withLegend(config, { data: manyRows(count) });
    expect(drawn.legend.bounds.height).toBe(height);
    expect(drawn.withClass("ramify-scrollbar")).toHaveLength(bars);
    expect(drawn.marks(({ attrs }) => attrs["clip-path"])).toHaveLength(count > 3 ? 1 : 0);
    expect(wheel(drawn, 30)).toBe(!!bars);
  });

  test("the wheel scrolls to the last item, and then belongs to the page", async () => {
    const drawn = await withLegend({ position: "right" }, { data: manyRows(60) });
    expect(wheel(drawn, -10)).toBe(false);
    expect(wheel(drawn, 1e6)).toBe(true);
    await drawn.ready();
    expect(bottom(drawn.item("Item 59").bounds)).toBeCloseTo(294);
    expect(wheel(drawn, 10)).toBe(false);
    expect(drawn.pointer("wheel", "Item 3", { deltaY: -10 })).toBe(false);
  });

  test("a finger drags the items and toggles none", async () => {
    const { pointer, item, ready, chart } = await withLegend(
      { position: "right" },
      { data: manyRows(60) },
    );
    const target = item("Item 5");
    const { x, y } = target.bounds;
    for (const [kind, dy] of [
      ["down", 0],
      ["move", -50],
      ["up", -50],
      ["click", -50],
    ])
      pointer(kind, target, { touch: true, point: { x: x + 5, y: y + dy } });
    await ready();
    expect(target.bounds.y).toBeCloseTo(y - 50);
    expect(chart.viewState.hidden).toEqual([]);
  });

  test("of 5,000 sources, only those in view are built", async () => {
    const drawn = await withLegend({ position: "right" }, { data: manyRows(5000) });
    for (const deltaY of [0, 50_000, 1e6]) {
      wheel(drawn, deltaY);
      await drawn.ready();
      expect(drawn.items().length).toBeLessThan(22);
    }
    expect(drawn.names().at(-1)).toBe("Item 4999");
    await drawn.click(drawn.item("Item 4999"));
    expect(drawn.chart.viewState.hidden).toEqual(["Item 4999"]);
  });

  test("fewer items end the scrolling", async () => {
    const drawn = await withLegend({ position: "right" }, { data: manyRows(300) });
    wheel(drawn, 1e6);
    drawn.chart.data = manyRows(2);
    await drawn.ready();
    expect(drawn.names()).toEqual(["Item 0", "Item 1"]);
    expect(drawn.withClass("ramify-scrollbar")).toEqual([]);
    expect(drawn.chart.scene.interaction.gestures.size).toBe(0);
  });
});
