import type { FileContents, FileOptions } from "@ramify/core";

export interface ImportOptions extends FileOptions {
  /** A workbook's sheet, by its name or its position from 1. Default: the first that holds amounts. */
  sheet?: string | number;
  /** The file's name or address. It is only a hint, for text that could be of several kinds. */
  fileName?: string;
}

export interface Imported extends FileContents {
  /** What the file was read as, such as `"csv"`, `"json"`, `"xlsx"` or `"du"`. */
  kind: string;
  /** Facts about the reading that are no warnings, such as which sheet of several was read. */
  notes: string[];
}
