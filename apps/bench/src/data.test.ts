import { expect, test } from "vitest";
import { exchange, flow, tree } from "./data.ts";
import { NAMES } from "./names.ts";

const namesIn = (nodes) => nodes.flatMap(({ name, children = [] }) => [name, ...namesIn(children)]);

test("names differ in their words and lengths, and not only in their digits", () => {
  const names = namesIn(tree(1000, 1, NAMES));
  expect(new Set(names.map((name) => name.replace(/\d/g, ""))).size).toBeGreaterThan(1100);
  expect(new Set(names.map((name) => name.length)).size).toBeGreaterThan(20);
});

test("no two nodes share a name, even where there are more nodes than names", () => {
  for (const nodes of [
    tree(100_000, 1, NAMES),
    flow(5000, 1, NAMES).nodes,
    exchange(2000, 1, NAMES).nodes,
  ]) {
    const names = namesIn(nodes);
    expect(new Set(names).size).toBe(names.length);
  }
});

test("another seed gives the same nodes other values", () => {
  const [first, second] = [tree(100, 1, NAMES), tree(100, 2, NAMES)];
  expect(namesIn(second)).toEqual(namesIn(first));
  expect(second).not.toEqual(first);
});
