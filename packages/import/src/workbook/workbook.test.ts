import { serve, draw } from "ramify-testing";
import { importFlow, importTree, writtenFile } from "ramify-testing/imported";
import { TreeMap } from "@ramify/treemap";
import { expect, test } from "vitest";
import { workbook } from "../../test/workbooks";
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

const firstCell = async (cell) =>
  (
    await importFile(
      workbook({
        Data: [
          ["name", "cell"],
          ["Oats", cell],
          ["Rye", 1],
        ],
      }),
    )
  ).data[0].cell;

test.each([
  [1001, "00000", "01001"],
  [10001, "00000", 10001],
  [21340001, "00000\\-0000", "02134-0001"],
  [7, '"K"000', "K007"],
  [1234, "#,##0", 1234],
  [5, "0.00", 5],
  [0.125, "0%", "12.5%"],
  [0.07, "0.0%;[Red]-0.0%", "7%"],
  [5, '0"%"', 5],
  [0.0625, "h:mm", "01:30:00"],
  [1.25, "h:mm", "30:00:00"],
  [1.5, "[h]:mm:ss", "36:00:00"],
  [10.5 / 86_400, "mm:ss.0", "00:00:10.5"],
  [45_000.5, "h:mm", "12:00:00"],
])("%d in the format %s is %j", async (number, format, cell) => {
  expect(await firstCell([number, format])).toBe(cell);
});

test("reads an escaped character in either case", async () => {
  expect(await firstCell("a_x000d_b_x000D_c")).toBe("a\rb\rc");
});

test.each([
  [
    "page numbers",
    "Start",
    [
      ["Harvest", 3],
      ["Prices", 7],
      ["Trade", 12],
    ],
  ],
  [
    "years",
    "Start",
    [
      ["First issue", 2019],
      ["This issue", 2014],
    ],
  ],
  [
    "figures of its own",
    "Read me",
    [
      ["Rows", 412],
      ["Columns", 9],
    ],
  ],
])("passes over a first sheet with %s", async (_, name, cells) => {
  const Harvest = [
    ["Crop", "Tonnes"],
    ["Oats", 30],
    ["Rye", 20],
  ];
  expect((await importFile(workbook({ [name]: cells, Harvest }))).sheets.chosen).toBe("Harvest");
});

test("takes the first table where no sheet holds amounts", async () => {
  const Staff = [
    ["Name", "Boss"],
    ["Ben", "Ada"],
  ];
  const file = workbook({ Cover: [["Our staff"]], Contents: Staff, Staff, More: Staff });
  expect((await importFile(file)).sheets.chosen).toBe("Staff");
});
