import { draw, stage, takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { crops, isDrawn, itemsOf } from "../test/trees";
import { Pack, Partition, Sunburst, Tree, TreeMap, VoronoiTreemap } from "./index";

const CHARTS = [TreeMap, Sunburst, Partition, Pack, VoronoiTreemap, Tree].map((type) => [
  type.typeName,
  type,
]);
const drawnNames = (chart) =>
  itemsOf(chart)
    .filter(isDrawn)
    .map((item) => item.name);

describe.each(CHARTS as [string, any][])("%s", (_, type) => {
  test("shows all levels, but two on a treemap, and obeys maxLevels and maxDepth", async () => {
    const { chart, ready } = await draw(type, { data: crops() });
    expect(drawnNames(chart)).toHaveLength(type === TreeMap ? 7 : 9);
    chart.maxLevels = 1;
    await ready();
    expect(drawnNames(chart)).toEqual(["Grain", "Fruit", "Beans"]);
    chart.setAll({ maxLevels: 9, maxDepth: 2 });
    chart.drillTo(["Fruit", "Pome"]);
    await ready();
    expect(drawnNames(chart)).toEqual(["Fruit", "Pome", "Plum"]);
    expect(chart.find(["Fruit", "Pome"]).value).toBe(20);
  });

  test("starts inside a lone root, which names the first breadcrumb", async () => {
    const data = { name: "Farm", children: crops() };
    const { chart, ready } = await draw(type, { data, navigationBar: {} });
    const crumbs = () => [...chart.navigationBar.links].map((link) => link.currentText);
    expect(chart.currentItem.name).toBe("Farm");
    expect(chart.find(["Farm", "Grain"]).level).toBe(1);
    expect(isDrawn(chart.currentItem)).toBe(type === Tree || type === Sunburst);
    expect(crumbs()).toEqual(["Farm"]);
    chart.homeText = "All";
    chart.drillTo("Fruit");
    await ready();
    expect(crumbs()).toEqual(["All", "Fruit"]);
  });

  test("takes a root as lone beside rows that take no room, unless it draws those", async () => {
    const farm = { name: "Farm", children: crops() };
    const data = [{ name: "Fallow", value: 0 }, farm, { name: "Unknown" }];
    const [{ chart }, alone] = [await draw(type, { data }), await draw(type, { data: farm })];
    const places = (of) => itemsOf(of).flatMap((item) => (isDrawn(item) ? item.sprite.bounds : []));
    expect(chart.currentItem?.name).toBe(type === Tree ? undefined : "Farm");
    if (type === Tree) expect(drawnNames(chart)).toContain("Fallow");
    else expect(places(chart)).toEqual(places(alone.chart));
  });

  test("reports bad rows exactly as the treemap does", async () => {
    const data = [
      { name: "east", value: 10, children: [{ name: "e1", value: 20 }] },
      { name: "loss", value: -4 },
      { name: "word", value: "many" },
      "no row",
    ];
    const config = { data, negativeValues: "omit", events: { warning() {} } };
    const [{ chart }, { chart: treemap }] = [await draw(type, config), await draw(TreeMap, config)];
    expect(chart.diagnostics).toHaveLength(4);
    expect(chart.diagnostics).toEqual(treemap.diagnostics);
    // No other row takes room, so "east" is a lone root: the sunburst's centre, or not drawn at all.
    const above = { Tree: ["east", "word"], Sunburst: ["east"] }[type.typeName] ?? [];
    expect(drawnNames(chart)).toEqual([...above, "e1"]);
  });

  test.each([
    ["total", 50],
    ["remainder", 80],
    ["ignore", 30],
  ])("takes a parent's own value as the %s", async (parentValues, value) => {
    const data = [{ name: "a", value: 50, children: [{ name: "b", value: 30 }] }, { value: 1 }];
    const { hover, tooltip } = await draw(type, { data, parentValues });
    await hover("a");
    expect(tooltip()).toBe(`a: ${value}`);
  });

  test("folds small siblings into an Other node that a click opens", async () => {
    const { chart, click } = await draw(type, {
      data: crops(),
      groupSmall: { keep: 1 },
      maxLevels: 1,
    });
    expect(drawnNames(chart)).toEqual(["Grain", "Other"]);
    expect(chart.dataItems[1].value).toBe(40);
    await click(chart.dataItems[1]);
    expect(drawnNames(chart)).toEqual(expect.arrayContaining(["Other", "Fruit", "Beans"]));
  });

  test("keeps colours, toggles and the view through new data", async () => {
    const { chart, ready } = await draw(type, { data: crops() });
    const color = chart.find("Fruit").color;
    chart.find("Beans").hide();
    chart.drillTo(["Fruit", "Pome"]);
    chart.data = [{ name: "Nuts", value: 5 }, ...crops().reverse()];
    await ready();
    expect(chart.currentItem.path).toEqual(["Fruit", "Pome"]);
    expect([chart.find("Fruit").color, chart.find("Beans").hidden]).toEqual([color, true]);
    chart.data = [{ name: "Fruit", children: [{ name: "Fig", value: 1 }] }, { value: 1 }];
    await ready();
    expect(drawnNames(chart)).toEqual(["Fruit", "Fig"]);
  });

  test("keeps the last picture through data that cannot be drawn", async () => {
    const { chart, ready, withClass } = await draw(type, { data: crops(), maxLevels: 1 });
    chart.dataFields.value = "tonnes";
    await expect(ready()).rejects.toThrow("tonnes");
    expect(takeConsole()).toHaveLength(1);
    expect(withClass("ramify-node")).toHaveLength(3);
  });

  test("says that there is no data, and draws nothing once every branch is hidden", async () => {
    const { chart, texts, ready, withClass } = await draw(type);
    expect(texts()).toEqual(["No data"]);
    chart.data = crops();
    for (const item of chart.dataItems) item.hide();
    await ready();
    expect(withClass("ramify-node")).toEqual([]);
  });

  test.each([
    [1, 1],
    [400, 3],
    [400, 300],
  ])("has finite geometry for any finite values at %i by %i", async (width, height) => {
    const values = [1.7e308, 1.7e308, 1, 5e-324];
    const data = values.map((value) => ({
      children: values.map((v) => ({ value: Math.min(v, value) })),
    }));
    const { chart, ready } = await draw(type, { data }, { width, height });
    expect(chart.toSVG()).toMatch(/ramify-node/);
    expect(chart.toSVG()).not.toMatch(/NaN|Infinity/);
    chart.drillTo(chart.dataItems[3]);
    await ready();
    expect(chart.toSVG()).not.toMatch(/NaN|Infinity/);
  });

  test("draws a chain 10,000 deep, and drills to its end", async () => {
    const data = Array.from({ length: 10_000 }, (_, i) => ({
      id: `n${i}`,
      parent: i ? `n${i - 1}` : "",
    }));
    const { chart, ready } = stage(type, { data, maxLevels: Infinity, navigationBar: {} });
    await ready();
    expect(isDrawn(chart.find("n20"))).toBe(true);
    chart.drillTo("n9998");
    await ready();
    expect(isDrawn(chart.find("n9999"))).toBe(true);
  });
});
