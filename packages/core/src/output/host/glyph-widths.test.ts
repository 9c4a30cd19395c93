import { expect, test } from "vitest";
import { BEYOND_ASCII } from "./glyph-table";
import { measureGlyphs } from "./glyph-widths";

test.each([
  ["an en space", "\u2002", 50],
  ["a figure space", "\u2007", 55.6],
  ["a thin space", "\u2009", 20],
  ["the narrow space between French thousands", "\u202f", 20],
])("%s has its own width", (_, space, width) => {
  for (const weight of ["400", "700"]) {
    expect(measureGlyphs(space, { size: 100, weight }, BEYOND_ASCII)).toBeCloseTo(width);
  }
});
