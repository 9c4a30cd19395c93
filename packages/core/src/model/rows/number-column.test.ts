import fc from "fast-check";
import { expect, test } from "vitest";
import { numberColumn, unitGuard } from "./number-column";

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
  ["1,5M €", 1_500_000],
  ["5M€", 5e6],
  ["($2.5bn)", -2.5e9],
  ["£3m", 3e6],
  ["1.5KiB", 1536],
  ["2MB", 2e6],
  ["20% e", 20],
  ["1,234 (12.5%)", 1234],
  ["1 234,5 %", 1234.5],
  ["200 e", 200],
  ["1 234,5 bep", 1234.5],
  ["17*", 17],
  ["17[3]", 17],
  ["~120", 120],
  ["≈ 1,200", 1200],
  ["c. 75", 75],
  ["About $2M", 2e6],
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
  "c. 1900",
  "65+",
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
  expect(decide("1.234", {})).toEqual([1.234, true]);
  expect(decide("1.234", { delimiter: "," })).toEqual([1.234, false]);
  expect(decide("1,234", {})).toEqual([1234, false]);
  expect(decide("1.234", { localeSeparator: "," })).toEqual([1.234, true]);
  expect(decide("1.234", { delimiter: ";" })).toEqual([1234, true]);
  expect(decide("1,234", { delimiter: "\t" })).toEqual([1234, true]);
  expect(decide("1,234", { localeSeparator: "," })).toEqual([1.234, true]);
  expect(decide("1.234", { delimiter: ";", decimalSeparator: "." })).toEqual([1.234, false]);
});

test("reads B as billions or bytes by the other cells, and says so where they do not show", () => {
  expect(read(["1.4B", "330M"])).toEqual([1.4e9, 3.3e8]);
  expect(read(["512B", "4.0K", "2G"])).toEqual([512, 4000, 2e9]);
  expect(numberColumn(["1.4B", "2B"]).ambiguousUnit).toBeUndefined();
  expect(numberColumn(["2B", "330M"]).ambiguousUnit[0]).toBe("2B");
});

const AMOUNTS = { isAmount: true };

test.each([
  ["12 T; 3 T", [12, 3]],
  ["12T; 3T", [12e12, 3e12]],
  ["12 T; 0; NA", [12, 0, undefined]],
  ["2 MB; 3 MB", [2, 3]],
  ["1,5 M €; 2 M €", [1.5, 2]],
  ["12 kg; 3kg", [12, 3]],
  ["1 crate; 12 crates", [1, 12]],
  ["700 sq ft; 1,250 sq ft", [700, 1250]],
  ["90 s; 30 s", [90, 30]],
  ["2 d; 5 d", [2, 5]],
  ["800 ms  100.0%; 200 ms 25.0%", [800, 200]],
  ["$5; USD 3; US$2; 4", [5, 3, 2, 4]],
  ["5 EUR; 3 €", [5, 3]],
  ["1.2 M; 850 k", [1.2e6, 85e4]],
  ["1.2m; 850k", [1.2e6, 85e4]],
  ["1,5 Mio. €; 2 Mrd. €", [1.5e6, 2e9]],
  ["2 MB; 512 B; 1.5 KiB", [2e6, 512, 1536]],
  ["90 s; 2 d", [90, 172_800]],
  ["800 ms; 1.2 s", [800, 1200]],
  ["2h; 45m", [120, 45]],
  ["45m; 1h 30m; 2 h 15 min", [45, 90, 135]],
  ["1.5 km; 200 m", [1500, 200]],
  ["2 t; 500 kg; (20 kg)", [2000, 500, -20]],
  ["3 GWh; 20 MWh", [3000, 20]],
  ["1:30; 36:00; -0:45", [1.5, 36, -0.75]],
  ["1:30:00; 45:00; 0:00:01.8", [1.5, 0.75, 0.0005]],
  ["90 s; 2 d; 30 e", [90, 2, 30]],
  ["90 s; 2 d; 30; 40; 50", [90, 2, 30, 40, 50]],
  ["3 pending; 30; 40", [NaN, 30, 40]],
  ["800 DR; 0; 90 DR", [800, 0, 90]],
  ["1.5 Cr; 20 Cr", [1.5, 20]],
  ["1.5 Cr; 85,000; 40,000", [NaN, 85_000, 40_000]],
])("reads the amounts %s, with no doubt", (text, numbers) => {
  const cells = text.split("; ");
  const { read, ambiguous, ambiguousUnit, clashOf } = numberColumn(cells, AMOUNTS);
  expect([cells.map(read), ambiguous ?? ambiguousUnit ?? clashOf]).toEqual([numbers, undefined]);
});

test.each([
  ["12 T; 3", [12, 3], "12 T"],
  ["1.2 M; 900", [1.2e6, 900], "1.2 M"],
  ["90; 45; 2 h", [90, 45, 2], "2 h"],
  ["5m; 3m", [5, 3], "5m"],
  ["800 DR; 1,200 CR; 90 DR", [800, -1200, 90], "1,200 CR"],
  ["800Dr; 120Cr.", [800, -120], "120Cr."],
  ["£800.00; £120.00 CR", [800, -120], "£120.00 CR"],
  ["800 DR; 1200", [-800, 1200], "800 DR"],
  ["800,00 S; 1.200,00 H", [800, -1200], "1.200,00 H"],
])("reads the amounts %s, and doubts their unit", (text, numbers, doubted) => {
  const cells = text.split("; ");
  const { read, ambiguousUnit } = numberColumn(cells, AMOUNTS);
  expect([cells.map(read), ambiguousUnit[0]]).toEqual([numbers, doubted]);
});

test.each([
  ["12 kg; 3 l", "kg", "l"],
  ["12 T; 300 kg", "T", "kg"],
  ["12 S; 3 L", "S", "L"],
  ["12 apples; 3 pears", "apples", "pears"],
  ["$5; 3; 3 €", "$", "€"],
  ["$5; USD 3; CAD 2", "USD", "CAD"],
  ["5 %; 800 €", "%", "€"],
])("refuses to add up %s", (text, one, other) => {
  const cells = text.split("; ");
  const check = unitGuard(numberColumn(cells, AMOUNTS), "amount");
  expect(() => cells.forEach(check)).toThrow(`"amount" mixes "${one}" and "${other}"`);
});

test.each(["1980s; 1990s", "1 star; 2 stars", "1st; 2nd", "12 High St; 3 High St", "30 days"])(
  "finds no numbers in %s, unless the column is known to hold amounts",
  (text) => expect(read(text.split("; ")).every(Number.isNaN)).toBe(true),
);

test.each([
  ["1.200 €; 3.450 €; 12.500 €; 800 €", {}, 1200, false],
  ["1.205 €; 3.451 €", {}, 1205, true],
  ["1,205 €; 3,451 €", {}, 1205, false],
  ["$1,205; $3,451", { localeSeparator: "," }, 1205, false],
  ["$3.459; $3.299", {}, 3.459, false],
  ["1.200 kg; 800 kg", {}, 1200, true],
  ["1.200; 800", { delimiter: "," }, 1200, true],
  ["1.205; 800", { delimiter: "," }, 1.205, true],
  ["1.200; 3.450", { delimiter: "," }, 1.2, false],
  ["1.205; 800", { tableSeparator: () => "," }, 1205, false],
  ["1.205; 800", { tableSeparator: () => ".", delimiter: ";" }, 1.205, false],
  ["1.200 €; 800 €", { tableSeparator: () => "." }, 1200, true],
  ["1.205; 2.5", { tableSeparator: () => "," }, 1.205, false],
  ["1.200 €; 800 €", { decimalSeparator: "." }, 1.2, false],
])("settles the decimal mark of %s with %o", (text, hints, first, isDoubted) => {
  const cells = text.split("; ");
  const { read, ambiguous } = numberColumn(cells, hints);
  expect([read(cells[0]), !!ambiguous]).toEqual([first, isDoubted]);
});

test("reads whatever Intl prints, in any order of the cells", () => {
  const locales = ["en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "pt-BR", "sv-SE", "pl-PL", "it-IT"];
  const styles = [
    {},
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "USD", currencyDisplay: "code" },
    { style: "unit", unit: "kilogram" },
  ];
  const cents = fc.array(fc.integer({ min: -1e10, max: 1e10 }), { minLength: 1, maxLength: 6 });
  const check = (locale, style, all) => {
    const digits = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
    const { format } = new Intl.NumberFormat(locale, { ...style, ...digits });
    const numbers = all.map((each) => each / 100);
    expect(read(numbers.map(format), AMOUNTS)).toEqual(numbers);
  };
  fc.assert(fc.property(fc.constantFrom(...locales), fc.constantFrom(...styles), cents, check), {
    seed: 1,
    numRuns: 500,
  });
});
