import { describe, expect, test } from "vitest";
import { proveTotals } from "./prove-totals";
import { addsUp } from "./sum";
import { namesTotal, namesWhole } from "./total-words";

/** The verdict on lines such as `Parks,Trees,20`, in both orders: the lines proved, and those in doubt. */
function verdict(text) {
  const [forwards, backwards] = [text.split("|"), text.split("|").reverse()].map((lines) => {
    const entries = lines.map((line) => {
      const names = line.split(",");
      const value = +names.pop();
      while (names.at(-1) === "") names.pop();
      return { names, value };
    });
    const { proved, doubtful } = proveTotals(entries);
    return [proved, doubtful].map((indices) => indices.map((i) => lines[i]).sort());
  });
  expect(backwards).toEqual(forwards);
  return forwards;
}
const sorted = (text) => text.split("|").sort();
const TOWN = "Parks,Mowing,312|Parks,Trees,209|Roads,Paving,705|Roads,Signs,118";
const SMALL = "Parks,Mowing,30|Parks,Trees,20|Roads,Paving,70|Roads,Signs,10";

test.each([
  ["Total"],
  ["GRAND TOTAL (€m):"],
  ["Sub-total"],
  ["Total général"],
  ["I alt"],
  ["合計"],
  ["Summe Bad", "Bad"],
  ["Total for Grand Rapids", "Grand Rapids"],
  ["Parks (north) Total", "Parks (north)"],
  ["東京小計", "東京"],
])("%j names a total", (label, ...groups) => expect(namesTotal(label, ...groups)).toBe(true));

test.each(["Dim Sum", "All others", "Total Fuels", "Totalisator", "Summer", "Grand", "World", ""])(
  "%j names no total",
  (label) => expect(namesTotal(label, "Parks")).toBe(false),
);

test("a name for the whole is the whole cell", () => {
  expect(["World", " all ", "World Cup", "Allen"].map(namesWhole)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  [36.3, [10.4, 20.4, 5.4], true],
  [0.3, [0.1, 0.2], true],
  [2_100_000, [1_200_000, 850_000, 1600], true],
  [52, [30, 20], false],
  [1_000_500, [600_001, 399_999], false],
  [31, [30], false],
  [0, [], false],
])("%d adds up from %j: %s", (stated, parts, is) => expect(addsUp(stated, parts)).toBe(is));

describe("a named total", () => {
  test.each([
    [SMALL, "Parks Total,,50|Total Roads,,80|Grand Total,,130"],
    [SMALL, "Parks,Total,50|Roads,Summe Roads,80|Total,Total,130"],
    [SMALL, ",Parks Total,50|,Roads Total,80"],
    [SMALL, ",Zwischensumme,50|,Zwischensumme,80|Gesamt,,130"],
    ["N,30|S,20|E,70", "Total,120|Total,120"],
    ["N,311207|S,215318", "Spending Total,526525"],
    ["N,300|S,215|Refund,-40", "Total,475"],
    ["N,f,3|N,m,4|S,f,5|S,m,6", "Total,f,8|Total,m,10|N,Total,7|S,Total,11|Total,Total,18"],
  ])("beside %s is proved: %s", (rows, totals) => {
    expect(verdict(`${rows}|${totals}`)).toEqual([sorted(totals), []]);
  });

  test.each([
    ["N,30|S,20", "Total,90"],
    ["N,30|S,20", "World,50"],
    ["N,30|S,20", "Total spending,50"],
    [SMALL, "Parks Total,,57"],
    ["Shell,Oil,3|BP,Gas,4", "Total,Oil,4|Total,Gas,3"],
  ])("beside %s is in doubt: %s", (rows, totals) => {
    expect(verdict(`${rows}|${totals}`)).toEqual([[], sorted(totals)]);
  });
});

describe("rolled-up rows", () => {
  test.each([
    "Parks,,521|Roads,,823",
    "Parks,Parks,521|Roads,Roads,823",
    "Parks,,521|Roads,,823|,,1344",
    "Parks,,521|Roads,,823|Total,,1344",
  ])("are proved by six digits: %s", (totals) => {
    expect(verdict(`${TOWN}|Pool,,44|Pool,Tiles,44|${totals}`.replace("1344", "1388"))).toEqual([
      sorted(`Pool,,44|${totals}`.replace("1344", "1388")),
      [],
    ]);
  });

  test("are in doubt with fewer", () => {
    expect(verdict(`${SMALL}|Parks,,50|Roads,,80`)).toEqual([[], ["Parks,,50", "Roads,,80"]]);
  });

  test("are in doubt where one group has none", () => {
    expect(verdict(`${TOWN}|Pool,Tiles,44|Parks,,521|Roads,,823`)).toEqual([
      [],
      ["Parks,,521", "Roads,,823"],
    ]);
  });
});

test.each([
  "Chrome,863|Safari,547|Firefox,316",
  "Apple,27|Samsung,23|All others,50",
  "Noodles,3|Rice,2|Dim Sum,5",
  "Partner,12345|Ann,6173|Bo,3703|Cy,2469",
  "Total Fuels,70|Hill Garage,45|Quay Pumps,35",
  "Shell,70|Total,45|BP,35",
  "Cap,L,19|Cap,,19|Mug,,19",
  "Cap,L,1299.99|Cap,M,5|Cap,S,-5|Cap,,1299.99",
  "Cap,L,1299.99|Cap,M,1299.99|Cap,,2599.98",
  "A,x,100000|A,y,200000|A,,300000",
])("no row of %s restates another", (text) => expect(verdict(text)).toEqual([[], []]));
