import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { registerAll } from "./register-all";

registerAll();

const [one, two] = ["Caf\u00e9", "Cafe\u0301"];
const table = [
  { from: one, to: "a", value: 1 },
  { from: two, to: "b", value: 2 },
];
const levels = ["from", "to"];
const parents = [{ name: one }, ...table.map(({ from, to }) => ({ name: to, parent: from }))];
const links = { nodes: [{ name: two }, { name: "a" }, { name: "b" }], links: table };
const linkWith = [{ name: two }, ...table.map(({ from, to }) => ({ name: to, linkWith: from }))];

// A link to an unknown name gives a warning, which fails the test.
test.each([
  ["levels", { type: "Tree", data: table, dataFields: { levels } }],
  ["parents", { type: "Tree", data: parents }],
  ["links", { type: "SankeyDiagram", data: table }],
  ["stages", { type: "SankeyDiagram", data: table, dataFields: { levels } }],
  ["nodes and links", { type: "SankeyDiagram", data: links }],
  ["a network", { type: "ForceDirectedTree", data: table }],
  ["linkWith", { type: "ForceDirectedTree", data: linkWith }],
])("an accent stored in two ways makes one node in %s", async (_, config) => {
  const { withClass } = await draw(undefined, config);
  const names = withClass("ramify-node").map(({ target }) => target.dataItem.name.normalize());
  expect(names.sort()).toEqual([one, "a", "b"]);
});
