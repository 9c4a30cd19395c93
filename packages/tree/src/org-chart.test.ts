import { HeadlessHost, themes } from "@ramify/core";
import { boxAround, boxesOverlap, centerOf } from "@ramify/core/internal";
import fc from "fast-check";
import { draw, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { drawTree, Tree } from "./index";

const SIZE = { width: 1000, height: 600 };
const MIDDLE = { x: expect.closeTo(500), y: expect.closeTo(300) };

/** Each manager has `reports` people. */
const company = (size, reports = 6) =>
  Array.from({ length: size }, (_, i) => ({
    id: `p${i}`,
    name: `Person ${i}`,
    title: `Role ${i}`,
    parent: i ? `p${Math.floor((i - 1) / reports)}` : undefined,
  }));

const org = (data, config = {}, environment = {}) =>
  draw(
    Tree,
    {
      ...{ data, nodeShape: "card", orientation: "vertical" },
      seriesTemplates: { template: { labels: { text: "[bold]{name}[/]\n{title}" } } },
      ...config,
    },
    { ...SIZE, ...environment },
  );
const boxesOf = (chart) => chart.pipeline.drawnItems.slice(1).map(({ sprite }) => sprite.bounds);
const cardsOf = (chart) => [chart.find("p0").sprite.bounds, ...boxesOf(chart)];
const aroundAll = (chart) =>
  boxAround(
    cardsOf(chart).flatMap(({ x, y, width, height }) => [
      { x, y },
      { x: x + width, y: y + height },
    ]),
  );
const overlaps = (boxes) =>
  boxes.filter((a, i) => boxes.slice(0, i).some((b) => boxesOverlap(a, b)));
const at = (chart, id) => centerOf(chart.find(id).sprite.bounds);

function expectWhole(chart) {
  const { x, y, width, height } = aroundAll(chart);
  expect(Math.min(x, y, 1000 - x - width, 600 - y - height)).toBeGreaterThan(0);
  expect(Math.hypot(x + width / 2 - 500, y + height / 2 - 300)).toBeLessThan(5);
}

test.each([3, 6, 40])("compact at least halves the width with %i reports each", async (reports) => {
  const widths = [];
  for (const compact of [false, true]) {
    const data = company(1 + reports + reports ** 2, reports);
    const { chart } = await org(data, { compact, maxLevels: 9 });
    widths.push(aroundAll(chart).width / chart.zoomLevel);
  }
  expect(widths[1]).toBeLessThan(widths[0] / 2);
});

test("cards never overlap, and the first view is whole and centred", async () => {
  const { chart, host, ready } = await org([], { maxLevels: 99 });
  const parents = fc.array(fc.nat(), { minLength: 1, maxLength: 60, size: "max" });
  const settings = fc.record({
    compact: fc.boolean(),
    orientation: fc.constantFrom("vertical", "horizontal"),
  });
  const property = fc.asyncProperty(parents, settings, fc.boolean(), async (picks, config, rtl) => {
    const rest = picks.map((pick, i) => ({
      id: `p${i + 1}`,
      name: "Name ".repeat(1 + (pick % 9)),
      parent: `p${pick % Math.ceil((i + 1) / 3)}`,
    }));
    host.change({ rtl });
    chart.setAll({ ...config, data: [{ id: "p0" }, ...rest] });
    await ready();
    expect(overlaps(cardsOf(chart))).toEqual([]);
    expectWhole(chart);
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

test.each([false, true])("1,500 people start with whole levels (compact: %s)", async (compact) => {
  const { chart, texts } = await org(company(1500), { compact });
  expect(cardsOf(chart)).toHaveLength(compact ? 43 : 7);
  expect(texts().filter((text) => text.startsWith("Person"))).toHaveLength(compact ? 43 : 7);
  expectWhole(chart);
});

test("cards shrink as the view zooms out, and drop their details before their names", async () => {
  const { chart, ready, texts } = await org(company(7));
  const { width } = chart.find("p3").sprite.bounds;
  const seen = [];
  for (const level of [2, 0.8, 0.5, 0.1]) {
    chart.zoomToDataItem("p3", level, true);
    await ready();
    expect(chart.find("p3").sprite.bounds.width).toBeCloseTo(width * Math.min(1, level));
    expect(overlaps(cardsOf(chart))).toEqual([]);
    seen.push(texts().find((text) => text.startsWith("Person 3")));
  }
  expect(seen).toEqual(["Person 3\nRole 3", "Person 3\nRole 3", "Person 3", undefined]);
});

test("the wheel zooms out until all shows, and fit() goes there at once", async () => {
  const { chart, ready, pointer } = await org(company(43), { maxLevels: 9 });
  const first = cardsOf(chart);
  const wheel = () => pointer("wheel", chart.plotArea, { deltaY: 300 });
  expect(wheel()).toBe(false);
  for (const back of [() => chart.fit(), () => Array.from({ length: 9 }, wheel)]) {
    chart.reveal("p40");
    await ready();
    expect(chart.zoomLevel).toBe(1);
    back();
    await ready();
    expect(cardsOf(chart)).toEqual(first);
  }
});

test("reveal opens the way to a node and centres it, even before the data", async () => {
  const { chart, ready, texts } = await org([]);
  chart.reveal("p1400");
  chart.data = company(1500);
  await ready();
  expect(at(chart, "p1400")).toEqual(MIDDLE);
  expect(texts()).toContain("Person 1400\nRole 1400");
  expect(chart.viewState.expanded).toEqual(["p6", "p38", "p233"]);
  chart.drillTo("p2");
  chart.reveal("p9");
  chart.reveal("nobody");
  await ready();
  expect(at(chart, "p9")).toEqual(MIDDLE);
  expect(takeConsole()).toEqual([expect.stringContaining('no node "nobody" to reveal')]);
});

test("a search reveals its match, and lights the reporting line until it ends", async () => {
  const { chart, ready, withClass } = await org(company(1500));
  expect(chart.search("person 140")).toHaveLength(11);
  await ready();
  expect(at(chart, "p140")).toEqual(MIDDLE);
  chart.search("person 1400");
  await ready();
  const counts = withClass("ramify-emphasis").map(({ children }) =>
    children.reduce((sum, { attrs }) => sum + attrs.d.match(/M/g).length, 0),
  );
  // Links, rings and cards: Person 1400 is four levels below the top.
  expect(counts).toEqual([4, 0, 5]);
  expect(withClass("ramify-match")).toHaveLength(1);
  chart.search();
  await ready();
  expect(withClass("ramify-emphasis")).toEqual([]);
});

test.each([
  {},
  { compact: true },
  { nodeShape: "circle", nodeSpacing: 30, levelSpacing: 90, maxLevels: 2 },
])("a clicked node stays under the pointer with %j", async (config) => {
  const { chart, click, ready } = await org(company(1500), config);
  for (const id of config.compact ? ["p7", "p43", "p7"] : ["p1", "p7", "p6", "p1"]) {
    const [{ x, y }, wasCollapsed] = [at(chart, id), chart.isCollapsed(id)];
    await click(id);
    expect(chart.isCollapsed(id)).toBe(!wasCollapsed);
    expect(at(chart, id)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
  }
  await click(chart.zoomOutButton);
  await ready();
  if (!config.nodeSpacing) expectWhole(chart);
});

test('toSVG({ extent: "all" }) has every open card at its full size, and leaves the view as it was', async () => {
  const titles = [{ text: "Staff" }];
  const { chart, ready } = await org(company(43), { maxLevels: 9, titles });
  chart.reveal("p7");
  await ready();
  const view = chart.toSVG();
  const all = chart.toSVG({ extent: "all" });
  expect(view).not.toContain("Role 42");
  expect(all.match(/>Role \d+/g)).toHaveLength(43);
  expect(all).toContain("Staff");
  expect(all).not.toMatch(/clip-path|matrix/);
  expect(+/width="(\d+)"/.exec(all)[1]).toBeGreaterThan(2500);
  expect([chart.toSVG({ extent: "all" }), chart.toSVG()]).toEqual([all, view]);
  expect(() => chart.toSVG({ extent: "whole" })).toThrow('extent is "whole"');
});

test("the whole of a tree of circles has room for every name", async () => {
  const view = drawTree(new HeadlessHost(SIZE), { data: company(259), maxLevels: 9 });
  await view.whenReady();
  const names = (svg) => svg.match(/>Person \d+</g).length;
  expect(names(view.toSVG())).toBeLessThan(100);
  expect(names(view.toSVG({ extent: "all" }))).toBe(259);
  view.dispose();
});

const decisions = [
  { name: "Raining?" },
  { name: "Stay in", parent: "Raining?", answer: "yes", share: 0.25 },
  { name: "Walk", parent: "Raining?", answer: "no <b>", share: 0.75 },
];

test.each([
  ["answer", ["yes", "no <b>"]],
  ["{answer}: {share.formatNumber('#%')}", ["yes: 25%", "no <b>: 75%"]],
  [({ name }) => name === "Walk" && "[bold]", ["[bold]"]],
])("linkLabel %s puts text on the links, clear of the cards", async (linkLabel, expected) => {
  for (const orientation of ["vertical", "horizontal"]) {
    const config = { linkLabel, orientation, linkShape: "elbow", seriesTemplates: {} };
    const { chart, withClass } = await org(decisions, config);
    const labels = withClass("ramify-link-label").map(({ children }) => children[1]);
    expect(labels.map(({ text }) => text)).toEqual(expected);
    const [from, to] = ["Raining?", "Walk"].map((id) => chart.find(id).sprite.bounds);
    const [axis, side] = orientation === "vertical" ? ["y", "height"] : ["x", "width"];
    expect(labels.at(-1).attrs[axis]).toBeGreaterThan(from[axis] + from[side]);
    expect(labels.at(-1).attrs[axis]).toBeLessThan(to[axis]);
  }
});

const birds = {
  name: "",
  children: [
    { name: "Goat", length: 0.03 },
    {
      name: "Birds",
      length: 0.01,
      children: [
        { name: "Hen", length: "0.005" },
        { name: "Duck", length: 0.04 },
      ],
    },
  ],
};

test.each(["horizontal", "vertical", "radial"])(
  "%s branches are as long as the scale bar says, at any zoom",
  async (orientation) => {
    const config = { data: birds, dataFields: { length: "length" }, orientation };
    const { chart, ready, withClass, texts } = await draw(Tree, config, SIZE);
    expect(texts()).toEqual(expect.arrayContaining(["Goat", "Hen", "Duck"]));
    for (const level of [1, 1.7]) {
      chart.zoomToPoint({ x: 500, y: 300 }, level);
      await ready();
      const [line, label] = withClass("ramify-scale")[0].children;
      const unit = +label.text / +/h([\d.]+)/.exec(line.attrs.d)[1];
      const root = centerOf(chart.dataItems[0].sprite.bounds);
      const depthOf = (path) => {
        const [x, y] = ["x", "y"].map((axis) => at(chart, path)[axis] - root[axis]);
        return unit * { horizontal: x, vertical: y, radial: Math.hypot(x, y) }[orientation];
      };
      expect([["Goat"], ["Birds"], ["Birds", "Hen"], ["Birds", "Duck"]].map(depthOf)).toEqual(
        [0.03, 0.01, 0.015, 0.05].map((length) => expect.closeTo(length, 4)),
      );
    }
  },
);

test("a column called length changes nothing unasked, and a bad length names its row", async () => {
  const data = [
    { name: "A" },
    { name: "B", parent: "A", length: 2 },
    { name: "C", parent: "A", length: -1 },
  ];
  const { chart, ready, withClass } = await draw(Tree, { data });
  expect(withClass("ramify-scale")).toEqual([]);
  chart.dataFields.length = "length";
  await ready();
  expect(takeConsole()).toEqual([expect.stringContaining('(first: row 3, "C", -1)')]);
  expect(at(chart, "C").x).toBe(at(chart, "A").x);
});

test("a cycle of managers names its rows", async () => {
  const data = company(9, 2);
  data[1].parent = "p7";
  const view = drawTree(SIZE, { data, nodeShape: "card" });
  await expect(view.whenReady()).rejects.toThrow(
    '"Person 1" (id "p1") → "Person 7" (id "p7") → "Person 3" (id "p3") → "Person 1" (id "p1")',
  );
  takeConsole();
  view.dispose();
});

test("at 375 pixels, the top level and the open branch are named first", async () => {
  const branch = (name, value, children) => ({
    name,
    children: children.map((each) => ({ name: each, value })),
  });
  const many = (word) => Array.from({ length: 40 }, (_, i) => `${word} ${i}`);
  const data = {
    name: "Budget",
    children: [
      branch("Transportation", 90, many("Road")),
      {
        name: "Administration",
        children: [branch("Procurement", 1, many("Tender")), branch("Payroll", 50, ["Wages"])],
      },
      branch("Libraries", 2, ["Books"]),
      branch("Environment", 70, many("Park")),
    ],
  };
  const phone = { width: 375, height: 420 };
  const { chart, ready, texts } = await draw(Tree, { data, themes: [themes.editorial] }, phone);
  for (const path of [["Administration"], ["Administration", "Procurement"]]) chart.expand(path);
  await ready();
  const starts = ["Transport", "Administ", "Libraries", "Environment", "Procure", "Tender"];
  expect(starts.filter((start) => !texts().some((text) => text.startsWith(start)))).toEqual([]);
});
