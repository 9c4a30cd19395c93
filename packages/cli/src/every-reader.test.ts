import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as charts from "@ramify/charts";
import { propose } from "@ramify/core/read";
import { importFile, ImportParser } from "@ramify/import";
import { draw, serve } from "ramify-testing";
import { CASE_TOTALS } from "ramify-testing/cases/totals";
import { describe, expect, test } from "vitest";
import { totalOf, treeOf } from "../test/models";
import { model } from "../test/shell";

const FOLDER = join(import.meta.dirname, "../../../testing/cases");
const COMMANDS = { SankeyDiagram: "sankey", ChordDiagram: "chord", ForceDirectedTree: "force" };
const run = (type, file) => model([COMMANDS[type] ?? type.toLowerCase(), join(FOLDER, file)]);

/** A chart that loads some bytes with an `ImportParser`. */
async function page(type, bytes, settings = {}) {
  const dataSource = { url: (await serve(bytes)).url, parser: new ImportParser() };
  const { chart } = await draw(charts[type], { ...settings, dataSource, events: { warning() {} } });
  return chart;
}

test.each(CASE_TOTALS)(
  "%s as a %s adds up to %d, by command and in a page",
  async (file, type, total) => {
    const bytes = readFileSync(join(FOLDER, file));
    const contents = await importFile(bytes);
    const found = await run(type, file);
    expect(totalOf(found)).toBeCloseTo(total, 6);

    // A page names the columns, unless the format has them.
    const { dataFields, filter } = propose(contents, type, {}).settings;
    const chart = await page(
      type,
      bytes,
      contents.settings?.dataFields ? {} : { dataFields, filter },
    );
    expect(chart.total).toBeCloseTo(total, 6);
    const { nodes, links } = JSON.parse(charts.toJSON(chart));
    expect({ nodes, links }).toEqual({ nodes: found.nodes, links: found.links });
  },
);

test("every further case is tried", () => {
  const files = readdirSync(join(FOLDER, "more-files")).filter((name) => name !== "README.md");
  const tried = CASE_TOTALS.map(([file]) => file);
  expect(files.filter((name) => !tried.includes(`more-files/${name}`))).toEqual([]);
});

describe("the command", () => {
  const treemap = (file) => run("TreeMap", `more-files/${file}`);

  test("gives a half-indented outline its upper levels", async () => {
    expect(treeOf(await treemap("half-indented.csv"), { values: false })).toBe(
      "East (Hill ward (Elmham, Oakley), Quay ward (Dockside, Pierhead)), West (Fenby, Moorend)",
    );
  });

  test.each(["     ", ""])(
    "counts a nation once that stands above its regions, a row a year: %j",
    async (indent) => {
      const areas = [
        ["Union Total3, 4", 91370],
        ["East", 53120],
        ["Hill", 31070],
        ["*Oak", 19040],
        ["*Elm", 12030],
        ["Quay", 22050],
        ["*Dock", 14510],
        ["*Pier", 7540],
        ["West", 38250],
        ["*Moor", 21180],
        ["*Fen", 17070],
      ];
      const rows = areas.map(
        ([name, n]) => `"${name.replace("*", indent)}",2018,${n * 2}\n,2019,${n}\n,Percent change,`,
      );
      const found = await model("treemap", ["Area,Year,Population", ...rows].join("\n"));
      expect([totalOf(found), found.values["East/Hill/Oak"]]).toEqual([91_370, 19_040]);
    },
  );

  test("says that salaries were added, and which year of a list it shows", async () => {
    expect((await treemap("salary-as-total.csv")).stderr).toMatch(
      /added to theirs.*--parent-values total/,
    );
    expect((await treemap("year-list.json")).diagnostics).toMatchObject([{ code: "chosen-year" }]);
  });

  test.each(["undefined-in-warning.csv", "unnamed-last-column.csv", "false-total.csv"])(
    "has nothing to warn of in %s",
    async (file) => expect((await treemap(file)).diagnostics).toEqual([]),
  );

  test("counts a faulty link among the links", async () => {
    expect((await run("SankeyDiagram", "more-files/link-row-number.json")).stderr).toContain(
      "(first: link 2,",
    );
  });

  test("makes no link of a row of units", async () => {
    const { nodes, links } = await run("ChordDiagram", "more-files/second-header.csv");
    expect([nodes.length, links.length]).toEqual([3, 3]);
  });
});

describe("a page", () => {
  const GRAPH = `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
    <key id="f" for="edge" attr.name="from" attr.type="int"/><key id="t" for="edge" attr.name="to" attr.type="int"/>
    <graph><node id="a"/><node id="b"/>
    <edge source="a" target="b"><data key="f">1990</data><data key="t">1999</data></edge></graph></graphml>`;

  test.each(["SankeyDiagram", "ForceDirectedTree"])(
    "gets the format's settings, so that an edge may have attributes called from and to: %s",
    async (type) => {
      const { links } = JSON.parse(charts.toJSON(await page(type, Buffer.from(GRAPH))));
      expect(links).toMatchObject([{ from: "a", to: "b" }]);
    },
  );

  test("has its own settings win over the format's, which end with the file", async () => {
    const bytes = readFileSync(join(FOLDER, "more-files/year-list.json"));
    const chart = await page("TreeMap", bytes, { dataFields: { value: "2023" } });
    expect(chart.total).toBe(830);
    Object.assign(chart, { dataFields: { value: undefined }, data: [{ name: "a", value: 3 }] });
    expect(chart.total).toBe(3);
  });

  test("learns which sheet was read", async () => {
    const bytes = readFileSync(join(FOLDER, "more-files/contents-sheet.xlsx"));
    const { dataSource } = await page("TreeMap", bytes);
    expect(dataSource.sheets.chosen).toBe("Table 1");
    expect(dataSource.notes).toEqual([expect.stringContaining('"Table 1"')]);
  });

  test("draws every row and warns where the command would ask, and follows its settings", async () => {
    const chart = await page("TreeMap", Buffer.from("name,value\nN,30\nS,20\nE,70\n,123"));
    const state = () => [chart.total, chart.diagnostics.map(({ code }) => code)];
    expect(state()).toEqual([243, ["doubtful-total"]]);
    chart.filter = { name: { except: [""] } };
    expect(state()).toEqual([120, []]);
    Object.assign(chart, { filter: undefined, subtotals: "keep" });
    expect(state()).toEqual([243, []]);
  });

  test("infers nothing from the order of JSON, which a program wrote", async () => {
    const rows = ["Ann", null, null, "Bob", null].map((owner, id) => ({ owner, id: `t${id}` }));
    const chart = await page("TreeMap", Buffer.from(JSON.stringify(rows)), {
      dataFields: { levels: ["owner", "id"] },
    });
    expect(chart.find(["(blank)"]).value).toBe(3);
  });
});
