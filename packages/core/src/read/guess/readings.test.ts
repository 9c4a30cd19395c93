import { describe, expect, test } from "vitest";
import { guessFields } from "./guess-fields";

const rowsOf = (length, of) => Array.from({ length }, (_, i) => of(i));
const guess = (rows, known?) => guessFields(rows, "TreeMap", known);
const month = (i) => `${2015 + Math.floor(i / 12)}-${`${(i % 12) + 1}`.padStart(2, "0")}`;
const scattered = (i) => 40 + ((i * 37) % 23) ** 3;

describe("readings are not added up:", () => {
  test.each(["Brent", "value"])("%s, which drifts from month to month", (name) => {
    const { choice, diagnostics } = guess(
      rowsOf(60, (i) => ({ month: month(i), [name]: 200 + i * 9 + (i % 3) })),
    );
    expect(choice.value).toBeUndefined();
    expect(diagnostics[0].message).toContain("prices, indexes or readings");
  });

  test("marks out of 100, even where one is named like an amount", () => {
    const marks = ["Agility", "Balance", "Jumping", "Stamina", "Vision"];
    const rows = rowsOf(8, (i) => ({
      player: `Player ${"ABCDEFGH"[i]}`,
      ...Object.fromEntries(marks.map((mark, j) => [mark, 35 + ((i * 17 + j * 29) % 60)])),
    }));
    expect(guess(rows).choice.value).toBeUndefined();
  });

  test("numbers that keep to a band", () => {
    const rows = rowsOf(30, (i) => ({ bird: `Bird ${i}`, wing: 172 + ((i * 13) % 59) }));
    expect(guess(rows).choice.value).toBeUndefined();
  });

  test("prices on several dates", () => {
    const rows = rowsOf(6, (i) => ({ share: "AB"[i % 2], month: month(i), price: scattered(i) }));
    expect(guess(rows).choice.value).toBeUndefined();
  });
});

test.each([
  ["Sessions", (i) => ({ month: month(i), Sessions: scattered(i) })],
  ["Revenue", (i) => ({ month: month(i), Revenue: 200 + i * 9 + (i % 3) })],
  ["Price", (i) => ({ part: `Part ${i}`, Price: scattered(i) })],
])("%s is still an amount", (name, of) => expect(guess(rowsOf(60, of)).choice.value).toBe(name));

describe("a group's figure on each of its rows", () => {
  const schools = (more) =>
    rowsOf(12, (i) => ({
      town: ["Aden", "Bree", "Cork"][i % 3],
      school: `School ${i}`,
      ...more(i),
    }));
  const population = (i) => [48_211, 9315, 127_480][i % 3];

  test("loses to the rows' own", () => {
    const rows = schools((i) => ({ population: population(i), pupils: scattered(i) }));
    expect(guess(rows).choice.value).toBe("pupils");
  });

  test("is not added up, and a warning names the group", () => {
    const { choice, diagnostics } = guess(schools((i) => ({ population: population(i) })));
    expect(choice.value).toBeUndefined();
    expect(diagnostics[0].message).toContain('repeated on each row of a "town"');
  });

  test("is found where each year has its own", () => {
    const rows = schools((i) => ({ year: 2020 + +(i > 5), total: population(i) + +(i > 5) }));
    expect(guess(rows).choice.value).toBeUndefined();
  });

  test("is added up where it is the takings of each sale, and not those of each order", () => {
    const sales = (key) =>
      rowsOf(12, (i) => ({ [key]: `Item ${"ABC"[i % 3]}`, revenue: [12.35, 19.99, 4.25][i % 3] }));
    expect(guess(sales("product")).choice.value).toBe("revenue");
    expect(guess(sales("order id")).choice.value).toBeUndefined();
  });

  test("is added up, with a warning, where it may be a payment that recurs", () => {
    const { choice, diagnostics } = guess(
      rowsOf(12, (i) => ({
        date: `2024-03-${10 + i}`,
        payee: ["Rent", "Phone"][i % 2],
        amount: [1235, 19.99][i % 2],
      })),
    );
    expect(choice.value).toBe("amount");
    expect(diagnostics[0].message).toContain('the same on each row of a "payee"');
  });
});

describe('a column called "value"', () => {
  const rates = rowsOf(4, (i) => ({ land: `Land ${i}`, indicator: "Birth rate", value: 9 + i }));

  test("is passed over if it holds rates", () => {
    expect(guess(rates).settings.dataFields).toEqual({ levels: ["land"], value: false });
  });

  test("is passed over on request", () => {
    const rows = rowsOf(4, (i) => ({ land: `Land ${i}`, value: scattered(i) }));
    for (const known of [{ counts: true }, { dataFields: { value: false } }])
      expect(guess(rows, known).settings.dataFields.value).toBe(false);
  });

  test("is the size if it is named", () => {
    expect(guess(rates, { dataFields: { value: "value" } }).choice.value).toBe("value");
  });
});

test("a rent that stands still between its changes is an amount", () => {
  const rows = rowsOf(36, (i) => ({ month: month(i), rent: [0, 1800, 2100][Math.floor(i / 12)] }));
  expect(guess(rows).choice.value).toBe("rent");
});

test.each([
  ["small counts", (i) => ({ band: `Band ${i >> 3}`, fan: `Fan ${i}`, q: (i >> 3) ** 2 % 13 })],
  ["groups that no column names", (i) => ({ town: `Town ${i >> 4}`, total: 1013 + (i >> 2) * 71 })],
])("a repeated figure is found among %s", (_, of) => {
  expect(guess(rowsOf(80, of)).diagnostics[0].message).toContain("repeated on each row");
});

test("the year in which things were built picks none of them", () => {
  const rows = rowsOf(601, (i) => ({
    zone: "AB"[i % 2],
    year: i < 600 ? 1950 + ((i >> 1) % 25) : 2010,
    size: scattered(i),
  }));
  expect(guess(rows).settings.filter).toBeUndefined();
});

test.each([
  ["months and days", 70, (i) => ({ p: 1 + (i % 12), q: 1 + ((i * 7) % 31) })],
  [
    "ranks and their change",
    6,
    (i) => ({ "rank 1": i * 7 + 2, "rank 2": i + 1, change: -6 * i - 1 }),
  ],
  ["bodies", 6, (i) => ({ height: 160 + i * 4, weight: 90 - i * 7 })],
  [
    "places in a top 100",
    24,
    (i) => Object.fromEntries([..."pqrst"].map((key, j) => [key, i ? 1 + ((i + j) % 9) : 99])),
  ],
  ["strengths", 40, (i) => ({ p: i ? 40 + ((i * 7) % 60) : 230, q: 5 + ((i * 11) % 140) })],
  ["records", 8, (i) => ({ p: 137 + i * 11, q: 55 + i * 4 })],
])("of several columns of %s, none is the size", (_, length, of) => {
  const rows = rowsOf(length, (i) => ({ thing: `Thing ${i}`, ...of(i) }));
  expect(guess(rows).choice.value).toBeUndefined();
});

test("the prices of purchases are amounts", () => {
  const rows = rowsOf(30, (i) => ({ month: month(Math.floor(Math.sqrt(i))), price: scattered(i) }));
  expect(guess(rows).choice.value).toBe("price");
});

test("a few remarks beside dated rows are no level", () => {
  const rows = rowsOf(40, (i) => ({
    month: `${month(i)}-01`,
    total: scattered(i),
    about: ["Title", "Unit"][i],
  }));
  expect(guess(rows).choice.by).toEqual(["month"]);
});

test("remarks to the right of the last heading are no level", () => {
  const rows = rowsOf(12, (i) => ({
    shop: 100 + i * i,
    total: scattered(i),
    col2: ["Check", "Done"][i],
  }));
  expect(guess(rows).choice.by).toEqual(["shop"]);
});

test("a price that was fixed in its first years still drifts", () => {
  const rows = rowsOf(600, (i) => ({ month: month(i), oil: 20 + Math.max(0, i - 200) * 1.3 }));
  expect(guess(rows).choice.value).toBeUndefined();
});
