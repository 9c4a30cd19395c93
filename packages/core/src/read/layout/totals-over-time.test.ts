import { corpusBytes, hasCorpus } from "ramify-testing";
import { expect, test } from "vitest";
import { tree } from "../../../test/read";
import { readFile } from "../read-file";
import { tidyFile } from "./tidy-file";

/** The total of each period of a file, as a chart reads it. */
function totalsOf(source, dataFields) {
  const { data, settings } = tidyFile(readFile(source).data, { dataFields });
  const read = (more) =>
    tree(data, settings.dataFields ?? dataFields, {
      ...settings,
      ...more,
      dataFields: settings.dataFields ?? dataFields,
    });
  const { timing, model } = read({});
  const { history } = timing;
  if (!history.periods.names.length) return [model.root.previous, model.total];
  return history.periods.names.map((period) => read({ history, period }).model.total);
}

test("finds the totals of each period of a pivot table, and fills its years down", () => {
  const text =
    "Year,Dept,Cost\n2020,Parks,31\n,Roads,12\n,Fire,7\n2020 Total,,50\n2021,Parks,33\n,Roads,15\n,Fire,9\n2021 Total,,57\nGrand Total,,107";
  expect(totalsOf(text, { levels: ["Dept"], value: "Cost", period: "Year" })).toEqual([50, 57]);
});

test("finds totals that only their place in a period shows", () => {
  const year = (y, a) =>
    `Parks,Trees,${y},${a}\nParks,Lawns,${y},121\nSubtotal,,${y},${a + 121}\nRoads,Salt,${y},73\nRoads,Tar,${y},19\nSubtotal,,${y},92\n`;
  const text = `Dept,Item,Year,Cost\n${year(2020, 310)}${year(2021, 334)}`;
  expect(totalsOf(text, { levels: ["Dept", "Item"], value: "Cost", period: "Year" })).toEqual([
    523, 547,
  ]);
});

test("leaves out the total of a section that has gone, and keeps an item that only sounds like a total", () => {
  const text =
    "Dept,Item,Old,New\nParks,Trees,31,40\nParks,Lawns,12,13\nParks Total,,43,53\nZoo,Food,20,\nZoo,Vets,9,\nZoo Total,,29,\nRoads,Total resurfacing,100,\nRoads,Salt,7,8\nRoads,Tar,1,3\nRoads Total,,108,11";
  expect(totalsOf(text, { levels: ["Dept", "Item"], value: "New", previous: "Old" })).toEqual([
    180, 64,
  ]);
});

test.skipIf(!hasCorpus)("gives each year of a town's budget the total that it has alone", () => {
  const years = Array.from({ length: 11 }, (_, i) => `${2008 + i}`);
  const levels = ["LEVEL1", "LEVEL2", "LEVEL3"];
  const bytes = corpusBytes("town-budget.csv");
  const alone = years.map((value) => totalsOf(bytes, { levels, period: [value] })[0]);
  const together = totalsOf(bytes, { levels, period: years });
  expect(together.at(-1)).toBeCloseTo(143670934.4, 1);
  expect(together).toEqual(alone);
});
