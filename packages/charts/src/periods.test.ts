import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { CHART_TYPES, draw, nodesOf } from "ramify-testing";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";
import { registerAll } from "./register-all";

registerAll();
const { themes, toCSV, toJSON } = Ramify;

const ROWS = [
  [2021, "Soup", "Leek", 40],
  [2021, "Soup", "Miso", 30],
  [2021, "Cake", "Plum", 10],
  [2021, "Cake", "Date", 8],
  [2022, "Soup", "Leek", 40],
  [2022, "Soup", "Pea", 6],
  [2022, "Cake", "Plum", 50],
  [2022, "Cake", "Date", 20],
  [2022, "Tea", "Green", 9],
  [2023, "Soup", "Leek", 50],
  [2023, "Soup", "Miso", 25],
  [2023, "Tea", "Green", 6],
  [2023, "Tea", "Black", 12],
].map(([year, kind, dish, value]) => ({ year, kind, dish, value }));
const LEVELS = { levels: ["kind", "dish"] };
const MENU = { data: ROWS, dataFields: { ...LEVELS, period: "year" } };
const SIZE = { width: 700, height: 500 };

const menu = async (type, more = {}) => {
  const drawn = await draw(type, { ...MENU, ...more }, SIZE);
  const node = (name) => nodesOf(drawn.chart).find((each) => each.name === name);
  return { ...drawn, node, show: (period) => ((drawn.chart.period = period), drawn.ready()) };
};

describe.each(CHART_TYPES)("%s", (type) => {
  test("shows each period as a chart of its rows alone does, in the same colours throughout", async () => {
    const { chart, show } = await menu(type, { colorByChange: false });
    expect([chart.periods, chart.period]).toEqual([[2021, 2022, 2023], 2023]);
    const colors = new Map();
    for (const year of chart.periods) {
      await show(`${year}`);
      const alone = await draw(type, {
        data: ROWS.filter((row) => row.year === year),
        dataFields: LEVELS,
      });
      const values = (each) => nodesOf(each).map(({ id, value }) => [id, value]);
      expect([chart.period, chart.total, values(chart)]).toEqual([
        year,
        alone.chart.total,
        values(alone.chart),
      ]);
      for (const { id, color } of nodesOf(chart)) {
        expect(`${color}`).toBe(colors.get(id) ?? `${color}`);
        colors.set(id, `${color}`);
      }
    }
  });

  test("keeps its period in the view state, and steps without reading its data anew", async () => {
    const { chart, show, ready } = await menu(type);
    const heard = [];
    for (const event of ["datavalidated", "periodchanged"])
      chart.events.on(event, ({ period }) => heard.push(period ?? event));
    await show(2021);
    const other = await menu(type, { viewState: JSON.parse(JSON.stringify(chart.viewState)) });
    expect(other.chart.period).toBe(2021);
    chart.viewState = {};
    await ready();
    expect(heard).toEqual([2021, 2023]);
  });

  test("colours by change, with a key, and words the change in a tooltip", async () => {
    const { node, texts, hover, tooltip } = await menu(type, {
      colorByChange: true,
      themes: [themes.editorial],
    });
    const blueness = (name) => node(name).color.b - node(name).color.r;
    expect(blueness("Green")).toBeLessThan(0);
    expect(blueness("Leek")).toBeGreaterThan(10);
    expect(blueness("Black")).toBeGreaterThan(blueness("Leek"));
    expect(texts()).toContain("Change from 2022");
    await hover(node("Soup"));
    expect(tooltip()).toMatch(/\n2022: 46 · \+29 \(\+63%\)\nGone: (Soup → )?Pea \(6\)$/);
    await hover(node("Black"));
    expect(tooltip()).toMatch(/\nnew$/);
  });

  test("exports the change, and what is gone", async () => {
    const { chart } = await menu(type, { comparePeriod: 2021 });
    const { nodes, links } = JSON.parse(toJSON(chart));
    const row = (name) => nodes.find((each) => each.name === name);
    expect(row("Leek")).toMatchObject({
      period: 2023,
      value: 50,
      previous: 40,
      change: 10,
      changePercent: 25,
    });
    expect(row("Black")).toMatchObject({ previous: 0, status: "new" });
    expect(row("Plum")).toMatchObject({ value: 0, previous: 10, change: -10, status: "gone" });
    expect(
      (links ?? nodes.filter(({ parent }) => parent)).reduce((sum, { change }) => sum + change, 0),
    ).toBe(93 - 88);
    expect(toCSV(chart)).toMatch(
      /^period,.*,value,previous,change,changePercent,status\r\n.*Plum,0,10,-10,-100,gone\r\n/s,
    );
  });
});

test.each(["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap"])(
  "%s draws a period the same whichever came before",
  async (type) => {
    const [first, stepped] = [
      await menu(type, { period: 2022 }),
      await menu(type, { period: 2021 }),
    ];
    await stepped.show(2022);
    expect(stepped.chart.toSVG()).toBe(first.chart.toSVG());
  },
);

test.each([
  ["TreeMap", {}],
  ["Partition", {}],
  ["Sunburst", { sorting: "descending" }],
  ["Pack", {}],
  ["VoronoiTreemap", {}],
  ["SankeyDiagram", { sortBy: "value" }],
  ["SankeyDiagram", { sortBy: "auto" }],
  ["SankeyDiagram", {}],
  ["ChordDiagram", { sortBy: "value" }],
])("%s with %j keeps two nodes on their sides as one overtakes the other", async (type, more) => {
  const rows = (year, ...dishes) =>
    dishes.map(([dish, value]) => ({ year, kind: "All", dish, value }));
  const data = [
    ...rows(1, ["a", 50], ["b", 30], ["c", 5]),
    ...rows(2, ["b", 45], ["a", 40], ["d", 3]),
  ];
  const { node, show } = await menu(type, { ...more, data });
  const way = () => {
    const [a, b] = ["a", "b"].map((name) => node(name).sprite.bounds);
    return Math.atan2(
      b.y + b.height / 2 - a.y - a.height / 2,
      b.x + b.width / 2 - a.x - a.width / 2,
    );
  };
  const last = way();
  await show(1);
  expect(Math.cos(way() - last)).toBeGreaterThan(0.7);
});

test("the drill, the selection and the toggles outlast a period that lacks their nodes", async () => {
  const { chart, show, node } = await menu("TreeMap", { period: 2021, selection: ["Cake/Plum"] });
  node("Miso").hide();
  chart.drillTo("Cake");
  await show(2022);
  await show(2023);
  expect([chart.currentItem, node("Miso").hidden]).toEqual([undefined, true]);
  await show(2022);
  expect(chart.viewState).toMatchObject({
    current: "Cake",
    hidden: ["Soup/Miso"],
    selection: ["Cake/Plum"],
    period: 2022,
  });
});

test("a heat scale holds across periods, also for an aggregate", async () => {
  for (const dataField of ["value", "top"]) {
    const rule = { dataField, min: "#ffffff", max: "#000000" };
    const { node, show } = await menu("TreeMap", {
      heatRules: [rule],
      aggregates: { top: (rows) => rows[0].value },
      period: 2021,
    });
    const before = `${node("Leek").color}`;
    await show(2022);
    expect([`${node("Leek").color}`, `${node("Plum").color}`]).toEqual([before, "#000000"]);
  }
});

describe("placeholders", () => {
  const data = [
    { name: "up", value: 1500, old: 1200, change: "mine" },
    { name: "down", value: 800, old: 1000, change: 12345 },
    { name: "fresh", value: 900, change: "" },
  ];
  const labelled = async (text, dataFields, more = {}) =>
    (
      await draw(
        "TreeMap",
        { data, dataFields, seriesTemplates: { template: { labels: { text } } }, ...more },
        SIZE,
      )
    ).texts();

  test("give the change with its sign, and a new node no percent", async () => {
    expect(await labelled("{previous} {change} {changePercent}%", { previous: "old" })).toEqual([
      "1,200 +300 +25%",
      "0 +900 new",
      "1,000 -200 -20%",
    ]);
    expect(await labelled("{changePercent.formatNumber('#.0')}%", { previous: "old" })).toEqual([
      "25.0%",
      "new",
      "-20.0%",
    ]);
  });

  test("leave a row's own change alone where nothing is compared", async () => {
    expect(await labelled("{name} {change}", {}, { themes: [themes.editorial] })).toEqual(
      expect.arrayContaining(["up mine", "down 12,345"]),
    );
  });

  test("leave out of the earlier amount what is toggled off now", async () => {
    const { chart, node, hover, tooltip, ready } = await menu("Sunburst", {
      titles: [{ text: "{period} on {comparePeriod}" }],
    });
    node("Leek").hide();
    await ready();
    await hover(node("Soup"));
    expect(tooltip()).toBe("Soup: 25\n2022: 6 · +19 (+317%)\nGone: Pea (6)");
    expect([node("Soup").previous, chart.titles.getIndex(0).currentText]).toEqual([
      46,
      "2023 on 2022",
    ]);
  });
});

test.each(Object.keys(Ramify).filter((name) => /^draw[A-Z]/.test(name)))(
  "%s takes periods, and colours by change",
  async (name) => {
    const view = Ramify[name](SIZE, { ...MENU, period: 2022, colorByChange: true });
    await view.whenReady();
    expect([view.periods, view.period, view.total]).toEqual([[2021, 2022, 2023], 2022, 125]);
    expect(view.toSVG()).toContain("Change from 2021");
    view.period = 2023;
    view.update({ comparePeriod: 2021 });
    await view.whenReady();
    expect([view.viewState.period, view.total]).toEqual([2023, 93]);
    expect(view.toSVG()).toContain("Change from 2021");
    view.dispose();
  },
);

test("the editorial label adds the signed change, in a class and in a function", async () => {
  const { texts } = await menu("TreeMap", { themes: [themes.editorial] });
  expect(texts()).toEqual(
    expect.arrayContaining(["Leek\n50 +25%", "Black\n12 new", "Green\n6 -33%"]),
  );
  const view = Ramify.drawTreemap(SIZE, MENU);
  await view.whenReady();
  expect(view.toSVG()).toContain("50 +25%");
  view.dispose();
});

test.each(["TreeMap", "SankeyDiagram", "ForceDirectedTree"])(
  "%s lets go of a period that it has left",
  async (type) => {
    setFlagsFromString("--expose-gc");
    const { chart, show } = await menu(type);
    const left = new WeakRef(chart.pipeline.allContents()[0]);
    for (const year of [2021, 2022, 2021]) await show(year);
    runInNewContext("gc")();
    expect(left.deref() === undefined).toBe(true);
  },
);
