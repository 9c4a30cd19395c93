import { serve, draw } from "ramify-testing";
import { importFlow, importTree, writtenFile } from "ramify-testing/imported";
import { TreeMap } from "@ramify/treemap";
import { expect, test } from "vitest";
import { importFile, ImportParser } from "../index";

const report = writtenFile("xlsxwriter-report.xlsx");

test("passes over a cover, says which sheet it read, and reads merges, formulas and dates", async () => {
  const { data, notes } = await importFile(report);
  expect(notes).toEqual([expect.stringMatching(/"Budget".*Cover, Outline, 2024/)]);
  expect(data.slice(0, 2)).toMatchObject([
    { Department: "Parks", Item: "Mowing", Amount: 30, Due: "2024-02-29" },
    { Department: "Parks", Item: "Trees 🌳", Amount: 20, Due: "2024-03-01T09:30:00" },
  ]);
});

test("takes a sheet by name before position, and lists the sheets for a wrong one", async () => {
  expect((await importFlow(report, { sheet: "2024" })).links).toBe("Ash>Birch 5, Birch>Ash 2");
  await expect(importFile(report, { sheet: "Budgt" })).rejects.toThrow(
    /Did you mean "Budget".*Cover, Budget/,
  );
});

test("keeps the indentation of cells, as an outline", async () => {
  const { tree } = await importTree(report, { sheet: 3 });
  expect(tree).toBe("Parks 50 (Mowing 30, Trees 20), Roads 70 (Paving 70)");
});

test.each([
  ["pandas-merged.xlsx", { Amount: 20 }],
  ["pandas-pivot.xlsx", { 2023: 20, 2024: 40 }],
])("%s gives a merged label to each of its rows", async (name, cells) => {
  expect((await importFile(writtenFile(name))).data[1]).toEqual({
    Department: "Parks",
    Item: "Trees",
    ...cells,
  });
});

test("warns of a formula that was saved with no result", async () => {
  const { diagnostics } = await importFile(writtenFile("openpyxl-formula.xlsx"));
  expect(diagnostics).toMatchObject([
    { code: "uncalculated-formula", message: expect.stringContaining("B3") },
  ]);
});

test("refuses an old workbook by name", async () => {
  const start = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1);
  await expect(importFile(start)).rejects.toThrow(/\.xls/);
});

test("a chart loads a sheet by URL", async () => {
  const { url } = await serve(report);
  const parser = new ImportParser();
  parser.options.sheet = "Outline";
  const { chart } = await draw(TreeMap, { dataSource: { url, parser } });
  expect(chart.dataItems.map(({ value }) => value)).toEqual([50, 70]);
});
