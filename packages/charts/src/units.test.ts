import { draw, stage } from "ramify-testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { readFile, SankeyDiagram, TreeMap } from "./index";

const rowsOf = (...cells) => cells.map((value, i) => ({ name: `N${i}`, value }));
const totalOf = (rows) => rows.reduce((sum, { value }) => sum + value, 0);
const table = (delimiter, ...lines) =>
  lines.map((line) => line.split("|").join(delimiter)).join("\n");

test.each([
  [["12 T", "3 T"], 15],
  [["90 s", "2 d"], 172_890],
  [["1.2M", "850k", 900], 2_050_900],
  [["1.200 €", "3.450 €", "12.500 €", "800 €"], 17_950],
])("the values %j add up to %d", async (cells, total) => {
  const { chart } = await draw(TreeMap, { data: rowsOf(...cells) });
  expect(totalOf(chart.dataItems)).toBe(total);
});

test.each([TreeMap, SankeyDiagram])("units that do not convert are an error", async (type) => {
  const data = rowsOf("12 kg", "3 l").map((row) => ({ ...row, kind: "Food" }));
  const config = { data, dataFields: { levels: ["kind", "name"] }, events: { error() {} } };
  await expect(stage(type, config).ready()).rejects.toMatchObject({
    code: "mixed-units",
    message: expect.stringContaining('"kg" and "l"'),
  });
});

test("a filter may leave the rows of one unit, in a file too", async () => {
  const text = table(",", "name|in|value", "A|us|$5", "B|eu|3 €", "C|eu|4 €");
  const { data } = readFile(text, { valueField: "value" });
  const { chart } = await draw(TreeMap, { data, filter: { in: "eu" } });
  expect(totalOf(chart.dataItems)).toBe(7);
});

test("a column that the chart does not use says nothing of a program's numbers", async () => {
  const data = rowsOf("1.205", "800").map((row) => ({ ...row, share: "6,7%" }));
  const { chart } = await draw(TreeMap, { data, events: { warning() {} } });
  expect(totalOf(chart.dataItems)).toBe(801.205);
  expect(chart.diagnostics.map(({ code }) => code)).toEqual(["ambiguous-number"]);
});

test.each([
  ["\t", "6,7%|5%", 2005, []],
  ["\t", "6.7%|5%", 801.205, []],
  [";", "0.25|0.5", 801.205, []],
  ["\t", "1.234.567|12", 2005, []],
  ["\t", "x|y", 801.205, ["ambiguous-number"]],
  [";", "1|1.1", 2005, ["ambiguous-number"]],
  [";", "1.2|1.2.1", 2005, ["ambiguous-number"]],
])(
  "a file's decimal mark is that of the whole table: %j beside %s",
  (mark, others, total, codes) => {
    const [a, b] = others.split("|");
    const text = table(mark, "name|value|other", `A|1.205|${a}`, `B|800|${b}`);
    const { data, diagnostics } = readFile(text, { valueField: "value" });
    expect([totalOf(data), diagnostics.map(({ code }) => code)]).toEqual([total, codes]);
  },
);

test("a chart's decimalSeparator reaches the table that it loads", async () => {
  vi.stubGlobal("fetch", async () => new Response("name,value\nA,1.205\nB,3.451"));
  onTestFinished(() => vi.unstubAllGlobals());
  const { chart } = await draw(TreeMap, { dataSource: { url: "a.csv" }, decimalSeparator: "," });
  expect(totalOf(chart.dataItems)).toBe(4656);
});

test("an aggregate converts units, and is empty where they do not convert", async () => {
  const data = [
    ["A", "2 kg"],
    ["A", "500 g"],
    ["B", "1 kg"],
    ["B", "3 l"],
  ].map(([shop, load]) => ({ shop, load }));
  const { texts } = await draw(TreeMap, {
    data,
    dataFields: { levels: ["shop"] },
    aggregates: { load: "sum" },
    seriesTemplates: { template: { labels: { text: "{name}:{load}" } } },
  });
  expect(texts()).toEqual(["A:2,500", "B:"]);
});
