// The file readers, as core's entries export them. A chart loads the same code by `import()`, but esbuild
// sends such code at once if it declares one of an entry's exports, used or not. So they are declared here.

import * as cells from "./read/convert-cells";
import * as csv from "./read/csv-records";
import * as text from "./read/decode-text";
import * as table from "./read/find-table";
import * as json from "./read/parse-json";
import * as file from "./read/read-file";
import * as layout from "./read/table-layout";

/** Reads a CSV or JSON file as people save it. It gives data, or throws a `RamifyError`. */
export const readFile = file.readFile;
/** Turns a file's bytes into text. `encoding` names their encoding, if it is known. */
export const decodeText = text.decodeText;
/** Finds the table in CSV text, and gives its rows with every cell as text. */
export const findTable = table.findTable;

export const allRows = cells.allRows;
export const convertCells = cells.convertCells;
export const csvRecords = csv.csvRecords;
export const detectDelimiter = layout.detectDelimiter;
export const looksLikeJSON = json.looksLikeJSON;
export const parseJSON = json.parseJSON;
export const rowsOfRecords = table.rowsOfRecords;
export const unwrap = file.unwrap;
