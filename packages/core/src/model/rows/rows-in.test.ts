import fc from "fast-check";
import { expect, test } from "vitest";
import { NotLoaded } from "../optional";
import { findRows, findTreeRows } from "./find-rows";
import { flowRowsIn, treeRowsIn } from "./rows-in";

const key = fc.constantFrom("children", "kids", "links", "edges", "nodes", "data", "name", "from");
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 1, "a"),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(key, tie("json"), { maxKeys: 4 }),
  ),
}));
const fields = fc.constantFrom({}, { children: "kids" }, { fromName: "name" });

test.each([
  ["a tree", treeRowsIn, findTreeRows],
  ["a flow", flowRowsIn, findRows],
])("data that %s takes with no search is what the search gives", (_, rowsIn, find) => {
  let plainObjects = 0;
  const property = fc.property(json, fields, (data, dataFields) => {
    try {
      rowsIn(data, { dataFields });
    } catch (error) {
      return void expect(error).toBeInstanceOf(NotLoaded);
    }
    if (data && !Array.isArray(data)) plainObjects++;
    expect(find(data, dataFields)).toBe(data);
  });
  fc.assert(property, { seed: 39, numRuns: 5000 });
  expect(plainObjects).toBeGreaterThan(5);
});
