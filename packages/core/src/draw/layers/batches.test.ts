import { expect, test } from "vitest";
import { batchesOf } from "./batches";

const items = Array.from({ length: 1000 }, (_, i) => i);
const join = (key, coats) => ({ key, draw: () => ({}), coats });
const coated = (fill, outline) =>
  join(`${fill} ${outline}`, { fill: join(fill), outline: join(outline) });
const summary = (joinOf) =>
  batchesOf(items, items.map(joinOf)).map(({ join, items }) => [join.key, items.length]);

test("keeps fill and outline in one path where paints are few, and bounds its length", () => {
  expect(summary((i) => coated(`fill ${i % 2}`, "thin"))).toEqual([
    ["fill 0 thin", 400],
    ["fill 1 thin", 400],
    ["fill 0 thin", 100],
    ["fill 1 thin", 100],
  ]);
});

test("puts the outlines above all fills where fills are many", () => {
  const batches = summary((i) => coated(`fill ${i % 250}`, i < 300 ? "thick" : "thin"));
  expect(batches).toEqual([
    ...items.slice(0, 250).map((i) => [`fill ${i}`, 4]),
    ["thick", 300],
    ["thin", 400],
    ["thin", 300],
  ]);
});

test("keeps fill and outline in one path where many paints each stay in one part of the picture", () => {
  const fillOf = (i) => `${Math.floor(i / 100)} ${i % 25}`;
  const batches = summary((i) => coated(fillOf(i), "thin"));
  expect([batches.length, batches[0], batches.at(-1)]).toEqual([
    250,
    ["0 0 thin", 4],
    ["9 24 thin", 4],
  ]);
});

test("lets an item with no outline share the fill of those that have one", () => {
  const batches = summary((i) => (i < 300 ? coated(`fill ${i}`, "thin") : join(`fill ${i % 300}`)));
  expect([batches.length, batches[0], batches.at(-1)]).toEqual([301, ["fill 0", 4], ["thin", 300]]);
});

test("writes no shape twice where outlines are as many as fills", () => {
  const batches = summary((i) => coated(`fill ${i % 250}`, `line ${i % 250}`));
  expect(batches).toEqual(items.slice(0, 250).map((i) => [`fill ${i} line ${i}`, 4]));
});
