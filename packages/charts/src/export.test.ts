// The export package knows no chart, so it is tried on each of them here.
import { readFile } from "@ramify/core";
import { renderToSVG as renderKnown } from "@ramify/export";
import fc from "fast-check";
import { draw, takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";

const { renderToSVG, toCSV, toJSON, toPNG, TreeMap } = Ramify;
const TREES = ["TreeMap", "Sunburst", "Partition", "Pack", "Tree", "ForceDirectedTree"];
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
    await renderToSVG({ type: "TreeMap", data: [...tree, { name: "Debt", value: -1 }] });
    expect(takeConsole()).toEqual([expect.stringContaining("negative")]);
  });
});

describe("toCSV and toJSON", () => {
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

  test.each(["SankeyDiagram", "ForceDirectedTree"])("list the links of a %s", async (type) => {
    const data = [
      { from: "Sun", to: "Grid", value: 3 },
      { from: "Grid", to: "Homes", value: 2 },
    ];
    const { chart } = await draw(Ramify[type], { data });
    expect(toCSV(chart)).toBe("from,to,value\r\nSun,Grid,3\r\nGrid,Homes,2\r\n");
    const { nodes, links } = JSON.parse(toJSON(chart));
    expect([nodes.map(({ name }) => name), links]).toEqual([["Sun", "Grid", "Homes"], data]);
    expect(await renderToSVG({ type, data })).toContain("ramify-link");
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
  await expect(Ramify.download(chart, "pdf")).rejects.toThrow("Expected png, svg, csv, json");
});
