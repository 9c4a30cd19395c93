import { CHART_TYPES, draw, nodesOf, serve, stage } from "ramify-testing";
import { expect, test } from "vitest";
import { themes, toCSV } from "./index";
import { registerAll } from "./register-all";

registerAll();

const data = [
  ["North", 1, "Soup", "Leek", 60],
  ["North", 1, "Soup", "Miso", 30],
  ["North", 1, "Cake", "Plum", 30],
  ["South", 1, "Tea", "Green", 10],
  ["South", 1, "Soup", "Leek", 30],
  ["South", 1, "Soup", "Miso", 10],
  ["North", 2, "Soup", "Leek", 7],
  ["South", 2, "Soup", "Leek", 9],
].map(([land, year, kind, dish, value]) => ({ land, year, kind, dish, value }));
const dataFields = { levels: ["kind", "dish"] };
const SIZE = { width: 900, height: 450 };

async function multiples(type = "TreeMap", more = {}, chart = {}) {
  const config = {
    by: "land",
    data: data.slice(0, 6),
    chart: { type, dataFields, ...chart },
    ...more,
  };
  const drawn = await draw("SmallMultiples", config, SIZE);
  const node = (panel, name) =>
    nodesOf(drawn.chart.panels[panel]).find((each) => each.name === name);
  const titles = () =>
    drawn
      .withClass("ramify-panel-title")
      .map(({ target }) => target.currentText.replace(/ +/, " "));
  return { ...drawn, node, titles, box: (panel, name) => node(panel, name).sprite.bounds };
}

test.each(CHART_TYPES)("draws a titled %s for each value, in one set of colours", async (type) => {
  const { chart, node, titles } = await multiples(type);
  expect(titles()).toEqual(["North 120", "South 50"]);
  expect([chart.total, node(1, "Soup").value, node(1, "Soup").previous]).toEqual([
    170,
    40,
    undefined,
  ]);
  expect(`${node(1, "Soup").color}`).toBe(`${node(0, "Soup").color}`);
  expect(`${node(1, "Tea").color}`).not.toBe(`${node(0, "Cake").color}`);
  expect(chart.toSVG().match(/<svg/g)).toHaveLength(1);
});

const area = ({ width, height }) => width * height;

test.each([
  ["TreeMap", area, {}],
  ["Pack", area, {}],
  ["Partition", ({ width }) => width, {}],
  ["Partition", ({ height }) => height, { orientation: "horizontal" }],
  ["SankeyDiagram", ({ height }) => height, {}],
  ["ForceDirectedTree", area, {}],
])("gives equal amounts equal sizes in the panels of a %s", async (type, sizeOf, own) => {
  const { box } = await multiples(type, {}, own);
  expect(sizeOf(box(1, "Leek")) / sizeOf(box(0, "Miso"))).toBeCloseTo(1, 1.7);
});

test.each(["Sunburst", "VoronoiTreemap"])("sizes each %s by its total", async (type) => {
  const { chart } = await multiples(type);
  const [north, south] = chart.panels.map(({ bounds }) => area(bounds));
  expect(south / north).toBeCloseTo(50 / 120, 1);
});

test("fills each panel without a shared scale", async () => {
  const { chart } = await multiples("TreeMap", { sharedScale: false, columns: 1 });
  const [north, south] = chart.panels.map(({ bounds }) => bounds);
  expect([north.width, south.width, south.height]).toEqual([900, 900, north.height]);
});

test("shows a hover in all panels, with each one's amount", async () => {
  const { hover, node, titles } = await multiples();
  await hover(node(0, "Leek"));
  expect([node(1, "Leek").sprite.isHover, titles()]).toEqual([true, ["North 60", "South 30"]]);
  await hover(node(0, "Plum"));
  expect([node(1, "Leek").sprite.isHover, titles()]).toEqual([false, ["North 30", "South 0"]]);
  await hover();
  expect(titles()).toEqual(["North 120", "South 50"]);
});

test("drills in all panels, to scale, and empties one that lacks the node", async () => {
  const { chart, click, hover, node, titles, box, ready } = await multiples();
  await click(node(1, "Leek"));
  await hover();
  expect([chart.panels.map((panel) => panel.currentItem.name), titles()]).toEqual([
    ["Soup", "Soup"],
    ["North 90", "South 40"],
  ]);
  expect(area(box(1, "Leek")) / area(box(0, "Miso"))).toBeCloseTo(1, 1.7);
  const copy = await multiples("TreeMap", { viewState: chart.viewState });
  expect(copy.titles()).toEqual(titles());

  chart.panels[0].drillTo("Cake");
  await ready();
  expect([chart.panels[1].visible, titles()]).toEqual([false, ["North 30", "South 0"]]);
  chart.viewState = {};
  await ready();
  expect(titles()).toEqual(["North 120", "South 50"]);
});

test.each([{}, { colorBy: "kind" }])(
  "has one legend, which toggles in all panels, with %j",
  async (own) => {
    const { chart, click, titles } = await multiples("TreeMap", { legend: {} }, own);
    const items = () => [...chart.legend.itemContainers];
    expect(items().map((item) => item.label.currentText)).toEqual(["Soup", "Cake", "Tea"]);
    await click(items()[0]);
    await click(items()[2]);
    expect(titles()).toEqual(["North 30", "South 0"]);
    await click(items()[0]);
    expect(titles()).toEqual(["North 120", "South 40"]);
  },
);

test("steps all panels through their periods, with one key to the change", async () => {
  const own = { dataFields: { ...dataFields, period: "year" }, colorByChange: true };
  const { chart, titles, texts, node, ready } = await multiples(
    "TreeMap",
    { data, themes: [themes.editorial], children: [{ type: "Timeline" }] },
    own,
  );
  expect([chart.periods, titles(), node(1, "Leek").previous]).toEqual([
    [1, 2],
    ["North 7", "South 9"],
    30,
  ]);
  expect(texts().filter((text) => text === "Change from 1")).toHaveLength(1);
  expect(toCSV(chart)).toContain("South,2,Soup/Leek,Soup,Leek,9,30,-21,-70,");
  chart.period = 1;
  await ready();
  expect(titles()).toEqual(["North 120", "South 50"]);
});

test("compares each panel with the one before where the panels are the periods", async () => {
  const { titles, node } = await multiples(
    "TreeMap",
    { data, by: "year" },
    { dataFields: { ...dataFields, period: "year" } },
  );
  expect([titles(), node(1, "Leek").previous]).toEqual([["1 170", "2 16"], 90]);
});

test("reads a wide file once, and tells of its faults once", async () => {
  const { url, requests } = await serve("name;2020;2021\na;1,5;4\nb;2;8\nTotal;3,5;12");
  const { chart, ready } = stage("SmallMultiples", {
    by: ["2020", "2021"],
    dataSource: { url },
    chart: { type: "TreeMap" },
  });
  const heard = [];
  chart.events.on("warning", ({ code }) => heard.push(code));
  await ready();
  expect([chart.panels.map(({ total }) => total), heard, requests.length]).toEqual([
    [3.5, 12],
    ["total-row"],
    1,
  ]);
});

test.each([
  [{ by: "lnad" }, /^by is "lnad", but no row has that field. Did you mean "land"/],
  [{ by: undefined }, /needs by and chart/],
  [{ chart: { type: "Label" } }, /Expected a chart/],
  [{ data: Array.from({ length: 101 }, (_, land) => ({ ...data[0], land })) }, /101 values/],
])("refuses a wrong setting: %#", async (more, message) => {
  const { chart, ready } = stage("SmallMultiples", {
    by: "land",
    data,
    chart: { type: "TreeMap", dataFields },
    ...more,
  });
  chart.events.on("error", () => {});
  await expect(ready()).rejects.toThrow(message);
});
