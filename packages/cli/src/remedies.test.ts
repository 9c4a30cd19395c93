import { expect, test } from "vitest";
import { model, ramify, SALES } from "../test/shell";
import { inTermsOfFlags } from "./remedies";

const offered = new Set([
  "--value",
  "--decimal",
  "--parent-values",
  "--fill-down",
  "--where",
  "--rows-at",
  "--sheet",
  "--encoding",
]);

test.each([
  [
    'Set parentValues to "remainder" to add the two, or to "ignore".',
    "Add --parent-values remainder to add the two, or --parent-values ignore.",
  ],
  [
    'Set decimalSeparator to "," to confirm that, or to the other mark.',
    'Add --decimal "," to confirm that, or with the other mark.',
  ],
  ["If not, set fillDown to false.", "If not, add --no-fill-down."],
  ['Set filter to { "Tax year": "2022" } for another.', 'Add --where "Tax year=2022" for another.'],
  [
    "Set the parser's rowsAt to choose, or assign that list as the data.",
    "Use --rows-at to choose.",
  ],
  ["Set sheet to read another.", "Use --sheet to read another."],
  ["Name the column in dataFields.value.", "Name the column in --value."],
])("%s names a flag", (message, worded) => {
  expect(inTermsOfFlags(message, { flags: {}, offered })).toBe(worded);
});

test.each([
  ["a flag that the command lacks", "Name that key in dataFields.children."],
  ["a flag that was not given", 'dataFields.value is "x", but no row has that field.'],
  ["the user's own text", 'The first is "Set fillDown to true", on a sheet with a filter.'],
])("no message comes to name %s", (_, message) => {
  expect(inTermsOfFlags(message, { flags: {}, offered })).toBe(message);
});

test("a wrong column in --config is not blamed on a flag", async () => {
  const { stderr } = await ramify('treemap --config {"dataFields":{"value":"cost"}}', SALES);
  expect(stderr).toContain('error: dataFields.value is "cost"');
});

test("a column that the chart cannot reach is not guessed", async () => {
  const tree = { name: "a", children: [{ name: "b", notes: [{ size: 4 }] }] };
  expect((await model("treemap", JSON.stringify(tree))).values).toEqual({ a: 1, "a/b": 1 });
});
