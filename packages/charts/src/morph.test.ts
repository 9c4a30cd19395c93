import { pathPoints } from "@ramify/core/base/geometry/path-bounds";
import { ChartBinding } from "@ramify/core/internal";
import { draw, menu, nodesOf } from "ramify-testing";
import { expect, onTestFinished, test } from "vitest";
import * as Ramify from "./index";

const { ChordDiagram, linkCharts, morph, Pack, SankeyDiagram, Sunburst, themes, TreeMap } = Ramify;
const TREES = ["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap", "Tree", "FlameGraph"];
const PAIRS = [
  ...TREES.flatMap((from) => TREES.filter((to) => to !== from).map((to) => [from, to])),
  ["SankeyDiagram", "ChordDiagram"],
  ["ChordDiagram", "SankeyDiagram"],
];
const QUICK = [{ Component: { transitionDuration: 120 } }];

function morphed(chart, type) {
  const next = morph(chart, type);
  onTestFinished(() => next.dispose());
  return next;
}

function extentOf(d) {
  const points = pathPoints(d);
  return ["x", "y"].flatMap((axis) =>
    [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis]))),
  );
}

/** The moving shapes of each frame from now on. */
function record({ host, withClass }) {
  const [frames, render] = [[], host.render.bind(host)];
  host.render = (picture) => {
    render(picture);
    const [moving] = withClass("ramify-morph");
    if (moving)
      frames.push(
        moving.children.filter(({ tag }) => tag === "path").map(({ attrs }) => extentOf(attrs.d)),
      );
  };
  return frames;
}

test.each(PAIRS)("each outline of a %s moves to its shape in a %s", async (from, to) => {
  const drawn = await draw(Ramify[from], { ...menu, themes: QUICK }, { animates: true });
  const near = (chart) =>
    extentOf(chart.find("Soup").sprite.outlinePath).map((value) => expect.closeTo(value, 0));
  const start = near(drawn.chart);
  const frames = record(drawn);
  const next = morphed(drawn.chart, Ramify[to]);
  await next.whenReady();
  expect(frames[0]).toContainEqual(start);
  expect(new Set(frames.map(String)).size).toBeGreaterThan(4);
  const end = extentOf(next.find("Soup").sprite.outlinePath);
  expect(frames.at(-1).some((box) => box.every((value, i) => Math.abs(value - end[i]) < 8))).toBe(
    true,
  );
  expect([drawn.chart.isDisposed(), drawn.withClass("ramify-morph")]).toEqual([true, []]);
});

test.each([
  [TreeMap, Sunburst],
  [SankeyDiagram, ChordDiagram],
])("carries colours that depend on earlier data", async (from, to) => {
  const { chart, ready } = await draw(from, menu);
  chart.data = menu.data.slice(2).reverse();
  await ready();
  const colors = (each) => nodesOf(each).map((node) => `${node.id} ${node.color}`);
  expect(colors(chart).sort()).toEqual(colors(morphed(chart, to)).sort());
});

test("carries the view, the selection, the legend, titles, templates and handlers", async () => {
  const hits = [];
  const { chart, texts, attrs, click } = await draw(TreeMap, {
    ...menu,
    legend: { type: Ramify.Legend },
    titles: [{ text: "Menu" }],
    sorting: "name",
    seriesTemplates: { 1: { columns: { fill: "#123456" } } },
    events: { itemhit: ({ dataItem }) => hits.push(dataItem.id) },
    viewState: { selection: ["Soup/Leek"] },
    currentItem: "Soup",
  });
  const next = morphed(chart, Pack);
  await next.whenReady();
  expect([next.currentItem.id, next.selection, next.sorting]).toEqual([
    "Soup",
    ["Soup/Leek"],
    "name",
  ]);
  expect(texts()).toEqual(expect.arrayContaining(["Menu", "Tea", "Miso"]));
  expect(attrs(next.find("Soup/Miso")).fill).toBe("#123456");
  await click(next.find("Soup/Miso"));
  expect(hits).toEqual(["Soup/Miso"]);
  next.data = [
    { kind: "Jam", dish: "Fig", value: 1 },
    { kind: "Pie", dish: "Elk", value: 1 },
  ];
  await next.whenReady();
  expect(next.legend.data.map((item) => item.name)).toEqual(["Jam", "Pie"]);
});

test("takes its place among linked charts, and goes from a tree to a flow of the same table", async () => {
  const [{ chart }, other] = [await draw(TreeMap, menu), await draw(Sunburst, menu)];
  linkCharts([chart, other.chart]);
  const next = morphed(chart, SankeyDiagram);
  other.chart.selection = ["Soup/Leek"];
  await next.whenReady();
  expect(next.find("Soup").selectedValue).toBe(50);
});

test("names a wrong argument, and leaves the chart as it was", async () => {
  const { chart } = await draw(TreeMap, menu);
  expect(() => morph(chart, "Sunburst")).toThrow(/The class is "Sunburst"/);
  expect(() => morph(new TreeMap(), Sunburst)).toThrow(/live chart/);
  expect(chart.isDisposed()).toBe(false);
});

test.each([
  [[themes.animated], true],
  [[], false],
])("a wrapper's change of type moves only under a theme that animates", async (given, moves) => {
  const drawn = await draw(TreeMap, {}, { animates: true });
  drawn.chart.dispose();
  const binding = new ChartBinding(drawn.host);
  onTestFinished(() => binding.dispose());
  await binding.update({ ...menu, type: TreeMap, themes: given }).whenReady();
  const frames = record(drawn);
  await binding.update({ ...menu, type: Sunburst, themes: given }).whenReady();
  expect(frames.length > 0).toBe(moves);
});

test("a search goes on in the next chart, by morph and in a wrapper", async () => {
  const { chart, host } = await draw(TreeMap, menu);
  const lit = async (next) => (await next.whenReady(), next.toSVG().includes('opacity="0.25"'));
  chart.search("lee");
  const next = morphed(chart, Sunburst);
  expect(await lit(next)).toBe(true);
  next.search();
  expect(await lit(next)).toBe(false);
  next.dispose();

  const binding = new ChartBinding(host);
  onTestFinished(() => binding.dispose());
  binding.update({ ...menu, type: TreeMap }).search("lee");
  expect(await lit(binding.update({ ...menu, type: Pack }))).toBe(true);
});
