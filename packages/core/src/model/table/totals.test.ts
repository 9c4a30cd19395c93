import { corpusCSV, hasCorpus } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { csv, flow, tree } from "../../../test/read";

const LEVELS = { levels: ["a", "b"] };
const levels = (text, settings?) => tree(csv("a b value", text), LEVELS, settings);
const list = (text, settings?) => tree(csv("name value", text), {}, settings);
const links = (text, settings?) => flow(csv("from to value", text), {}, settings);
const TOWN = "Parks:50(Mowing:30 Trees:20) Roads:80(Paving:70 Signs:10)";
const [PARKS, ROADS] = ["Parks,Mowing,30|Parks,Trees,20", "Roads,Paving,70|Roads,Signs,10"];

describe("in level columns", () => {
  test.each([
    ["named for their group", `${PARKS}|Parks Total,,50|${ROADS}|Roads Total,,80`],
    ["with a grand total", `${PARKS}|Parks Total,,50|${ROADS}|Roads Total,,80|Grand Total,,130`],
    ["inside their group", `${PARKS}|Parks,Total,50|${ROADS}|Roads,Total,80`],
    ["in German", `${PARKS}|,Zwischensumme,50|${ROADS}|,Zwischensumme,80|Gesamt,,130`],
    ["in Japanese", `${PARKS}|Parks,小計,50|${ROADS}|Roads,小計,80|合計,,130`],
    ["gathered at the end", `${PARKS}|${ROADS}|Total Parks,,50|Total Roads,,80`],
  ])("totals %s are left out, with one warning", (_, text) => {
    expect(levels(text)).toMatchObject({ sketch: TOWN, codes: ["total-row"] });
  });

  test("a total that names its group and is not its sum is pointed out", () => {
    const { faults } = levels(
      `Parks,Mowing,|Parks,Trees,20|Parks Total,,50|${ROADS}|Roads Total,,80`,
    );
    expect(faults.at(-1)).toMatchObject({ code: "doubtful-total", rows: [{ a: "Parks Total" }] });
  });

  test("an accent may be stored in two ways", () => {
    const text = "Caf\u00e9,a,30|Cafe\u0301,b,20|Caf\u00e9 Total,,50|Bar,c,7|Bar Total,,7";
    expect(levels(text).model.root.value).toBe(57);
  });

  test("a rounded total is left out", () => {
    expect(levels("P,m,10.4|P,t,20.4|P,b,5.4|P,Total,36.3|R,p,7.1").model.root.value).toBeCloseTo(
      43.3,
    );
  });

  test("the warning names the rows and the setting, and lists the rows", () => {
    const [fault] = levels(`${PARKS}|Parks Total,,50|${ROADS}|Roads Total,,80`).faults;
    expect(fault.message).toMatch(/2 rows.*"Parks Total", 50; "Roads Total", 80.*subtotals/);
    expect(fault.rows.map((row) => row.a)).toEqual(["Parks Total", "Roads Total"]);
  });

  test('subtotals "keep" draws every row in silence', () => {
    const { model, codes } = levels(`${PARKS}|${ROADS}|Total,,130`, { subtotals: "keep" });
    expect([model.root.value, codes]).toEqual([260, []]);
  });

  test.each([
    ["remainder", 260],
    ["total", 130],
  ])("an explicit parentValues of %s is obeyed", (parentValues, total) => {
    const { model, codes } = levels(`Parks,,50|${PARKS}|Roads,,80|${ROADS}`, { parentValues });
    expect([model.root.value, codes]).toEqual([total, []]);
  });

  test("a total is the net of rows that are left out as negative", () => {
    const { sketch } = levels("P,m,300|P,t,215|P,refund,-40|P,Total,475", {
      negativeValues: "omit",
    });
    expect(sketch).toBe("P:515(m:300 t:215)");
  });

  test("a stage diagram leaves them out too", () => {
    const rows = csv("a b value", `${PARKS}|Parks,Total,50|${ROADS}|Roads,Total,80`);
    expect(flow(rows, LEVELS).model.nodes.map(({ value }) => value)).toEqual([
      50, 30, 20, 80, 70, 10,
    ]);
  });

  test("one total is found far down a long table", () => {
    const rows = Array.from({ length: 5000 }, (_, i) => ({
      a: `g${i >> 4}`,
      b: `n${i}`,
      value: 1 + ((i * 37) % 101),
    }));
    const group = rows.filter(({ a }) => a === "g200");
    const total = {
      a: "g200",
      b: "Total",
      value: group.reduce((sum, { value }) => sum + value, 0),
    };
    const { faults } = tree(rows.toSpliced(201 * 16, 0, total), LEVELS);
    expect(faults).toMatchObject([{ code: "total-row", rows: [total] }]);
  });
});

describe("in a list", () => {
  test.each([
    ["first", "Total,120|N,30|S,20|E,70"],
    ["last", "N,30|S,20|E,70|Итого,120"],
  ])("a total that comes %s is left out", (_, text) => {
    expect(list(text)).toMatchObject({ sketch: "N:30 S:20 E:70", codes: ["total-row"] });
  });

  test.each([
    ["a chance equality", "Parks,30|Roads,20|Library,50|Pool,30"],
    ["a name that holds the word", "Total Fuels,70|Hill Garage,45|Quay Pumps,35"],
    ["small numbers", "a,1|b,2|c,3"],
    ["half of a hundred", "a,50|b,30|c,15|d,5"],
  ])("%s drops nothing and says nothing", (_, text) => {
    const { model, codes } = list(text);
    expect([model.items.length, codes]).toEqual([text.split("|").length, []]);
  });

  test("a total that does not add up is kept, with a warning", () => {
    expect(list("N,30|S,20|Total,90")).toMatchObject({
      sketch: "N:30 S:20 Total:90",
      codes: ["doubtful-total"],
    });
  });
});

describe("in a tree", () => {
  test("a last path that adds up the rest is left out", () => {
    const rows = csv("path value", "photos/trip,40|photos,100|notes,20|total,120");
    expect(tree(rows)).toMatchObject({
      sketch: "photos:100(trip:40) notes:20",
      codes: ["total-row"],
    });
  });

  test("a child that adds up its siblings is left out, and its parent's value then agrees", () => {
    const children = csv("name value", "Mowing,30|Trees,20|Subtotal,50");
    const { sketch, codes, model } = tree({ name: "Parks", value: 50, children });
    expect([sketch, codes, model.items.length]).toEqual([
      "Parks:50(Mowing:30 Trees:20)",
      ["total-row"],
      3,
    ]);
  });

  test("a line that closes a section of an outline is left out", () => {
    const text =
      "Parks,|  Mowing,30|  Trees,20|Total Parks,50|Roads,|  Paving,70|  Signs,10|Total Roads,80|Total,130";
    expect(list(text)).toMatchObject({ sketch: TOWN, codes: ["total-row"] });
  });

  test("a root called Total stays", () => {
    const rows = csv("name parent value", "Total,,50|a,Total,30|b,Total,20");
    expect(tree(rows)).toMatchObject({ sketch: "Total:50(a:30 b:20)", codes: [] });
  });
});

describe("among links", () => {
  test.each(["Total,,18", ",Total,18", "Total,Total,18", "Well,Total,18"])(
    "%s is left out",
    (last) => {
      expect(links(`Well,Tank,10|Well,Pond,8|${last}`)).toMatchObject({
        links: "Well → Tank:10, Well → Pond:8",
        codes: ["total-row"],
      });
    },
  );

  test.each([
    "Wages,Total,70|Tips,Total,30|Total,Rent,60|Total,Food,40",
    "Wages,Total income,70|Tips,Total income,30|Total income,Spent,100",
    "Total,Rent,60|Total,Food,40|Rent,Landlord,60|Food,Shops,40",
    "Wages,Total,70|Tips,Total,70",
  ])("a node that gathers a flow stays: %s", (text) => {
    const { model, codes } = links(text);
    expect([model.links.length, codes]).toEqual([text.split("|").length, []]);
  });
});

describe.skipIf(!hasCorpus)("published files", () => {
  test("a town's budget adds up once its blanks are filled, and is in doubt until then", () => {
    const dataFields = { levels: ["LEVEL1", "LEVEL2", "LEVEL3"], value: "2018" };
    const rows = corpusCSV("town-budget.csv");
    const { model, codes } = tree(rows, dataFields, { fillDown: true });
    expect(model.root.value).toBeCloseTo(143_670_934.4, 1);
    expect(model.find(["Schools"]).value).toBeCloseTo(58_156_377.7, 1);
    expect(codes).toEqual(["total-row"]);
    expect(tree(rows, dataFields).codes).toContain("doubtful-total");
  });

  test("the world among its regions and countries is pointed out", () => {
    const dataFields = { name: "Country Name", value: "Value" };
    const { faults } = tree(corpusCSV("population-by-year.csv"), dataFields, {
      filter: { Year: 2024 },
    });
    expect(faults).toMatchObject([
      { code: "doubtful-total", message: expect.stringContaining('"World"') },
    ]);
  });
});
