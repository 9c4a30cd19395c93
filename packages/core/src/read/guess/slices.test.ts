import { expect, test } from "vitest";
import { table } from "../../../test/table";
import { guessFields } from "./guess-fields";

const guess = (text, known?) => guessFields(table(text), "TreeMap", known);
const stacked = (column, first, second) =>
  `land,${column},n A,${first},61 B,${first},75 A,${second},300 B,${second},4100`;

test.each([
  ["indicator", "Life_expectancy", "Births", "Births"],
  ["measure", "Farms", "Goats", "Farms"],
  ["unit", "Percent", "Persons", "Persons"],
])("of several in the column %s, the first that adds up is shown", (column, a, b, value) => {
  expect(guess(stacked(column, a, b))).toMatchObject({
    settings: { dataFields: { levels: ["land"], value: "n" }, filter: { [column]: value } },
    choice: { only: [{ column, value }] },
    diagnostics: [{ code: "chosen-rows" }],
  });
});

test.each([
  ["parts under a vague heading", stacked("variable", "Oats", "Rye"), undefined],
  ["the units of an organisation", stacked("unit", "Parks", "Roads"), undefined],
  ["a level", stacked("measure", "a", "b"), { dataFields: { levels: ["measure"] } }],
  ["named in full", stacked("measure", "a", "b"), { dataFields: { levels: ["land"], value: "n" } }],
])("rows are all kept that are %s", (_, text, known) => {
  expect(guess(text, known).settings.filter).toBeUndefined();
});

test("a total in a column that is no level is not added to its parts", () => {
  const text = "land,sex,n A,Men,1 A,Women,2 A,Total,3 B,Men,40 B,Women,50 B,Total,90";
  const { settings } = guess(text, { dataFields: { levels: ["land"] } });
  expect(settings.filter).toEqual({ sex: "Total" });
});

test.each(["2024", "OBS_VALUE"])(
  "%s is not added up if another column says it is a rate",
  (name) => {
    const text = `land,indicator,${name} A,Rural_(%),61 B,Rural_(%),75`;
    expect(guess(text).choice.value).toBeUndefined();
  },
);
