import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { digitRuler } from "./digit-ruler";

/** A font in which every character has a width of its own, and every pair its own kerning. */
function kerned(text) {
  const codes = [...text].map((char) => char.charCodeAt(0));
  return codes.reduce(
    (sum, code, i) => sum + 5 + (code % 7) - (i && (3 * codes[i - 1] + code) % 5) / 4,
    0,
  );
}

test("gives the true width, kerning included", () => {
  const ruler = digitRuler(kerned);
  const texts = fc.string({ unit: fc.constantFrom(..."0123456789,.% aW…/:") });
  fc.assert(
    fc.property(texts, (text) => void expect(ruler(text)).toBeCloseTo(kerned(text))),
    { seed: 1 },
  );
});

test("measures thousands of values by their few forms, digits and pairs", () => {
  const measure = vi.fn(kerned);
  const ruler = digitRuler(measure);
  for (let value = 7000; value < 12_000; value++) ruler(`$${value.toLocaleString("en")}`);
  const longer = measure.mock.calls.flat().filter((text) => text.length > 2);
  expect(longer).toEqual(["$0,000", "$00,000"]);
  expect(measure.mock.calls.length).toBeLessThan(150);
});

test("measures an id as it is", () => {
  const measure = vi.fn(kerned);
  digitRuler(measure)("a3c37f13e9");
  expect(measure.mock.calls).toEqual([["a3c37f13e9"]]);
});
