import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { editorialNumber } from "./editorial-number";
import { roundAt } from "./english-number";

afterEach(() => vi.restoreAllMocks());

const EDGES = [0, -0, 1.005, 0.9995, 9994.9, 9995, 999_499, 999_500, 1e-6, 9.995e13, 1e14, 1e21];
const written = fc
  .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.integer({ min: -12, max: 12 }))
  .map(([digits, power]) => +`${digits}e${power}`);
const numbers = fc.oneof(
  written,
  fc.tuple(written, written).map(([a, b]) => a + b / 7),
  fc.constantFrom(...EDGES, ...EDGES.map((each) => -each)),
  fc.double(),
);

test("English numbers are the ones that Intl writes", () => {
  fc.assert(
    fc.property(numbers, fc.constantFrom("short", "full"), (value, form) => {
      // A list of locales goes to Intl.
      expect(editorialNumber(value, form)).toBe(editorialNumber(value, form, {}, ["en-US"]));
    }),
    { numRuns: 3000, seed: 1 },
  );
});

test("a number is rounded to a decimal place as Intl rounds it", () => {
  const { format } = new Intl.NumberFormat("en-US", { maximumFractionDigits: 1 });
  fc.assert(
    fc.property(written, (value) => {
      expect(roundAt(value, -1)).toBe(+format(value).replaceAll(",", ""));
    }),
    { numRuns: 3000, seed: 1 },
  );
});

test("an ordinary English number does not set Intl up", () => {
  const made = vi.spyOn(Intl, "NumberFormat");
  expect(editorialNumber(17_405_602_882, "short")).toBe("17.4B");
  expect(editorialNumber(-1_234_567_890_123.25, "full")).toBe("-1,234,567,890,123.25");
  expect(made).not.toHaveBeenCalled();
});
