import type { Cell } from "@ramify/core/internal";
import type { Zip } from "../packed/zip";
import type { Reading } from "../reading";
import { formatted } from "./number-formats";
import { isOn, isText, unescaped, walkPart, type Book } from "./parts";

/** Positions count from 0. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Sheet {
  /** A row with no value is a hole. */
  rows: (Cell[] | undefined)[];
  merges: Range[];
  hiddenRows: number;
  /** How many formulas were saved with no result, and the address of the first. */
  uncalculated: { count: number; first?: string };
}

const [MOST_ROWS, MOST_COLUMNS] = [1_048_576, 16_384];
/** The deepest that Excel's menus indent a cell. */
const MOST_INDENT = 15;

/** Reads the cells of a worksheet. A formula gives the result that was saved with it. */
export async function readSheet(
  zip: Zip,
  path: string,
  book: Book,
  reading: Reading,
): Promise<Sheet> {
  const sheet: Sheet = { rows: [], merges: [], hiddenRows: 0, uncalculated: { count: 0 } };
  let [row, column, isHidden] = [-1, -1, false];
  let cell = { address: "", type: "", style: 0, text: "", isFormula: false };

  const zeros: { row: number; column: number; address: string }[] = [];
  let results = 0;

  const lacksResult = (address: string): void => {
    sheet.uncalculated.count++;
    sheet.uncalculated.first ??= address;
  };
  const put = (value: Cell): void => {
    if (!(row >= 0 && row < MOST_ROWS && column < MOST_COLUMNS))
      throw new Error("a cell lies outside its sheet");
    if (!sheet.rows[row]) {
      reading.countRow();
      if (isHidden) sheet.hiddenRows++;
    }
    const cells = (sheet.rows[row] ??= []);
    reading.countCells(Math.max(0, column + 1 - Math.max(4, cells.length)));
    while (cells.length < column) cells.push("");
    cells[column] = value;
  };

  await walkPart(zip, path, {
    open({ name, parent, attribute }) {
      if (name === "c" && parent?.name === "row") {
        const address = attribute("r") ?? "";
        column = address ? positionOf(address).column : column + 1;
        const [type, style] = [attribute("t") ?? "n", Number(attribute("s") ?? 0)];
        cell = { address, type, style, text: "", isFormula: false };
      } else if (name === "is") cell.text = "";
      else if (name === "row" && parent?.name === "sheetData") {
        row = Number(attribute("r") ?? row + 2) - 1;
        [column, isHidden] = [-1, isOn(attribute("hidden"))];
      } else if (name === "mergeCell") {
        reading.countRow();
        const [from = "", to = from] = (attribute("ref") ?? "").split(":", 2);
        const [start, end] = [positionOf(from), positionOf(to)];
        sheet.merges.push({
          top: start.row,
          left: start.column,
          bottom: end.row,
          right: end.column,
        });
      }
    },
    close(element, text) {
      const { name, parent } = element;
      // Some writers give an inline text as a value too.
      if (name === "v") cell.text ||= text;
      else if (isText(element)) cell.text += text;
      else if (name === "f") cell.isFormula = true;
      else if (name === "c" && parent?.name === "row") {
        const value = cell.text && valueOf(cell, book);
        const address = cell.address || `row ${row + 1}`;
        if (value !== "") put(value);
        else if (cell.isFormula && cell.type === "n") lacksResult(address);
        if (!cell.isFormula || !book.needsCalculating || value === "") return;
        if (cell.text === "0") zeros.push({ row, column, address });
        else results++;
      }
    },
  });
  // A writer that cannot calculate stores 0, unless the program that uses it gives it the result.
  for (const zero of zeros.length > results ? zeros : []) {
    sheet.rows[zero.row]![zero.column] = "";
    lacksResult(zero.address);
  }
  return sheet;
}

function positionOf(address: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(address) ?? [];
  if (!letters) throw new Error("a cell's address cannot be read");
  let column = 0;
  for (const letter of letters) column = column * 26 + parseInt(letter, 36) - 9;
  return { row: Number(digits) - 1, column: column - 1 };
}

function valueOf(
  { type, style, text }: { type: string; style: number; text: string },
  book: Book,
): Cell {
  const { format, indent = 0 } = book.styles[style] ?? {};
  if (type === "b") return isOn(text) ? "TRUE" : "FALSE";
  if (type === "d") return text.replace(/T00:00:00(\.0+)?Z?$/, "");
  if (type === "n" && Number.isFinite(+text)) {
    // Excel shows 15 digits, and what lies beyond them is the noise of its arithmetic.
    const number = Number.isInteger(+text) ? +text : +(+text).toPrecision(15);
    return format ? formatted(number, format, book.countsFrom1904) : number;
  }
  const string = type === "s" ? book.strings[+text] : unescaped(text);
  if (string === undefined) throw new Error("a cell's text is missing");
  return (
    string.trim() && "  ".repeat(Math.max(0, Math.min(indent, MOST_INDENT))) + string.trimEnd()
  );
}
