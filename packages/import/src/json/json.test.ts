import { importFlow, importTree, writtenFile } from "ramify-testing/imported";
import { describe, expect, test } from "vitest";
import { importFile } from "../import-file";

const BUDGET = [
  { Department: "Parks", Item: "Mowing", Amount: 30 },
  { Department: "Parks", Item: "Trees", Amount: 20 },
  { Department: "Roads", Item: "Paving", Amount: 70 },
  { Department: "Roads", Item: "Signs", Amount: 10 },
];
const ROWS = [{ name: "a", value: 1 }];

test.each(["columns", "index", "list", "split", "records"])(
  "pandas' %s layout gives the rows",
  async (layout) => {
    expect((await importFile(writtenFile(`pandas-${layout}.json`))).data).toMatchObject(BUDGET);
  },
);

test.each([
  ["pandas-series.json", "Parks 50, Roads 80"],
  ["plotly-express.json", "Parks 50 (Mowing 30, Trees 20), Roads 80 (Paving 70, Signs 10)"],
  ["plotly-remainder.json", "Farm 30 (Hens 6, Goats 4)"],
])("%s is the tree that was written", async (name, tree) => {
  expect(await importTree(writtenFile(name))).toMatchObject({ tree, warnings: [] });
});

test("a Plotly figure may hold its numbers as bytes", async () => {
  expect((await importFlow(writtenFile("plotly-typed.json"))).links).toBe(
    "Well>Tank 10.5, Tank>Garden 8",
  );
});

test.each([
  ...["networkx-adjacency.json", "networkx-cytoscape.json", "networkx-links.json"],
  ...[
    "networkx-attributes.txt",
    "networkx-weighted.txt",
    "networkx.gexf",
    "networkx.graphml",
    "pandas-matrix.csv",
  ],
])("%s is the graph that was written", async (name) => {
  expect(await importFlow(writtenFile(name))).toMatchObject({
    links: "Ash>Birch 5, Birch>Cedar 2.5",
    warnings: [],
  });
});

describe("JSON keyed by name", () => {
  test.each([
    [{ status: "ok", count: 2, data: { Parks: 50, Roads: 70 } }, "Parks 50, Roads 70"],
    [{ Parks: "1.2M", Roads: "850k" }, "Parks 1200000, Roads 850000"],
    [{ Fruit: ["Apple", "Pear"], Veg: ["Leek"] }, "Fruit 2 (Apple 1, Pear 1), Veg 1 (Leek 1)"],
    [
      { Parks: { value: 50, children: { Mowing: { value: 30 }, Trees: { value: 20 } } } },
      "Parks 50 (Mowing 30, Trees 20)",
    ],
  ])("%j is a tree", async (json, tree) => {
    expect((await importTree(json)).tree).toBe(tree);
  });

  test.each([
    { count: 3, result: { rows: ROWS } },
    { data: { sales: ROWS } },
    { hits: { total: 9, hits: ROWS } },
  ])("is not seen in the wrapper %j", async (json) => {
    expect((await importTree(json)).tree).toBe("a 1");
  });

  test.each([{ total: 3, page: 1, per_page: 10 }, { error: 404 }, { status: 404, code: 12 }])(
    "is not seen in the reply %j",
    async (json) => {
      expect(await importFile(JSON.stringify(json))).toMatchObject({ kind: "json", data: json });
    },
  );

  test("is sought under rowsAt", async () => {
    const json = { old: { P: 1, R: 2 }, new: { P: 3 } };
    expect((await importTree(json, { rowsAt: "old" })).tree).toBe("P 1, R 2");
  });

  test("warns where the keys may be measures", async () => {
    const { warnings } = await importTree({
      Parks: { budget: 30, staff: 2 },
      Roads: { budget: 70, staff: 5 },
    });
    expect(warnings).toEqual(["doubtful-keys"]);
  });
});

describe("an ECharts pie", () => {
  const HEADED = [
    ["crop", "2023", "2024"],
    ["Oats", 6, 60],
    ["Rye", 4, 40],
  ];
  test.each([
    [{ data: [6, 4] }, undefined, "1 6, 2 4"],
    [
      {
        data: [
          ["Oats", 6],
          ["Rye", 4],
        ],
      },
      undefined,
      "Oats 6, Rye 4",
    ],
    [{}, { source: HEADED }, "Oats 6, Rye 4"],
    [{}, { source: HEADED.slice(1) }, "Oats 6, Rye 4"],
    [{ encode: { itemName: "crop", value: "2024" } }, { source: HEADED }, "Oats 60, Rye 40"],
    [
      { seriesLayoutBy: "row", encode: { itemName: 0, value: 2 } },
      { source: HEADED },
      "2023 4, 2024 40",
    ],
    [
      {},
      {
        source: [
          { t: 6, crop: "Oats" },
          { t: 4, crop: "Rye" },
        ],
      },
      "Oats 6, Rye 4",
    ],
    [{ datasetIndex: 1 }, [{}, { source: { crop: ["Oats", "Rye"], t: [6, 4] } }], "Oats 6, Rye 4"],
  ])("%j with the dataset %j", async (series, dataset, tree) => {
    const option = { dataset, series: [{ type: "pie", ...series }] };
    expect(await importTree(option)).toMatchObject({ tree, warnings: [] });
  });

  test("is refused if it would have to transform its dataset", async () => {
    const option = { dataset: { transform: { type: "filter" } }, series: { type: "pie" } };
    await expect(importTree(option)).rejects.toThrow("transform");
  });
});

test("a Plotly pie with no values counts its labels", async () => {
  expect((await importTree({ type: "pie", labels: ["a", "b", "a"] })).tree).toBe("a 2, b 1");
});

test.each([
  [
    [
      { id: "Farm", children: ["Hens", "Goats"] },
      { id: "Hens", value: 6 },
      { id: "Goats", value: 4 },
    ],
  ],
  [{ items: { Farm: { childIds: ["Hens", "Goats"] }, Hens: { value: 6 }, Goats: { value: 4 } } }],
])("children may be listed by id: %j", async (json) => {
  expect((await importTree(json)).tree).toBe("Farm 10 (Hens 6, Goats 4)");
});

test.each([
  [
    [
      { year: 2024, val: 8 },
      { year: 2023, val: 7 },
    ],
  ],
  [
    [
      [2023, 7],
      [2024, 8],
    ],
  ],
  [{ 2023: 7, 2024: "8", 2025: null }],
])("a value for each year gives the latest, and says so: %j", async (amounts) => {
  const json = JSON.stringify({ name: "Town", children: [{ name: "Schools", amounts }] });
  expect(await importFile(json)).toMatchObject({
    data: { children: [{ 2023: 7, 2024: 8 }] },
    settings: { dataFields: { value: "2024" } },
    diagnostics: [{ code: "chosen-year" }],
  });
});

test.each([
  '<node id="a" label="Farm"/><node id="b" label="Hens" pid="a"/><node id="c" label="Goats" pid="a"/>',
  '<node id="a" label="Farm"><nodes><node id="b" label="Hens"/><node id="c" label="Goats"/></nodes></node>',
])("a GEXF hierarchy is a tree: %s", async (nodes) => {
  const { tree } = await importTree(`<gexf><graph><nodes>${nodes}</nodes></graph></gexf>`);
  expect(tree).toBe("Farm 2 (Hens 1, Goats 1)");
});
