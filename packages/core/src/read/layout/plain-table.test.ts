import { expect, test } from "vitest";
import { labelColumns } from "./lines";
import { isPlainTable } from "./plain-table";
import { tidyFile } from "./tidy-file";

const levels = ["group", "item"];
const plain = Array.from({ length: 21_000 }, (_, i) => ({
  group: `Group ${i % 7}`,
  item: `Item ${i}`,
  value: 100 + ((i * 7919) % 9973),
}));
const sum = (rows) => rows.reduce((total, { value }) => total + value, 0);
const inMiddle = (...rows) => plain.toSpliced(10_500, 0, ...rows);

test("a long table with no sign of a layout is not searched", () => {
  expect(isPlainTable(plain, labelColumns(plain, levels, levels), "value")).toBe(true);
});

test.each([
  ["a label", inMiddle({ group: "Total", item: "Total", value: sum(plain) })],
  ["a whole", inMiddle({ group: "Nation", item: "Every", value: sum(plain) })],
  ["a parent", inMiddle({ group: "Area", item: "Every", value: sum(plain.slice(10_500, 10_550)) })],
  ["a name for the others", [...plain, ...plain.map((row) => ({ ...row, group: "Nation" }))]],
])("one with %s anywhere still is", (_, rows) => {
  const { diagnostics } = tidyFile(rows, { dataFields: { levels, value: "value" } });
  expect(diagnostics.map(({ code }) => code).join()).toMatch(/total/);
});
