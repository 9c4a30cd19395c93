import { expect, test } from "vitest";
import { numberColumn } from "./number-column";

const read = (cells, hints?) => cells.map(numberColumn(cells, hints).read);

test.each([
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1 234,5", 1234.5],
  ["1\u202f234,5", 1234.5],
  ["1'234.5", 1234.5],
  ["12,34,567", 1234567],
  ["$1,234", 1234],
  ["-$5", -5],
  ["$-5", -5],
  ["($1,200.50)", -1200.5],
  ["3,50 €", 3.5],
  ["CHF 12", 12],
  ["12 %", 12],
  ["１２．５", 12.5],
  ["(30)", -30],
  ["−5", -5],
  ["30-", -30],
  ["1.2E+3", 1200],
  [" 7 ", 7],
  [".5", 0.5],
  ["0,125", 0.125],
  ["1.234.567", 1234567],
  [5n, 5],
  ["1.2M", 1_200_000],
  ["4.1M", 4_100_000],
  ["850k", 850_000],
  ["4.0K", 4000],
  ["1,5 M €", 1_500_000],
  ["($2.5bn)", -2.5e9],
  ["£3m", 3e6],
  ["1.5 KiB", 1536],
  ["2 MB", 2e6],
  ["200 e", 200],
  ["1 234,5 bep", 1234.5],
  ["17*", 17],
  ["17[3]", 17],
  [[10, 9], 10],
  [["1,5", 9], 1.5],
])("reads %s", (cell, value) => expect(read([cell])).toEqual([value]));

test.each(["NA", "n/a", "null", "-", ":", ": c", "..", "", " ", null, undefined])(
  "takes %j as missing",
  (cell) => expect(read([cell])).toEqual([undefined]),
);

test.each([
  "abc",
  "12abc",
  "5m",
  "5 km",
  "12 apples",
  "1,2,3",
  "1.2.3",
  "--5",
  "(5",
  "0x10",
  "1e999",
  "5 6",
  "2024-01-05",
  Infinity,
  NaN,
  true,
  {},
])("takes %j as no number", (cell) => {
  expect(read([cell])).toEqual([NaN]);
});

test("decides the decimal mark once, from all the cells", () => {
  expect(read(["1.234", "2,5"])).toEqual([1234, 2.5]);
  expect(read(["1,234", "2.5"])).toEqual([1234, 2.5]);
  expect(read(["1,234", "2,5"])).toEqual([1.234, 2.5]);
  expect(read(["1.5", "2.5", "3,5"])).toEqual([1.5, 2.5, NaN]);
});

test("falls back on the delimiter and the locale, and says so where that is a guess", () => {
  const decide = (cell, hints) => [read([cell], hints)[0], !!numberColumn([cell], hints).ambiguous];
  expect(decide("1,234", { delimiter: "," })).toEqual([1234, false]);
  expect(decide("1.234", {})).toEqual([1.234, false]);
  expect(decide("1.234", { localeSeparator: "," })).toEqual([1.234, true]);
  expect(decide("1.234", { delimiter: ";" })).toEqual([1234, true]);
  expect(decide("1,234", { delimiter: "\t" })).toEqual([1234, true]);
  expect(decide("1,234", { localeSeparator: "," })).toEqual([1.234, true]);
  expect(decide("1.234", { delimiter: ";", decimalSeparator: "." })).toEqual([1.234, false]);
});

test("reads B as billions or bytes by the other cells, and says so where they do not show", () => {
  expect(read(["1.4B", "330M"])).toEqual([1.4e9, 3.3e8]);
  expect(read(["512B", "4.0K", "2G"])).toEqual([512, 4000, 2e9]);
  expect(numberColumn(["1.4B", "2B"]).ambiguousSuffix).toBeUndefined();
  expect(numberColumn(["2B", "330M"]).ambiguousSuffix).toBe("2B");
});
