import { writtenFile } from "ramify-testing/imported";
import { expect, test } from "vitest";
import { importFile } from "../import-file";
import { converterFor } from "./column-types";

test.each(["none", "snappy", "gzip", "brotli", "zstd", "lz4"])(
  "reads pages packed with %s",
  async (codec) => {
    const { data } = await importFile(writtenFile(`pyarrow-${codec}.parquet`));
    expect(data.map(({ Item, Amount }) => `${Item} ${Amount}`).join()).toBe(
      "Mowing 30,Trees 20,Paving 70,Signs 10",
    );
  },
);

test("gives cells that JSON can hold, and a long integer as text", async () => {
  expect((await importFile(writtenFile("pyarrow-types.parquet"))).data).toMatchObject([
    {
      id: "1152921504606846977",
      price: 1.1,
      day: "2024-02-29",
      children: [{ name: "Hens", value: 6 }],
    },
    { id: 2, price: 19.99, day: null, share: null },
  ]);
});

test("counts the text that values take over from each other against the limit", async () => {
  const limits = { bytes: 1e6 };
  await expect(importFile(writtenFile("pyarrow-prefixes.parquet"), { limits })).rejects.toThrow(
    /limits\.bytes/,
  );
});

test("holds rows to the limit on cells", async () => {
  await expect(
    importFile(writtenFile("pyarrow-none.parquet"), { limits: { cells: 9 } }),
  ).rejects.toThrow(/limits\.cells/);
});

test.each([
  [{ type: "INT32", converted_type: "TIME_MILLIS" }, 34_200_000, "09:30:00"],
  [{ type: "INT64", logical_type: { type: "TIME", unit: "NANOS" } }, 1.5e9, "00:00:01.5"],
  [{ type: "FLOAT" }, Math.fround(1234.56), 1234.56],
])("a column of the type %j reads %d as %j", (element, number, cell) => {
  expect(converterFor({ name: "a", ...element })(number)).toBe(cell);
});
