import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { toCSV, toJSON } from "./index";
import { registerAll } from "./register-all";

registerAll();

const TYPES =
  "TreeMap Sunburst Partition Pack VoronoiTreemap Tree SankeyDiagram ChordDiagram ForceDirectedTree";
const PEOPLE = [
  ["Annika", "Ops", "Day", 3011],
  ["Boris", "Ops", "Day", 1422],
  ["Cyril", "Law", "Night", 2133],
].map(([person, dept, shift, value]) => ({ person, dept, shift, value, tax: `TX-${value}` }));
const GRAPH = {
  nodes: ["Ops", "Day", "Law", "Night"].map((name) => ({ name, tax: "TX-1" })),
  links: PEOPLE.slice(1).map((row) => ({ ...row, source: row.dept, target: row.shift, value: 5 })),
};

const exportsOf = (chart) =>
  [chart.toSVG(), toCSV(chart), toJSON(chart), JSON.stringify(chart.viewState)].join();

test.each(TYPES.split(" "))(
  "no export of a %s holds a row or a column that it does not show",
  async (type) => {
    const config = {
      type,
      data: PEOPLE,
      dataFields: { levels: ["dept", "shift"] },
      filter: { dept: "Ops" },
      selectable: "single",
    };
    const { chart, click } = await draw(undefined, config);
    await click(chart.dataItems[0]);
    expect(exportsOf(chart)).toContain("4433");
    expect(exportsOf(chart)).not.toMatch(/Annika|Boris|Cyril|TX-|Law|Night|3011|1422/);
  },
);

test.each(["SankeyDiagram", "ChordDiagram"])(
  "the tables of a %s lack the nodes that its filter left no link",
  async (type) => {
    const { chart } = await draw(undefined, { type, data: GRAPH, filter: { dept: "Ops" } });
    expect(exportsOf(chart)).not.toMatch(/Boris|TX-|Law|Night/);
  },
);

test("the tables lack the levels that maxDepth puts out of reach", async () => {
  const dataFields = { levels: ["dept", "person"] };
  const { chart } = await draw(undefined, {
    type: "TreeMap",
    data: PEOPLE,
    dataFields,
    maxDepth: 1,
  });
  expect(exportsOf(chart)).toContain("Law,2133");
  expect(exportsOf(chart)).not.toMatch(/Annika|3011/);
});
