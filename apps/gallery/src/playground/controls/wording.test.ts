import { expect, test } from "vitest";
import { inTermsOfControls } from "./wording";

test.each([
  [
    'Use filter to leave a total out, or set subtotals to "keep" if there is none.',
    "Use filter to leave a total out, or set “Reading › Totals” to “Keep them” if there is none.",
  ],
  [
    'Set dataFields.value to "Cost" to size by that, or to false to count.',
    'Set “Size” to "Cost" to size by that, or to “Number of rows” to count.',
  ],
  [
    'Set filter to { "Year": "2023" } for another.',
    'Set “Filter” to keep "2023" of "Year" for another.',
  ],
  [
    'Set decimalSeparator to "," to confirm that, or to the other mark.',
    "Set “Reading › Mark in the data” to “Decimal comma” to confirm that, or to the other mark.",
  ],
  ["Name it in dataFields.value.", "Name it in “Size”."],
  ["Name that key in dataFields.children.", "Name that key in the Config's dataFields.children."],
  ["Use less, or raise limits.links.", "Use less, or raise limits.links in the Config."],
  ["Use less, or raise limits.bytes.", "Use less."],
  ['"Set sheet" is no number. Did you mean "maxLevels"?', undefined],
  ["The set of rows has an iPhone.", undefined],
])("%s", (message, worded = message) => {
  expect(inTermsOfControls(message)).toBe(worded);
});
