import { takeConsole } from "ramify-testing";
import { CHART_TYPES, nodesOf } from "ramify-testing/every-chart";
import { draw } from "ramify-testing/stage";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";

const { ColorSet, ForceDirectedTree, Legend, SankeyDiagram, Sunburst, TreeMap } = Ramify;
const orders = [
  { region: "North", city: "Leeds", state: "Late", value: 10 },
  { region: "North", city: "York", state: "Done", value: 20 },
  { region: "South", city: "Bath", state: "Done", value: 30 },
  { region: "South", city: "Rye", state: "Done", value: 5 },
];
const table = { dataFields: { levels: ["region", "city"] }, data: orders, colorBy: "state" };
const [first, second] = [0, 1].map((n) => new ColorSet().getIndex(n).hex);
const named = (chart, name) => nodesOf(chart).find((node) => node.name === name);
const hexes = (chart, ...names) => names.map((name) => named(chart, name).color.hex);
const legendOf = (chart) =>
  [...chart.legend.itemContainers].map(({ dataItem }) => [dataItem.name, dataItem.color.hex]);
const isGrey = (hex) => {
  const [r, g, b] = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
  return Math.max(r, g, b) - Math.min(r, g, b) < 10;
};

describe.each(CHART_TYPES)("%s", (name) => {
  const type = Ramify[name];

  test("gives equal categories one colour, and a node of several none", async () => {
    const { chart, attrs } = await draw(type, table);
    expect(hexes(chart, "Leeds", "York", "Bath", "South")).toEqual([first, second, second, second]);
    expect(isGrey(named(chart, "North").color.hex)).toBe(true);
    const { sprite } = named(chart, "Leeds");
    expect(attrs(sprite.circle ?? sprite).fill).toBe(first);
  });

  test("lists the categories in its legend, which toggles them", async () => {
    const { chart, click } = await draw(type, { ...table, legend: new Legend() });
    expect(legendOf(chart)).toEqual([
      ["Late", first],
      ["Done", second],
    ]);
    expect(chart.legend.data.map(({ value }) => value)).toEqual([10, 55]);

    await click(chart.legend.itemContainers.getIndex(1));
    expect(["Leeds", "York", "Bath"].map((city) => named(chart, city).hidden)).toEqual([
      false,
      true,
      true,
    ]);
    expect(named(chart, "North").valueShown).toBe(10);
    expect(chart.viewState).toMatchObject({ hidden: [], hiddenCategories: ["Done"] });

    const again = await draw(type, { ...table, viewState: chart.viewState });
    expect(named(again.chart, "York").hidden).toBe(true);
    await click(chart.legend.itemContainers.getIndex(1));
    expect(named(chart, "York").hidden).toBe(false);
    expect(chart.viewState).not.toHaveProperty("hiddenCategories");
  });
});

test("a colour survives a filter and new data", async () => {
  const { chart } = await draw(TreeMap, table);
  chart.filter = { state: "Done" };
  expect(hexes(chart, "York")).toEqual([second]);
  chart.filter = undefined;
  chart.data = orders.toReversed();
  expect(hexes(chart, "Leeds", "York")).toEqual([first, second]);
});

test("charts that share a ColorSet agree, and follow its pins", async () => {
  const colors = new ColorSet();
  const a = await draw(TreeMap, { ...table, colors });
  const b = await draw(SankeyDiagram, { ...table, colors, data: orders.toReversed() });
  expect(hexes(b.chart, "Leeds", "York")).toEqual(hexes(a.chart, "Leeds", "York"));
  colors.map.Done = "#010203";
  await Promise.all([a.ready(), b.ready()]);
  for (const { chart, attrs } of [a, b]) expect(attrs(named(chart, "York")).fill).toBe("#010203");
});

test("a pinned colour is handed to no other category, and a bad pin warns", async () => {
  const { chart } = await draw(TreeMap, {
    ...table,
    colors: { map: { Done: first, Lost: "bleu" } },
  });
  expect(hexes(chart, "Leeds", "York")).toEqual([second, first]);
  expect(takeConsole().join()).toContain('colors.map.Lost is "bleu"');
});

test("takes a function, and gives empty cells a category of their own", async () => {
  const colorBy = ({ value }) => (value > 25 ? "Large" : value > 5 ? "Small" : null);
  const { chart } = await draw(TreeMap, { ...table, colorBy, legend: new Legend() });
  expect(legendOf(chart).map(([name]) => name)).toEqual(["Small", "Large", "(blank)"]);
  expect(named(chart, "Rye").color.hex).not.toBe(named(chart, "South").color.hex);
});

test("a field that no row has is named in a warning", async () => {
  await draw(TreeMap, { ...table, colorBy: "stat" });
  expect(takeConsole().join()).toContain(
    'colorBy is "stat", but no row has that field. Did you mean "state"?',
  );
});

test("nested rows take the category of the row above them", async () => {
  const data = [
    {
      name: "A",
      team: "x",
      children: [
        { name: "a1", value: 1 },
        { name: "a2", team: "y", value: 1 },
      ],
    },
    { name: "B", children: [{ name: "b1", team: "y", value: 1 }] },
  ];
  const { chart } = await draw(Sunburst, { data, colorBy: "team" });
  expect(hexes(chart, "A", "a1", "a2", "B")).toEqual([first, first, second, second]);
});

test("a blank level of a pivot table has the category above it", async () => {
  const data = orders.map((row, i) => ({ ...row, region: i % 2 ? "" : row.region }));
  const { chart } = await draw(TreeMap, { ...table, data, fillDown: true, colorBy: "region" });
  expect(hexes(chart, "Leeds", "York", "Bath", "Rye")).toEqual([first, first, second, second]);
});

test("toggling a category takes its rows out of a tile that has several", async () => {
  const { chart, click, sprite } = await draw(TreeMap, {
    ...table,
    dataFields: { levels: ["region"] },
    legend: new Legend(),
  });
  await click(chart.legend.itemContainers.getIndex(0));
  const area = (id) => sprite(id).bounds.width * sprite(id).bounds.height;
  expect(area("North") / area("South")).toBeCloseTo(20 / 35);
});

describe("on a Sankey diagram of stages", () => {
  const answers = {
    dataFields: { levels: ["before", "after"] },
    data: [
      { before: "yes", after: "yes", age: "old" },
      { before: "no", after: "yes", age: "old" },
      { before: "no", after: "yes", age: "young" },
      { before: "no", after: "no", age: "young" },
    ],
  };

  test('"name" gives each answer one colour and one legend item', async () => {
    const { chart } = await draw(SankeyDiagram, {
      ...answers,
      colorBy: "name",
      legend: new Legend(),
    });
    expect(legendOf(chart)).toEqual([
      ["yes", first],
      ["no", second],
    ]);
    expect(["before/yes", "after/yes", "after/no"].map((id) => chart.find(id).color.hex)).toEqual([
      first,
      first,
      second,
    ]);
  });

  test("a column splits the links, so that each category can be followed", async () => {
    const { chart, attrs } = await draw(SankeyDiagram, { ...answers, colorBy: "age" });
    expect(chart.dataItems.map((link) => [link.id, link.value, attrs(link).fill])).toEqual([
      ["before/yes→after/yes#old", 1, first],
      ["before/no→after/yes#old", 1, first],
      ["before/no→after/yes#young", 1, second],
      ["before/no→after/no#young", 1, second],
    ]);
    expect(chart.find("after/yes").value).toBe(3);
  });
});

test("a network's nodes go by their own rows", async () => {
  const nodes = ["a", "b", "c"].map((id, i) => ({ id, group: i ? 2 : 1 }));
  const data = {
    nodes,
    links: [
      { source: "a", target: "b" },
      { source: "b", target: "c" },
    ],
  };
  for (const type of [ForceDirectedTree, SankeyDiagram]) {
    const { chart } = await draw(type, { data, colorBy: "group", legend: new Legend() });
    expect(hexes(chart, "a", "b", "c")).toEqual([first, second, second]);
    expect(legendOf(chart)).toEqual([
      ["1", first],
      ["2", second],
    ]);
  }
});

describe("a color field", () => {
  const painted = (...colors) => ({
    dataFields: table.dataFields,
    data: orders.map((row, i) => ({ ...row, color: colors[i] })),
  });

  test("on table rows reaches the headers and the legend, which are neutral where rows differ", async () => {
    const { chart } = await draw(TreeMap, {
      ...painted("red", "green", "green", "green"),
      legend: new Legend(),
    });
    const [[, north], [, south]] = legendOf(chart);
    expect([isGrey(north), south]).toEqual([true, "#008000"]);
    expect(hexes(chart, "North", "South")).toEqual([north, south]);
  });

  test.each([[[1, 2, 3, 1]], [["1", "2", "3", "1"]]])(
    "that holds %j is ignored, with a pointer to colorBy",
    async (codes) => {
      const { chart } = await draw(TreeMap, painted(...codes));
      expect(hexes(chart, "Leeds", "Bath")).toEqual([first, second]);
      expect(takeConsole().join()).toContain('set colorBy to "color"');
    },
  );

  test("still takes black and blue as numbers", async () => {
    const { chart } = await draw(TreeMap, painted(0, 0xff, 0, 0));
    expect(hexes(chart, "Leeds", "York")).toEqual(["#000000", "#0000ff"]);
  });
});

test.each(["TreeMap", "Tree", "ForceDirectedTree"] as const)(
  "without colorBy, the map pins a top-level node of a %s, and the others keep their colours",
  async (name) => {
    const config = { ...table, colorBy: undefined, colors: { map: { North: "#102030" } } };
    const { chart } = await draw(Ramify[name], config);
    expect(hexes(chart, "North", "Leeds", "South")).toEqual(["#102030", "#102030", second]);
  },
);
