import { takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { DateFormatter } from "../../objects/formatters/date-formatter";
import { CSVParser, JSONParser } from "./ready-parsers";

function parse(type, text, options = {}) {
  const parser = new type();
  Object.assign(parser.options, options);
  return parser.parse(text);
}

const VISITS = "Day,Visits\n2031-05-01,40\n2031-05-02,55\n";
const NAMED = { useColumnNames: true, numberFields: ["value"] };

test("takes every row as data, in strings, unless told otherwise", () => {
  expect(parse(CSVParser, VISITS)).toEqual([
    { col0: "Day", col1: "Visits" },
    { col0: "2031-05-01", col1: "40" },
    { col0: "2031-05-02", col1: "55" },
  ]);
  expect(parse(CSVParser, VISITS, { skipRows: 1, numberFields: ["col1"] })).toEqual([
    { col0: "2031-05-01", col1: 40 },
    { col0: "2031-05-02", col1: 55 },
  ]);
  expect(parse(CSVParser, VISITS, { useColumnNames: true, numberFields: ["Visits"] })).toEqual([
    { Day: "2031-05-01", Visits: 40 },
    { Day: "2031-05-02", Visits: 55 },
  ]);
});

test("skips rows before the header, and reverses only the data", () => {
  expect(
    parse(CSVParser, `x,y\n${VISITS}`, { useColumnNames: true, skipRows: 1, reverse: true }).map(
      (row) => row.Visits,
    ),
  ).toEqual(["55", "40"]);
});

test("keeps blank rows on request, but makes none of the final line break", () => {
  expect(parse(CSVParser, "a,b\n\nc,d\n", { skipEmpty: false })).toEqual([
    { col0: "a", col1: "b" },
    { col0: "", col1: "" },
    { col0: "c", col1: "d" },
  ]);
});

test("reads quoted cells", () => {
  const text = 'name,value\r\n"Bolts, small",4\r\n"12"" pipe",5\r\n"two\nlines",6\r\n';
  expect(parse(CSVParser, text, NAMED)).toEqual([
    { name: "Bolts, small", value: 4 },
    { name: '12" pipe', value: 5 },
    { name: "two\nlines", value: 6 },
  ]);
});

test("skips a byte-order mark", () => {
  expect(parse(CSVParser, "\ufefffrom,to,value\nwell,tank,7\n", NAMED)).toEqual([
    { from: "well", to: "tank", value: 7 },
  ]);
  expect(parse(JSONParser, "\ufeff[1]", { delimiter: ";" })).toEqual([1]);
});

test("leaves missing cells empty, and names surplus ones by position", () => {
  expect(parse(CSVParser, "a::b\n1\n1::2::3", { useColumnNames: true, delimiter: "::" })).toEqual([
    { a: "1", b: "" },
    { a: "1", b: "2", col2: "3" },
  ]);
  expect(takeConsole()).toEqual([expect.stringContaining("more cells than the header")]);
});

test("a column named __proto__ is just a column", () => {
  const [row] = parse(CSVParser, "__proto__,b\nx,y", { useColumnNames: true });
  expect([Object.keys(row), Object.getPrototypeOf(row)]).toEqual([
    ["__proto__", "b"],
    Object.prototype,
  ]);
});

test("converts listed fields at any depth, and no others", () => {
  const text = '[{"year":"1994","kids":[{"value":"1,5","when":0,"flag":false}]}]';
  expect(parse(JSONParser, text, { numberFields: ["value"], dateFields: ["when"] })).toEqual([
    { year: "1994", kids: [{ value: 1.5, when: new Date(0), flag: false }] },
  ]);
});

test("emptyAs fills null, empty text and listed fields that a row lacks, and unset leaves gaps", () => {
  const text = '[{"a":null,"b":"","c":0,"d":false},{"value":""}]';
  expect(parse(JSONParser, text, { ...NAMED, emptyAs: 9 })).toEqual([
    { a: 9, b: 9, c: 0, d: false, value: 9 },
    { value: 9 },
  ]);
  expect(parse(JSONParser, text, NAMED)).toEqual([{ a: null, b: "", c: 0, d: false }, {}]);
});

test("reads dates with the given formatter, and an explicit pattern still wins", () => {
  const dateFormatter = new DateFormatter({ timezone: "Asia/Tokyo", dateFormat: "dd/MM/yyyy" });
  const dateOf = (options) =>
    parse(JSONParser, '[{"d":"01/02/2024"}]', {
      dateFields: ["d"],
      dateFormatter,
      ...options,
    })[0].d.toISOString();
  expect([dateOf({}), dateOf({ dateFormat: "MM/dd/yyyy" })]).toEqual([
    "2024-01-31T15:00:00.000Z",
    "2024-01-01T15:00:00.000Z",
  ]);
});

test("throws on malformed text, and warns of a misspelt option", () => {
  expect(() => parse(JSONParser, "{oops")).toThrow("not valid JSON");
  expect(parse(CSVParser, "a", { delimeter: ";" })).toHaveLength(1);
  expect(takeConsole()).toEqual([expect.stringContaining('Did you mean "delimiter"')]);
});

test("parsers share no lists", () => {
  new CSVParser().options.numberFields.push("a");
  expect(new CSVParser().options.numberFields).toEqual([]);
});
