import { readFile } from "@ramify/core";
import { corpusBytes, hasCorpus } from "ramify-testing";
import { caseFile, importFlow, importTree } from "ramify-testing/imported";
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { importFile } from "./import-file";

const FARM = "Farm 10 (Hens 6, Goats 4)";
const WELL = "Well>Tank 10, Tank>Garden 8";

const TREES = [
  ["du-absolute.txt", "du", "volume 100 (shop 100 (notes 100 (a.txt 60, b.txt 40)))"],
  ["du-c.txt", "du", "photos 100 (trip 40), notes 20"],
  ["du-h.txt", "du", ". 2202010 (notes 4096, photos 2097152 (trip 1572864))"],
  ["find.txt", "find", "src 2 (a.ts 1, b.ts 1), docs 2 (c.md 1, d.md 1)"],
  ["wc-l.txt", "wc", "src 210 (a.ts 10, b.ts 200), docs 30 (c.md 30)"],
  ["folded.txt", "folded", "main 100 (parse 50 (lex 20), draw 50)"],
  ["keyed.json", "json-keyed", "Parks 50 (Mowing 30, Trees 20), Roads 70 (Paving 70)"],
  ["keyed-flat.json", "json-keyed", "Go 5000, Shell 300, Lua 700"],
  ["columns.json", "json-columns", FARM],
  ["plotly-sunburst.json", "plotly", FARM],
  ["echarts-option.json", "echarts", FARM],
  ["nested-keys.json", "json-nested", "Shop 19 (Tools 10 (Saw 6, Axe 4), Paint 9 (Red 9))"],
];
const FLOWS = [
  [
    "od-matrix.csv",
    "matrix",
    "Ash>Birch 5, Ash>Cedar 3, Birch>Ash 2, Birch>Cedar 4, Cedar>Ash 1, Cedar>Birch 6",
  ],
  ["edgelist.txt", "edge-list", "Ash>Birch 5, Birch>Cedar 2, Ash>Cedar 1"],
  [
    "sankeymatic.txt",
    "flow-text",
    "Wages>Budget 1500, Gifts>Budget 250, Budget>Rent 900, Budget>Food 850",
  ],
  ["plotly-sankey.json", "plotly", WELL],
  ["nx-edges.json", "networkx", "Ash>Birch 5, Birch>Cedar 2"],
  ["cytoscape.json", "cytoscape", "Ash>Birch 5"],
  ["graph.graphml", "graphml", "Ash>Birch 1"],
];
const REFUSED = [["graph.dot", "DOT"]];

describe("the small files that users have", () => {
  test.each(TREES)("%s is read as %s", async (name, kind, tree) => {
    expect(await importTree(caseFile(name))).toMatchObject({ kind, tree, warnings: [] });
  });

  test.each(FLOWS)("%s is read as %s", async (name, kind, links) => {
    expect(await importFlow(caseFile(name))).toMatchObject({ kind, links, warnings: [] });
  });

  test.each(REFUSED)("%s is refused as %s", async (name, kind) => {
    await expect(importFile(caseFile(name))).rejects.toMatchObject({
      code: "unsupported-format",
      message: expect.stringContaining(kind),
    });
  });

  const own = [...TREES, ...FLOWS, ...REFUSED, ["tree.nwk"]].map(([name]) => name);
  const plain = readdirSync("testing/cases/files").filter(
    (name) => !own.includes(name) && name !== "README.md",
  );
  test.each(plain)("%s is read as core reads it", async (name) => {
    expect(await importFile(caseFile(name))).toMatchObject(readFile(caseFile(name)));
  });
});

describe.skipIf(!hasCorpus)("published files", () => {
  test.each([
    ["January", 352, 116291.868],
    ["February", 303, 97219.374],
    [3, 345, 109455.507],
  ])("the sheet %s of supermarket.xlsx", async (sheet, rows, total) => {
    const { data, diagnostics } = await importFile(corpusBytes("supermarket.xlsx"), { sheet });
    expect([data.length, diagnostics]).toEqual([rows, []]);
    expect(data.reduce((sum, row) => sum + row.Total, 0)).toBeCloseTo(total, 6);
  });

  test("stacks.folded", async () => {
    const stacks = await importTree(corpusBytes("stacks.folded"));
    expect(stacks).toMatchObject({ kind: "folded", total: 285, warnings: [] });
  });

  test.each([
    ["migration-matrix.txt", "matrix", 10, 35, 38.673315],
    ["process-plotly.json", "plotly", 20, 37, 520],
  ])("%s", async (name, kind, nodes, count, total) => {
    expect(await importFlow(corpusBytes(name))).toMatchObject({
      kind,
      nodes: { length: nodes },
      count,
      total: expect.closeTo(total, 6),
    });
  });

  test.each([
    ["genes-cytoscape.json", "cytoscape", 21, 593],
    ["miserables.gexf", "gexf", 77, 254],
  ])("%s", async (name, kind, nodes, links) => {
    expect(await importFile(corpusBytes(name))).toMatchObject({
      kind,
      data: { nodes: { length: nodes }, links: { length: links } },
      diagnostics: [],
    });
  });

  test.each([
    ...["flare.json", "flare-dotted.csv", "gapminder-2007.csv", "world-population.csv"],
    ...["coffee-flavors.csv", "spring-files.csv", "us-budget-outlays.csv", "visit-sequences.csv"],
    ...["visit-sequences.json", "uk-energy-2050.json", "us-energy.csv", "paper-recycling.json"],
    ...["migration.csv", "us-flights-2008.csv", "titanic.csv", "miserables.json", "blocks.json"],
    ...["town-budget.csv", "population-by-year.csv", "us-budget-2012.json"],
  ])("%s is read as core reads it", async (name) => {
    const { data, kind } = await importFile(corpusBytes(name));
    expect(name).toMatch(new RegExp(`\\.${kind}$`));
    expect(JSON.stringify(data)).toBe(JSON.stringify(readFile(corpusBytes(name)).data));
  });
});
