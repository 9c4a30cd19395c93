import { execFileSync } from "node:child_process";
import { corpusBytes, hasCorpus } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { totalOf } from "../test/models";
import { model, ramify, SALES } from "../test/shell";

/** Runs a command that asks, and then each command that it prints, as a shell would split it. */
async function answered(command, input) {
  const { code, stdout, stderr } = await ramify(command, input);
  expect([code, stdout], stderr).toEqual([1, ""]);
  const totals = [];
  for (const [, line] of stderr.matchAll(/^ {2}ramify (.*)/gm)) {
    const words = execFileSync("sh", ["-c", `printf '%s\\0' ${line}`], { encoding: "utf8" });
    totals.push(totalOf(await model(words.split("\0").slice(0, -1), input)));
  }
  return { stderr, totals };
}

describe("a total that cannot be proved stops the command, and each reading is a ready command", () => {
  test.each([
    ["a list", "treemap", "Area,People\nNorth,30\nSouth,20\nTotal,90", /"Total" \(90\)/, [50, 140]],
    ["a whole", "pack", "Area,People\nWorld,95\nAsia,60\nEurope,20", /"World"/, [80, 175]],
    ["named columns", "treemap --levels a --value n", "a,n\nx,3\ny,2\nTotal,9", /"Total"/, [5, 14]],
    ["no name", "treemap", "Area,People\nN,30\nS,20\nE,70\n,123", /no name \(123\)/, [120, 243]],
    ["odd names", "treemap", 'It\'s $,n\nx,30\ny,20\n"Total (""$x"")",90', /Total/, [50, 140]],
    [
      "one group of two",
      "sunburst",
      "Dept,Item,Cost\nParks,Mow,30\nParks,Trees,20\nParks,Total,50\nRoads,Tar,70\nRoads,Signs,10\nRoads,Total,99",
      /"Total" \(99\)/,
      [130, 279],
    ],
    [
      "JSON",
      "treemap",
      '[{"name":"a","value":3},{"name":"b","value":2},{"name":"Total","value":9}]',
      /"Total"/,
      [5, 14],
    ],
    [
      "parents among their parts",
      "treemap",
      "Area,People\nEast,53120\nOak,31071\nElm,22049\nWest,38251\nMoor,21181\nFen,17070\nRock,417",
      /"East" \(53,120\) and "West"/,
      [91_788, 183_159],
    ],
    [
      "kinds of rows that overlap",
      "treemap --levels Area --value People",
      "Area,Kind,People\nWorld,,1004\nAsia,Region,700\nIndia,Land,300\nEurope,Region,298\nChina,Land,390\nItaly,Land,307",
      /2 times as much.*3 rows whose Kind is "Land", which add up to 997/s,
      [997, 998, 1995, 2999],
    ],
    [
      "a nation above its regions, and then its states",
      "treemap",
      "Area,People\nUnion,91371\nEast,53120\nWest,38251\n.Elm,22049\n.Fen,17070\n.Moor,21181\n.Oak,31071",
      /Keep the 4 rows from ".Elm" to ".Oak"/,
      [91_371, 91_371, 182_742, 274_113],
    ],
    [
      "the same in the alphabet's order",
      "treemap",
      "Area,People\nEast,53120\nElm,22049\nFen,17070\nMoor,21181\nOak,31071\nUnion,91371\nWest,38251",
      /"Union".*Keep the 4 rows/s,
      [91_371, 91_371, 182_742, 274_113],
    ],
    [
      "two breakdowns of one total",
      "treemap",
      "Line,Amount\nCash,1201\nStock,3410\nTotal assets,4611\nLoans,2600\nEquity,2011\nTotal capital,4611",
      /"Total assets".*from "Cash" to "Stock".*from "Loans" to "Equity"/s,
      [4611, 4611, 9222, 18_444],
    ],
    [
      "a whole whose parts were rounded to fives",
      "treemap",
      "Area,Pupils\nA,1005\nB,1210\nC,1315\nD,2420\nE,1525\nF,1630\nG,1735\nH,1840\nWales,16690\nI,1945\nJ,2055",
      /"Wales"/,
      [16_680, 33_370],
    ],
  ])("%s", async (_, command, input, says, totals) => {
    expect(await answered(command, input)).toEqual({ stderr: expect.stringMatching(says), totals });
  });

  test.skipIf(!hasCorpus)("the world's population is that of its countries", async () => {
    const { stderr, totals } = await answered("treemap", corpusBytes("population-by-year.csv"));
    expect(stderr).toMatch(/"World" \(8,141,808,945\).*Keep the 217 countries/s);
    expect(totals[0] / 8_141_808_945).toBeCloseTo(1, 2);
    const bare = await model(
      ["treemap", "--except", "Country Name=World"],
      corpusBytes("population-by-year.csv"),
    );
    expect(bare.diagnostics.map(({ code }) => code)).toContain("overlapping-rows");
  });
});

test("a config is drawn as a page would, with a warning", async () => {
  const data = [3, 2, 9].map((value, i) => ({ name: ["a", "b", "Total"][i], value }));
  const found = await model("render", JSON.stringify({ type: "TreeMap", data }));
  expect([totalOf(found), found.diagnostics[0].code]).toEqual([14, "doubtful-total"]);
});

describe("--except", () => {
  test.each([
    ["--except city=Oslo", 70],
    ["--except city=Oslo --except city=Rome", 10],
    ["--except city=Oslo,Rome", 10],
    ["--where region=North --except city=Oslo", 10],
    ["--where city=Oslo --where city=Rome --except city=Oslo", 60],
  ])("%s", async (flags, total) => {
    expect(totalOf(await model(`treemap ${flags}`, SALES))).toBe(total);
  });

  test("refuses a value that no row has", async () => {
    const { code, stderr } = await ramify("treemap --except city=Olso", SALES);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/--except names "Olso".*"Oslo"/)]);
  });

  test("of the latest year gives the one before, and no sum of years", async () => {
    const years = "land,year,n\nA,2021,1\nA,2022,2\nA,2023,4\nB,2021,8\nB,2022,16\nB,2023,32";
    expect(totalOf(await model("treemap --except year=2023", years))).toBe(18);
  });
});

describe("the picture says what was chosen", () => {
  const YEARS = "Land,Year,Population\nA,2023,1\nA,2024,2\nB,2023,4\nB,2024,8";
  const titles = async (command, input) => {
    const { stdout, stderr } = await ramify(command, input);
    expect(stdout, stderr).toContain("<svg");
    return [...stdout.matchAll(/<text[^>]*>(?:<tspan[^>]*>)?([^<]*)/g)].map(([, text]) => text);
  };

  test.each([
    ["treemap", SALES, "revenue by region and city"],
    ["treemap --levels region --value revenue --where city=Oslo", SALES, undefined],
    ["treemap --levels Land --value Population", YEARS, "Population, 2024"],
    ["treemap", YEARS, "Population, 2024, by Land"],
    ["treemap --locale de_DE", YEARS, "Population, 2024 · Land"],
    ["sunburst", "Kind,Name\nTree,Ash\nTree,Elm\nBush,Box", "Number of rows by Kind and Name"],
    ["sankey", "from,to,Litres\nWell,Tank,3", "Litres"],
    ["treemap", "{x} [b],Cost\nAsh,1\nElm,2", "Cost by {x} [b]"],
    ["treemap", "name,value\nAsh,1\nElm,2", undefined],
  ])("%s: %#", async (command, input, line) => {
    const [first] = await titles(command, input);
    if (line) expect(first).toBe(line);
    else expect(first).not.toMatch(/revenue|value|by/);
  });

  test("under the title", async () => {
    const found = await titles("treemap --title Shops", SALES);
    expect(found.slice(0, 2)).toEqual(["Shops", "revenue by region and city"]);
  });

  test("and --strict fails on a chosen year", async () => {
    expect((await ramify("treemap --strict", YEARS)).code).toBe(1);
    expect((await ramify("treemap --strict --where Year=2024", YEARS)).code).toBe(0);
  });
});

const table = (header, count, rowAt) =>
  [header, ...Array.from({ length: count }, (_, i) => rowAt(i))].join("\n");
const sumTo = (count, valueAt) =>
  Array.from({ length: count }, (_, i) => valueAt(i)).reduce((a, b) => a + b);

describe("a column is added up unasked only on some ground", () => {
  const weight = (i) => 1600 + ((i * 379) % 3000);
  const cars = (heading) =>
    table(`car,${heading},cylinders,power,seconds`, 40, (i) => [
      `Car ${i}`,
      weight(i),
      [4, 6, 8][i % 3],
      60 + ((i * 53) % 150),
      9 + ((i * 7) % 12) + 0.5,
    ]);

  test("a weight among measurements has none, and each reading is a ready command", async () => {
    const { stderr, totals } = await answered("treemap", cars("weight"));
    expect(stderr).toMatch(/whether the numbers in weight, .* are amounts/);
    expect([totals[0], totals.at(-1)]).toEqual([sumTo(40, weight), 40]);
  });

  test("nor has a sum of averages, or a price beside other figures", async () => {
    const [a, b] = [(i) => 200 + ((i * 37) % 200), (i) => 100 + ((i * 353) % 2500)];
    const players = table("player,team,avg a,avg b,ops,hits", 30, (i) => [
      `P${i}`,
      `T${i % 3}`,
      a(i) / 1000,
      b(i) / 1000,
      (a(i) + b(i)) / 1000,
      a(i) % 90,
    ]);
    const burgers = table("country,local price,exchange", 30, (i) => [
      `C${i}`,
      1.5 ** i,
      1.4 ** (i % 17),
    ]);
    for (const text of [players, burgers])
      expect((await answered("treemap", text)).totals.at(-1)).toBe(30);
  });

  test("nor readings that are only called value, nor a column that few rows have", async () => {
    const heat = table("city,value", 30, (i) => [`C${i}`, 34.5 + ((i * 7) % 12)]);
    const peaks = table("song,seconds,peak", 60, (i) => [
      `S${i}`,
      180 + ((i * 7) % 90),
      i % 5 ? "" : 1 + ((i * i * i) % 97),
    ]);
    const index = table("city,requests", 30, (i) => [`C${i}`, 41.25 + ((i * 37) % 110)]);
    for (const text of [heat, peaks, index])
      expect((await answered("treemap", text)).totals).toHaveLength(2);
  });

  test("codes such as -9 among counts may be missing ones", async () => {
    const pupils = (i) => (i % 10 ? 20 + ((i * i * 7) % 900) : -9);
    const { totals } = await answered(
      "treemap",
      table("school,people", 40, (i) => [`S${i}`, pupils(i)]),
    );
    expect(totals).toEqual([sumTo(40, pupils) + 36, sumTo(40, pupils)]);
  });

  test("a name for money is one, and so is a flag", async () => {
    expect(totalOf(await model("treemap", cars("sales")))).toBe(sumTo(40, weight));
    expect(totalOf(await model("treemap --value weight", cars("weight")))).toBe(sumTo(40, weight));
    expect((await ramify("tree", cars("weight"))).code).toBe(0);
  });

  test("rows are not counted unasked beside columns that look like counts", async () => {
    const fresh = (i) => 37 + ((i * 7) % 41) ** 3;
    const text = table("shop,fresh,frozen", 60, (i) => [
      `Shop ${i % 2}`,
      fresh(i),
      fresh(i + 9) * 2,
    ]);
    const { totals } = await answered("treemap", text);
    expect([totals[0], totals.at(-1)]).toEqual([sumTo(60, fresh), 60]);
  });
});

describe("a name that stands for the others is asked about", () => {
  test("when its rows equal all the rest", async () => {
    const births = { NSW: [8467, 8011], VIC: [6059, 6200], QLD: [5120, 4999], SA: [1700, 1650] };
    const lines = Object.entries({ AUS: [21_350, 20_862], ...births }).map(
      ([state, [may, june]]) => [`${state},May,${may}`, `${state},June,${june}`],
    );
    const { stderr, totals } = await answered(
      "treemap --levels state,month --value n",
      ["state,month,n", ...lines.flat()].join("\n"),
    );
    expect(stderr).toContain('"AUS" (42,212) may be a total');
    expect(totals).toEqual([42_206, 84_418]);
  });

  test("when it is a region among countries", async () => {
    const countries = "Chad Mali Togo Kenya Ghana Peru Chile Spain Italy Nepal Laos".split(" ");
    const text = table("place,sales\nAfrica,910\nHigh-income countries,640", 11, (i) => [
      countries[i],
      11 + i * i,
    ]);
    const { stderr, totals } = await answered("treemap", text);
    expect(stderr).toMatch(/"Africa" \(910\) and "High-income countries"/);
    expect(totals).toEqual([506, 2056]);
  });
});
