import fc from "fast-check";
import { expect, test } from "vitest";
import { editorialNumber } from "./editorial-number";

test.each([
  [17_405_602_882, "17.4B", "17,405,602,882"],
  [1387, "1,390", "1,387"],
  [4.349, "4.35", "4.349"],
  [9996, "10K", "9,996"],
  [999_600, "1M", "999,600"],
  [0.1 + 0.2, "0.3", "0.3"],
  [1_000_000.1 - 1_000_000, "0.1", "0.1"],
  [10_000.000000018848, "10K", "10,000"],
  [17_405_602_882.37, "17.4B", "17,405,602,882.37"],
  [0.00001234, "0.0000123", "0.00001234"],
  [2.5e-15, "2.5E-15", "2.5E-15"],
  [-0, "0", "0"],
])("%d is %s in a label and %s in a tooltip", (value, short, full) => {
  expect([editorialNumber(value, "short"), editorialNumber(value, "full")]).toEqual([short, full]);
});

test("keeps a unit, behind the minus sign", () => {
  expect(editorialNumber(-1_234_567, "short", { prefix: "$" })).toBe("-$1.23M");
  expect(editorialNumber(12.5, "full", { suffix: "%" })).toBe("12.5%");
});

test("takes the compact form of the locale", () => {
  expect(editorialNumber(17_405_602_882, "short", {}, "de")).toBe("17,4\u00a0Mrd.");
  expect(editorialNumber(17_405_602_882, "short", {}, "ja")).toBe("174億");
});

test("loses no digit of a whole number in full", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), (value) => {
      expect(editorialNumber(value, "full").replaceAll(",", "")).toBe(`${value}`);
    }),
    { seed: 1 },
  );
});
