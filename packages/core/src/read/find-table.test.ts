import { describe, expect, test } from "vitest";
import { decodeText } from "./decode-text";
import { findTable } from "./find-table";

const cells = (text) => findTable(text).rows.map((row) => Object.values(row));
const keys = (text, options) => Object.keys(findTable(text, options).rows[0]);

describe("a first line of text", () => {
  test.each([
    ["links", "Ash,Birch\nBirch,Cedar\nAsh,Cedar\nCedar,Dell"],
    ["a chain", "Ash,Birch\nBirch,Cedar\nCedar,Dell"],
    ["levels", "Fruit,Apple\nFruit,Pear\nGreens,Leek"],
  ])("is a row in %s", (_, text) => {
    expect(cells(text)).toEqual(text.split("\n").map((line) => line.split(",")));
  });

  test.each([
    ["no cell comes again", "Employee,Manager\nBen,Ada\nDi,Ben"],
    ["a cell reads like an unrelated column", "Genre,Country\nCountry,Canada\nJazz,France"],
    ["it has a usual heading", "Department,Name\nDepartment,Parks\nDivision,Mowing"],
    ["files were joined", "Team,Player\nRed,Ann\nTeam,Player\nBlue,Bo"],
    ["it stands over numbers", "Cash,Sum\nCash,5\nCard,6"],
    ["few of its cells come again", "City,Street,Shop\nCity,High,Deli\nTown,Low,Inn"],
  ])("is a header where %s", (_, text) => {
    expect(keys(text)).toEqual(text.split("\n")[0].split(","));
  });

  test("is a header if the chart expects it", () => {
    expect(keys("Ash,Birch\nAsh,Cedar", { expected: ["Ash"] })).toEqual(["Ash", "Birch"]);
  });
});

describe("a tab-separated cell that starts with a quote", () => {
  test.each([
    ["never closed", ['"Heroes\t5', "Low\t6"]],
    ["closed by an inch mark rows later", ['"Heroes\t5', "Low\t6", 'Single 12"\t7']],
    ["closed in the next row", ['"Heroes\t5', 'Single 12"\t7']],
    ["closed in mid-cell", ['"Heroes\t5', 'The "Low" one\t6']],
    ["met by another like it", ['"Heroes\t5', '"Low\t6']],
    ["closed in the next cell", ['"Heroes\t12"', "Low\t6"]],
    ["in the last column", ['a\t"Heroes', 'b\t12"']],
  ])("is plain text when it is %s", (_, lines) => {
    const text = ["name\tvalue", ...lines].join("\r\n");
    expect(cells(text)).toEqual(lines.map((line) => line.split("\t")));
  });

  test("is still a quoted cell as a spreadsheet writes one", () => {
    const text = 'name\tvalue\n"two\nlines"\t1\n"a\ttab"\t2\n"say ""hi"""\t"x\ny"\n"a\tb\nc\td"\t4';
    expect(cells(text)).toEqual([
      ["two\nlines", "1"],
      ["a\ttab", "2"],
      ['say "hi"', "x\ny"],
      ["a\tb\nc\td", "4"],
    ]);
  });
});

test.each(["PK\x03\x04", "\x1f\x8b", "PAR1\x15"])(
  "the refusal of %j names ImportParser",
  (start) => {
    const bytes = Uint8Array.from(start, (char) => char.charCodeAt(0));
    expect(() => decodeText(bytes)).toThrow("ImportParser of @ramify/import");
  },
);
