import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { digitRuler } from "./digit-ruler";

const proportional = (text) =>
  [...text].reduce((sum, each) => sum + 3 + (each.charCodeAt(0) % 7), 0);

test("gives the true width in a font whose digits differ in width", () => {
  const ruler = digitRuler(proportional);
  const texts = fc.string({ unit: fc.constantFrom(..."0123456789,.% aW…/:") });
  fc.assert(
    fc.property(texts, (text) => void expect(ruler(text)).toBeCloseTo(proportional(text))),
    { seed: 1 },
  );
});

test("measures a thousand values by their few forms", () => {
  const measure = vi.fn(proportional);
  const ruler = digitRuler(measure);
  for (let value = 9500; value < 10_500; value++) ruler(`$${value.toLocaleString("en")}`);
  expect(measure.mock.calls.flat().sort()).toEqual(["$0,000", "$00,000", ..."0123456789"]);
});
