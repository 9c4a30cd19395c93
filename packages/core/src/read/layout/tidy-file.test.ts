import fc from "fast-check";
import { corpusBytes, hasCorpus } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { csv, flow, tree } from "../../../test/read";
import { readFile } from "../read-file";
import { renumbered } from "./report";
import { tidyFile } from "./tidy-file";

/** What a chart that infers nothing makes of a file's tidy rows. */
function read(rows, dataFields = {}, settings = {}) {
  const { data, diagnostics: faults, ...tidy } = tidyFile(rows, { dataFields, ...settings });
  const plain = { ...settings, subtotals: "keep", fillDown: false };
  const { model, sketch } = tree(data, tidy.settings.dataFields ?? dataFields, plain);
  return { model, sketch, faults, total: model.root.value, codes: faults.map(({ code }) => code) };
}

const LEVELS = { levels: ["a", "b"] };
const levels = (text, settings?) => read(csv("a b value", text), LEVELS, settings);
const list = (text, settings?) => read(csv("name value", text), {}, settings);
const TOWN = "Parks:50(Mowing:30 Trees:20) Roads:80(Paving:70 Signs:10)";
const [PARKS, ROADS] = ["Parks,Mowing,30|Parks,Trees,20", "Roads,Paving,70|Roads,Signs,10"];

describe("blank levels", () => {
  const merged = "Parks,Mowing,30|,Trees,20|Roads,Paving,70|,Signs,10";
  const blank = "North,Mill,10|North,Quay,20|,Online,12|South,Bay,15|South,Cape,10";

  test("are filled down where they lead the row and no name repeats, and that is said", () => {
    expect(levels(merged)).toMatchObject({
      sketch: TOWN,
      faults: [{ code: "filled-down", count: 2, message: expect.stringContaining("fillDown") }],
    });
  });

  test("are filled on three levels, and below a heading that has a row of its own", () => {
    const rows = csv("a b c value", "P,m,x,1|,,y,2|,t,x,4|R,m,x,8|,,z,16");
    expect(read(rows, { levels: ["a", "b", "c"] }).sketch).toBe(
      "P:7(m:3(x:1 y:2) t:4(x:4)) R:24(m:24(x:8 z:16))",
    );
    expect(levels("Parks,,|,Mowing,30|,Trees,20|Roads,,|,Paving,70|,Signs,10").sketch).toBe(TOWN);
  });

  test("stay blank where names do repeat", () => {
    expect(levels(blank)).toMatchObject({
      sketch: expect.stringContaining("(blank):12"),
      codes: [],
    });
  });

  test("stay blank inside a row, as a database writes NULL", () => {
    const rows = csv("a b c value", "P,m,x,1|P,,y,2|R,t,x,4|R,,z,8");
    expect(read(rows, { levels: ["a", "b", "c"] }).codes).toEqual([]);
    expect(read(csv("id a b value", "1,Ann,t,1|2,,u,1|3,Bob,v,1|4,,w,1"), LEVELS).codes).toEqual(
      [],
    );
  });

  test("are filled inside a row where a total bears the name above", () => {
    const rows = csv("a b c value", "T,Fire,Pay,30|T,,Fuel,20|T,,Fire Total,50|T,Law,Pay,7");
    expect(read(rows, { levels: ["a", "b", "c"] }).sketch).toBe(
      "T:57(Fire:50(Pay:30 Fuel:20) Law:7(Pay:7))",
    );
  });

  test("follow fillDown either way, in silence", () => {
    expect(levels(merged, { fillDown: false })).toMatchObject({
      sketch: expect.stringContaining("(blank):30"),
      codes: [],
    });
    expect(levels(blank, { fillDown: true })).toMatchObject({
      sketch: expect.stringContaining("North:42"),
      codes: [],
    });
  });

  test("are filled before a filter sees them, though no level shows them", () => {
    const rows = csv("a b value", merged);
    expect(read(rows, { levels: ["b"] }, { filter: { a: "Roads" } }).sketch).toBe(
      "Paving:70 Signs:10",
    );
  });

  test("are filled in a name that stands once for several years", () => {
    const rows = csv("name year value", "Ash,2023,1|,2024,2|Elm,2023,4|,2024,8");
    expect(read(rows, {}, { filter: { year: 2024 } }).sketch).toBe("Ash:2 Elm:8");
  });

  test("leave the file's own rows as they are", () => {
    const rows = csv("a b value", merged).map(Object.freeze);
    expect(read(Object.freeze(rows), LEVELS).sketch).toBe(TOWN);
  });
});

describe("in level columns", () => {
  test.each([
    ["named for their group", `${PARKS}|Parks Total,,50|${ROADS}|Roads Total,,80`],
    ["with a grand total", `${PARKS}|Parks Total,,50|${ROADS}|Roads Total,,80|Grand Total,,130`],
    ["inside their group", `${PARKS}|Parks,Total,50|${ROADS}|Roads,Total,80`],
    ["above, with a blank level", `Parks,,50|${PARKS}|Roads,,80|${ROADS}`],
    ["above, with a grand total below", `Parks,,50|${PARKS}|Roads,,80|${ROADS}|Total,,130`],
    ["with no label", `${PARKS}|,,50|${ROADS}|,,80|,,130`],
    ["alone, with no label", `${PARKS}|${ROADS}|,,130`],
    ["in German", `${PARKS}|,Zwischensumme,50|${ROADS}|,Zwischensumme,80|Gesamt,,130`],
    ["in Japanese", `${PARKS}|Parks,小計,50|${ROADS}|Roads,小計,80|合計,,130`],
    ["in a language that is not listed", `${PARKS}|Parks cyfanswm,,50|${ROADS}|Roads cyfanswm,,80`],
    ["gathered at the end", `${PARKS}|${ROADS}|Total Parks,,50|Total Roads,,80`],
    ["before footnotes", `${PARKS}|${ROADS}|Total,,130|Source: the clerk,,|* estimated,,`],
    ["with the mark of a footnote", `${PARKS}|${ROADS}|Total2,,130`],
  ])("totals %s are left out, with one warning", (_, text) => {
    expect(levels(text)).toMatchObject({ sketch: TOWN, codes: ["total-row"] });
  });

  test("a blank total over one row goes with the others of its kind", () => {
    expect(levels(`Parks,,50|${PARKS}|Roads,,70|Roads,Paving,70`).total).toBe(120);
  });

  test.each([
    ["equals a single row", "Cap,L,19|Cap,,19|Mug,,19", 57],
    ["stands inside its group", "A,x,10|A,y,20|A,,30|A,z,5", 65],
    ["is one of several that are no sums", "A,x,10|A,y,20|A,,30|B,x,5|B,y,6|B,,4", 75],
    ["is a small number", "A,x,1|A,y,1|A,,2|B,x,5", 9],
    ["has a name of its own", `${PARKS}|Library,,50|${ROADS}`, 180],
  ])("a row with a blank level that %s stays", (_, text, total) => {
    expect(levels(text)).toMatchObject({ total, codes: [] });
  });

  test("a total that names its group and is not its sum is in doubt", () => {
    const { faults } = levels(
      `Parks,Mowing,|Parks,Trees,20|Parks Total,,50|${ROADS}|Roads Total,,80`,
    );
    expect(faults.at(-1)).toMatchObject({ code: "doubtful-total", rows: [{ a: "Parks Total" }] });
  });

  test('subtotals "keep" draws every row in silence', () => {
    const text = `${PARKS}|${ROADS}|Total,,130`;
    expect(levels(text, { subtotals: "keep" })).toMatchObject({ total: 260, codes: [] });
  });

  test.each([
    ["remainder", 260],
    ["total", 130],
  ])("an explicit parentValues of %s is obeyed", (parentValues, total) => {
    const text = `Parks,,50|${PARKS}|Roads,,80|${ROADS}`;
    expect(levels(text, { parentValues })).toMatchObject({ total, codes: [] });
  });

  test.each([
    `${PARKS}|Parks,Total,50|${ROADS}|Roads,Total,80`,
    `Parks,,50|${PARKS}|Roads,,80|${ROADS}`,
    `Parks,Total,50|Roads,Total,80|${PARKS}|${ROADS}`,
  ])("totals are found where the chart shows fewer levels than the table has: %s", (text) => {
    expect(read(csv("a b value", text), { levels: ["a"] }).sketch).toBe("Parks:50 Roads:80");
  });

  test("a filter may ask for the totals", () => {
    const text = `${PARKS}|Parks,Total,50|${ROADS}|Roads,Total,80`;
    expect(levels(text, { filter: { b: "Total" } })).toMatchObject({ total: 130, codes: [] });
  });

  test("a stage diagram gets the same rows", () => {
    const rows = csv("a b value", `Parks,,50|${PARKS}|Roads,,80|${ROADS}`);
    const { model } = flow(tidyFile(rows, { dataFields: LEVELS }).data, LEVELS);
    expect(model.nodes.map(({ value }) => value)).toEqual([50, 30, 20, 80, 70, 10]);
  });

  test("a later message counts rows as the file does", () => {
    const rows = csv("a b value", `${PARKS}|Parks,Total,50|Roads,Signs,lots`);
    const { data, places } = tidyFile(rows, { dataFields: LEVELS });
    expect(renumbered(tree(data, LEVELS).faults[0], places).message).toContain("row 4");
  });
});

describe("in a list", () => {
  test.each([
    ["first", "Total,120|N,30|S,20|E,70"],
    ["last", "N,30|S,20|E,70|Итого,120"],
    ["with no name", "N,30|S,20|E,70|,120"],
    ["before a footnote", "N,30|S,20|E,70|Total,120|Source: the clerk,"],
    ["after each section", "N,30|S,20|Subtotal,50|E,70|Subtotal,70|Total,120"],
  ])("a total that comes %s is left out", (_, text) => {
    expect(list(text)).toMatchObject({ sketch: "N:30 S:20 E:70", codes: ["total-row"] });
  });

  test("several totals of things that no row names are left out", () => {
    const text = "Rent,30|Power,20|Total fixed,50|Food,70|Fuel,10|Total other,80|Total costs,130";
    expect(list(text)).toMatchObject({ total: 130, codes: ["total-row"] });
  });

  test.each([
    ["above", "Parks,50|Mowing,30|Trees,20|Roads,80|Paving,70|Signs,10|Grand Total,130"],
    ["below", "Mowing,30|Trees,20|Parks,50|Paving,70|Signs,10|Roads,80|Grand Total,130"],
  ])("a pivot table that lost its indentation gets its tree back, with parents %s", (_, text) => {
    expect(list(text)).toMatchObject({ sketch: TOWN, codes: ["total-row"] });
  });

  const EAST = "East,53120|Hill,31070|Oak,19040|Elm,12030|Quay,22050|Dock,14510|Pier,7540";
  const ISLAND = `${EAST}|West,38250|Moor,21180|Fen,17070`;

  test.each(["", "Island,91370|", "Island Total1,91370|"])(
    "an outline of uneven depth gets its tree back: %s",
    (top) => {
      expect(list(top + ISLAND).sketch).toBe(
        "East:53120(Hill:31070(Oak:19040 Elm:12030) Quay:22050(Dock:14510 Pier:7540)) West:38250(Moor:21180 Fen:17070)",
      );
    },
  );

  test("an outline may be rounded", () => {
    const text = "East,531.3|Oak,310.7|Elm,220.5|West,382.4|Moor,211.8|Fen,170.7";
    expect(list(text).model.root.children.map(({ name }) => name)).toEqual(["East", "West"]);
  });

  test("parents are in doubt where only most of an outline adds up", () => {
    expect(list(`${ISLAND}|Rock,417`).faults).toMatchObject([
      { code: "doubtful-total", rows: ["East", "Hill", "Quay", "West"].map((name) => ({ name })) },
    ]);
  });

  test("and so is a total above them that leaves one row out", () => {
    const [{ rows }] = list(`Island Total,91370|${ISLAND}|Rock,41700`).faults;
    expect(rows.map(({ name }) => name)).toEqual(["Island Total", "East", "Hill", "Quay", "West"]);
  });

  test("a row under any name is the whole only if many digits and parts agree", () => {
    const parts = "N,687101|M,205317|S,2215402|E,1000";
    expect(list(`Wales,3108820|${parts}`)).toMatchObject({ total: 3108820, codes: ["total-row"] });
    expect(list("Wales,3117|N,687|M,205|S,2215|E,10").codes).toEqual(["doubtful-total"]);
  });

  test.each([
    "Parks,30|Roads,20|Library,50|Pool,30",
    "Total Fuels,70|Hill Garage,45|Quay Pumps,35",
    "a,1|b,2|c,3",
    "a,50|b,30|c,15|d,5",
    "Chrome,863|Safari,547|Firefox,316",
    "Apple,27|Samsung,23|All others,50",
    "Noodles,3|Rice,2|Dim Sum,5",
    "Partner,12345|Ann,6173|Bo,3703|Cy,2469",
    "a,4.75|b,4.75|c,38.25|d,38.25|e,4.75|f,4.75",
    "a,1234.5|b,765.25|c,2000|d,2234.5|e,765.25|f,3000",
    "a,1234.5|b,765.25|c,1999.75|a,1234.5|b,765.25|c,1999.75",
    "Shop,40|Total,40|Baker,3|Total,35|Rent,700|Total,52",
  ])("a chance sum loses no row and says nothing: %s", (text) => {
    const { model, codes } = list(text);
    expect([model.items.length, codes]).toEqual([text.split("|").length, []]);
  });

  test("a short list that could be an outline is drawn flat, with a word of it", () => {
    const text = "Ann,25|Bob,14|Cy,11|Di,31|Ed,18|Flo,13";
    expect(list(text)).toMatchObject({ total: 112, codes: ["possible-total"] });
  });

  test.each([
    "N,30|S,20|Total,90",
    "N,30|S,20|Total spending,50",
    "N,30|S,20|E,70|Total spending,123",
    "N,30|S,20|E,70|,123",
    "N,30|S,20|Subtotal,55|E,70|W,90|Subtotal,170",
  ])("a total that cannot be proved is kept, and in doubt: %s", (text) => {
    const { model, codes } = list(text);
    expect([model.items.length, codes]).toEqual([text.split("|").length, ["doubtful-total"]]);
  });
});

describe("in an outline", () => {
  test.each([
    "Parks,|  Mowing,30|  Trees,20|Total Parks,50|Roads,|  Paving,70|  Signs,10|Total Roads,80|Total,130",
    "Parks,|  Mowing,30|  Trees,20|    Total,50|Roads,|  Paving,70|  Signs,10|    Total,80",
    "Parks,50|  Mowing,30|  Trees,20|Roads,80|  Paving,70|  Signs,10|,130",
  ])("lines that close a section are left out: %s", (text) => {
    expect(list(text)).toMatchObject({ sketch: TOWN, codes: ["total-row"] });
  });

  test("parents that are not indented get their members back", () => {
    const text =
      "Island Total1,91370|East,53120|Hill,31070|     Oak,19040|     Elm,12030|Quay,22050|     Dock,14510|" +
      "     Pier,7540|West,38250|     Moor,21180|     Fen,17070";
    expect(read(csv("name value", text), { outline: "name" }).sketch).toBe(
      "East:53120(Hill:31070(Oak:19040 Elm:12030) Quay:22050(Dock:14510 Pier:7540)) West:38250(Moor:21180 Fen:17070)",
    );
  });
});

test("a row without a path may be the total of those with one", () => {
  const rows = csv("language path value", "Go,src/a,90|Go,src/b,30|Lua,tools/c,10|SUM,,130");
  expect(read(rows, { path: "path" })).toMatchObject({ total: 130, codes: ["total-row"] });
});

test("plain rows lose none, whatever their numbers, blanks and notes", () => {
  const amounts = [[1], [1, 2, 3], [5, 10, 15, 25], [19.99, 4.75], [-20, 10, 20, 30]];
  const tables = fc.constantFrom(...amounts).chain((values) =>
    fc.array(
      fc.record({
        a: fc.constantFrom("North", "South", "East"),
        b: fc.constantFrom("Cap", "Mug", "Pen", "Bag"),
        note: fc.constantFrom("", "", "gift"),
        value: fc.constantFrom(...values),
      }),
      { minLength: 1, maxLength: 40 },
    ),
  );
  fc.assert(
    fc.property(tables, fc.boolean(), (rows, isSorted) => {
      if (isSorted) rows.sort((x, y) => (x.a + x.b).localeCompare(y.a + y.b));
      expect(tidyFile(rows, { dataFields: LEVELS }).data).toHaveLength(rows.length);
    }),
    { seed: 36, numRuns: 3000 },
  );
});

describe.skipIf(!hasCorpus)("published files", () => {
  const rowsOf = (file) => readFile(corpusBytes(file)).data;

  test.each([3, 2, 1])("a town's budget adds up with %i levels", (count) => {
    const dataFields = { levels: ["LEVEL1", "LEVEL2", "LEVEL3"].slice(0, count), value: "2018" };
    const { model, codes } = read(rowsOf("town-budget.csv"), dataFields);
    expect(model.root.value).toBeCloseTo(143_670_934.4, 1);
    expect(model.find(["Schools"]).value).toBeCloseTo(58_156_377.7, 1);
    const odd = model.items.filter(({ name }) => /total|blank/i.test(name));
    // The file gives the rows under "Other" no second level at all.
    expect(odd.map(({ id }) => id)).toEqual(count === 3 ? ["Other/(blank)"] : []);
    expect(codes.filter((code) => code !== "filled-down")).toEqual(["total-row"]);
  });

  test("the world among its regions and countries is in doubt", () => {
    const dataFields = { name: "Country Name", value: "Value" };
    const { faults } = read(rowsOf("population-by-year.csv"), dataFields, {
      filter: { Year: 2024 },
    });
    expect(faults).toMatchObject([
      { code: "doubtful-total", message: expect.stringContaining('"World"') },
    ]);
  });
});

test("a closing total is not counted as a row", () => {
  const counted = (text, settings?) => read(csv("a b", text), LEVELS, settings);
  const rows = "Parks,Mowing|Parks,Trees|Roads,Signs";
  expect(counted(`${rows}|Total,`)).toMatchObject({ total: 3, codes: ["total-row"] });
  expect(counted(`${rows}|Total,`, { subtotals: "keep" }).total).toBe(4);
  expect(read(csv("name", "Mon|Tue|Grand Total")).total).toBe(2);
  expect(read(csv("name", "BP|Shell|Total")).total).toBe(3);
  expect(read(csv("name", "4986|5491|Total")).total).toBe(2);
  expect(counted(`${rows}|Grand Total,Grand Total`).total).toBe(3);
  expect(counted(`${rows}|Total,NA`).total).toBe(3);
  expect(counted(`${rows}|Total,Petrol`).total).toBe(4);
});

test("an outline in the last column is filled down as one in the first is", () => {
  const names = ["Hill", "  Oakley", "  Elmham", "Quay", "  Dock"];
  const rows = names.flatMap((area) => [
    { people: 1, year: "2023", area },
    { people: 2, year: "2024", area: "" },
  ]);
  const { data } = tidyFile(rows, {
    dataFields: { outline: "area", value: "people" },
    subtotals: "keep",
  });
  expect(data.map(({ area }) => area)).toEqual(names.flatMap((name) => [name, name]));
});
