import { describe, expect, test } from "vitest";
import { linksOf } from "../test/models";
import { question, total } from "../test/readings";
import { model, ramify } from "../test/shell";

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const uneven = (i) => 1013 + ((i * 7919) % 23) ** 3;
const sum = (count, of) => Array.from({ length: count }, (_, i) => of(i)).reduce((a, b) => a + b);
const scatter = (i, most) => (i * 7919) % most;

describe("rows are counted beside", () => {
  test.each([
    [
      "a figure that is lower for the world than for a part",
      `Area,Year,u5mr\n${lines(6, (i) => `${i % 2 ? "World" : "Africa"},${2020 + (i >> 1)},${i % 2 ? 38.2491 : 70.8192 + i}`)}`,
      6,
    ],
    [
      "the same in cents, among places",
      "Area,Wealth\nChad,910.25\nPeru,8100.5\nNorway,99000.75\nWorld,16000.5",
      4,
    ],
    [
      "relative changes that are named as money",
      `Shop,Spend\n${lines(30, (i) => `S${i},${(scatter(i, 901) - 300) / 1000}`)}`,
      30,
    ],
    [
      "an index whose highest is 100",
      `Place,Interest\nTop,100\n${lines(19, (i) => `P${i},${3 + scatter(i, 83)}`)}`,
      20,
    ],
    [
      "many measurements of many things",
      `Kind,mpg,cyl,disp,weight\n${lines(60, (i) => `K${i % 5},${15 + scatter(i, 23)},${4 + 2 * (i % 3)},${90 + scatter(i, 211)},${1900 + scatter(i, 2503)}`)}`,
      60,
    ],
    [
      "a town's population on each event, though two towns share a name",
      `Town,Shape,Population\n${lines(40, (i) => `T${i % 10},S${i % 3},${uneven(i % 10)}`)}\nT1,S1,777`,
      41,
    ],
    [
      "shares, and the notes below them are not",
      "Cause,2024,2025\nArts,0.21,0.43\nHealth,0.67,0.75\nSchools,0.73,0.6\nAid,0.6,0.55\nOther,0.53,0.3\n\nTo redraw\n\nSelf-reported",
      5,
    ],
  ])("%s", async (_, text, count) => expect(await total(text)).toBe(count));
});

describe("an amount is added up", () => {
  test.each([
    ["under the code of a currency", "Shop,Cut,Takings USD\nA,5.5,483.04\nB,2.5,590.84", 1073.88],
    ["beside a genre called World", "Genre,Takings\nRock,820.5\nWorld,31.25\nJazz,90", 941.75],
    ["in tonnes", "Town,Share,Tonnes\nA,0.5,10.5\nB,0.1,4.25\nC,0.7,1.5", 16.25],
    [
      "with ages for headings",
      `Ward,People,0,1,2,3\n${lines(9, (i) => `W${i},${uneven(i)},0,1,${i % 3},${i % 4}`)}`,
      sum(9, uneven),
    ],
    [
      "over two groups that have unlike sums",
      "Team,Item,Cost\nA,a,1013\nA,b,2204\nA,c,377\nA,d,41\nB,e,1800\nB,f,1834",
      7269,
    ],
  ])("%s", async (_, text, expected) => expect(await total(text)).toBeCloseTo(expected));
});

describe("one of several tables in a long one is shown, and named", () => {
  test.each([
    [
      "years that are pooled",
      "Area,When,People\nA,2017-18 - 2019-20,50\nB,2017-18 - 2019-20,70\nA,2018-19 - 2020-21,55\nB,2018-19 - 2020-21,81",
      136,
      "2018-19 - 2020-21",
    ],
    [
      "results and plans of other years",
      "Typ,Jahr,Konto,Betrag\nIst,2016,A,50\nIst,2016,B,71\nPlan,2017,C,90\nPlan,2017,D,14",
      121,
      "Ist",
    ],
    [
      "wards beside their districts",
      "Kind,Area,People\nWard,a,1013\nWard,b,2204\nWard,c,377\nWard,d,41\nDistrict,N,3217\nDistrict,S,418",
      3635,
      "Ward",
    ],
  ])("%s", async (_, text, expected, caption) => {
    expect(await total(text)).toBe(expected);
    expect((await ramify("treemap", text)).stdout).toContain(`, ${caption}, by`);
  });
});

describe("the command asks, and a reading is right, where", () => {
  test.each([
    [
      "only other columns show that rows are totals",
      "Film,Minutes,Prizes,Nominations,Revenue\nSaga,558,17,30,2917\nOne,178,4,13,871.5\nTwo,179,2,6,926\nThree,201,11,11,1121\nTale,474,1,7,2932\nFirst,169,1,3,1021\nSecond,161,0,3,958.4\nThird,144,0,1,956",
      /"Saga" \(2,917\) and "Tale"/,
      5853.9,
    ],
    [
      "a total's first part is tiny",
      "Fuel,Tonnes\nCoal,1318.306\nAviation,1.439\nDiesel,597.047\nJet,246.679\nPetrol,1141.093\nOil,1986.258\nGas,1473.914",
      /"Oil"/,
      4778.478,
    ],
    [
      "months and quarters each make one total",
      "Period,Accounts\nTotal,488\nJan,201\nFeb,37\nMar,61\nApr,95\nMay,70\nJun,24\nQ1,299\nQ2,189",
      /add up to 2 times as much/,
      488,
    ],
    [
      "a name equals just two others",
      "Area,Kind,People\nNorth,a,10131\nNorth,b,4127\nBoth,a,20038\nBoth,b,8128\nSouth,a,9907\nSouth,c,4001",
      /"Both"/,
      28166,
    ],
    [
      "each row is a scenario",
      "Scenario,Plant,Supply,Total\nLow,2904,8278,11182\nMid,3054,10218,13272\nHigh,3631,11810,15441",
      /"?Total"?, /,
      3,
    ],
    [
      "a short poll has many columns under 100",
      "Age,Toys,Films,Lego,Comics,Games\nYoung,65,59,43,38,7\nMiddle,77,56,39,45,8\nOld,72,53,60,66,9",
      /Toys/,
      3,
    ],
    [
      "each year has a column of small fractions",
      `Place,2021,2022\n${lines(25, (i) => `P${i},2.5,${0.3 + (uneven(i) % 1200) / 100}`)}`,
      /in 2022 are amounts/,
      25,
    ],
  ])("%s", async (_, text, asked, right) => {
    const { stderr, totals } = await question(text);
    expect(stderr).toMatch(asked);
    expect(totals).toContainEqual(expect.closeTo(right));
  });
});

describe("a parent that is below its children", () => {
  const STAFF = "id,parent,cost\nAl,,500\nBo,Al,90\nCy,Al,80\nDi,Bo,60\nEd,Bo,70\nFay,Cy,20";

  test("raises a question, whose answers give the totals that they name", async () => {
    const { stderr, totals } = await question(STAFF);
    expect(stderr).toMatch(/"Bo" \(90\) is below .* \(130\).*gives 820.*gives 500.*gives 150/s);
    expect(totals).toEqual([820, 500, 150]);
  });

  test("is a slip where the other parents are sums", async () => {
    const text = STAFF.replace("Al,,500", "Al,,110").replace("Cy,Al,80", "Cy,Al,20");
    const { stderr, values } = await model("treemap", text);
    expect([values.Al, stderr]).toEqual([150, expect.stringContaining("grew to that sum")]);
  });
});

test("a nested tree raises the same question", async () => {
  const staff = {
    name: "Al",
    fte: 1,
    children: [
      { name: "Bo", fte: 4 },
      { name: "Cy", fte: 2 },
    ],
  };
  expect((await question(JSON.stringify(staff))).totals).toEqual([7, 6, 6]);
});

test("the answers under a survey's questions are no reply", async () => {
  const text = `Start,Pet,Why,,\n,Response,Cost,Time,Room\n${lines(6, (i) => `R${i},Cat,Cost,,`)}`;
  expect(await total(text)).toBe(6);
});

test("links find their nodes under any heading", async () => {
  const graph = {
    nodes: ["Ash", "Elm", "Oak"].map((station) => ({ line: "Red", station })),
    links: [
      { source: "Ash", target: "Elm" },
      { source: "Elm", target: "Oak" },
    ],
  };
  expect(linksOf(await model("sankey", JSON.stringify(graph)))).toBe("Ash → Elm 1, Elm → Oak 1");
});

test("bands of age are names, and no paths", async () => {
  const { values } = await model("treemap", "Age,People\n0-15,12\n16-24,9\n16-17,30\n25-64,37");
  expect(Object.keys(values)).toEqual(["0-15", "16-24", "16-17", "25-64"]);
});

test("sales that lie close together are no measurements", async () => {
  const sales = (i) => 8000 + scatter(i, 1999);
  const row = (i) =>
    `R${i % 4},${sales(i)},0.0${1 + (i % 9)},${300 + scatter(i, 251)},${sales(i) - 290}`;
  const text = `Region,Sales,Cut,Discount,Total\n${lines(60, row)}`;
  expect(await total(text)).toBe(sum(60, sales) - 60 * 290);
});

test("small counts for each team raise a question, since a count of rows would show nothing", async () => {
  const [sacks, fumbles] = [(i) => 9 + 2 * scatter(i, 17), (i) => 5 + scatter(i, 23)];
  const text = `Team,Sacks,Fumbles\n${lines(32, (i) => `Club ${"abcdefgh"[i % 8]}${"wxyz"[i >> 3]},${sacks(i)},${fumbles(i)}`)}`;
  expect((await question(text)).totals).toEqual([sum(32, sacks), sum(32, fumbles), 32]);
});

describe("a daily figure for each of four places", () => {
  const day = (i) => new Date(Date.UTC(2021, 0, 1 + (i >> 2))).toISOString().slice(0, 10);
  const tally = (i) => (1 + (i % 4)) * (3 + (i >> 2)) ** 2;
  const row = (of) => (i) =>
    `${day(i)},${i < 80 ? "6:00 PM" : "8:00 AM"},${["Ash", "Elm", "Oak", "Yew"][i % 4]},${of(i)}`;
  const table = (name, of, order = (i) => i) =>
    `Date,Time,Place,${name}\n${lines(160, (i) => row(of)(order(i)))}`;
  const latest = 10 * 42 ** 2;

  test("is shown on its latest date if it only grows, whichever way the rows run", async () => {
    expect(await total(table("Deaths", tally))).toBe(latest);
    expect(await total(table("Deaths", tally, (i) => 159 - i))).toBe(latest);
  });

  test("is a tally however its numbers are written", async () => {
    const written = (i) => `"${(1000 + tally(i)).toLocaleString("en")}"`;
    expect(await total(table("Deaths", written))).toBe(4000 + latest);
  });

  test("may have been corrected once, or have an early row twice", async () => {
    expect(await total(`${table("Deaths", tally)}\n${row(tally)(3)}`)).toBe(latest);
    expect(await total(table("Deaths", (i) => (i === 50 ? 7 : tally(i))))).toBe(latest);
  });

  test("is added up if it rises and falls, or is money that was taken", async () => {
    expect(await total(table("Deaths", uneven))).toBe(sum(160, uneven));
    expect(await total(table("Sales", tally))).toBe(sum(160, tally));
    expect(await total(table("Total sales", tally))).toBe(sum(160, tally));
  });

  test("is added up if it has risen for only a few days", async () => {
    expect(await total(`Date,Time,Place,Total visits\n${lines(12, row(tally))}`)).toBe(
      sum(12, tally),
    );
  });
});

test("a census code that has lost its zero is no size", async () => {
  const code = (i) => 8001000800 + scatter(i, 97) * 1_000_300;
  const row = (i) => `Tract ${"abcdef"[i % 6]}${i},0${code(i)},${code(i)},${uneven(i)}`;
  expect(await total(`Name,geoid10,pop_1,pop_3\n${lines(30, row)}`)).toBe(sum(30, uneven));
});

test("sizes in unlike units are not added up, and an unknown one is no heading", async () => {
  const row = (i) => `Map ${"abcdefghi"[i]},${i === 6 ? "unknown" : uneven(i)},${"KMG"[i % 3]}B`;
  expect(await total(`Title,FileSize,FileSizeUnit\n${lines(9, row)}`)).toBe(9);
  const known = (i) => `Map ${"abcdefghi"[i]},${i === 6 ? "unknown,none" : `${uneven(i)},${i}`}`;
  expect(await total(`Title,FileSize,Copies\n${lines(9, known)}`)).toBe(sum(9, uneven) - uneven(6));
});

test("fractions that come to about 100 are no shares of a whole", async () => {
  const row = (i) => `Factor ${i.toString(36)}x,${0.5 + scatter(i, 331) / 1000}`;
  expect(await total(`Factor,raw\n${lines(150, row)}`)).toBe(150);
});

test("the sum of columns that were each rounded is the size", async () => {
  const parts = (i) => [uneven(i) / 301, uneven(i + 5) / 703, uneven(i + 9) / 1907];
  const whole = (i) => +sum(3, (j) => parts(i)[j]).toFixed(2);
  const row = (i) => `Game ${i.toString(36)}x,${parts(i).map((n) => n.toFixed(2))},${whole(i)}`;
  const text = `Name,NA Sales,EU Sales,JP Sales,Global Sales\n${lines(30, row)}`;
  expect(await total(text)).toBeCloseTo(sum(30, whole));
});

test("a group's subtotal on each of its dated rows is passed over for its parts", async () => {
  const subtotal = (group) => sum(10, (i) => uneven(group + 4 * i));
  const row = (i) =>
    `2024-03-${10 + (i % 17)},Team ${"abcd"[i % 4]},${uneven(i)},${subtotal(i % 4)}`;
  expect(await total(`Date,Team,Points,Total Points\n${lines(40, row)}`)).toBe(sum(40, uneven));
});

test("years with a manager name no manager", async () => {
  const row = (i) => `${i + 1},Dept ${"abc"[i % 3]},${uneven(i)},${1 + scatter(i, 9)}`;
  const text = `EmployeeNumber,Department,Salary,YearsWithCurrManager\n${lines(30, row)}`;
  expect(await total(text)).toBe(sum(30, uneven));
});

test("a figure in one unit for each of another is not added up", async () => {
  expect(await total("State,Emissions (lbs/MWh)\nAsh,1518\nElm,552\nOak,2779")).toBe(3);
});

test("among columns of daily prices, one that is not named so is a price too", async () => {
  const row = (i) => `2024-03-${10 + i},${[0, 1, 2, 3].map((j) => uneven(i + j) / 100)}`;
  expect(await total(`Date,Coal USD,Oil price,Gas price,Tin price\n${lines(12, row)}`)).toBe(12);
});
