import { describe, expect, test } from "vitest";
import { totalOf } from "../test/models";
import { model, ramify } from "../test/shell";

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const uneven = (i) => 1013 + ((i * 7919) % 23) ** 3;
const sum = (count, of) => Array.from({ length: count }, (_, i) => of(i)).reduce((a, b) => a + b);

describe("a sheet that is not one plain table is refused, with its cause", () => {
  test.each([
    ["side by side", "Town,Cost,Town,Cost\nAsh,5,Elm,7\nOak,9,Yew,2"],
    ["side by side", "Town,Cost,,Staff,Pay\nAsh,5,,Al,7\nOak,9,,Bo,2\n,,,Cy,4\n,,,Di,8\n,,,Ed,3"],
    [
      "stands above",
      `Year,Fund,Cost\n${lines(4, (i) => `${2020 + i},Main,5`)}\nTown,Kind,Ward,Use,Cost\n${lines(12, (i) => `T${i},a,b,c,${uneven(i)}`)}`,
    ],
    ["come twice", "Town,Cost\nAsh,5\nOak,9\n\nAsh,4\nOak,8\n\nTown,Staff\nAsh,1\nOak,3"],
    ["past the last heading", "Town,Cost\nAsh,5,12\nOak,9,14\nElm,3,9"],
    ["past the last heading", `Day,Fund,Use,Ward,Cost\n\n${lines(6, (i) => `${i},a,b,c,7,x,y\n`)}`],
    ["no heading", "Town,,Ward\nAsh,120,a,x\nOak,3400,b\nElm,75,a"],
    ["no header", `Ash,0,-,Rent\n${lines(9, (i) => `T${i},${i % 2 ? 0 : "none"},-,7`)}`],
    ['headings among its rows, such as "North"', "Name,Role,Town\nNorth\nAl,a,x\nSouth\nBo,b,y"],
    ['such as "Retired:"', "Name,Role,Town\nAl,a,x\nRetired:\nBo,b,y\nCy,b,y"],
    ['such as "Unit"', `Month,Rate\nUnit,Percent\n${lines(9, (i) => `2020-0${i + 1},3.${i}`)}`],
    [
      'such as "Staff"',
      `Town,Cost,Fees\n${lines(5, (i) => `T${i},${uneven(i)},4`)}\nTown,Staff,Posts\nAsh,3,2\nOak,5,1`,
    ],
    [
      "remarks among",
      "Town,Use,Cost\nAsh,a,5\nOak,b,9\nThe same sums follow below as they were worked out by hand last week\nAsh,c,5\nOak,d,9",
    ],
    ["same total", "Town,Gifts\nAsh,50\nOak,91\nElm,7\n\nMonth,Gifts\nJan,100\nFeb,48"],
    ["unlike things", "Figure,May\nShipped,694\n% shipped,91%\nReturns,25\nStaff,14\nCalls,310"],
    ["unlike things", "Figure,2024\nVisits,81200\nLoans,40300\nPer cent of adults,0.62\nStaff,14"],
  ])("%s", async (cause, text) => {
    const { code, stdout, stderr } = await ramify("treemap", text);
    expect([code, stdout], stderr).toEqual([1, ""]);
    expect(stderr).toContain(cause);
    expect(stderr).toMatch(/not one plain table.*name its columns in --levels and --value\.\n$/);
  });

  test("named columns are drawn, with a warning of the other table", async () => {
    const text = "Town,Cost,Town,Cost\nAsh,5,Elm,7\nOak,9,Yew,2";
    const drawn = await model("treemap --levels Town --value Cost", text);
    expect(totalOf(drawn)).toBe(14);
    expect(drawn.diagnostics.map(({ code }) => code)).toContain("tables-side-by-side");
  });

  test.each([
    ["a joined table that repeats its names", "Town,Cost,Town,Fees\nAsh,5,Ash,7\nOak,9,Oak,2", 14],
    ["an empty column within a table", "Town,Cost,,Party,Seats\nAsh,5,,Red,7\nOak,9,,Tan,2", 14],
    ["a record with a name alone", "Name,Role,Town\nAl,a,x\nBo\nCy,b,y", 3],
    ["headings above amounts", "Item,Cost\nParks\nMow,30\nRoads\nTar,75", 105],
  ])("%s is one", async (_, text, total) => {
    expect(totalOf(await model("treemap", text))).toBe(total);
  });
});

describe("of tables that a column stacks, one is drawn and named", () => {
  const stacked = (heading, cells) =>
    `${heading},Town,Amount\n` +
    cells.map((cell, k) => lines(12, (i) => `${cell},T${i},${uneven(i) + k}`)).join("\n");

  test.each([
    ["Budget name", ["FY13-14", "FY14-15"], 1],
    ["Year", ["SFY 2013-2014", "SFY 2014-2015"], 1],
    ["When", ["CY 2013", "CY 2014"], 1],
    ["When", ["201920", "202021", "202122"], 2],
    ["As of", ["Mar-12", "Sep-12", "Mar-13"], 2],
    ["Currency", ["NGN", "USD"], 0],
    ["Plan", ["Scenario 1", "Scenario 2"], 0],
    ["Kind", ["Budget", "Actual"], 0],
    ["Measure Type", ["Percent", "Number"], 1],
  ])("%s: %j", async (heading, cells, picked) => {
    const text = stacked(heading, cells);
    expect(totalOf(await model("treemap", text))).toBe(sum(12, uneven) + 12 * picked);
    expect((await ramify("treemap", text)).stdout).toContain(`Amount, ${cells[picked]}`);
  });

  test("with a total below them", async () => {
    const text = `${stacked("Currency", ["NGN", "USD"])}\n,Total,${2 * sum(12, uneven) + 12}`;
    expect(totalOf(await model("treemap", text))).toBe(sum(12, uneven));
  });

  test("by two columns at once", async () => {
    const text =
      "Scenario,Currency,Cost,Item\nLow,EUR,3,a\nLow,USD,4,a\nLow,EUR,10,b\nLow,USD,12,b\n" +
      "High,EUR,30,a\nHigh,USD,40,a\nHigh,EUR,100,b\nHigh,USD,120,b";
    expect(totalOf(await model("treemap", text))).toBe(13);
  });

  test("a country's rows stand apart from those of its parts", async () => {
    const text = "Area,Level,Pupils\nWales,National,9100\nAsh,Town,310\nOak,Town,25\nElm,Town,70";
    expect(totalOf(await model("treemap", text))).toBe(405);
  });
});

test.each([
  ["Side", "Revenue", "Expense"],
  ["ExpenseRevenue", "R", "E"],
])("%s parts income from spending before any other level", async (heading, ...sides) => {
  const rows = lines(12, (i) => `D${i % 3},F${i % 4},K${i % 5},${uneven(i)},${sides[+(i > 4)]}`);
  const { stderr } = await model("treemap", `Dept,Fund,Kind,Amount,${heading}\n${rows}`);
  expect(stderr).toContain(`Groups by "${heading}", then`);
});

test.each([
  [
    "rows that outweigh an unsorted list",
    `Area,People\nNation,9000000\nState,480000\n${lines(12, (i) => `T${i},${uneven(i)}`)}`,
    `"Nation" \\(9,000,000\\) and "State".*which leaves ${sum(12, uneven).toLocaleString("en")}`,
  ],
  [
    "rows below the closing total",
    "Item,Cost\nMow,310\nTar,725\nSigns,14\nTotal,1049\nLess grants,200\nNet,849",
    '"Less grants" \\(200\\) and "Net"',
  ],
  [
    "a total of withheld parts, beside proved ones",
    "Town,Trade,Jobs\nAsh,Total jobs,1300\nAsh,a,1210\nAsh,b,90\nOak,Total jobs,4571\nOak,a,4500\nOak,b,71\nElm,Total jobs,777\nElm,a,*\nElm,b,20",
    '"Total jobs" \\(777\\)',
  ],
  [
    "a second breakdown of the same total",
    "Item,Cost\nMow,31017\nTar,72505\nSigns,1411\nTotal,104933\n,104933\nPay,60001\nGoods,40900\nRent,4032\n,104933",
    'Keep the 3 rows from "Mow" to "Signs"',
  ],
  [
    "a row that sums those just above it",
    "Fuel,Tonnes\nCoal,8101\nGas,7377\nDiesel,5213\nPetrol,4102\nKerosene,1019\nOil,10334\nPeat,77",
    '"Oil"',
  ],
  [
    "the largest row at the small end of a sorted list",
    "Town,Arrests\nAsh,1608\nOak,1141\nElm,530\nYew,212\nFir,97\nState,5832",
    '"State"',
  ],
  [
    "a stock that is listed year by year",
    `Year,Pupils\n${lines(8, (i) => `${2010 + i},${700 + ((i * 17) % 40)}`)}`,
    'Add up "Pupils"',
  ],
])("asks about %s", async (_, text, asked) => {
  const { code, stderr } = await ramify("treemap", text);
  expect(code, stderr).toBe(1);
  expect(stderr).toMatch(new RegExp(asked, "s"));
});

test.each([
  [
    "leads a sorted list",
    `Area,People\nCity,9000000\n${lines(12, (i) => `T${i},${5003 - i * i}`)}`,
  ],
  ["is the rest", `Area,People\n${lines(12, (i) => `T${i},${uneven(i)}`)}\nOther,9000000`],
])("the largest row is a part if it %s", async (_, text) => {
  expect(totalOf(await model("treemap", text))).toBeGreaterThan(9_000_000);
});

test.each([
  ["a part of an id", "Name,Shire,GEOID", (i) => `N${i % 9},${uneven(i)},9${uneven(i)}${i}`],
  ["the numbers of receipts", "Item,Transaction", (i) => `N${i % 7},${(1 + (i * 2) / 3) | 0}`],
  ["flags", "Town,Urban", (i) => `T${i},${+(i % 5 === 0)}`],
  ["weights with heights", "Name,Height,Weight", (i) => `N${i},5ft${i % 12}in,${uneven(i)}`],
  ["the numbers of nine teams", "Name,Leader", (i) => `N${i},${1 + ((i * 4) % 9)}`],
  ["times of day", "Talk,Session time", (i) => `T${i},${i % 4 ? `1${i % 9}:30:00` : 9}`],
  ["numbered headings", "Name,Line 1,2,3", (i) => `T${i},a${i},b${i % 7},c${i % 3}`],
  ["zeros", "Town,Cost", (i) => `T${i},0`],
  ["prices over time", "Timestamp,Price", (i) => `${1_517_558_400 + i * 86_400},${uneven(i)}`],
  ["an index", "Kind,2000,2001,2002", (i) => `K${i},100,${uneven(i)},${uneven(i + 1)}`],
  ["years after a kind", "Town,Nets", (i) => `T${i},${["A-2020", "A-2021", "None"][i % 3]}`],
])("counts rows beside %s", async (_, header, line) => {
  expect(totalOf(await model("treemap", `${header}\n${lines(60, line)}`))).toBe(60);
});

test.each([
  ["Town,Amount change,Amount", "Amount"],
  ["Town,Size,Sale value", "Sale value"],
  ["Town,Code,Working age", "Working age"],
  ["Town,FY21 Cost,FY22 Cost", "FY22 Cost"],
  ["Town,Ward count,Total cost", "Total cost"],
])("of %s, sizes come from %s", async (header, value) => {
  const text = `${header}\n${lines(12, (i) => `T${i},${uneven(i)},${uneven(i + 5)}`)}`;
  expect((await model("treemap", text)).stderr).toContain(`sizes from "${value}"`);
});

test("sums under a name that ends in a year are no years", async () => {
  const text = "Town,Grand list 2016 tax year\nAsh,257040\nOak,9008075\nElm,71112";
  expect(totalOf(await model("treemap", text))).toBe(9_336_227);
});

test("a row in no group that is named as one is asked about", async () => {
  const text = "Item,Group,Tax\nTrade,,71\nShops,Trade,45\nStalls,Trade,25\nFarms,,9";
  const { stderr } = await ramify("treemap --levels Group,Item --value Tax", text);
  expect(stderr).toContain('Leave out "Trade", which leaves 79');
});

test("running sums are known far from their column", async () => {
  const running = (i) => Array(7).fill(sum(i + 1, uneven));
  const totals = Array.from({ length: 7 }, (_, k) => `Total ${"abcdefg"[k]}`);
  const text = `Item,Cost,${totals}\n${lines(12, (i) => `T${i},${uneven(i)},${running(i)}`)}`;
  expect(totalOf(await model("treemap", text))).toBe(sum(12, uneven));
});

test("winners and runners-up of each year are no tree", async () => {
  const rows = lines(30, (i) => `${1990 + i},T${i % 7},${i ? `T${(i + 3) % 7}` : ""}`);
  expect(totalOf(await model("treemap", `Year,Winner,Second\n${rows}`))).toBe(30);
});

test("a total's zeros make no column a list of parents", async () => {
  const rows = lines(12, (i) => `${830 + i * 3},T${i},Year 1,${uneven(i)}`);
  const text = `Code,Town,Class,Pupils\n${rows}\n0,Total,0,${sum(12, uneven)}`;
  expect((await model("treemap", text)).stderr).not.toContain("Parents from");
});

test("parents are found among rows for each year", async () => {
  const rows = (year, zeros) =>
    `Trade,${year},,70${zeros}\nShops,${year},Trade,45${zeros}\nStalls,${year},Trade,25${zeros}\nFarms,${year},,9${zeros}\nMines,${year},,4${zeros}`;
  const text = `Sector,Year,Parent sector,Tax\n${rows(2023, "0")}\n${rows(2024, "")}`;
  expect(totalOf(await model("treemap", text))).toBe(83);
});

describe("a list of staff", () => {
  test("says that its leaves are counted", async () => {
    const { stdout } = await ramify("treemap", "Staff,Manager\nAl,\nBo,Al\nCy,Al");
    expect(stdout).toContain("Number of leaves");
  });

  test("names a cycle of managers by names and ids", async () => {
    const { stderr } = await ramify("tree", "id,name,manager\n1,Al,2\n2,Bo,1");
    expect(stderr).toContain('"Al" (id "1") → "Bo" (id "2") → "Al" (id "1").');
  });
});

test("a budget is drawn whose first row is merely most of it", async () => {
  const rest = sum(12, uneven);
  const text = `Item,Cost\nSalaries,${3 * rest + 7}\n${lines(12, (i) => `T${i},${uneven(i)}`)}`;
  expect(totalOf(await model("treemap", text))).toBe(4 * rest + 7);
});

test("among totals of many sizes, the countries that add up to the world are offered", async () => {
  const codes = ["FRA", "ITA", "PER", "KEN"];
  const text = `Name,Code,People\nWorld,WLD,1000\nAsia total,XAT,700\nRich,XRI,900\n${lines(4, (i) => `C${i},${codes[i]},${[410, 290, 205, 95][i]}`)}`;
  const { stderr } = await ramify("treemap", text);
  expect(stderr).toContain("Keep the 4 countries, which add up to 1,000");
});
