import { readdirSync } from "node:fs";
import fc from "fast-check";
import { corpusBytes, corpusJSON, hasCorpus } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { RamifyError } from "../base/faults/ramify-error";
import { readFile } from "./read-file";

const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));
const western = (text) =>
  Uint8Array.from(text, (char) => ({ "€": 0x80, "’": 0x92 })[char] ?? char.charCodeAt(0));
const read = (source, options = {}) => readFile(source, { valueField: "value", ...options });
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

const TABLES = {
  tree: [
    ["region", "city", "value"],
    ["Süd", "L’Aquila", 1234.5],
    ["Süd", "Köln, Mitte", 20],
    ["Nord", "Tromsø", 3.25],
  ],
  flow: [
    ["from", "to", "value"],
    ["Café", "Bar", 2500.75],
    ["Bar", "Rue", 7],
    ["Café", "Rue", 0.5],
  ],
};

function csv(table, delimiter = ",", number = String, eol = "\n") {
  const cell = (value) => (typeof value === "number" ? number(value) : value);
  return table
    .map(
      (row) =>
        row
          .map(cell)
          .map((text) => (text.includes(delimiter) ? `"${text}"` : text))
          .join(delimiter) + eol,
    )
    .join("");
}
const german = (value) => value.toLocaleString("de-DE");

const SAVED = {
  "UTF-8 with a mark": (table) => utf8(`\ufeff${csv(table)}`),
  "UTF-16 with tabs": (table) => utf16(`\ufeff${csv(table, "\t", String, "\r\n")}`),
  "UTF-16, big end first": (table) =>
    new Uint8Array(Buffer.from(utf16(`\ufeff${csv(table)}`)).swap16()),
  "UTF-16 with no mark": (table) => utf16(csv(table)),
  "Windows-1252 with euros": (table) => western(csv(table, ";", (value) => `${german(value)} €`)),
  "semicolons and decimal commas": (table) => csv(table, ";", german),
  bars: (table) => csv(table, "|"),
  "a sep line": (table) => `sep=;\r\n${csv(table, ";")}`,
  "carriage returns": (table) => csv(table, ",", String, "\r"),
  "a title": (table) => `Sales, by place\nAs of,2024\n\n${csv(table)}`,
  "a padded title": (table) => `Report;;\n;;\n${csv(table, ";")}`,
  "a row of merged cells above the header": (table) => `Place,,Sales\n${csv(table)}`,
  "a row of units": ([names, ...body]) => csv([names, ["", "", "EUR"], ...body]),
  "a second header": ([names, ...body]) => csv([names, [names[0], names[1], "Persons"], ...body]),
  "its header again": ([names, first, ...rest]) => csv([names, first, names, ...rest]),
  footnotes: (table) => `${csv(table)}\nSource: the clerk, 2024\n* estimated\n`,
  "a footnote right below": (table) => `${csv(table)}Note: rounded,,\nAll rights reserved,,\n`,
  "a Markdown fence": (table) => `\`\`\`csv\n${csv(table)}\`\`\`\n`,
  "blank rows": (table) => `\n${csv(table, ",", String, "\n,,\n\n")}`,
  "empty columns at the end": (table) => csv(table, ",", String, ",,\n"),
  "spaces around cells": (table) => csv(table, ";").replaceAll(";", " ; "),
  "dollars and thousands": (table) => csv(table, ",", (value) => `$${value.toLocaleString("en")}`),
};

describe.each(Object.entries(TABLES))("a %s table", (_, table) => {
  const [header, ...body] = table;
  const rows = body.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));

  test.each(Object.keys(SAVED))("saved with %s gives the clean rows", (name) => {
    expect(read(SAVED[name](table))).toMatchObject({ data: rows, diagnostics: [] });
  });

  test("loses its total row, with a warning", () => {
    const contents = read(
      csv([...table, ["Total", "", body.reduce((sum, cells) => sum + cells[2], 0)]]),
    );
    expect([contents.data, codes(contents)]).toEqual([rows, ["total-row"]]);
  });
});

test.each([utf8, utf16, western])("nested JSON reads alike in each encoding", (encode) => {
  const tree = { name: "Süd", children: [{ name: "L’Aquila", Value: "1.234,5 €" }] };
  expect(read(encode(JSON.stringify(tree))).data).toEqual({
    name: "Süd",
    children: [{ name: "L’Aquila", Value: 1234.5 }],
  });
});

test("reads one JSON object to a line", () =>
  expect(read('{"a":1}\r\n{"a":2}\n').data).toEqual([{ a: 1 }, { a: 2 }]));

test("reads one object to a line, however long the first", () => {
  const long = { a: "x".repeat(50_000) };
  expect(read(`${JSON.stringify(long)}\n\n{"a":2}`).data).toEqual([long, { a: 2 }]);
  expect(() => read('[\n  {"a":1}\n  {"a":2}\n]')).toThrow(/not valid JSON/);
});

test("reads Python's NaN as missing, and leaves it alone in a string", () =>
  expect(read('[{"name":"a \\" NaN","x":NaN,"y":-Infinity}]').data).toEqual([
    { name: 'a " NaN', x: null, y: -Infinity },
  ]));

test("warns when two long integers fall together", () => {
  const ids = (...digits) => read(`[${digits.map((id) => `{"id":${id}}`)}]`).diagnostics;
  expect(ids("9007199254740992", "9007199254740993")).toMatchObject([
    { code: "long-integer", message: expect.stringMatching(/992 and \d+993.*quotes/) },
  ]);
  expect(ids("9007199254740993", "9007199254740993", "1234567890123456789")).toEqual([]);
  expect(ids('"9007199254740992"', '"9007199254740993"')).toEqual([]);
});

test("gives JSON whole, or the part that rowsAt names", () => {
  const reply = '{"a.b":{"hits":[{"n":1}],"count":1}}';
  expect(read(reply).data).toEqual(JSON.parse(reply));
  expect(read(reply, { rowsAt: "a.b.hits" }).data).toEqual([{ n: 1 }]);
  expect(() => read(reply, { rowsAt: "a.b.hit" })).toThrow(/Did you mean "hits"/);
  expect(() => read(reply, { rowsAt: "a.b.count" })).toThrow(/holds 1\. Name a list/);
});

test("keeps the indentation of an outline, and no stray spaces", () => {
  const names = (text, options?) => read(`name,to\n${text}`, options).data.map((row) => row.name);
  expect(names("Parks,\n  Mowing,\n  Trees,")).toEqual(["Parks", "  Mowing", "  Trees"]);
  expect(names("Parks,\n Mowing,\n Trees,")).toEqual(["Parks", "Mowing", "Trees"]);
  expect(names("Parks,\n Mowing,", { outlineField: "Name" })).toEqual(["Parks", " Mowing"]);
  expect(names("Ash,Elm\n  Elm,Oak\n  Oak,Yew")).toEqual(["Ash", "Elm", "Oak"]);
});

test("passes over comment lines above JSON, and a row of groups above the header", () => {
  expect(read('// exported\n[{"a":1}]').data).toEqual([{ a: 1 }]);
  expect(read("Place,,Sales\nregion,city,value\na,b,1\n", { expected: ["city"] }).data).toEqual([
    { region: "a", city: "b", value: 1 },
  ]);
});

test.each(["5", "N/A", ""])("a header with a gap stays the header above the value %j", (cell) => {
  const { data } = read(`region,,value\nNorth,Oslo,${cell}\nSouth,Rome,2\n`);
  expect(data.map((row) => row.region)).toEqual(["North", "South"]);
});

test("a stray byte in UTF-8 costs one character, with a warning", () => {
  const text = `name,value\n${"Süd,1\n".repeat(20)}x`;
  const contents = read(Uint8Array.from([...utf8(text), 0xe9, 44, 50]));
  expect([contents.data.slice(-2).map((row) => row.name), codes(contents)]).toEqual([
    ["Süd", "x\ufffd"],
    ["doubtful-encoding"],
  ]);
});

test("a short file that mixes two encodings gets a warning", () => {
  const contents = read(Uint8Array.from([...utf8("name,value\nSüd,1\nx"), 0xe9, 44, 50]));
  expect(codes(contents)).toEqual(["doubtful-encoding"]);
});

test.each([utf8, western, utf16])("a lone accent far down a file reads right", (encode) => {
  const { data, diagnostics } = read(encode(`name,value\n${"the station,1\n".repeat(5000)}Café,2`));
  expect([data.at(-1).name, diagnostics]).toEqual(["Café", []]);
});

test("a byte-order mark wins over the name of an encoding", () => {
  const { data } = read(utf16("\ufeffname,value\nSüd,1"), { encoding: "iso-8859-1" });
  expect(data).toEqual([{ name: "Süd", value: 1 }]);
});

test("keeps a last row that is no sum, or that other rows name", () => {
  const wrong = read("name,value\na,1\nb,2\nTotal,9\n");
  expect([wrong.data.length, codes(wrong)]).toEqual([3, ["doubtful-total"]]);
  expect(read("name,parent,value\na,Total,1\nb,Total,2\nTotal,,3\n")).toMatchObject({
    data: { length: 3 },
    diagnostics: [],
  });
});

test("takes no row of data for a note or for units", () => {
  expect(read("from,to,value\nWell,Tank,1\nTank,Tap,2\n\nSource,,\n").data).toHaveLength(3);
  expect(read("name,value\nAsh,lots\nElm,1\nOak,2\nPool,\n").data).toHaveLength(4);
  expect(read("name\nAsh\n\nNote: Elm\n").data).toHaveLength(2);
});

test("a last column needs no name if the header has a cell for it", () => {
  expect(codes(read("name,value,\na,1,\nb,2,CR\n"))).toEqual([]);
});

test("counts a row of JSON within its own list", () => {
  const graph = { nodes: [{ id: "a" }, { id: "b" }], links: [{ value: 1 }, { value: "lots" }] };
  expect(read(JSON.stringify(graph)).diagnostics[0].message).toContain("(first: link 2,");
});

test("tells a header from data", () => {
  expect(read("a-b,5\na-c,6\n").data[0]).toEqual({ col0: "a-b", col1: "5" });
  expect(read("2048\t./a, b\n7\t./c\n").data[0]).toEqual({ col0: "2048", col1: "./a, b" });
  expect(read("place,2019,2020\nRome,1,2\n").data).toEqual([
    { place: "Rome", 2019: "1", 2020: "2" },
  ]);
  expect(read("a,b\nc,d\n", { expected: ["col0"] }).data).toHaveLength(2);
  expect(read("name\nvalue\nx\n").data).toEqual([{ name: "value" }, { name: "x" }]);
  expect(read("[0-18),5\n[18-30),6\n").data[0].col0).toBe("[0-18)");
});

test("keeps NA as a name, and takes it as a gap among numbers", () => {
  expect(read("name,value\nNA,NA\n")).toEqual({
    data: [{ name: "NA", value: undefined }],
    diagnostics: [],
    delimiter: ",",
  });
});

test.each([
  ["name;value\na;1.234\n", "ambiguous-number", /"1\.234" was read as 1234.*decimalSeparator/],
  ["name,value\na,1,234\nb,5,000\n", "extra-cells", /2 rows have more cells.*row 1/],
  ["name,value\na,1\nb,lots\n", "not-a-number", /row 2.*"lots"/],
  ["name,value,value\na,1,2\n", "repeated-column", /"col2"/],
  [
    Uint8Array.from([...utf8("name,value\n"), 0xcc, 0xee, 0xf1, 0xea, 44, 49]),
    "doubtful-encoding",
    /encoding/,
  ],
])("says what is in doubt in %j", (source, code, message) => {
  expect(read(source).diagnostics).toMatchObject([
    { code, message: expect.stringMatching(message) },
  ]);
});

test("takes the name of any other encoding", () => {
  const bytes = Uint8Array.from([...utf8("name,value\n"), 0xcc, 0xe8, 0xf0, 44, 49]);
  expect(read(bytes, { encoding: "windows-1251" }).data).toEqual([{ name: "Мир", value: 1 }]);
  expect(() => read(bytes, { encoding: "klingon" })).toThrow(/"klingon" is not known/);
});

test.each([
  [western("PK\x03\x04rest"), /zip file, such as an Excel/],
  [western("\xd0\xcf\x11\xe0\xa1"), /Excel 97/],
  [western("%PDF-1.7"), /PDF/],
  [Uint8Array.from({ length: 500 }, (_, i) => (i * 37) % 256), /binary/],
  ["<!DOCTYPE html>\n<html>", /login page/],
  ['a,b\n1,2\n"open,3\n4,5\n', /line 3 is never closed/],
  ['a,b\r\n"open,3\r\n"next",5\r\n', /line 2 is never closed/],
  ['[{"a":1},', /not valid JSON/],
])("refuses %j by name", (source, message) => expect(() => read(source)).toThrow(message));

test("refuses input as soon as it passes a limit", () => {
  expect(() => read("a,b\n".repeat(9), { limits: { bytes: 20 } })).toThrow("limits.bytes");
  expect(() => read(`${"a,b\n".repeat(200)}"`, { limits: { cells: 300 } })).toThrow("limits.cells");
  expect(() => read(`[${"{},".repeat(200)}`, { limits: { cells: 300 } })).toThrow("limits.cells");
});

describe("dates", () => {
  const dates = (cells, options = {}) => {
    const contents = read(`day;n\n${cells.map((cell) => `${cell};1\n`).join("")}`, {
      dateFields: ["day"],
      ...options,
    });
    return [
      contents.data.map(({ day }) => (day instanceof Date ? day.toLocaleDateString("sv") : day)),
      codes(contents),
    ];
  };

  test("are read in the order that the column shows", () => {
    expect(dates(["01/02/2024", "13/02/2024"])).toEqual([["2024-02-01", "2024-02-13"], []]);
    expect(dates(["01/02/2024", "2/13/24 3:05 PM"])).toEqual([["2024-01-02", "2024-02-13"], []]);
    expect(dates(["01.02.2024", "2024-03-04T10:00", "5 Mar 2024", "March 6, 2024"])).toEqual([
      ["2024-02-01", "2024-03-04", "2024-03-05", "2024-03-06"],
      [],
    ]);
  });

  test("stay text, with a request for dateFormat, where it shows none", () => {
    expect(dates(["01/02/2024"])).toEqual([["01/02/2024"], ["ambiguous-date"]]);
    expect(dates(["01/02/2024", "2024-05-06"], { dateFormat: "MM/dd/yyyy" })).toEqual([
      ["2024-01-02", "2024-05-06"],
      [],
    ]);
  });

  test("count as empty where they cannot be read", () =>
    expect(dates(["soon"])).toEqual([[undefined], ["not-a-date"]]));
});

test("any bytes give rows or a RamifyError, and change no prototype", () => {
  const pieces = [
    ...',;\t"\n\r{}[]: 1.-e\0é',
    "__proto__",
    "constructor",
    "value",
    "sep=",
    '"value":',
    "Total",
    "\ufeff",
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40 })
    .map((parts) => utf8(parts.join("")));
  const json = fc.jsonValue().map((value) => utf8(JSON.stringify([value])));
  const holds = (bytes) => {
    try {
      const { data } = read(bytes, {
        emptyAs: 0,
        numberFields: ["__proto__"],
        dateFields: ["constructor"],
      });
      for (const row of [data].flat())
        if (row?.constructor === undefined && row)
          expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
      expect(data).toBeTypeOf("object");
    } catch (error) {
      if (!(error instanceof RamifyError)) throw error;
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  };
  fc.assert(fc.property(fc.oneof(text, json, fc.uint8Array()), holds), { seed: 8, numRuns: 3000 });
});

test.skipIf(!hasCorpus)("parses all of csv-spectrum to its JSON", () => {
  const names = readdirSync(`${process.env.RAMIFY_CORPUS}/csv-spectrum/csvs`);
  expect(names.length).toBeGreaterThan(5);
  for (const name of names) {
    const { data } = readFile(corpusBytes(`csv-spectrum/csvs/${name}`), { useColumnNames: true });
    expect(data, name).toEqual(
      [corpusJSON(`csv-spectrum/json/${name.replace(".csv", ".json")}`)].flat(),
    );
  }
});
