import fc from "fast-check";
import { expect, test } from "vitest";
import { numberColumn } from "./number-column";
import { plainColumn } from "./plain-column";

const cell = fc.oneof(
  fc.double(),
  fc.constantFrom(null, undefined, "", " ", "1,5", "1.200", "1e3", "12 kg", 5n, true),
  fc.stringMatching(/^-?\d{1,5}(\.\d{1,4})?$/),
);
const hints = fc.record(
  {
    decimalSeparator: fc.constantFrom(".", ","),
    localeSeparator: fc.constantFrom(".", ","),
    delimiter: fc.constantFrom(",", ";"),
  },
  { requiredKeys: [] },
);

test("a plain column reads as any column does, and leaves no doubt", () => {
  let plainOnes = 0;
  const property = fc.property(fc.array(cell, { maxLength: 4 }), hints, (cells, hints) => {
    const plain = plainColumn(cells, hints);
    if (!plain) return;
    plainOnes++;
    const { read, ambiguous, ambiguousUnit, unit, clashOf } = numberColumn(cells, hints);
    expect(cells.map(plain.read)).toEqual(cells.map((each) => read(each)));
    expect(ambiguous ?? ambiguousUnit ?? unit ?? clashOf).toBeUndefined();
  });
  fc.assert(property, { seed: 39, numRuns: 3000 });
  expect(plainOnes).toBeGreaterThan(1000);
});
