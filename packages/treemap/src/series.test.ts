import { Bullet, Circle, color, globalAdapter, LabelBullet } from "@ramify/core";
import { contrast } from "@ramify/core/internal";
import { describe, expect, onTestFinished, test } from "vitest";
import { DEEP, tree, treemap } from "../test/tiles";
import { Column, TreeMapSeries } from "./index";

describe("levels", () => {
  test("are configured together and one by one, and keep their numbers after a drill", async () => {
    const { chart, level, tile, attrs, ready } = await treemap({ data: DEEP, currentItem: "A" });
    expect([level(1) instanceof TreeMapSeries, tile(1) instanceof Column]).toEqual([true, true]);
    expect(chart.seriesTemplates.create("1").rectangles).toBe(level(1).columns);
    tile(1).strokeWidth = 5;
    chart.seriesTemplates.template.columns.template.setAll({
      strokeWidth: 3,
      stroke: "red",
      strokeOpacity: 0.5,
    });
    await ready();
    const shared = { stroke: "#ff0000", "stroke-opacity": 0.5 };
    expect(attrs("A/A1")).toMatchObject({ ...shared, "stroke-width": 5 });
    expect(attrs("A/A1/x")).toMatchObject({ ...shared, "stroke-width": 3 });
    expect([...level(2).columns].map((column) => column.dataItem.name)).toEqual(["x", "y"]);
  });

  test("round their corners, up to half the shorter side", async () => {
    const { tile, attrs, ready, fills, palette } = await treemap({ data: tree({ a: 1 }) });
    tile(0).column.cornerRadius(1, 2, 3, 999);
    await ready();
    const clockwise = [...attrs("a").d.matchAll(/a(\d+)/g)].map((match) => +match[1]);
    expect([clockwise, tile(0).column.cornerRadiusBottomLeft]).toEqual([[2, 150, 3, 1], 3]);
    expect(fills("a")).toEqual(palette(0));
  });

  test("keep a clear parent's opacity from its children", async () => {
    const { attrs } = await treemap({ seriesTemplates: { 0: { columns: { fillOpacity: 0 } } } });
    expect([attrs("Grain")["fill-opacity"], attrs("Grain/Oats")["fill-opacity"]]).toEqual([
      0,
      undefined,
    ]);
  });

  test("bind settings to rows, and keep the normal value where a row lacks the key", async () => {
    const data = [
      { name: "a", value: 1, edge: 4, round: 7 },
      { name: "b", value: 1 },
    ];
    const column = { propertyFields: { cornerRadiusTopLeft: "round" } };
    const columns = { strokeWidth: 2, propertyFields: { strokeWidth: "edge" }, column };
    const { attrs } = await treemap({ data, seriesTemplates: { 0: { columns } } });
    expect([attrs("a")["stroke-width"], attrs("b")["stroke-width"]]).toEqual([4, 2]);
    expect([attrs("a").d.includes("a7,7"), attrs("b").d.includes("a")]).toEqual([true, false]);
  });
});

describe("tooltips", () => {
  test.each([
    [undefined, "Grain/Rye", "Grain Rye: 15"],
    [undefined, "Grain", "Grain: 60"],
    ["{name}", "Grain/Rye", "Rye"],
    ["", "Grain/Rye", undefined],
    ["{percent} {percentOfTotal} {category} {value.value}", "Grain/Rye", "25 15 Rye 15"],
  ])("%j on %s reads %j", async (tooltipText, path, text) => {
    const { hover, tooltip } = await treemap({
      seriesTemplates: { template: { columns: { tooltipText } } },
    });
    await hover(path);
    expect(tooltip()).toBe(text);
  });

  test("read the item, then its row, then the sprite", async () => {
    const data = [{ name: "a", value: "7.0", opacity: "row", farm: { town: "Ely" }, color: "red" }];
    const tooltipText = "{value} {opacity} {farm.town}\n{color} {stroke}{absent}{constructor}";
    const { hover, tooltip } = await treemap({
      data,
      seriesTemplates: { 0: { columns: { tooltipText } } },
    });
    await hover("a");
    expect(tooltip()).toBe("7 row Ely\n#ff0000 #ffffff");
  });

  test("mark the hovered tile, follow the pointer inside the chart, and close", async () => {
    const { chart, pointer, ready, withClass, attrs, press, hover, tooltip } = await treemap();
    for (const point of [
      { x: 250, y: 1 },
      { x: 399, y: 299 },
    ]) {
      pointer("move", "Beans", { point });
      await ready();
      const { x, y, width, height } = chart.tooltip.bounds;
      expect(Math.min(x, y, 400 - x - width, 300 - y - height)).toBeGreaterThanOrEqual(0);
      expect(Math.hypot(x - point.x, y - point.y)).toBeLessThan(120);
    }
    expect(withClass("ramify-hover")[0].attrs.d).toBe(attrs("Beans").d);
    await press("Escape");
    expect(tooltip()).toBeUndefined();
    await hover("Grain");
    await hover();
    expect([tooltip(), withClass("ramify-hover")]).toEqual([undefined, []]);
  });

  test("stay after a tap, and follow new data", async () => {
    const { pointer, change, tooltip } = await treemap();
    for (const kind of ["down", "up", "leave", "click"]) pointer(kind, "Beans", { touch: true });
    await change({ data: tree({ Beans: 7, Peas: 1 }) });
    expect(tooltip()).toBe("Beans: 7");
    await change({ data: tree({ Peas: 1 }) });
    expect(tooltip()).toBeUndefined();
  });
});

describe("labels and bullets", () => {
  test("put a bullet of any class on each tile of the level", async () => {
    class Pin extends Bullet {}
    const { level, marks, ready, texts } = await treemap({
      headers: false,
      layoutAlgorithm: "dice",
    });
    expect(level(1).bullets.length).toBe(0);
    const pin = level(1).bullets.push(new Pin()).set("locationY", 0.1);
    pin.createChild(Circle).radius = 2;
    await ready();
    const centres = () =>
      marks(({ tag }) => tag === "circle").map(({ target: { bounds } }) => [
        bounds.x + 2,
        bounds.y + 2,
      ]);
    expect([centres(), texts()]).toEqual([
      [
        [90, 30],
        [210, 30],
      ],
      ["Beans", "Oats", "Rye"],
    ]);
    pin.dispose();
    await ready();
    expect(centres()).toEqual([]);
  });

  test("let a LabelBullet replace the label, centred or at its location, inside the tile", async () => {
    const { level, marks, ready, texts } = await treemap({ data: tree({ a: 1 }) });
    const bullet = level(0).bullets.push(new LabelBullet());
    const box = () => marks(({ tag }) => tag === "text")[0].target.bounds;
    bullet.label.text = "{name} ({value} t)";
    await ready();
    expect(texts()).toEqual(["a (1 t)"]);
    expect([box().x + box().width / 2, box().y + box().height / 2]).toEqual([
      expect.closeTo(200),
      150,
    ]);
    bullet.setAll({ locationX: 1, locationY: 0 });
    await ready();
    expect([box().x + box().width, box().y]).toEqual([expect.closeTo(397), 1]);
  });

  test("run upwards in a tall sliver, unless they fit across or have a rotation", async () => {
    const data = tree({ Rent: 84, Postage: 8, UK: 8 });
    const { marks, change, texts } = await treemap({ data, layoutAlgorithm: "dice" });
    const upward = marks(
      ({ tag, attrs }) => tag === "text" && attrs.transform.endsWith("rotate(-90)"),
    );
    expect([texts(), upward.map(({ text }) => text)]).toEqual([
      ["Rent", "Postage", "UK"],
      ["Postage"],
    ]);
    await change({ seriesTemplates: { 0: { labels: { rotation: 0 } } } });
    expect(texts()).toEqual(["Rent", "UK"]);
  });

  test.each([
    [false, 5],
    [true, 395],
  ])("start a header at the reading edge: with rtl %s, at %d", async (rtl, edge) => {
    const { marks } = await treemap({ currentItem: "Grain" }, { rtl });
    const { x, width } = marks(({ text }) => text?.includes("Grain"))[0].target.bounds;
    expect(rtl ? x + width : x).toBeCloseTo(edge);
  });

  test("take each level's settings, and are readable on their tile unless given a fill", async () => {
    const data = tree({ a: 1, b: 1, c: 1, d: 1 });
    const columns = { fill: ["#000", "#777", "#ff0", "#00000010"] };
    const { marks, change, texts } = await treemap({ data, seriesTemplates: { 0: { columns } } });
    const inks = () => marks(({ tag }) => tag === "text").map(({ attrs }) => attrs.fill);
    ["#000", "#777", "#ff0", "#efefef"].forEach((behind, i) =>
      expect(contrast(color(inks()[i]), color(behind))).toBeGreaterThanOrEqual(4.5),
    );
    await change({ seriesTemplates: { 0: { labels: { fill: "red", text: "{value}" } } } });
    expect([inks(), texts()]).toEqual([Array(4).fill("#ff0000"), Array(4).fill("1")]);
    await change({ seriesTemplates: { 0: { labels: { disabled: true } } } });
    expect(texts()).toEqual([]);
  });
});

describe("adapters", () => {
  test("run for each tile, existing or future, and never for the template", async () => {
    const { level, tile, attrs, change } = await treemap();
    tile(1).adapter.add("fillOpacity", (opacity, { dataItem }) =>
      dataItem.value < 20 ? 0.4 : opacity,
    );
    level(1).labels.template.adapter.add("fontSize", (_, { dataItem }) => dataItem.name.length * 4);
    const faded = (...paths) => paths.map((path) => attrs(path)["fill-opacity"]);
    await change({});
    expect(faded("Grain/Oats", "Grain/Rye")).toEqual([undefined, 0.4]);
    await change({ data: DEEP });
    expect(faded("B/B1", "B/B2")).toEqual([undefined, 0.4]);
    tile(1).adapter.remove("fillOpacity");
    await change({});
    expect(faded("B/B2")).toEqual([undefined]);
  });

  test("on a series colour each tile, before the tile's own", async () => {
    const { chart, tile, fills, ready } = await treemap();
    tile(1).adapter.add("fill", (fill) => fill.lighten(1), -9);
    chart.series.template.adapter.add("fill", (_, { dataItem }) => dataItem.value);
    await ready();
    expect(fills("Grain", "Beans", "Grain/Rye")).toEqual(["#00003c", "#000028", "#ffffff"]);
  });

  test("that are global reach a drawn chart, whatever stage they touch", async () => {
    const { chart, attrs, ready, tiles } = await treemap();
    const remove = () => {
      globalAdapter.removeAll(TreeMapSeries, "stroke");
      globalAdapter.removeAll(chart.constructor, "data");
    };
    onTestFinished(remove);
    globalAdapter.addAll(TreeMapSeries, "stroke", () => "#22303c");
    globalAdapter.addAll(chart.constructor, "data", (rows) => rows.slice(1));
    await ready();
    expect([tiles(), attrs("Beans").stroke]).toEqual([["Beans"], "#22303c"]);
    remove();
    await ready();
    expect([tiles().length, attrs("Beans").stroke]).toEqual([4, "#ffffff"]);
  });
});
