import { importFile, type Imported } from "@ramify/import";
import type { ReadingOptions, Source } from "./state/work";
import { tableOf, type Table } from "./table";

/** The column of sizes, whose numbers are read, and their decimal mark. */
export interface Numbers {
  valueField?: string;
  decimalSeparator?: string;
}

/** A source's rows, and what they depend on. */
export interface Reading extends Imported {
  source: Source;
  options: ReadingOptions;
  numbers: Numbers;
  table: Table;
}

export async function read(
  source: Source,
  options: ReadingOptions = {},
  numbers: Numbers = {},
): Promise<Reading> {
  const { content, fileName } = source;
  // The chart finds totals at every level.
  const contents = await importFile(content, {
    fileName,
    ...options,
    ...numbers,
    subtotals: "keep",
  });
  return { ...contents, source, options, numbers, table: tableOf(contents.data) };
}

export const isLarge = ({ content }: Source): boolean => content.length > 100_000;
