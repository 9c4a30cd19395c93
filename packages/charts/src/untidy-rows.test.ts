import { readFile } from "@ramify/core";
import { CHART_TYPES, draw, nodesOf, serve, takeConsole } from "ramify-testing";
import { caseFile } from "ramify-testing/imported";
import { describe, expect, test } from "vitest";
import { SankeyDiagram, TreeMap } from "./index";
import { registerAll } from "./register-all";

registerAll();

const BY_ITEM = { levels: ["Dept", "Item"], value: "Amount" };
/** Only their layout shows what these mean, and that is evidence in a file alone. */
const BY_LAYOUT = ["subtotals-blank.csv", "pivot-compact.csv", "pivot-filldown.csv"];
const valuesOf = (chart) =>
  Object.fromEntries(nodesOf(chart).map(({ name, value }) => [name, value]));

describe.each([
  ["subtotals.csv", BY_ITEM, { Parks: 50, Roads: 80 }, 1],
  ["subtotals-blank.csv", BY_ITEM, { Parks: 50, Roads: 80 }, 1],
  ["total-footnote.csv", { name: "Dept", value: "Amount" }, { Parks: 50, Library: 20 }, 1],
  [
    "pivot-compact.csv",
    { name: "Row Labels", value: "Sum of Amount" },
    { Parks: 50, Signs: 10 },
    1,
  ],
  ["pivot-filldown.csv", BY_ITEM, { Parks: 55, Roads: 80 }, 1],
  ["indented.csv", { outline: "Line", value: "Amount" }, { Parks: 50, Trees: 20 }, 0],
  ["org-float.csv", { parent: "parent_id" }, { Ada: 2, Ben: 1 }, 0],
  ["api-wrapped.json", { levels: ["dept", "item"], value: "amount" }, { Parks: 50, Roads: 70 }, 0],
  ["value-array.json", {}, { Farm: 10, Hens: 6 }, 0],
])("%s gives its totals", (file, dataFields, totals, warnings) => {
  test.each(BY_LAYOUT.includes(file) ? ["by URL"] : ["as data", "by URL"])("%s", async (way) => {
    const source =
      way === "as data"
        ? { data: readFile(caseFile(file)).data }
        : { dataSource: { url: (await serve(caseFile(file))).url } };
    const { chart } = await draw(TreeMap, { dataFields, ...source });
    expect(valuesOf(chart)).toMatchObject(totals);
    expect(takeConsole()).toHaveLength(warnings);
  });
});

test.each(CHART_TYPES)("subtotals and filter act on %o, also when they change", async (type) => {
  // A function may be called "total", so a flame graph has to be asked to seek them.
  const seeking = type === "FlameGraph" && { subtotals: "auto" };
  const data = readFile(caseFile("subtotals-inner.csv")).data;
  const { chart, ready } = await draw(type, { data, dataFields: BY_ITEM, ...seeking });
  expect([valuesOf(chart).Parks, takeConsole().length]).toEqual([50, 1]);
  Object.assign(chart, { subtotals: "keep", filter: { Dept: "Parks" } });
  await ready();
  expect(valuesOf(chart)).toEqual({ Parks: 100, Mowing: 30, Trees: 20, Total: 50 });
});

test.each(CHART_TYPES)("%o refuses JSON that holds no rows", async (type) => {
  await expect(draw(type, { data: { message: "Not Found" } })).rejects.toThrow(
    /no list of rows.*message/,
  );
  takeConsole();
});

test("a treemap refuses nodes and links", async () => {
  const data = { nodes: [{ id: "a" }], links: [{ source: "a", target: "a" }] };
  await expect(draw(TreeMap, { data })).rejects.toThrow(/Sankey/);
  takeConsole();
});

test("a feed may wrap each batch of its rows", async () => {
  const batch = (name) => ({ count: 1, data: [{ name, value: 1 }] });
  const { url } = await serve(batch("a"), batch("b"));
  const { chart, ready } = await draw(TreeMap, { dataSource: { url, incremental: true } });
  chart.dataSource.load();
  await ready();
  expect(valuesOf(chart)).toEqual({ a: 1, b: 1 });
});

test("a Sankey node is sized by magnitude and prints the net", async () => {
  const data = [
    ["Salary", "Income", 1000],
    ["Refund", "Income", -100],
    ["Income", "Spent", 900],
  ].map(([from, to, value]) => ({ from, to, value }));
  const nodes = { nameLabel: { label: { text: "{name} {value}" } } };
  const { texts } = await draw(SankeyDiagram, { data, nodes, negativeValues: "absolute" });
  expect(texts()).toEqual(expect.arrayContaining(["Income 900", "Refund -100"]));
});
