import { join } from "node:path";
import { expect, test } from "vitest";
import { linksOf, totalOf, treeOf } from "../test/models";
import { model } from "../test/shell";

const FOLDER = join(import.meta.dirname, "../../../testing/cases/more-files");

/** File, command, and what it must give with no flags. `says` matches standard error. */
// prettier-ignore
const CASES = [
  ["balance-as-size.csv", "treemap", { total: 1300, says: /sizes from "Debit"/ }],
  ["month-code.csv", "treemap", { total: 2030 }],
  ["id-as-weight.json", "force", { flows: "Ash → Elm 1, Elm → Oak 1, Ash → Oak 1" }],
  ["score-as-size.csv", "treemap", { total: 6, says: /"Risk of decline" holds scores/ }],
  ["amt-column.csv", "treemap", { total: 143_750 }],
  ["censored-counts.csv", "treemap", { nodes: 40, has: { "Town Aa": 40 } }],
  ["year-list.json", "treemap", { tree: "Town 1000 (Schools 800, Works 200 (Lamps 50, Roads 150))", says: /^warning: .*only 2024/m }],
  ["year-list.json", "treemap --value 2023", { total: 830 }],
  ["indent-with-units.txt", "treemap", { tree: "app 800 (main 800 (gfx::draw 250 (gfx::raster::fill 200), io::load 500 (io::text::parse 400)))" }],

  ["outline-by-year.xlsx", "treemap", { tree: "Hill ward 31070 (Elmham 12030, Oakley 19040), Quay ward 22050 (Dockside 14510, Pierhead 7540)" }],
  ["code-prefix.csv", "tree", { names: "Food (Bread (Rolls, Rye bread), Fruit), Travel (Bus, Rail)" }],
  ["reports-to.csv", "tree", { names: "Chief (Head of Parks (Ranger, Tree Officer), Head of Roads (Planner, Surveyor))" }],
  ["children-by-id.cpuprofile", "treemap", { tree: "(root) 10 (main 10 (draw 6 (fill 4), load 3))" }],
  ["contents-sheet.xlsx", "treemap", { total: 1615, says: /"Table 1"/ }],

  ["xlsxwriter-formula.xlsx", "treemap", { total: 20, says: /^warning: Formulas .* no result \(2, first: D2\).*save it/m }],
  ["inline-and-v.xlsx", "treemap", { names: "B, C, Oats" }],
  ["time-hmm.xlsx", "treemap", { tree: "Build 8, Design 1.5, Test 0.75" }],
  ["zip-codes.xlsx", "treemap", { tree: "01001 5, 02134 7, 10001 9" }],
  ["plotly-pie-years.json", "treemap", { tree: "2023 769, 2024 214" }],
  ["plotly-pie-repeats.json", "treemap", { tree: "N 433, S 550" }],
  ["plotly-sankey-short-labels.json", "sankey", { flows: "A → 2 8, B → 2 4" }],
  ["nx-latin2.graphml", "force", { flows: "Łódź → Kraków 2" }],
  ["interval.parquet", "treemap", { says: /of the type INTERVAL/ }],
  ["float-levels.parquet", "treemap", { has: { 0.7: expect.any(Number) } }],
  ["two-members.csv.gz", "treemap", { tree: "A 1, B 2" }],
];

test.each(CASES)("%s: %s", async (file, command, { says, ...right }) => {
  const found = await model([...command.split(" "), join(FOLDER, file)]);
  expect({
    tree: treeOf(found),
    names: treeOf(found, { values: false }),
    flows: found.links && linksOf(found),
    nodes: found.nodes.length,
    total: totalOf(found),
    has: Object.fromEntries(found.nodes.map(({ name, value }) => [name, value])),
  }).toMatchObject(right);
  if (says) expect(found.stderr).toMatch(says);
});
