import { expect, test } from "vitest";
import { Diagnostics } from "./diagnostics";
import { findRows } from "./find-rows";

const rows = [
  { dept: "Parks", amount: 30 },
  { dept: "Roads", amount: 70 },
];
const links = [{ source: "a", target: "b" }];
const tree = { name: "Farm", children: [{ name: "Hens", value: 6 }] };

function find(data, dataFields?) {
  const diagnostics = new Diagnostics();
  return [findRows(data, dataFields, diagnostics), ...diagnostics.list().map((d) => d.message)];
}

test.each([
  ["a reply", { count: 2, data: rows }],
  ["a deep one", { result: { page: { hits: rows } }, status: "ok" }],
  ["OData", { "@odata.count": 2, value: rows }],
  ["a reply with links to its pages", { data: rows, links: [{ rel: "next", href: "/2" }] }],
  ["a reply with other lists", { errors: [], facets: [{ k: 1 }], results: rows }],
  ["a page and its rows", [{ page: 1 }, rows]],
  ["arrays below a header", [Object.keys(rows[0]), ...rows.map(Object.values)]],
  ["arrays beside their columns", { columns: ["dept", "amount"], data: rows.map(Object.values) }],
])("finds the rows in %s", (_, data) => expect(find(data)).toEqual([rows]));

test("finds a tree or a graph in a wrapper, and takes edges for links", () => {
  expect(find({ ok: true, data: tree })).toEqual([tree]);
  expect(findRows({ graph: { nodes: [], edges: links } })).toMatchObject({ links });
});

test.each([[rows], [tree], [{ nodes: [], links }], [{ name: "a" }], [{ value: 1, tags: rows }]])(
  "leaves %j as it is",
  (data) => expect(findRows(data)).toBe(data),
);

test("leaves data alone that the fields were written for", () => {
  const [reply, arrays] = [{ data: rows }, [["a", 1]]];
  expect(findRows(reply, { children: "data" })).toBe(reply);
  expect(findRows(arrays, { name: "0", value: "1" })).toBe(arrays);
  expect(findRows(arrays, { name: (row) => row[0] })).toBe(arrays);
  expect(findRows(arrays)).toEqual([{ col0: "a", col1: 1 }]);
});

test("chooses between lists by the fields, and else says which it took", () => {
  const data = { staff: [{ who: "Ada" }], costs: rows };
  expect(find(data, { value: "amount" })).toEqual([rows]);
  expect(find(data)).toEqual([data.staff, expect.stringMatching(/"staff".*costs.*rowsAt/)]);
});

test("refuses an object with no rows, but not an empty reply", () => {
  expect(() => findRows({ error: "Not found", code: 404 })).toThrow(/no list of rows.*error, code/);
  expect(find({ count: 0, data: [] })).toEqual([[]]);
});
