import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linksOf, totalOf, treeOf } from "../test/models";
import { model, ramify } from "../test/shell";

const FOLDER = join(import.meta.dirname, "../../../testing/cases/files");

const TOWN = "Parks 50 (Mowing 30, Trees 20), Roads 80 (Paving 70, Signs 10)";
const SMALL_TOWN = "Parks 50 (Mowing 30, Trees 20), Roads 70 (Paving 70)";
const FARM = "Farm 10 (Goats 4, Hens 6)";
const WATER = "Well → Tank 10, Tank → Garden 8";
const BY_ITEM = "--levels Dept,Item --value Amount";
const BY_DEPT = "--levels Dept --value Amount";
const BY_ID = "--id id --parent parent_id --name name";
const NESTED = "--children children --name name --value value";
const FROM_TO = "--from from --to to --value value";
const SOURCE_TARGET = "--from source --to target --value value";
const PATHS = "--path path --value value";
const LEFT_OUT = ["total-row"];

/**
 * File, command, the flags that name its columns, and what both runs must give. `warns` lists the
 * codes of all warnings, and `says` matches standard error.
 */
// prettier-ignore
const CASES = [
  ["subtotals-named.csv", "treemap", BY_ITEM, { tree: TOWN, warns: LEFT_OUT, says: /Parks Total/ }],
  ["subtotals-inner.csv", "treemap", BY_ITEM, { tree: TOWN, warns: LEFT_OUT }],
  ["subtotals-blank.csv", "treemap", BY_ITEM, { tree: TOWN, warns: LEFT_OUT }],
  ["subtotals.csv", "treemap", BY_ITEM, { tree: TOWN, warns: LEFT_OUT }],
  ["pivot-compact.csv", "treemap", "--levels RowLabels --value SumOfAmount", { tree: TOWN, warns: LEFT_OUT }],
  ["total-unlabelled.csv", "treemap", BY_ITEM, { tree: SMALL_TOWN, warns: LEFT_OUT }],
  ["total-first.csv", "treemap", "--levels Region --value People", { tree: "East 70, North 30, South 20", warns: LEFT_OUT }],
  ["total-footnote.csv", "treemap", BY_DEPT, { tree: "Library 20, Parks 50, Roads 80", warns: LEFT_OUT }],
  ["du-c.txt", "treemap", PATHS, { tree: "notes 20, photos 100 (trip 40)" }],

  ["pivot-filldown.csv", "treemap", BY_ITEM, { tree: "Parks 55 (Benches 5, Mowing 30, Trees 20), Roads 80 (Paving 70, Signs 10)", warns: ["filled-down"], says: /--no-fill-down/ }],
  ["indented.csv", "treemap", "--outline Line --value Amount", { tree: TOWN }],
  ["outline-codes.csv", "treemap", "--outline Code --name Name --value Amount", { tree: TOWN }],
  ["od-matrix.csv", "sankey", FROM_TO, { nodes: 3, links: 6, total: 21 }],
  ["od-matrix.csv", "force", FROM_TO, { nodes: 3, links: 6, total: 21 }],
  ["eurostat.tsv", "treemap --value 2022", "--levels freq,unit,geo\\TIME_PERIOD", { total: 650 }],
  ["suffix.csv", "treemap", "--levels Country --value People", { total: 2_051_600 }],

  ["org-float.csv", "tree", BY_ID, { names: "Ada (Ben (Di), Cy)" }],
  ["org-null.csv", "tree", BY_ID, { names: "Ada (Ben, Cy)" }],
  ["org-zero.csv", "tree", BY_ID, { names: "Ada (Ben, Cy)" }],
  ["org-self.csv", "tree", "--id Employee --parent Manager", { names: "Ada (Ben (Di), Cy)" }],
  ["org-salary.csv", "treemap --parent-values remainder", "--id id --parent manager --name name --value salary", { total: 370 }],
  ["org-salary.csv", "treemap", "--id id --parent manager --name name --value salary", { total: 200, says: /taken as a total.*--parent-values remainder/ }],
  ["negative-absolute.csv", "treemap --negative absolute", "--levels Group,Item --value Amount", { tree: "Food -100 (Shop -100), Home -1000 (Power -100, Rent -900)" }],
  ["force-repeats.csv", "force", FROM_TO, { flows: "Ash → Birch 5, Birch → Ash 7, Ash → Birch 1" }],
  ["force-path.csv", "force --path path --separator .", "--value value", { tree: "farm 10 (goats 4, hens 6), yard 9 (bees 9)" }],
  ["name-case.csv", "sankey", FROM_TO, { flows: "Well → Tank 10, TANK → Garden 10", warns: ["name-case"], says: /Tank.*TANK.*case|case.*Tank.*TANK/ }],

  ["number-column.csv", "treemap", "--levels Section,Instrument --value Number", { tree: "Brass 5 (Horn 4, Tuba 1), Strings 16 (Violin 16)" }],
  ["url-column.csv", "treemap", "--levels Fund,Office --value Budget", { tree: "General 50 (Clerk 30, Parks 20), Water 80 (Meters 10, Pumps 70)" }],
  ["cloc-by-file.csv", "treemap", "--path filename --value code", { total: 130, warns: LEFT_OUT }],
  ["years-long.csv", "treemap", "--levels Country --value Value", { tree: "Avia 11, Boria 21", warns: ["chosen-year"], says: /Only 2023 .*--where Year=2022/ }],
  ["headerless-links.csv", "force", "--from col0 --to col1", { nodes: 4, links: 4 }],

  ["du-h.txt", "treemap", PATHS, { nodes: 4, total: expect.closeTo(2.1 * 2 ** 20, -1) }],
  ["find.txt", "treemap", "--path path", { has: { src: 2, docs: 2 } }],
  ["wc-l.txt", "treemap", PATHS, { has: { src: 210, docs: 30 }, total: 240 }],
  ["folded.txt", "partition", NESTED, { tree: "main 100 (draw 50, parse 50 (lex 20))" }],
  ["edgelist.txt", "force", FROM_TO, { nodes: 3, links: 3, total: 8 }],
  ["sankeymatic.txt", "sankey", FROM_TO, { nodes: 5, links: 4, has: { Budget: 1750 } }],
  ["du-absolute.txt", "treemap", PATHS, { total: 100, shows: ["a.txt", "b.txt"] }],

  ["api-wrapped.json", "treemap", "--rows-at data --levels dept,item --value amount", { tree: SMALL_TOWN }],
  ["api-wrapped-links.json", "sankey", SOURCE_TARGET, { flows: WATER }],
  ["keyed.json", "treemap", NESTED, { tree: SMALL_TOWN }],
  ["keyed-flat.json", "treemap", "--name name --value value", { tree: "Go 5000, Lua 700, Shell 300" }],
  ["columns.json", "treemap", "--id labels --parent parents --value values", { tree: FARM }],
  ["value-array.json", "treemap", NESTED, { tree: FARM }],
  ["plotly-sunburst.json", "sunburst", "--id id --parent parent --value value", { tree: FARM }],
  ["echarts-option.json", "treemap", NESTED, { tree: FARM }],
  ["python-nan.json", "treemap", NESTED, { tree: "Farm 6 (Goats, Hens 6)" }],
  ["nested-keys.json", "treemap", "--name name --value sales", { tree: "Shop 19 (Paint 9 (Red 9), Tools 10 (Axe 4, Saw 6))" }],
  ["rows-arrays.json", "sankey", "--from From --to To --value Weight", { flows: WATER }],
  ["plotly-sankey.json", "sankey", FROM_TO, { flows: WATER }],
  ["nx-edges.json", "force", "--from source --to target --value weight", { flows: "Ash → Birch 5, Birch → Cedar 2" }],
  ["nx-edges.json", "sankey", "--from source --to target --value weight", { flows: "Ash → Birch 5, Birch → Cedar 2" }],
  ["cytoscape.json", "force", "--from source --to target --value weight", { flows: "Ash → Birch 5" }],

  ["graph.graphml", "force", "--from source --to target", { nodes: 2, links: 1 }],

  ["sum-by-chance.csv", "treemap", BY_DEPT, { tree: "Library 50, Parks 30, Pool 30, Roads 20" }],
  ["tree.nwk", "treemap", "--children children", { tree: "Farm 3 (Birds 2 (Duck 1, Hen 1), Goat 1)" }],
  ["total-as-name.csv", "treemap", "--levels Station --value Litres", { tree: "Hill Garage 45, Quay Pumps 35, Total Fuels 70" }],
  ["really-blank.csv", "treemap", "--levels Region,Shop --value Sales", { has: { North: 30, South: 25, "(blank)": 12 } }],
];

const REFUSED = [["graph.dot", "force", "DOT"]];

describe.each(CASES)("%s: %s", (file, command, named, { warns = [], says, shows, ...right }) => {
  test.each([
    ["bare", ""],
    ["with its columns named", named],
  ])("%s", async (_, flags) => {
    const args = [...`${command} ${flags}`.trim().split(" "), join(FOLDER, file)];
    const found = await model(args);
    const facts = {
      tree: treeOf(found),
      names: treeOf(found, { values: false }),
      flows: found.links && linksOf(found),
      nodes: found.nodes.length,
      links: found.links?.length,
      total: totalOf(found),
      has: Object.fromEntries(found.nodes.map(({ name, value }) => [name, value])),
    };
    expect(facts).toMatchObject(right);
    expect(
      found.diagnostics.map(({ code }) => code),
      found.stderr,
    ).toEqual(warns);
    expect(found.stderr, "a remedy is a flag").not.toMatch(/\bSet [a-z]|dataFields/);
    if (says) expect(found.stderr).toMatch(says);
    for (const name of shows ?? []) expect((await ramify(args)).stdout).toContain(`>${name}<`);
  });
});

test.each(REFUSED)("%s is refused by the name of its format", async (file, command, format) => {
  const { code, stderr } = await ramify([command, join(FOLDER, file)]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(format)]);
});

test("repeated links are drawn as one line", async () => {
  const { stdout } = await ramify(["force", join(FOLDER, "force-repeats.csv")]);
  expect(stdout.match(/class="ramify-link[" ]/g)).toHaveLength(1);
});

test("a picture of a lone deep folder shows its files under one name", async () => {
  const { stdout } = await ramify(["treemap", join(FOLDER, "du-absolute.txt")]);
  expect(stdout).toMatch(/>shop\/notes<.*>a\.txt</);
  expect(stdout).not.toContain("Zoom Out");
});

test("every file of the folder is tried", () => {
  const tried = new Set(["README.md", ...[...CASES, ...REFUSED].map(([file]) => file)]);
  expect(tried).toEqual(new Set(readdirSync(FOLDER)));
});
