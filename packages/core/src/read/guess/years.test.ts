import { describe, expect, test } from "vitest";
import { table } from "../../../test/table";
import { guessFields } from "./guess-fields";

describe("several years", () => {
  const guess = (text, known?, type = "TreeMap") => guessFields(table(text), type, known);
  const panel = (early, late, name = "year") =>
    `a,${name},n x,${late},1 x,${early},2 y,${early},3 y,${late},4`;

  test.each([
    ["2022", "2023", "year"],
    ["2022", "2023", "when"],
    ["FY2022", "FY2023", "FY"],
    ["FY22", "FY23", "Fiscal year"],
    ["AY2022-23", "AY2023-24", "term"],
    ["WS2022/23", "WS2023/24", "col1"],
    ["1750", "2100", "year"],
    ["2022/23", "2023/24", "Jahr"],
    ["2022-12-31", "2023-12-31", "date"],
  ])("from %s to %s give the latest", (early, late, name) => {
    expect(guess(panel(early, late, name.replace(" ", "_")))).toMatchObject({
      settings: { dataFields: { levels: ["a"], value: "n" }, filter: { [name]: late } },
      choice: { value: "n", by: ["a"], year: { column: name, value: late } },
      diagnostics: [{ code: "chosen-year", message: expect.stringContaining(`Only ${late} is`) }],
    });
  });

  test("under a name that is written once give the latest", () => {
    const { settings } = guess("a,year,n x,2022,1 ,2023,2 y,2022,30 ,2023,40");
    expect(settings.filter).toEqual({ year: "2023" });
  });

  test("of flows give the latest", () => {
    const { settings } = guess("from,to,year,n a,b,2022,1 a,b,2023,2", {}, "SankeyDiagram");
    expect(settings.filter).toEqual({ year: "2023" });
  });

  test("pass over a year with no values, and warn of one with few", () => {
    expect(guess(`${panel(2022, 2023)} x,2024,`).settings.filter).toEqual({ year: "2023" });
    expect(guess(`${panel(2022, 2023)} x,2024,5`).diagnostics).toMatchObject([
      { code: "several-years", message: expect.stringContaining("1 of up to 2 rows") },
    ]);
  });

  test.each([
    ["are a level", { dataFields: { levels: ["year", "a"] } }],
    ["are chosen", { filter: { year: [2022, 2023] } }],
    ["are counted", { counts: true }],
  ])("that %s are left alone", (_, known) => {
    const { settings, notes } = guess(panel(2022, 2023), known);
    expect([settings.filter, notes]).toEqual([known.filter, []]);
  });

  test("that only describe each thing lose no row", () => {
    const { settings, notes, diagnostics } = guess("film,year,n x,1999,1 y,2004,2 z,2004,3");
    expect([settings.filter, notes, diagnostics]).toEqual([undefined, [], []]);
  });

  test("of single events are added up, and that is said", () => {
    const text = "day,a,year,n 1/2/2022,x,2022,1 3/2/2022,y,2022,1 1/2/2023,x,2023,2";
    expect(guess(text).settings.filter).toBeUndefined();
    expect(guess(text).diagnostics).toMatchObject([{ code: "several-years" }]);
    const named = guess(text, { dataFields: { levels: ["a"], value: "n" } });
    expect([named.notes, named.diagnostics]).toEqual([[expect.stringContaining("added up")], []]);
  });

  test("that could be the classes of a school are added up, with a doubt", () => {
    const { settings, diagnostics } = guess(panel(7, 8));
    expect([settings.filter, diagnostics]).toMatchObject([undefined, [{ code: "several-years" }]]);
  });

  test("of a ledger's dates are added up, and that is said", () => {
    const text = "a,date,n x,2023-03-01,1 y,2022-05-01,2 x,2023-01-09,4";
    expect(guess(text)).toMatchObject({
      notes: ['"date" runs from 2022-05-01 to 2023-03-01, and all of it was added up.'],
      diagnostics: [],
    });
  });

  test("of monthly readings are a doubt that names the last month", () => {
    const rows = ["2022-12", "2023-02", "2023-01"].map((month) => `x,${month},1 y,${month},2`);
    expect(guess(`a,month,n ${rows.join(" ")}`).diagnostics).toMatchObject([
      { code: "several-years", message: expect.stringContaining('{ "month": "2023-02" }') },
    ]);
  });
});
