import fc from "fast-check";
import { takeConsole } from "ramify-testing";
import { nodesOf } from "ramify-testing/every-chart";
import { draw, stage } from "ramify-testing/stage";
import { describe, expect, test } from "vitest";
import { ForceDirectedTree, Legend, linkCharts, SankeyDiagram, Sunburst, TreeMap } from "./index";

const trips = [
  { deck: "A", who: "men", fare: 10, ship: "Ada", day: "2024-03-02" },
  { deck: "B", who: "men", fare: "1,000.50", ship: "Ada", day: "2024-01-09" },
  { deck: "A", who: "men", fare: 30, ship: "Ada", day: "2024-02-01" },
  { deck: "A", who: "women", fare: "", ship: "Ada", day: "2024-05-05" },
];
const table = { dataFields: { levels: ["deck", "who"] }, data: trips };
const tooltipOf = async (config, id, tooltipText) => {
  const { hover, tooltip } = await draw(TreeMap, {
    ...table,
    seriesTemplates: { template: { tooltipText } },
    ...config,
  });
  await hover(id);
  return tooltip();
};

test("rows, aggregates and selectedValue are those of a plain group-by", () => {
  const letter = fc.constantFrom("p", "q", "r");
  const row = fc.record({
    a: letter,
    b: letter,
    c: letter,
    value: fc.integer({ min: -20, max: 50 }).filter(Boolean),
    cost: fc.integer({ min: -9, max: 9 }),
  });
  const levels = ["a", "b", "c"];
  const sum = (rows, key) => rows.reduce((total, each) => total + each[key], 0);
  const rules = {
    sum: (rows) => sum(rows, "cost"),
    mean: (rows) => sum(rows, "cost") / rows.length,
    min: (rows) => Math.min(...rows.map(({ cost }) => cost)),
    max: (rows) => Math.max(...rows.map(({ cost }) => cost)),
    count: (rows) => rows.length,
    distinct: (rows) => new Set(rows.map(({ cost }) => cost)).size,
  };
  /** The cells that a row needs to be behind an item. */
  const cellsOf = (item) => {
    if (item.path) return item.path.map((name, i) => [levels[i], name]);
    return (item.from ? [item.from, item.to] : [item]).map(({ id }) => id.split("/"));
  };

  const property = fc.property(
    fc.array(row, { minLength: 1, maxLength: 30 }),
    fc.constantFrom(...Object.keys(rules)),
    fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
    fc.boolean(),
    (data, rule, picks, inFlow) => {
      const config = {
        data,
        dataFields: { levels },
        aggregates: { cost: rule },
        negativeValues: "absolute",
        subtotals: "keep",
      };
      const charts = [stage(TreeMap, config).chart, stage(SankeyDiagram, config).chart];
      const items = [nodesOf(charts[0]), [...charts[1].nodeItems, ...charts[1].dataItems]];
      const behind = (item) =>
        data.filter((each) => cellsOf(item).every(([key, name]) => each[key] === name));
      linkCharts(charts);
      const picked = picks.map((n) => items[+inFlow][n % items[+inFlow].length]);
      charts[+inFlow].selection = picked.map(({ id }) => id);
      const selected = new Set(picked.flatMap(behind));

      for (const item of items.flat()) {
        const rows = behind(item);
        expect(item.rows.map((each) => data.indexOf(each))).toEqual(
          rows.map((each) => data.indexOf(each)),
        );
        expect(item.placeholder("cost")).toBeCloseTo(rules[rule](rows));
        expect(item.selectedValue).toBeCloseTo(
          sum(
            rows.filter((each) => selected.has(each)),
            "value",
          ),
        );
      }
      for (const chart of charts) chart.dispose();
    },
  );
  fc.assert(property, { seed: 18, numRuns: 80 });
});

describe("a parent's own row", () => {
  const data = [
    {
      name: "P",
      value: 9,
      cost: 100,
      children: [
        { name: "a", value: 2, cost: 1 },
        { name: "b", value: 3, cost: 2 },
      ],
    },
  ];

  test.each([
    ["total", ["a", "b"], 3, 9],
    ["remainder", ["P", "a", "b"], 103, 14],
  ])("under %j is among its rows only where it adds up", (parentValues, names, cost, value) => {
    const { chart } = stage(TreeMap, {
      data,
      parentValues,
      aggregates: { cost: "sum" },
      selection: ["P"],
    });
    const parent = chart.find("P");
    expect([
      parent.rows.map(({ name }) => name),
      parent.placeholder("cost"),
      parent.selectedValue,
    ]).toEqual([names, cost, value]);
    chart.selection = ["P/b"];
    expect(parent.selectedValue).toBe(3);
  });

  test("gives its fields where there is no aggregate", async () => {
    expect(
      await tooltipOf({ data: [...data, { name: "Q", value: 1 }], dataFields: {} }, "P", "{cost}"),
    ).toBe("100");
  });
});

describe("a placeholder", () => {
  test("of a field on which the rows agree has that value", async () => {
    expect(await tooltipOf({}, "A", "{ship}")).toBe("Ada");
  });

  test("of a field on which they differ is empty, and warns once", async () => {
    const { chart, hover, tooltip } = await draw(TreeMap, table);
    chart.seriesTemplates.template.tooltipText = "{name}:{fare}";
    for (const id of ["A/men", "A"]) await hover(id);
    expect(tooltip()).toBe("A:");
    expect(takeConsole()).toEqual([expect.stringContaining('aggregates: { "fare": "sum" }')]);
    await hover("B/men");
    expect(tooltip()).toBe("men:1,000.50");
  });

  test.each([SankeyDiagram, ForceDirectedTree])("is never the first row's on a flow", (type) => {
    const data = [1, 2].map((cost) => ({ from: "A", to: `B${cost}`, value: 1, cost, land: "UK" }));
    const { chart } = stage(type, { data });
    chart.events.on("warning", () => {});
    expect(["cost", "land"].map((key) => chart.find("A").placeholder(key))).toEqual(["", "UK"]);
    expect(chart.find("A").rows).toEqual(data);
  });

  test.each([
    [{ fare: "sum" }, "A", "{fare}", "40"],
    [{ fare: "sum" }, "B", "{fare}", "1,000.5"],
    [{ fare: "mean" }, "A", "{fare}", "20"],
    [{ fare: "sum" }, "A/women", "{name} ({fare})", "women ()"],
    [{ fare: "count", people: "count" }, "A", "{fare} of {people}", "2 of 3"],
    [{ day: "min" }, "A", "{day}", "2024-02-01"],
    [
      { all: (rows, item) => `${item.name}: ${rows.map(({ who }) => who)}` },
      "A",
      "{all}",
      "A: men,men,women",
    ],
  ])("reads the aggregates %o", async (aggregates, id, text, shown) => {
    expect(await tooltipOf({ aggregates }, id, text)).toBe(shown);
  });
});

test.each([
  [{ fare: "avg" }, /aggregates.fare is "avg" and was ignored/],
  [{ fares: "sum" }, /"fares", but no row has that field. Did you mean "fare"/],
])("the aggregates %j are refused by name", async (aggregates, message) => {
  await draw(TreeMap, { ...table, aggregates });
  expect(takeConsole().join()).toMatch(message);
});

test("an aggregate feeds a heat rule", async () => {
  const heatRules = [{ dataField: "people", min: "#000000", max: "#ffffff" }];
  const { attrs } = await draw(TreeMap, { ...table, aggregates: { people: "count" }, heatRules });
  expect(["A", "B/men"].map((id) => attrs(id).fill)).toEqual(["#ffffff", "#000000"]);
});

describe("percents", () => {
  test("of a flow fill the labels of nodes and links", async () => {
    const { texts } = await draw(SankeyDiagram, {
      nodes: { nameLabel: { label: { text: "{name} {percent}%" } } },
      links: { children: [{ type: "LabelBullet", label: { text: "{percent}% of {from.value}" } }] },
      data: [
        { from: "A", to: "X", value: 75 },
        { from: "A", to: "Y", value: 25 },
      ],
    });
    expect(texts().sort()).toEqual(["25% of 100", "75% of 100", "A 100%", "X 75%", "Y 25%"]);
  });

  test("of a flow go by the column, the source and all that enters", () => {
    const data = [
      ["A", "M", 60],
      ["B", "M", 20],
      ["B", "E", 20],
      ["M", "Z", 80],
    ].map(([from, to, value]) => ({ from, to, value }));
    const { chart } = stage(SankeyDiagram, { data });
    const shares = (id) =>
      ["percent", "percentOfTotal", "percentShown"].map((key) => +chart.find(id)[key].toFixed(1));
    expect(["M", "Z", "B→M"].map(shares)).toEqual([
      [80, 80, 80],
      [100, 80, 100],
      [50, 20, 50],
    ]);
    chart.nodeAlign = "justify";
    chart.find("A").hide();
    expect(["M", "Z", "B"].map(shares)).toEqual([
      [100, 80, 100],
      [80, 80, 80],
      [40, 40, 100],
    ]);
  });

  test("give way to a column of the same name", () => {
    const { chart } = stage(SankeyDiagram, {
      data: [{ from: "A", to: "X", value: 1, percent: 7 }],
    });
    expect(chart.find("A→X").placeholder("percent")).toBe(7);
  });

  test.each([Sunburst, TreeMap])("follow a toggle", async (type) => {
    const children = Object.entries({ A: 50, B: 30, C: 20 }).map(([name, value]) => ({
      name,
      value,
    }));
    const { chart, ready, texts } = await draw(
      type,
      {
        data: { name: "All", children },
        legend: new Legend().setAll({ position: "right" }),
        seriesTemplates: { 1: { labels: { text: "{name} {percent} {percentShown}" } } },
      },
      { width: 800, height: 500 },
    );
    chart.find("A").hide();
    await ready();
    expect(texts()).toEqual(expect.arrayContaining(["B 60 60", "C 40 40"]));
    if (type === Sunburst) expect(texts()).toContain("All\n50");
  });
});

test("a weighted mean counts each row by its size, and passes over empty cells", async () => {
  const data = [
    { sector: "Tech", value: 300, change: "+2%" },
    { sector: "Tech", value: 100, change: "-2%" },
    { sector: "Tech", value: 600, change: "" },
    { sector: "Oil", value: 500 },
  ];
  const { texts } = await draw(TreeMap, {
    data,
    dataFields: { levels: ["sector"] },
    aggregates: { change: "weightedMean" },
    seriesTemplates: { 0: { labels: { text: "{name}:{change}" } } },
  });
  expect(texts()).toEqual(["Tech:1", "Oil:"]);
});
