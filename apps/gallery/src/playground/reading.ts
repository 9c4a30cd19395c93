import { importFile, type Imported } from "@ramify/import";
import { tableOf, type Table } from "./table";

/** What the visitor gave: a file's bytes, or pasted text. */
export interface Source {
  content: string | Uint8Array;
  fileName?: string;
}

/** A source's rows. They depend on the sheet, and on the column of values, whose numbers are read. */
export interface Reading extends Imported {
  source: Source;
  table: Table;
  sheet?: string;
  valueField?: string;
  decimalSeparator?: string;
}

export async function read(
  source: Source,
  sheet?: string,
  valueField?: string,
  decimalSeparator?: string,
): Promise<Reading> {
  const { content, fileName } = source;
  // The chart finds totals at every level.
  const contents = await importFile(content, {
    fileName,
    sheet,
    valueField,
    decimalSeparator,
    subtotals: "keep",
  });
  return {
    ...contents,
    source,
    table: tableOf(contents.data),
    sheet,
    valueField,
    decimalSeparator,
  };
}
