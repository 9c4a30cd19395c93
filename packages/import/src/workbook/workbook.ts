import { RamifyError } from "@ramify/core";
import {
  didYouMean,
  matchKey,
  nameList,
  quote,
  rowsOfRecords,
  type Cell,
} from "@ramify/core/internal";
import type { Zip } from "../packed/zip";
import { unsupported, type Found, type Reading } from "../reading";
import { readMatrix } from "../text/matrix";
import { BEST_CLAIM, claimOf } from "./choose-sheet";
import { spreadMerges } from "./merged-cells";
import { mainPart, readBook, type SheetEntry } from "./parts";
import { readSheet, type Sheet } from "./sheet";

/**
 * Reads one sheet of an Excel workbook, and gives nothing for any other zip file. read-excel-file
 * would serve, but it drops merged ranges and unpacks every sheet without a limit.
 */
export async function readWorkbook(zip: Zip, reading: Reading): Promise<Found | undefined> {
  const remedy = "Save the data as .xlsx or CSV.";
  if (zip.has("mimetype") && zip.has("content.xml"))
    throw unsupported("an OpenDocument file (.ods)", remedy);
  const main = await mainPart(zip, reading);
  if (!main) return undefined;
  if (/\.bin$/.test(main)) throw unsupported("a binary Excel workbook (.xlsb)", remedy);
  if (/^(word|ppt)\//.test(main)) throw unsupported("a Word or PowerPoint document", remedy);

  const book = await readBook(zip, main, reading);
  const wanted = reading.options.sheet;
  const candidates =
    wanted === undefined
      ? book.sheets.filter(({ isHidden }) => !isHidden)
      : [findSheet(book.sheets, wanted)];
  let chosen: { entry: SheetEntry; sheet: Sheet; claim: number } | undefined;
  for (const entry of candidates) {
    const sheet = await readSheet(zip, entry.path, book, reading);
    const claim = claimOf(entry.name, sheet);
    if (claim > (chosen?.claim ?? 0)) chosen = { entry, sheet, claim };
    if (claim === BEST_CLAIM) break;
  }
  const names = book.sheets.map(({ name }) => name);
  if (!chosen) {
    const subject =
      wanted === undefined ? "The workbook" : `The sheet ${quote(candidates[0]!.name)}`;
    throw new RamifyError(
      "empty-file",
      `${subject} has no cells to read. The sheets are: ${nameList(names)}.`,
    );
  }

  const { entry, sheet } = chosen;
  if (names.length > 1) {
    const others = nameList(names.filter((name) => name !== entry.name));
    reading.notes.push(
      `Read the sheet ${quote(entry.name)}. Set sheet to read another: ${others}.`,
    );
  }
  reportOn(sheet, reading);
  spreadMerges(sheet, reading);
  const matrix = readMatrix(() => recordsOf(sheet), reading);
  const options = { ...reading.options, delimiter: undefined };
  return {
    ...(matrix ?? { data: rowsOfRecords(recordsOf(sheet), options, reading.diagnostics) }),
    sheets: { names, chosen: entry.name },
    kind: "xlsx",
  };
}

const isFilled = (cell: Cell): boolean => cell !== "";

/** A name wins over a position, since sheets are often called "2024". */
function findSheet(sheets: readonly SheetEntry[], wanted: string | number): SheetEntry {
  const names = sheets.map(({ name }) => name);
  const named = sheets[names.indexOf(matchKey(names, `${wanted}`)!)];
  const placed = /^\d+$/.test(`${wanted}`) ? sheets[+wanted - 1] : undefined;
  const found = typeof wanted === "number" ? (placed ?? named) : (named ?? placed);
  if (found) return found;
  const hint = typeof wanted === "string" && !/^\d+$/.test(wanted) ? didYouMean(wanted, names) : "";
  throw new RamifyError(
    "unknown-sheet",
    `sheet is ${quote(wanted)}, but the workbook has no such sheet.${hint} The sheets, counted from 1, are: ${nameList(names)}.`,
  );
}

function reportOn({ hiddenRows, uncalculated: { count, first } }: Sheet, reading: Reading): void {
  if (hiddenRows)
    reading.notes.push(`The sheet's hidden rows (${hiddenRows}) were read with the rest.`);
  if (!count) return;
  reading.warn(
    "uncalculated-formula",
    `Formulas that were saved with no result (${count}, first: ${first}) count as empty cells. Open the workbook in a spreadsheet program, and save it again.`,
  );
}

/** The rows as the records of a table, without the empty columns to its left. */
function* recordsOf({ rows }: Sheet): Generator<Cell[], void> {
  const margin = rows.reduce(
    (least, cells) => Math.min(least, cells!.findIndex(isFilled) >>> 0),
    Infinity,
  );
  for (const cells of rows) yield cells ? (margin ? cells.slice(margin) : cells) : [];
}
