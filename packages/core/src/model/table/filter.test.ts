import { expect, test } from "vitest";
import { csv, flow, tree } from "../../../test/read";

const years = csv("name Year value", "a,2022,1|b,2023,2|a,2024,4|b,2024,8");

test.each([
  [{ Year: 2024 }, "a:4 b:8"],
  [{ year: ["2022", 2023] }, "a:1 b:2"],
  [{ Year: 2024, name: "b" }, "b:8"],
  [{ Year: { except: [2022, "2023"] } }, "a:4 b:8"],
  [{ Year: 2024, name: { except: ["a"] } }, "b:8"],
  [(row) => row.value > 2, "a:4 b:8"],
])("keeps the rows that pass %j", (filter, sketch) => {
  expect(tree(years, {}, { filter })).toMatchObject({ sketch, codes: [] });
  expect(tree(years, { levels: ["name"] }, { filter }).sketch).toBe(sketch);
  expect(tree(years, { path: "name" }, { filter }).sketch).toBe(sketch);
});

test("except keeps blanks unless it lists them, and an empty list keeps all", () => {
  const rows = csv("name kind value", "a,x,1|b,,2|c,y,4");
  const kept = (except) => tree(rows, {}, { filter: { kind: { except } } }).sketch;
  expect([["x"], [null], []].map(kept)).toEqual(["b:2 c:4", "a:1 c:4", "a:1 b:2 c:4"]);
});

test("a node that except names goes with all beneath it", () => {
  const rows = csv("name parent value", "kid,p,1|p,all,|q,all,2|all,,");
  expect(tree(rows, {}, { filter: { name: { except: ["p"] } } }).sketch).toBe("all:2(q:2)");
});

test("refuses a column that no row has", () => {
  expect(() => tree(years, {}, { filter: { Yaer: 1 } })).toThrow(
    /filter names "Yaer".*Did you mean "Year"/,
  );
});

test("says what the column holds when no row passes", () => {
  expect(tree(years, {}, { filter: { Year: 2025 } }).faults[0].message).toMatch(
    /"Year" holds: 2022, 2023, 2024/,
  );
});

test("counts rows in a message as the file has them", () => {
  const rows = csv("name Year value", "a,2023,1|b,2024,oops");
  expect(tree(rows, {}, { filter: { Year: 2024 } }).faults[0].message).toContain("row 2");
});

test("keeps the way to a nested row, and drops a total that no longer holds", () => {
  const root = {
    name: "all",
    value: 15,
    children: [{ name: "p", children: years.slice(0, 2) }, ...years.slice(2)],
  };
  expect(tree(root, {}, { filter: { Year: 2023 } }).sketch).toBe("all:2(p:2(b:2))");
  expect(tree(root, {}, { filter: (row) => row.name !== "a" }).sketch).toBe("all:10(p:2(b:2) b:8)");
});

test("picks one year of a table that lists each node once a year", () => {
  const rows = csv("name parent Year value", "p,,2023,9|a,p,2023,1|p,,2024,7|a,p,2024,4");
  const { sketch, codes, model } = tree(rows, {}, { filter: { Year: 2024 } });
  expect([sketch, codes, model.items.map(({ id }) => id)]).toEqual(["p:7(a:4)", [], ["p", "a"]]);
});

test("keeps the managers of those who pass, without their values", () => {
  const rows = csv("name parent team value", "Ada,,board,200|Ben,Ada,sales,90|Cy,Ada,mill,80");
  const settings = { filter: { team: "sales" }, parentValues: "remainder" };
  expect(tree(rows, {}, settings).sketch).toBe("Ada:90(Ben:90)");
});

test("picks links and stage rows", () => {
  const links = csv("from to Year value", "a,b,2023,1|a,b,2024,2");
  const filter = { Year: 2024 };
  expect(flow(links, {}, { filter }).links).toBe("a → b:2");
  expect(flow({ nodes: [{ id: "a" }, { id: "b" }], links }, {}, { filter }).links).toBe("a → b:2");
  expect(flow(links, { levels: ["from", "to"] }, { filter }).links).toBe("a → b:2");
});

test("leaves out a total that adds up only before the filter, or only after", () => {
  const rows = csv("name kind value", "a,x,31|b,y,20|c,x,70|Total,,121");
  expect(tree(rows, {}, { filter: (row) => row.kind !== "y" }).sketch).toBe("a:31 c:70");
  const mixed = csv(
    "name Year value",
    "a,2023,31|a,2024,40|b,2023,12|b,2024,25|Total,2023,43|Total,2024,65",
  );
  expect(tree(mixed, {}, { filter: { Year: 2024 } }).sketch).toBe("a:40 b:25");
});
