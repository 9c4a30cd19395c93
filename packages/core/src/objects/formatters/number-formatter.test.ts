import fc from "fast-check";
import { expect, test } from "vitest";
import { NumberFormatter } from "./number-formatter";

const format = (value, pattern?, settings?) => new NumberFormatter(settings).format(value, pattern);

test.each([
  [1.005, "#.00", "1.01"],
  [8.345, "#.##", "8.35"],
  [-2.5, "#", "-3"],
  [0.285, "#%", "29%"],
  [1005, "#.00a", "1.01K"],
  [999.5, "#a", "1K"],
  [0.9999996, "#a", "1"],
  [0.00099996, "#a", "1m"],
  [1048575, "#.#b", "1MB"],
  [9.996, "#.##e", "1e+1"],
  [0.00012, "0.0e", "1.2e-4"],
  [1e21, "#,###", "1,000,000,000,000,000,000,000"],
  [1.5e-10, "#.###########", "0.00000000015"],
  [1e-7, undefined, "0"],
  [5e15, "#,###a", "5,000T"],
  [-0, undefined, "0"],
  [-0.001, "#.00", "0.00"],
  [0, "#.0a", "0.0"],
  [0.5, "#.#", "0.5"],
  [3, "#.##", "3"],
  [1234567, "#,####", "123,4567"],
  [5, "0,000", "0,005"],
  [512, "#b", "512B"],
  [1536, "#.0 b", "1.5 KB"],
  [-1500, "$#.#a", "-$1.5K"],
  [-1500, "#.#as", "1.5K"],
  [-3, "[red]#", "[red]-3"],
  [3, "# items!", "3 items!"],
  [0, "#|(#s)|'none'", "none"],
  [0, "+#|#", "+0"],
  [-1, "+#||'zero'", "-+1"],
  [-Infinity, undefined, "-∞"],
])("%s with %s is %s", (value, pattern, expected) => expect(format(value, pattern)).toBe(expected));

test("chooses the section by negativeBase, and prints the true sign", () => {
  expect(
    [99, 100, 101].map((value) => format(value, "'up '#|'down '#|'even'", { negativeBase: 100 })),
  ).toEqual(["down 99", "even", "up 101"]);
});

test("takes lists of units, and a threshold for the small ones", () => {
  expect(format(250000, "#.#a", { bigNumberPrefixes: [{ number: 1e5, suffix: " lakh" }] })).toBe(
    "2.5 lakh",
  );
  expect(format(0.05, "#a", { smallNumberPrefixes: [{ number: 0.01, suffix: "c" }] })).toBe("5c");
  expect(format(0.5, "#.#a", { smallNumberThreshold: 0.1 })).toBe("0.5");
  expect(format(2000, "#b", { bytePrefixes: [{ number: 1000, suffix: "kB" }] })).toBe("2kB");
  expect(new NumberFormatter().smallNumberPrefixes.map(({ suffix }) => suffix)).toEqual([
    "p",
    "n",
    "μ",
    "m",
  ]);
});

test("precision overrides the pattern", () => {
  expect(
    [0, 3].map((precision) => new NumberFormatter().format(1234.5, "#,###.#", precision)),
  ).toEqual(["1,235", "1,234.500"]);
});

test("hands options to Intl, in intlLocales, which patterns ignore", () => {
  const formatter = new NumberFormatter({
    intlLocales: "de-DE",
    numberFormat: { style: "currency", currency: "EUR" },
  });
  expect([formatter.format(1234.5), formatter.format(1234.5, "#,###.0")]).toEqual([
    "1.234,50\u00a0€",
    "1,234.5",
  ]);
});

test("forceLTR wraps the number", () =>
  expect(format(-5, "#", { forceLTR: true })).toBe("\u202a-5\u202c"));

test("lists of fields are not shared", () => {
  new NumberFormatter().numericFields.push("a");
  expect(new NumberFormatter().numericFields).toEqual([]);
});

test("agrees with Intl wherever a pattern has an equal there", () => {
  const decimal = fc
    .tuple(fc.integer(), fc.integer({ min: -12, max: 14 }))
    .map(([digits, power]) => +`${digits}e${power}`);
  const holds = (value, least, more, percent) => {
    const options = {
      minimumFractionDigits: least,
      maximumFractionDigits: least + more,
      signDisplay: "negative",
      style: percent ? "percent" : "decimal",
    };
    const pattern = `#,###.${"0".repeat(least)}${"#".repeat(more)}${percent ? "%" : ""}`;
    expect(format(value, pattern)).toBe(new Intl.NumberFormat("en", options).format(`${value}`));
  };
  fc.assert(fc.property(decimal, fc.nat(4), fc.nat(4), fc.boolean(), holds), {
    seed: 7,
    numRuns: 1000,
  });
});
