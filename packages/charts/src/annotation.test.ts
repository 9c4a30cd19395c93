import { draw, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import * as Ramify from "./index";

const { TreeMap } = Ramify;
const data = [
  { group: "Grain", name: "Oats", value: 60 },
  { group: "Grain", name: "Rye", value: 30 },
  { group: "Roots", name: "Beet", value: 40 },
];
const table = { data, dataFields: { levels: ["group", "name"] } };
const note = (target, text = "Note on {name}") => ({ type: Ramify.Annotation, target, text });
const WIDE = { width: 800, height: 500 };
const holds = (box, { cx, cy }) =>
  cx >= box.x && cx <= box.x + box.width && cy >= box.y && cy <= box.y + box.height;
const dotOf = ({ withClass }) => withClass("ramify-leader")[0]?.children.at(-1).attrs;

test.each([
  "TreeMap",
  "Sunburst",
  "Partition",
  "FlameGraph",
  "Pack",
  "VoronoiTreemap",
  "Tree",
  "ForceDirectedTree",
  "SankeyDiagram",
  "ChordDiagram",
])("on a %s, a note's leader ends on its target, and it is in the export", async (type) => {
  const isFlow = /Diagram/.test(type);
  const rows = isFlow
    ? { data: data.map(({ group, name, value }) => ({ from: group, to: name, value })) }
    : table;
  const target = isFlow ? "Rye" : ["Grain", "Rye"];
  const drawn = await draw(
    Ramify[type],
    { ...rows, title: "Crops", children: [note(target)] },
    WIDE,
  );
  expect(holds(drawn.chart.find(target).sprite.bounds, dotOf(drawn))).toBe(true);
  expect(drawn.chart.toSVG()).toContain(">Note on Rye<");
});

test("a note follows a resize, a drill and new data", async () => {
  const drawn = await draw(
    TreeMap,
    { ...table, children: [note("Grain/Rye", "{value} ha")] },
    WIDE,
  );
  const { chart, host, ready, texts } = drawn;
  const isOnTarget = () => holds(chart.find("Grain/Rye").sprite.bounds, dotOf(drawn));
  for (const change of [
    () => host.change({ width: 420 }),
    () => chart.drillTo("Grain"),
    () => (chart.data = data.map((row) => (row.name === "Rye" ? { ...row, value: 99 } : row))),
  ]) {
    change();
    await ready();
    expect(isOnTarget()).toBe(true);
  }
  expect(texts()).toContain("99 ha");
  chart.drillTo("Roots");
  await ready();
  expect([texts().includes("99 ha"), dotOf(drawn)]).toEqual([false, undefined]);
});

test("a note points at the closed node that holds its target, and two notes keep apart", async () => {
  const drawn = await draw(
    TreeMap,
    { ...table, maxLevels: 1, children: [note("Grain/Rye"), note("Grain/Oats")] },
    WIDE,
  );
  expect(holds(drawn.chart.find("Grain").sprite.bounds, dotOf(drawn))).toBe(true);
  const [a, b] = [...drawn.chart.children].map(({ bounds }) => bounds);
  expect(
    a.x + a.width < b.x || b.x + b.width < a.x || a.y + a.height < b.y || b.y + b.height < a.y,
  ).toBe(true);
});

test("with no room, a note stands below the plot with a number, and comes back with room", async () => {
  const data = Array.from({ length: 40 }, (_, i) => ({ name: `Crop ${i}`, value: 1 }));
  const drawn = await draw(
    TreeMap,
    { data, children: [note("Crop 7", "A note that is long enough to need two lines")] },
    { width: 375, height: 300 },
  );
  const { chart, host, ready, texts } = drawn;
  const plot = chart.chartContainer.bounds;
  expect(chart.children.getIndex(0).bounds.y).toBeGreaterThanOrEqual(plot.y + plot.height);
  expect(texts().filter((text) => text === "1")).toHaveLength(2);
  host.change({ width: 1600, height: 1200 });
  await ready();
  expect([texts().includes("1"), !!dotOf(drawn)]).toEqual([false, true]);
});

test("a target that the data lacks is reported", async () => {
  await draw(TreeMap, { ...table, children: [note("Kale")] });
  expect(takeConsole()).toEqual([expect.stringContaining('target is "Kale"')]);
});
