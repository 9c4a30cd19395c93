import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { table } from "../../../test/table";
import { guessFields } from "./guess-fields";

describe("a doubt", () => {
  const doubts = (text, known?) =>
    guessFields(table(text), "TreeMap", known).diagnostics.map(({ message }) => message);

  test.each([
    ["a,wheat,rye x,1,2 y,3,4", "several columns could be the size: wheat, rye"],
    ["a,revenue,cost,age x,1,2,3 y,3,4,5", "several columns could be the size: revenue, cost."],
    ["a,wheat,rye x,1,2 x,3,4 x,5,6 x,7,8 y,9,1", "Each row counts 1, but several columns"],
    ["a,2022,2023 x,1, y,3, z,4,5", 'from "2022", but "2023" is later, though mostly empty'],
    ["a,q x,10115 y,80331 z,50667", "seems to hold codes"],
    ["a,2020,2019,wheat x,1,2,3 y,3,4,5", '"2020", the latest of 2 years'],
    ["a,rent x,1950 y,2010", '"rent" look like years'],
  ])("is raised by %s, and settled by naming the column", (text, message) => {
    expect(doubts(text)).toEqual([expect.stringContaining(message)]);
    expect(doubts(text, { dataFields: { value: text.split(/[, ]/)[1] } })).toEqual([]);
  });

  test.each([
    "a,wheat x,1 y,3",
    "a,wheat,revenue x,1,2 y,3,4",
    "a,quantity,total x,1,2 y,3,4",
    "a,wheat,2020 x,1,3 y,3,5",
    "a,men,women,all x,1,2,3 y,30,4,34 z,5,9,14",
    "a,year x,2019 y,2020",
  ])("is not raised by %s", (text) => {
    expect(doubts(text)).toEqual([]);
  });
});

/** A table with a name for each row, and these columns. */
const withColumns = (columns: Record<string, unknown[]>) =>
  Object.values(columns)[0].map((_, i) => ({
    thing: `Thing ${String.fromCharCode(65 + i)}`,
    ...Object.fromEntries(Object.entries(columns).map(([key, cells]) => [key, cells[i]])),
  }));
const guess = (columns) => guessFields(withColumns(columns), "TreeMap");
const AMOUNTS = [120, 7, 3400, 56, 910, 18];

describe.each([
  ["years and months", [202401, 202402, 202402, 202311, 202312, 202401]],
  ["dates without marks", [20240131, 20240201, 20240215, 20231101, 20231224, 20240105]],
  ["times in seconds", [1717000001, 1717003456, 1717100222, 1717200999, 1717300000, 1717400123]],
  ["codes of one length", [41210, 41220, 52110, 52140, 63010, 63020]],
  ["codes that recur", [1010, 2108, 1010, 2211, 1010, 2108]],
  ["serial numbers", [507, 503, 504, 505, 506, 511]],
  ["ranks", [3, 1, 2, 6, 4, 5]],
  ["ranks with a tie", [1, 2, 2, 4, 5, 6]],
  ["marks out of five", [4, 5, 1, 3, 4, 2]],
  ["percentages", ["61%", "45%", "80%", "12%", "55%", "70%"]],
  ["fractions", [0.61, 0.45, 0.8, 0.12, 0.55, 0.7]],
  ["times of day", ["08:30", "09:15", "12:00", "13:45", "17:20", "21:05"]],
])("%s under a name that tells nothing", (_, cells) => {
  test("lose to an amount", () => {
    const { settings, diagnostics } = guess({ q: cells, r: AMOUNTS });
    expect([settings.dataFields.value, diagnostics]).toEqual(["r", []]);
  });
  test("are not added up", () => expect(guess({ q: cells }).choice.value).toBeUndefined());
});

test.each(["Average salary", "Age", "Risk of decline", "Cases per 1,000", "Tax rate", "Rank 2024"])(
  "%s is not added up, and a note says why",
  (name) => {
    const { choice, notes, diagnostics } = guess({ [name]: [31, 45, 12] });
    expect([choice.value, diagnostics]).toEqual([undefined, []]);
    expect(notes).toEqual([expect.stringContaining(`counts 1, since "${name}" holds`)]);
  },
);

test.each([
  ["Gross margin", [52_000, 7100, 310_000]],
  ["Age 0-14", [310, 45, 1200]],
  ["Count of gender", [214, 348]],
  ["Shares", [10, 250, 35]],
  ["Balance", [2500, 130, 9800]],
  ["Market share", ["61%", "20%", "9%"]],
  ["Percent", [61.5, 29.5, 9]],
  ["Goals", [1, 1, 2, 1, 5, 3, 1, 4]],
  ["Population", [202401, 199912, 201007]],
  ["Parados", [93, "<5", "<5", "<5", 41]],
])("%s is an amount", (name, cells) => expect(guess({ [name]: cells }).choice.value).toBe(name));

test("a quotient and a mean lose to the amounts that they come from", () => {
  const [people, land] = [
    [5200, 310, 87_000, 940],
    [12, 7, 230, 51],
  ];
  const q = people.map((count, i) => +(count / land[i]).toFixed(1));
  expect(guess({ q, r: people, s: land }).choice.value).toBe("r");
  expect(guess({ q: [1.5, 35, 8], r: [1, 30, 7], s: [2, 40, 9] }).choice.value).toBe("r");
});

test("a running balance is never the size, whatever its name, order and signs", () => {
  const cents = fc.integer({ min: 1, max: 500_000 });
  const payments = fc.array(fc.tuple(cents, fc.boolean()), { minLength: 4, maxLength: 40 });
  const layout = fc.constantFrom("signed", "unsigned", "two columns");
  const name = fc.constantFrom("Total", "Stand", "Amount left");
  const property = fc.property(
    payments,
    layout,
    name,
    fc.boolean(),
    (list, kind, key, isNewestFirst) => {
      let balance = 123_456;
      const rows = list.map(([amount, isOut], i) => ({
        payee: `Payee ${i % 3}`,
        [key]: (balance += isOut ? -amount : amount) / 100,
        ...(kind === "two columns"
          ? { out: isOut ? amount / 100 : "", in: isOut ? "" : amount / 100 }
          : { moved: (kind === "signed" && isOut ? -amount : amount) / 100 }),
      }));
      return guessFields(isNewestFirst ? rows.reverse() : rows, "TreeMap").choice.value !== key;
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("a stock is the size within one year, though it is last year's plus the change", () => {
  const rows =
    "x,2021,100,4 x,2022,110,10 x,2023,125,15 x,2024,127,2 x,2025,130,3 y,2021,50,1 y,2022,57,7 y,2023,60,3 y,2024,69,9 y,2025,70,1";
  expect(guessFields(table(`a,year,population,change ${rows}`), "TreeMap").choice).toMatchObject({
    value: "population",
    year: { value: "2025" },
  });
});

describe("of several columns whose names tell nothing", () => {
  const column = (of) => Array.from({ length: 24 }, (_, i) => of((i * 7) % 24));
  const [even, flags] = [column((i) => 20 + i * 37), column((i) => i % 2)];

  test("the size is one that spreads as amounts do", () => {
    expect(guess({ p: even, q: flags, r: column((i) => 3 + i ** 3) }).choice.value).toBe("r");
  });

  test("none is the size if none does", () => {
    const { choice, diagnostics } = guess({ p: even, q: flags });
    expect([choice.value, diagnostics]).toMatchObject([undefined, [{ code: "doubtful-value" }]]);
  });
});

test("a No. beside its percentage is how many there are", () => {
  expect(guess({ "Yes no.": [2300, 410], "Yes %": [57.8, 64.9] }).choice.value).toBe("Yes no.");
});

test.each([
  ["day numbers", "q", 30, (i) => 2_439_671.38 + i * 611.5],
  ["numbered things of which one is gone", "q", 30, (i) => i + 1 + +(i > 4)],
  ["scattered ids", "q", 600, (i) => 70_000 + ((i * 7919) % 10_007) * 83],
  ["places within groups", "q", 48, (i) => (i % 16) + 1],
  ["days of the month", "q", 90, (i) => (i < 31 ? 31 - i : 15 + (i % 4))],
  ["two answers", "q", 30, (i) => 1 + (i % 2)],
  ["margins of error", "Margin of error", 30, (i) => 5000 + i ** 3],
  ["ids under one word", "FHRSID", 30, (i) => 5 + i ** 3],
])("%s are not added up", (_, name, length, of) => {
  expect(guess({ [name]: Array.from({ length }, (_, i) => of(i)) }).choice.value).toBeUndefined();
});

test("figures with notes below them are amounts", () => {
  expect(guess({ q: [...AMOUNTS, "Rounded", "Census", "May"], r: AMOUNTS }).choice).toMatchObject({
    value: "q",
    by: ["thing"],
  });
});

test("records of measurements are counted", () => {
  const rows = Array.from(
    { length: 12 },
    (_, i) => `${"ab"[i % 2]},${30 + i},${90 - i},${170 + i * 9}`,
  );
  expect(
    guessFields(table(`kind,age,height,q ${rows.join(" ")}`), "TreeMap").choice.value,
  ).toBeUndefined();
});
