// The export package knows no chart, so it is tried on each of them here.
import { readFile } from "@ramify/core";
import { renderToSVG as renderKnown } from "@ramify/export";
import fc from "fast-check";
import { CHART_TYPES, draw, takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";

const { renderToSVG, toCSV, toJSON, toPNG, TreeMap } = Ramify;
const TREES = CHART_TYPES.filter((type) => !type.endsWith("Diagram"));
const tree = [
  {
    name: "Grain",
    children: [
      { name: "Oats", value: 60 },
      { name: "Rye", value: 15.5 },
    ],
  },
  { name: "Beans", value: 40 },
];

describe("renderToSVG", () => {
  test("takes a class, and gives what the chart's own toSVG gives", async () => {
    const { chart } = await draw(TreeMap, { data: tree }, { width: 320, height: 200 });
    expect(await renderKnown({ type: TreeMap, data: tree }, { width: 320, height: 200 })).toBe(
      chart.toSVG(),
    );
  });

  test.each(TREES)("knows %s by name, and gives equal bytes for equal input", async (type) => {
    const svg = await renderToSVG({ type, data: tree });
    expect(svg).toMatch(/viewBox="0 0 800 600".*>Oats</);
    expect(await renderToSVG({ type, data: tree })).toBe(svg);
  });

  test.each([
    [{}, ">Beans<"],
    [{ type: "HeatLegend", maxValue: 77 }, ">77<"],
    [{ type: "CustomLegend", elements: [{ text: "Key" }] }, ">Key<"],
  ])("includes the legend %j", async (legend, text) => {
    const svg = await renderToSVG({ type: "TreeMap", data: tree, legend });
    expect(svg.slice(svg.search(/ramify-[\w-]*legend/))).toContain(text);
  });

  test("rejects bad data and a bad size, and logs nothing", async () => {
    const config = { type: "TreeMap", data: tree };
    await expect(renderToSVG({ ...config, dataFields: { value: "size" } })).rejects.toThrow(
      'is "size"',
    );
    for (const width of [0, -1, NaN, Infinity, "9"])
      await expect(renderToSVG(config, { width })).rejects.toThrow("Expected numbers above 0");
  });

  test("passes warnings on", async () => {
    await renderToSVG({
      type: "TreeMap",
      negativeValues: "omit",
      data: [...tree, { name: "Debt", value: -1 }],
    });
    expect(takeConsole()).toEqual([expect.stringContaining("negative")]);
  });
});

describe("toCSV and toJSON", () => {
  const linesOf = (chart) => toCSV(chart).split("\r\n").slice(1, -1);

  test.each(TREES)("list each node of a %s after its parent, hidden or not", async (type) => {
    const { chart } = await draw(Ramify[type], { data: tree });
    chart.find("Beans").hide();
    expect(toCSV(chart).split("\r\n")).toEqual([
      "id,parent,name,value",
      "Grain,,Grain,75.5",
      "Grain/Oats,Grain,Oats,60",
      "Grain/Rye,Grain,Rye,15.5",
      "Beans,,Beans,40",
      "",
    ]);
    expect(JSON.parse(toJSON(chart)).nodes[1]).toEqual({
      id: "Grain/Oats",
      parent: "Grain",
      name: "Oats",
      value: 60,
    });
  });

  test.each(["SankeyDiagram", "ChordDiagram", "ForceDirectedTree"])(
    "list the links of a %s",
    async (type) => {
      const data = [
        { from: "Sun", to: "Grid", value: 3 },
        { from: "Grid", to: "Homes", value: 2 },
      ];
      const { chart } = await draw(Ramify[type], { data });
      expect(toCSV(chart)).toBe("from,to,value\r\nSun,Grid,3\r\nGrid,Homes,2\r\n");
      const { nodes, links } = JSON.parse(toJSON(chart));
      expect([nodes.map(({ name }) => name), links]).toEqual([["Sun", "Grid", "Homes"], data]);
      expect(await renderToSVG({ type, data })).toContain("ramify-link");
    },
  );

  describe.each(["SankeyDiagram", "ChordDiagram", "ForceDirectedTree"])(
    "keep every row of a %s",
    (type) => {
      test("repeats, self-links, open ends, zeros and negative values included", async () => {
        const end = fc.constantFrom("A", "B", "C");
        const value = fc.integer({ min: -2, max: 9 });
        const row = fc.oneof(
          { arbitrary: fc.record({ from: end, to: end, value }), weight: 6 },
          fc.record({ from: end, value }),
          fc.record({ to: end, value }),
        );
        const repeats = [
          { from: "A", to: "B", value: 1 },
          { from: "A", to: "B", value: 3 },
          { from: "B", to: "A", value: 5 },
        ];
        await fc.assert(
          fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 8 }), async (data) => {
            const config = { data: { links: data }, negativeValues: "absolute" };
            const { chart } = await draw(Ramify[type], config);
            expect(JSON.parse(toJSON(chart)).links).toEqual(data);
            expect(linesOf(chart)).toEqual(
              data.map(({ from, to, value }) => [from, to, value].join()),
            );
          }),
          { seed: 1, numRuns: 25, examples: [[repeats], [[{ from: "A", to: "A", value: 2 }]]] },
        );
      });

      test("with a line of CSV for a node that has no link", async () => {
        const nodes = [{ id: "a" }, { id: "lone" }, { id: "b" }];
        const links = [{ source: "a", target: "b", value: 2 }];
        const { chart } = await draw(Ramify[type], { data: { nodes, links } });
        expect(linesOf(chart)).toEqual(["a,b,2", "lone,,"]);
      });
    },
  );

  test("add up the rows of stage columns in their links", async () => {
    const data = [
      { one: "a", two: "b", value: 2 },
      { one: "a", two: "b", value: 3 },
      { one: "c", value: 4 },
    ];
    const { chart } = await draw(Ramify.SankeyDiagram, {
      data,
      dataFields: { levels: ["one", "two"] },
    });
    expect(linesOf(chart)).toEqual(["one/a,two/b,5", "one/c,,4"]);
  });

  describe.each(TREES)("keep every row of a %s", (type) => {
    test.each([
      [
        "nested rows",
        {},
        [
          {
            name: "p",
            children: [{ name: "a", value: 5 }, { name: "b", value: 0 }, { name: "c" }],
          },
        ],
      ],
      [
        "parents",
        {},
        [
          { name: "p" },
          { name: "a", parent: "p", value: 5 },
          { name: "b", parent: "p", value: 0 },
          { name: "c", parent: "p" },
        ],
      ],
      ["paths", { path: "at" }, [{ at: "p/a", value: 5 }, { at: "p/b", value: 0 }, { at: "p/c" }]],
      [
        "levels",
        { levels: ["x", "y"] },
        [
          { x: "p", y: "a", value: 2 },
          { x: "p", y: "a", value: 3 },
          { x: "p", y: "b", value: 0 },
          { x: "p", y: "c" },
        ],
      ],
    ])("from %s, those that take no room included", async (_, dataFields, data) => {
      const { chart } = await draw(Ramify[type], { data, dataFields });
      expect(JSON.parse(toJSON(chart)).nodes.map(({ name, value }) => [name, value])).toEqual([
        ["p", 5],
        ["a", 5],
        ["b", 0],
        ["c", undefined],
      ]);
    });
  });

  test("keep namesakes, and the rows that are grouped as Other", async () => {
    const data = [9, 2, 1].map((value) => ({ name: "a", value }));
    const { chart } = await draw(TreeMap, { data, groupSmall: { keep: 1 } });
    expect(JSON.parse(toJSON(chart)).nodes.map(({ name, value }) => `${name} ${value}`)).toEqual([
      "a 9",
      "Other 3",
      "a 2",
      "a 1",
    ]);
  });

  test("list each linkWith entry after the branches, and every series", async () => {
    const linked = [
      { id: "a", linkWith: ["b", "a"], children: [{ id: "c" }] },
      { id: "b", linkWith: "a" },
    ];
    const series = [{ data: linked }, { data: [{ name: "lone" }] }];
    const { chart } = await draw(Ramify.ForceDirectedTree, { series });
    expect(toCSV(chart)).toBe("from,to,value\r\na,c,\r\na,b,\r\na,a,\r\nb,a,\r\nlone,,\r\n");
  });

  test.each([
    ["=SUM(A1)", "'=SUM(A1)"],
    ["+1", "'+1"],
    ["-2+3", "'-2+3"],
    ["@cmd", "'@cmd"],
    ["＝1", "'＝1"],
    [" =1", "' =1"],
    ["a;=1", '"a;=1"'],
  ])("keep %j text, and a negative value a number", async (name, cell) => {
    const { chart } = await draw(TreeMap, {
      data: [{ name, value: -2 }],
      negativeValues: "absolute",
    });
    expect(toCSV(chart).split("\r\n")[1]).toBe(`${cell},,${cell},-2`);
  });

  test("give a table that reads back as the same tree", async () => {
    const name = fc
      .string({ unit: fc.constantFrom(...'ab,";/\né#'), maxLength: 5 })
      .map((text) => `a${text}z`);
    const leaf = fc.record({ name, value: fc.integer({ min: 1, max: 99 }) });
    const data = fc.array(
      fc.record({ name, children: fc.array(leaf, { minLength: 1, maxLength: 4 }) }),
      {
        minLength: 1,
        maxLength: 4,
      },
    );
    await fc.assert(
      fc.asyncProperty(data, async (data) => {
        const { chart } = await draw(TreeMap, { data });
        const copy = await draw(TreeMap, { data: readFile(toCSV(chart)).data });
        expect(toJSON(copy.chart)).toBe(toJSON(chart));
      }),
      { seed: 1, numRuns: 12 },
    );
  });
});

test("toPNG says that it needs a page, and download names the formats", async () => {
  const { chart } = await draw(TreeMap, { data: tree });
  await expect(toPNG(chart)).rejects.toThrow("in no page");
  await expect(Ramify.download(chart, "eps")).rejects.toThrow("Expected png, svg, pdf, csv, json");
});

test("no export shows a control, and a drilled one names its branch", async () => {
  const data = [
    { name: "Grain", children: [{ name: "Oats", value: 2 }] },
    { name: "Kale", value: 1 },
  ];
  const { chart, texts, ready } = await draw(TreeMap, { data, breadcrumbs: true, maxLevels: 1 });
  expect([texts().includes("Home"), chart.toSVG().includes("Home")]).toEqual([true, false]);
  chart.drillTo("Grain");
  await ready();
  expect(chart.toSVG()).not.toMatch(/Home|ramify-zoom-out/);
  expect(chart.toSVG()).toMatch(/ramify-breadcrumbs.*>Grain</);
});

test("toPDF needs no page, and gives one page of the chart's size with its font", async () => {
  const { chart } = await draw(TreeMap, { data: tree }, { width: 400, height: 200 });
  const file = await Ramify.toPDF(chart);
  expect(file.type).toBe("application/pdf");
  expect(await file.text()).toMatch(
    /^%PDF-1.7(?=.*\/MediaBox \[0 0 300 150\])(?=.*\+Arimo-Regular)/s,
  );
});

test("toCSV writes values as the chart shows them, on request", async () => {
  const durationFormatter = {
    durationFields: ["value"],
    baseUnit: "second",
    durationFormat: "mm:ss",
  };
  const { chart } = await draw(Ramify.TreeMap, {
    data: [{ name: "Lap", value: 95 }],
    durationFormatter,
  });
  expect(Ramify.toCSV(chart)).toContain("Lap,95\r\n");
  expect(Ramify.toCSV(chart, { formatted: true })).toContain("Lap,01:35\r\n");
});
