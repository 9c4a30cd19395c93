import { expect, test } from "vitest";
import { tree } from "../../../test/read";

const messages = (rows, dataFields) => tree(rows, dataFields).faults.map(({ message }) => message);

test("names a list of rows that no role reads", () => {
  expect(messages([{ name: "a", kids: [{ name: "b", value: 1 }] }])).toEqual([
    'The rows under "kids" were not read. Name that key in dataFields.children.',
  ]);
});

test.each([
  ["data", { position: { x: 1, y: 2 }, data: { id: "a" }, group: "nodes" }],
  ["node", { cursor: "c1", node: { name: "a", value: 1 } }],
  ["attributes", { id: "1", type: "crop", attributes: { Name: "a", tons: 1 } }],
])("names the object %s that wraps a row's fields", (key, row) => {
  expect(messages([row])).toEqual([
    `The fields under "${key}" were not read. Give those objects as the rows.`,
  ]);
});

test("is silent where the row has a name or a value of its own", () => {
  const owner = { name: "Ann" };
  expect(messages([{ name: "a", owner }])).toEqual([]);
  expect(messages([{ value: 1, owner }])).toEqual([]);
  expect(messages([{ owner }], { name: (row) => row.owner.name })).toEqual([]);
});
