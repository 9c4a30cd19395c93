import { spawnSync } from "node:child_process";
import { gzipSync, strToU8, unzipSync, zipSync } from "fflate";
import { writtenFile } from "ramify-testing/imported";
import { expect, test } from "vitest";

const repeated = (text, count) => Buffer.alloc(text.length * count, text);

function workbook(rows) {
  const parts = unzipSync(writtenFile("pandas-merged.xlsx"));
  const sheet = Buffer.concat([
    strToU8("<worksheet><sheetData>"),
    rows,
    strToU8("</sheetData></worksheet>"),
  ]);
  return zipSync({ ...parts, "xl/worksheets/sheet1.xml": sheet }, { level: 1 });
}

test.each([
  ["gzip of four gigabytes", () => Buffer.concat(Array(400).fill(gzipSync(repeated("a", 1e7))))],
  ["gzip of short rows", () => gzipSync(repeated("a,1,1,1\n", 12e6), { level: 1 })],
  [
    "gzip of empty JSON rows",
    () =>
      gzipSync(Buffer.concat([strToU8("["), repeated("{},", 3e7), strToU8("{}]")]), { level: 1 }),
  ],
  [
    "workbook of far cells",
    () => workbook(repeated('<row><c r="A1"><v>1</v></c><c r="XFD1"><v>1</v></c></row>', 1e5)),
  ],
  ["Parquet file of shared text", () => writtenFile("pyarrow-prefixes.parquet")],
])("a small %s is refused under a heap of 1 GB", (_, make) => {
  const args = ["--max-old-space-size=1024", "packages/cli/dist/ramify.js", "treemap"];
  const { status, stderr } = spawnSync(process.execPath, args, { input: make(), encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*limits\./m)]);
});
