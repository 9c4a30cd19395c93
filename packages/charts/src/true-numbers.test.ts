import { pathBounds } from "@ramify/core/base/geometry/path-bounds";
import { CHART_TYPES, corpusCSV, draw, hasCorpus, nodesOf, takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";
import { registerAll } from "./register-all";

registerAll();

const { ChordDiagram, ForceDirectedTree, Legend, SankeyDiagram, Sunburst, TreeMap, themes } =
  Ramify;
const WIDE = { width: 800, height: 500 };

const table = (keys, ...rows) =>
  rows.map((cells) => Object.fromEntries(keys.split(" ").map((key, i) => [key, cells[i]])));
const list = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
const links = (...cells) => table("from to value", ...cells);
const valuesOf = (chart) => Object.fromEntries(nodesOf(chart).map((n) => [n.name, n.value]));
const byLevels = (keys, ...cells) => ({
  data: table(`${keys} value`, ...cells),
  dataFields: { levels: keys.split(" ") },
});
const summaryOf = ({ marks }) => marks(({ attrs }) => attrs.role === "tree")[0].attrs["aria-label"];

describe("every row counts", () => {
  test.each([
    [{ Chrome: 863, Safari: 547, Firefox: 316 }, 1726],
    [{ Apple: 27, Samsung: 23, "All others": 50 }, 100],
    [{ Noodles: 3, Rice: 2, "Dim Sum": 5 }, 10],
    [{ Partner: 12345, Ann: 6173, Bo: 3703, Cy: 2469 }, 24690],
    [{ Ann: 25, Bob: 14, Cy: 11, Di: 31, Ed: 18, Flo: 13 }, 112],
  ])("in the list %j", async (values, total) => {
    const { chart } = await draw(TreeMap, { data: list(values) });
    expect([chart.total, chart.dataItems.length]).toEqual([total, Object.keys(values).length]);
  });

  test("beside a column that the chart does not use", async () => {
    const data = ["SPRING", null, null, null].map((coupon) => ({
      city: "Oslo",
      coupon,
      value: 25,
    }));
    expect((await draw(TreeMap, { data, dataFields: { levels: ["city"] } })).chart.total).toBe(100);
  });

  test("where its last level is blank", async () => {
    const config = byLevels(
      "product variant",
      ["Cap", "L", 19],
      ["Cap", null, 19],
      ["Mug", null, 19],
    );
    expect((await draw(TreeMap, config)).chart.total).toBe(57);
  });

  test("where its first level is blank", async () => {
    const data = table(
      "owner ticket",
      ["Ann", "t1"],
      [null, "t2"],
      [null, "t3"],
      ["Bob", "t4"],
      [null, "t5"],
    );
    const { chart } = await draw(TreeMap, { data, dataFields: { levels: ["owner", "ticket"] } });
    expect(valuesOf(chart)).toMatchObject({ Ann: 1, Bob: 1, "(blank)": 3 });
  });

  test("where a journey ends early", async () => {
    const config = byLevels(
      "a b c",
      ["Home", null, null, 10],
      ["Home", "Cart", null, 10],
      ["Home", "Cart", "Buy", 10],
    );
    expect(valuesOf((await draw(SankeyDiagram, config)).chart)).toEqual({
      Home: 30,
      Cart: 20,
      Buy: 10,
    });
  });

  test.skipIf(!hasCorpus)("on the Titanic", async () => {
    const data = corpusCSV("titanic.csv").map((row) => ({ ...row, n: 1 }));
    const drawn = async (type, levels, value) =>
      (await draw(type, { data, dataFields: { levels, value } })).chart;
    expect((await drawn(TreeMap, ["class", "sex"], "survived")).total).toBe(342);
    expect((await drawn(TreeMap, ["class", "sex"], "n")).total).toBe(891);
    for (const type of [SankeyDiagram, ChordDiagram]) {
      const chart = await drawn(type, ["class", "sex", "alive"]);
      const male = chart.find("male");
      expect([chart.total, male.value, male.rows.length]).toEqual([891, 577, 577]);
      expect(male.percentOfTotal).toBeCloseTo((100 * 577) / 891);
    }
  });

  test.skipIf(!hasCorpus)("in a budget with receipts", async () => {
    const dataFields = { levels: ["Agency Name", "Bureau Name", "Account Name"], value: "2015" };
    const { chart } = await draw(TreeMap, { data: corpusCSV("us-budget-outlays.csv"), dataFields });
    expect(chart.total).toBe(3_688_292_000);
  });
});

test.each([100, 600])(
  "rows named after groups of %i are left out, wherever they stand",
  async (size) => {
    const parts = Array.from({ length: 8 * size }, (_, i) => [
      `G${i % 8}`,
      `n${i}`,
      1 + ((i * 37) % 101),
    ]);
    const sumOf = (rows) => rows.reduce((sum, [, , value]) => sum + value, 0);
    const sums = [...Array(8).keys()].map((g) => [
      `G${g}`,
      `G${g}`,
      sumOf(parts.filter(([name]) => name === `G${g}`)),
    ]);
    for (const rows of [[...parts, ...sums], parts.toSpliced(size, 0, ...sums).reverse()]) {
      expect((await draw(TreeMap, byLevels("group name", ...rows))).chart.total).toBe(sumOf(parts));
      expect(takeConsole()).toEqual([expect.stringContaining("8 rows are sums of others")]);
    }
    const data = [...sums, ...parts].map(([group, name, value]) => ({
      path: `${group}/${name}`,
      value,
    }));
    expect((await draw(TreeMap, { data })).chart.total).toBe(sumOf(parts));
    expect(takeConsole()).toHaveLength(1);
  },
);

describe("a filter leaves no total behind", () => {
  const lines = { x: 30, y: 20, z: 9, Total: 59 };
  const each = (rowOf) => list(lines).map(rowOf);
  test.each([
    ["a list", list(lines)],
    ["nested rows", [{ name: "A", children: list(lines) }]],
    ["a parent column", [{ name: "A" }, ...each((row) => ({ ...row, parent: "A" }))]],
    ["paths", each(({ name, value }) => ({ path: `A/${name}`, value }))],
    ["an outline", [{ name: "A" }, ...each((row) => ({ ...row, name: `  ${row.name}` }))]],
  ])("in %s, unless it asks for nothing else", async (_, data) => {
    const { chart, ready } = await draw(TreeMap, { data, filter: ({ value }) => value !== 20 });
    expect([chart.total, takeConsole()]).toEqual([39, [expect.stringContaining('"Total", 59')]]);
    chart.filter = ({ value }) => value === 59;
    await ready();
    expect(chart.total).toBe(59);
  });
});

describe("in a tree, as in a table", () => {
  const branch = (name, lines, value?) => ({ name, value, children: lines });

  test("a branch that is the sum of its namesakes is left out", async () => {
    const groups = { A: { x: 1, y: 2 }, B: { x: 3, y: 4 }, Total: { x: 4, y: 6 } };
    const nested = Object.entries(groups).map(([name, lines]) => branch(name, list(lines)));
    const paths = nested.flatMap(({ name, children }) =>
      children.map((child) => ({ path: `${name}/${child.name}`, value: child.value })),
    );
    for (const data of [nested, paths])
      expect([(await draw(TreeMap, { data })).chart.total, takeConsole().length]).toEqual([10, 1]);
  });

  test.each([undefined, 12])("the subtotals of sections go, under a value of %s", async (value) => {
    const lines = [...list({ a: 1, b: 2, Subtotal: 3 }), ...list({ c: 4, d: 5, Subtotal: 9 })];
    const data = ["P", "Q"].map((name) => branch(name, lines, value));
    expect([(await draw(TreeMap, { data })).chart.total, takeConsole().length]).toEqual([24, 1]);
  });

  test("a total that does not add up is in doubt, though a function called sum is not", async () => {
    const data = ["Total", "sum"].map((name) => branch("P", list({ a: 1, b: 2, [name]: 9 })));
    await draw(TreeMap, { data });
    expect(takeConsole()).toEqual([expect.stringContaining('1 row may be a total ("Total", 9)')]);
  });
});

test("paths that repeat are each counted, and the folders of a listing are not", async () => {
  const totalOf = async (...paths) =>
    (await draw(TreeMap, { data: paths.map((path) => ({ path })) })).chart.total;
  expect(await totalOf("Home", "Home", "Home/Cart", "Home/Cart/Buy")).toBe(4);
  expect(await totalOf("src", "src/a", "src/b")).toBe(2);
});

test("the stages of a chord diagram fold apart, so that a row still counts once", async () => {
  const config = byLevels(
    "a b c",
    ["A", "x", "P", 200],
    ["B", "y", "P", 2],
    ["C", "z", "P", 3],
    ["A", "y", "Q", 1],
  );
  const { chart } = await draw(ChordDiagram, { ...config, groupSmall: { keep: 3 } });
  expect([chart.total, valuesOf(chart)]).toEqual([
    206,
    { A: 201, x: 200, P: 205, Q: 1, "Other (a)": 5, "Other (b)": 6 },
  ]);
  expect(chart.find("x").percentOfTotal).toBeCloseTo((100 * 200) / 206);
});

describe("a stated total of children with both signs", () => {
  const stated = (value, children) => ({ name: `P${value}`, value, children: list(children) });

  test.each([60, 200])("keeps its surplus over their net, at %i", async (value) => {
    const { chart } = await draw(TreeMap, { data: [stated(value, { a: 100, b: -50 })] });
    expect([chart.total, chart.find("a").percent]).toEqual([value, (100 / (100 + value)) * 100]);
  });

  test.each([TreeMap, ForceDirectedTree])("gives way where negatives are omitted", async (type) => {
    const data = [stated(50, { a: 100, b: -50 }), stated(-20, { c: 30, d: -50 })];
    const { chart } = await draw(type, { data, negativeValues: "omit" });
    const warning = expect.stringMatching(/2 rows have a neg/);
    expect([chart.total, takeConsole()]).toEqual([130, [warning]]);
  });

  test.each([-150, -200])("keeps its sign through a toggle, at %i", async (value) => {
    const { chart } = await draw(TreeMap, { data: [stated(value, { a: 100, b: 50 })] });
    chart.find("b").hide();
    expect(chart.find(`P${value}`).valueShown).toBe(value + 50);
  });
});

describe("negative values", () => {
  const shop = byLevels(
    "kind item",
    ["Sales", "Hats", 60],
    ["Sales", "Refunds", -20],
    ["Fees", "Cards", 20],
  );
  const isHatched = ({ withClass }) => withClass("ramify-negative").length > 0;
  const hasKey = ({ texts }) => texts().includes("Negative values");

  test.each(CHART_TYPES)("cancel within a node of a %s", async (type) => {
    const config = byLevels(
      "item",
      ["Shoes", 100],
      ["Shoes", -100],
      ["Hats", 20],
      ["Caps", 0.3],
      ["Caps", -0.1],
      ["Caps", -0.2],
    );
    const drawn = await draw(Ramify[type], config);
    expect([drawn.chart.total, isHatched(drawn), hasKey(drawn)]).toEqual([20, false, false]);
  });

  test.each(CHART_TYPES.filter((type) => type !== "Tree"))(
    "are hatched on a %s, with a sign and a key, or else omitted",
    async (type) => {
      const drawn = await draw(Ramify[type], shop, WIDE);
      const { chart } = drawn;
      expect([chart.total, valuesOf(chart).Sales, isHatched(drawn), hasKey(drawn)]).toEqual([
        60,
        40,
        true,
        true,
      ]);
      expect(drawn.texts().join()).toContain("-20");
      for (const part of ["<pattern", "Negative values"]) expect(chart.toSVG()).toContain(part);

      chart.negativeValues = "omit";
      await drawn.ready();
      expect([chart.total, isHatched(drawn), hasKey(drawn)]).toEqual([80, false, false]);
      expect(takeConsole()).toEqual([expect.stringContaining("row 2")]);
    },
  );

  const speck = byLevels("dept item", ["A", "x", 1e6], ["B", "y", 1], ["B", "z", -0.5]);

  test.each(["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap", "FlameGraph"])(
    "that are too small to see on a %s need no key, until a drill shows them",
    async (type) => {
      const drawn = await draw(Ramify[type], speck, WIDE);
      expect([drawn.chart.total, hasKey(drawn)]).toEqual([1_000_000.5, false]);
      drawn.chart.drillTo(["B"]);
      await drawn.ready();
      expect([isHatched(drawn), hasKey(drawn)]).toEqual([true, true]);
    },
  );

  test.each([
    ["TreeMap", { minTileSize: 12 }],
    ["SankeyDiagram", {}],
    ["ForceDirectedTree", {}],
  ])("keep their key where a %s draws them larger", async (type, more) => {
    const drawn = await draw(Ramify[type], { ...speck, ...more }, WIDE);
    expect([isHatched(drawn), hasKey(drawn)]).toEqual([true, true]);
  });

  test("need no key where they cancel, until a category is toggled off", async () => {
    const data = table("item kind value", ["Hats", "Sale", 10], ["Hats", "Refund", -3]);
    const drawn = await draw(TreeMap, { data, dataFields: { levels: ["item"] }, colorBy: "kind" });
    expect(hasKey(drawn)).toBe(false);
    drawn.chart.pipeline.itemView.categories.items[0].hide();
    await drawn.ready();
    expect([isHatched(drawn), hasKey(drawn)]).toEqual([true, true]);
  });

  test("do not make a stage's node read its other side after a toggle", async () => {
    const rows = [
      ["A", "x", "P", 20],
      ["A", "x", "Q", -15],
      ["A", "x", null, 5],
      ["B", "x", "P", 1],
    ];
    const { chart } = await draw(SankeyDiagram, byLevels("a b c", ...rows));
    chart.find("B").hide();
    expect(chart.find("x").valueShown).toBe(10);
  });

  test.each([false, true])("have their key where a line starts, with rtl %s", async (rtl) => {
    const { x, width } = (await draw(TreeMap, shop, { ...WIDE, rtl })).chart.negativeKey.bounds;
    expect(rtl ? WIDE.width - x - width : x).toBeCloseTo(22, 0);
  });

  test.each([TreeMap, ForceDirectedTree])("void a stated total when omitted", async (type) => {
    const data = ["A", "B"].map((name) => ({
      name,
      value: 70,
      children: list({ x: 100, y: -30 }),
    }));
    const { chart } = await draw(type, { data, negativeValues: "omit" });
    expect([chart.total, takeConsole().length]).toEqual([200, 1]);
  });

  test("take their share of the area", async () => {
    const drawn = await draw(TreeMap, shop);
    const [refunds, sales] = [drawn.chart.find(["Sales", "Refunds"]), drawn.chart.find("Sales")];
    expect([refunds.percent, sales.percentOfTotal]).toEqual([25, 80]);
    expect(drawn.withClass("ramify-negative")[0].children.map(({ attrs }) => attrs.d)).toEqual([
      refunds.sprite.outlinePath,
    ]);
    refunds.hide();
    await drawn.ready();
    expect(isHatched(drawn)).toBe(false);
  });

  test("show as a hatched part of a parent that hides them", async () => {
    const { chart, withClass } = await draw(TreeMap, { ...shop, maxLevels: 1 });
    const areaOf = ({ width, height }) => width * height;
    const hatched = pathBounds(withClass("ramify-negative")[0].children[0].attrs.d);
    expect(areaOf(hatched) / areaOf(chart.find("Sales").sprite.bounds)).toBeCloseTo(0.25);
  });

  test.each([SankeyDiagram, ChordDiagram])("cancel between two nodes of a flow", async (type) => {
    const data = links(["Shop", "Bank", 100], ["Shop", "Till", 5], ["Shop", "Bank", -30]);
    const drawn = await draw(type, { data });
    expect(drawn.chart.dataItems.map(({ value, rows }) => [value, rows.length])).toEqual([
      [70, 2],
      [5, 1],
    ]);
    expect(isHatched(drawn)).toBe(false);
  });

  test("break the line of a network", async () => {
    const data = links(["a", "b", 9], ["b", "c", -2], ["c", "d", 8]);
    const { withClass } = await draw(ForceDirectedTree, { data });
    expect(withClass("ramify-negative").map(({ attrs }) => attrs["stroke-dasharray"])).toEqual([
      expect.any(String),
    ]);
  });

  test("can be traced through stages whose rows cancel", async () => {
    const config = byLevels("a b c", ["A", "x", "P", 10], ["A", "x", "Q", -10], ["B", "x", "P", 4]);
    const { chart, hover, tooltip } = await draw(SankeyDiagram, config);
    await hover("x");
    expect([chart.find("x").value, tooltip()]).toEqual([4, "x: 4"]);
  });
});

describe("parents' own values", () => {
  const staff = table(
    "name parent value team",
    ["Ada", "", 9000, "a"],
    ["Ben", "Ada", 5000, "a"],
    ["Cy", "Ada", 4800, "b"],
    ["Di", "Ben", 3000, "a"],
    ["Ed", "Ben", 3100, "b"],
  );

  test.each(CHART_TYPES.filter((type) => !type.endsWith("Diagram")))(
    "are added on a %s where most are below their children's sum",
    async (type) => expect((await draw(Ramify[type], { data: staff })).chart.total).toBe(24_900),
  );

  test("are judged by all the rows, whatever a filter leaves", async () => {
    expect((await draw(TreeMap, { data: staff, filter: { team: "a" } })).chart.total).toBe(17_000);
  });

  test("are totals on request", async () => {
    const { chart } = await draw(TreeMap, { data: staff, parentValues: "total" });
    expect([chart.total, takeConsole().length]).toEqual([10_900, 1]);
  });

  test("are added where each person counts 1", async () => {
    expect(
      (await draw(TreeMap, { data: staff.map((row) => ({ ...row, value: 1 })) })).chart.total,
    ).toBe(5);
  });

  test.each([
    ["one parent is short", { A: [9, 6, 6], B: [8, 4, 4], C: [8, 4, 4] }, 28],
    ["they are rounded", { A: [100, 50, 51], B: [200, 100, 101] }, 302],
  ])("stay totals where %s", async (_, groups, total) => {
    const data = Object.entries(groups).map(([name, [value, x, y]]) => ({
      name,
      value,
      children: list({ x, y }),
    }));
    const { chart } = await draw(TreeMap, { data, events: { warning() {} } });
    expect(chart.total).toBe(total);
  });

  test("stay totals above a subtotal", async () => {
    const data = ["A", "B"].map((name) => ({
      name,
      value: 50,
      children: list({ x: 30, y: 20, Subtotal: 50 }),
    }));
    expect([(await draw(TreeMap, { data })).chart.total, takeConsole().length]).toEqual([100, 1]);
  });
});

describe("a warning names", () => {
  test.each([
    [SankeyDiagram, table("from to weight", ["a", "b", 90], ["a", "c", 10]), "weight"],
    [ForceDirectedTree, table("source target weight", ["a", "b", 90], ["a", "c", 10]), "weight"],
    [TreeMap, table("name size", ["a", 90], ["b", 10]), "size"],
    [Sunburst, [{ name: "p", id: 1, children: table("name revenue", ["a", "90"]) }], "revenue"],
  ])("the column of numbers that was not read", async (type, data, key) => {
    await draw(type, { data });
    expect(takeConsole()).toEqual([expect.stringContaining(`"${key}" holds numbers`)]);
  });

  test.each([TreeMap, SankeyDiagram])("a level whose cells are objects", async (type) => {
    await draw(type, byLevels("city shop", [{ name: "Oslo" }, "a", 1], [{ name: "Rome" }, "b", 2]));
    expect(takeConsole()).toEqual([expect.stringMatching(/2 cells have an object.*"city"/)]);
  });
});

test("spaces around a name make no second node", async () => {
  const flow = await draw(SankeyDiagram, { data: links(["Oslo", "a", 1], ["Oslo ", "b", 2]) });
  const tree = await draw(TreeMap, { data: table("path value", ["Oslo/a", 1], ["Oslo /b", 2]) });
  expect([flow.chart.find("Oslo").value, tree.chart.find("Oslo").value]).toEqual([3, 3]);
  const data = { nodes: ["Oslo ", "a"], links: links(["Oslo", "a", 3]) };
  expect((await draw(SankeyDiagram, { data })).chart.total).toBe(3);
  // A view that was saved with the spaces still finds its nodes.
  flow.chart.viewState = { hidden: ["Oslo "] };
  tree.chart.viewState = { hidden: ["Oslo /b"] };
  expect([flow.chart.find("Oslo").hidden, tree.chart.find("Oslo/b").hidden]).toEqual([true, true]);
});

test("a saved view finds a year that was named with a decimal", async () => {
  const { chart } = await draw(TreeMap, byLevels("year item", [2023, "a", 1], [2024, "b", 2]));
  chart.viewState = { current: "2024.0" };
  expect(chart.currentItem.name).toBe("2024");
});

test.each([SankeyDiagram, ChordDiagram])(
  "a listed node that carries nothing is thin, and named",
  async (type) => {
    const nodes = ["a", "b", "idle", "dry"].map((name) => ({ name }));
    const data = { nodes, links: links(["a", "b", 5], ["a", "dry", 0]) };
    const { chart, texts, withClass, ready } = await draw(type, { data }, WIDE);
    expect([withClass("ramify-node").length, texts().toSorted()]).toEqual([
      4,
      ["a", "b", "dry", "idle"],
    ]);
    chart.data = { nodes, links: [] };
    await ready();
    expect(withClass("ramify-node")).toHaveLength(4);
    expect(chart.toSVG()).not.toContain("NaN");
  },
);

describe("after a toggle", () => {
  const SHARES = "{value} {percent} {percentOfTotal}";
  const shop = byLevels("kind item", ["A", "p", 80], ["A", "q", 10], ["B", "r", 10]);

  test.each(CHART_TYPES)(
    "the numbers of a %s follow, and its items keep the data's",
    async (type) => {
      const drawn = await draw(Ramify[type], shop, WIDE);
      const named = (name) => nodesOf(drawn.chart).find((node) => node.name === name);
      named("p").hide();
      named("A").sprite.tooltipText = SHARES;
      await drawn.ready();
      await drawn.hover(named("A"));
      const percent = type === "ChordDiagram" ? 25 : 50;
      expect([drawn.tooltip(), named("A").value]).toEqual([`10 ${percent} 50`, 90]);
      expect(summaryOf(drawn)).not.toMatch(/90|100/);
    },
  );

  test.each([Sunburst, TreeMap, SankeyDiagram, ChordDiagram])("labels follow", async (type) => {
    const { chart, texts, ready } = await draw(type, { ...shop, themes: [themes.editorial] }, WIDE);
    expect(texts().join()).toContain("90");
    nodesOf(chart)
      .find(({ name }) => name === "p")
      .hide();
    await ready();
    expect(texts().join()).not.toMatch(/90|100/);
  });

  test("a parent's numbers and the selected part follow", async () => {
    const labels = { text: "{name} {parent.value} {parent.percent} {selectedValue}" };
    const config = { ...shop, seriesTemplates: { 0: { labels }, 1: { labels } }, selection: ["A"] };
    const { chart, texts, ready } = await draw(TreeMap, config, WIDE);
    chart.find(["A", "p"]).hide();
    await ready();
    expect(texts()).toEqual(
      expect.arrayContaining(["q 10 50 10", expect.stringMatching(/^A +10/)]),
    );
  });

  test("the part that a linked chart lights is a share of what is left", async () => {
    const [leader, { chart, ready }] = [await draw(Sunburst, shop), await draw(TreeMap, shop)];
    Ramify.linkCharts([leader.chart, chart]);
    leader.chart.selection = ["A/q"];
    await ready();
    const litPart = () => chart.pipeline.itemView.emphasis.shareOf(chart.find("A"));
    expect(litPart()).toBeCloseTo(1 / 9);
    chart.find(["A", "p"]).hide();
    await ready();
    expect(litPart()).toBe(1);
  });

  test("a network's node loses the links that are gone, and shrinks", async () => {
    const data = links(["a", "b", 70], ["a", "c", 30], ["c", "d", 5]);
    for (const given of [data, { nodes: [..."abcd"], links: data }]) {
      const { chart, hover, tooltip, ready } = await draw(ForceDirectedTree, { data: given }, WIDE);
      const a = chart.find("a");
      const before = a.sprite.currentPlace.fullRadius;
      chart.find("b").hide();
      await ready();
      await hover(a);
      expect([tooltip(), a.value]).toEqual(["a: 30", 100]);
      expect(a.sprite.currentPlace.fullRadius).toBeLessThan(before * 0.7);
    }
  });

  test("a network loses the lines of a category, and its nodes their share", async () => {
    const data = table(
      "from to kind value",
      ["a", "hub", "rail", 16],
      ["b", "hub", "rail", 45],
      ["c", "hub", "road", 9],
      ["a", "c", "road", 2],
    );
    const drawn = await draw(ForceDirectedTree, { data, colorBy: "kind" }, WIDE);
    drawn.chart.pipeline.itemView.categories.items[0].hide();
    await drawn.ready();
    expect(drawn.chart.find("hub").valueShown).toBe(9);
    expect(summaryOf(drawn)).toContain("Nodes: 3. Links: 2.");
  });

  test("a legend of categories follows", async () => {
    const legend = new Legend().setAll({ valueLabels: { text: "{value} {percent}%" } });
    const { chart, texts, ready } = await draw(TreeMap, { ...shop, colorBy: "kind", legend }, WIDE);
    expect(texts()).toEqual(expect.arrayContaining(["90 90%", "10 10%"]));
    chart.find(["A", "p"]).hide();
    await ready();
    expect(texts().filter((text) => text === "10 50%")).toHaveLength(2);
  });
});

test.each([[[]], [[themes.editorial]]])(
  "a Sankey node whose sides differ gives both",
  async (themes) => {
    const data = links(["Pay", "Home", 1800], ["Home", "Rent", 2100], ["Rent", "Owner", 2100]);
    const drawn = await draw(SankeyDiagram, { data, themes });
    await drawn.hover("Home");
    expect(drawn.tooltip()).toMatch(/\nIn 1,800, out 2,100$/);
    expect(summaryOf(drawn)).toContain("In 1,800, out 2,100");
    await drawn.hover("Rent");
    expect(drawn.tooltip()).not.toContain("out");
  },
);

test("a share and a count are no amounts of money", async () => {
  const drawn = await draw(TreeMap, {
    data: list({ a: 30, b: 10 }),
    numberFormatter: { numberFormat: "$#" },
    seriesTemplates: { 0: { labels: { text: "{value} {percent}%" } } },
  });
  expect(drawn.texts()).toEqual(["$30 75%", "$10 25%"]);
  expect(summaryOf(drawn)).toBe("Hierarchy chart. Items: 2. Total: $40. Largest: a: $30, 75%.");
});
