import { readFile } from "@ramify/core";
import { expect, test } from "vitest";
import { guessFields } from "./guess-fields";

/** A space in the text stands for a line break, and `_` for a space. */
const table = (text) => readFile(text.replaceAll(" ", "\n").replaceAll("_", " ")).data;
const fields = (text, type = "TreeMap", known?) =>
  guessFields(table(text), type, known).settings.dataFields;

test.each([
  [
    "groups, coarsest first",
    "city,region,n Oslo,N,1 Bergen,N,2 Rome,S,3",
    { levels: ["region", "city"], value: "n" },
  ],
  [
    "a name over its code",
    "code,country,n NO,Norway,1 IT,Italy,2",
    { levels: ["country"], value: "n" },
  ],
  [
    "an amount over ids, years and codes",
    "id,year,plz,a,n 1,2020,01067,x,5 2,2021,80331,y,6",
    { levels: ["a"], value: "n" },
  ],
  [
    "a column named like values",
    "a,age,Total_cost x,3,$5 y,4,$6",
    { levels: ["a"], value: "Total cost" },
  ],
  ["the latest year", "a,2019,2020 x,1,2 y,3,4", { levels: ["a"], value: "2020" }],
  ["a count for records", "sex,age,fare f,1,2 f,3,4 f,5,6 m,7,8 m,9,1", { levels: ["sex"] }],
  [
    "years as names where there is no text",
    "year,n 2020,5 2021,6",
    { levels: ["year"], value: "n" },
  ],
  [
    "no level for dates",
    "day,a,n 1/2/2020,x,1 1/3/2020,y,2 1/4/2020,x,2",
    { levels: ["a"], value: "n" },
  ],
  [
    "no level for colours",
    "name,color,value x,red,1 y,red,2 z,blue,3",
    { levels: ["name"], value: "value" },
  ],
  [
    "a named parent column",
    "id,parentId,name 1,,A 2,1,B 3,1,C",
    { id: "id", parent: "parentId", name: "name" },
  ],
  [
    "a parent column by its cells",
    "wer,chef,n A,,1 B,A,2 C,B,3",
    { id: "wer", parent: "chef", value: "n" },
  ],
  [
    "no parents in a column with gaps",
    "a,b,n x,,1 y,p,2 z,p,3 w,q,4",
    { levels: ["b", "a"], value: "n" },
  ],
  ["paths", "f,n a/b,1 a/c,2 d,3", { path: "f", value: "n" }],
  [
    "no paths in hyphenated names",
    "f,n Guinea-Bissau,1 Timor-Leste,2",
    { levels: ["f"], value: "n" },
  ],
  [
    "links as two levels",
    "source,target,n a,x,1 b,x,2",
    { levels: ["source", "target"], value: "n" },
  ],
])("a tree takes %s", (_, text, expected) => {
  expect(fields(text)).toEqual(expected);
});

test.each(["/", "\\", " > ", "::", ".", "-"])("finds the separator %j", (separator) => {
  const data = ["a,b", "a,c", "a,c,d"].map((names) => ({ key: names.replaceAll(",", separator) }));
  expect(guessFields(data, "Sunburst").settings).toEqual({
    dataFields: { path: "key" },
    pathSeparator: separator,
  });
});

test.each([
  [
    "named ends",
    "n,destination,origin 1,a,b",
    { fromName: "origin", toName: "destination", value: "n" },
  ],
  ["ends that name the same things", "von,nach a,b b,c", { fromName: "von", toName: "nach" }],
  ["stages in the file's order", "a,b x,p y,p z,q", { levels: ["a", "b"] }],
  ["a parent column as links", "id,parent a, b,a", { fromName: "parent", toName: "id" }],
])("a Sankey diagram takes %s", (_, text, expected) => {
  expect(fields(text, "SankeyDiagram")).toEqual(expected);
});

test("a force-directed chart takes links, or else a tree", () => {
  expect(fields("from,to a,b", "ForceDirectedTree")).toEqual({ fromName: "from", toName: "to" });
  expect(fields("f a/b a/c", "ForceDirectedTree")).toEqual({ path: "f" });
});

test("finds the keys of a nested tree, and says so", () => {
  const data = { label: "a", items: [{ label: "b", items: [{ label: "c", size: 2 }] }] };
  expect(guessFields(data, "Pack").summary).toBe(
    'Children from "items"; names from "label"; sizes from "size".',
  );
});

test("keeps what is known, and fills in the rest", () => {
  const text = "a,b,n,m x,p,1,2 y,p,3,4";
  expect(fields(text, "TreeMap", { dataFields: { value: "m" } })).toEqual({
    levels: ["a"],
    value: "m",
  });
  expect(fields("a,b x,p~q", "TreeMap", { pathSeparator: "~" })).toEqual({ path: "b" });
  expect(fields(text, "TreeMap", { counts: true })).toEqual({ levels: ["a"] });
  expect(fields(text, "SankeyDiagram", { dataFields: { toName: "a" } })).toMatchObject({
    fromName: "b",
    toName: "a",
  });
});

test("sees all of a long table whose rows repeat in a cycle, and skips its record numbers", () => {
  const data = Array.from({ length: 30_000 }, (_, i) => ({
    order: `o${i}`,
    shop: `s${i % 10}`,
    n: i,
  }));
  expect(guessFields(data, "TreeMap").settings.dataFields).toEqual({
    levels: ["shop"],
    value: "n",
  });
});

test.each([
  [{ nodes: [], links: [{ source: 0, target: 1 }] }, "TreeMap", "not a tree"],
  [{ children: [{ name: "a" }] }, "SankeyDiagram", "nested tree"],
  [[{ a: "x", n: 1 }], "SankeyDiagram", "The rows have: a, n."],
])("refuses data that does not suit the chart (%#)", (data, type, message) => {
  expect(() => guessFields(data, type)).toThrow(message);
});
