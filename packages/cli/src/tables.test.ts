import { expect, test } from "vitest";
import { totalOf, treeOf } from "../test/models";
import { model, ramify } from "../test/shell";

const TWO = "Dept,Cost\nParks,50\nRoads,80\n\nStaff in 2024\nDept,People\nParks,4\nRoads,9";

test("of two tables the first is read, and the picture says so", async () => {
  const first = await model("treemap", TWO);
  expect([treeOf(first), first.diagnostics[0].code]).toEqual([
    "Parks 50, Roads 80",
    "several-tables",
  ]);
  expect(first.stderr).toContain("Add --table 2");
  expect((await ramify("treemap", TWO)).stdout).toContain("Cost, first table, by Dept");
  expect((await model("treemap --table 1", TWO)).diagnostics).toEqual([]);
  expect(treeOf(await model("treemap --table 2", TWO))).toBe("Parks 4, Roads 9");
  expect((await ramify("treemap --table 3", TWO)).stderr).toContain("fewer tables");
});

test.each([
  ["repeats the heading of the figures", "Fees,COST"],
  ["withholds a figure", "Pools,x"],
])("a row after a gap that %s starts no table", async (_, row) => {
  expect(totalOf(await model("treemap", `Dept,Cost\nParks,50\nRoads,80\n\n${row}\nFairs,7`))).toBe(
    137,
  );
});

test.each([
  '"Dept" "Cost"\n"City parks" 50\n"Roads" 80\n',
  '"Dept" "Cost"\n"1" "City parks" 50\n"2" "Roads" 80\n',
])("reads R's table %j", async (text) => {
  expect(treeOf(await model("treemap", text))).toBe("City parks 50, Roads 80");
});

test("a list that is in order from its first line has no header", async () => {
  const names = [..."ABCDEFGHIJKLMNOPQRST"].map((letter) => `${letter}ton`);
  expect(totalOf(await model("treemap", names.join("\n")))).toBe(20);
  expect(totalOf(await model("treemap", ["Town", ...names].join("\n")))).toBe(20);
});

test("a matrix in a treemap is grouped by its rows, then its columns", async () => {
  expect(treeOf(await model("treemap", "from,A,B\nA,0,1\nB,2,0"))).toBe("A 1 (B 1), B 2 (A 2)");
});

test("a copy of the names is no column of parents", async () => {
  const text = "word,checked,count\nash,ash,5\nelm,,7\noak,oak,2";
  expect((await model("treemap", text)).stderr).not.toContain("Parents");
});

test.each([
  ["Agency,2014,2015\nParks,5,70\nRoads,9,20", "By Agency, 2015"],
  [
    "Set,Year,Sales\nA,2018,5\nA,2019,9\nB,2019,70\nC,2020,20\nD,2020,3",
    "Sales, 2018–2020, by Set",
  ],
])("the line under the title says which years show: %#", async (text, line) => {
  expect((await ramify("treemap", text)).stdout).toContain(line);
});

test("a column whose blanks are filtered on is not filled down", async () => {
  const text = "name,dept,salary\nAnn,Law,30\n,Law,6\nBen,Art,20\n,Art,4";
  expect(totalOf(await model("treemap --levels dept --value salary --except name=", text))).toBe(
    50,
  );
});

test("an estimate over five years is no year", async () => {
  expect(totalOf(await model("treemap", "name,pop_5_yr\nOhio,11641\nUtah,3045"))).toBe(14_686);
});

test("a file with a merge conflict is refused", async () => {
  const text = "<<<<<<< HEAD\na,n\nx,1\n=======\na,n\nx,2\n>>>>>>> other";
  expect((await ramify("treemap", text)).stderr).toContain("a merge that is not resolved");
});

test("the pages of a report are one table", async () => {
  const page = (number, rows) => `Votes,Page ${number} of 2\nMay 2024\n\nTown,Red,Tan\n${rows}\n\n`;
  const read = await model(
    "treemap --value Red",
    page(1, "Ash,50,1\nOak,81,2\nElm,4,3") + page(2, "Yew,7,4\nFir,300,5"),
  );
  expect([totalOf(read), read.diagnostics]).toEqual([442, []]);
});
