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
])("reads %s", (cell, value) => expect(read([cell])).toEqual([value]));

test.each(["NA", "n/a", "null", "-", "", " ", null, undefined])("takes %j as missing", (cell) =>
  expect(read([cell])).toEqual([undefined]),
);

test.each([
  "abc",
  "12abc",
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
