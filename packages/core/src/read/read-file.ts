import { Diagnostics, type Diagnostic } from "../model/rows/diagnostics";
import { rowsAt } from "../model/rows/find-rows";
import { checkLimit } from "../base/faults/limits";
import type { NumberHints } from "../model/rows/number-column";
import { RamifyError } from "../base/faults/ramify-error";
import { convertCells, type ConvertOptions } from "./convert-cells";
import { decodeText } from "./decode-text";
import { findTable, type TableOptions } from "./find-table";
import { looksLikeJSON, parseJSON } from "./parse-json";
import { dropClosingTotal } from "./layout/closing-total";

export interface FileOptions extends TableOptions, ConvertOptions, NumberHints {
  /** Default: JSON if the text is JSON, and else CSV. */
  format?: "json" | "csv";
  /** The encoding of bytes that are not UTF-8, UTF-16 or Windows-1252. */
  encoding?: string;
  /** The field that holds the values. If the rows have it, it is read as numbers and checked for a total row. */
  valueField?: string;
  /** `"keep"` leaves a total row in. A chart asks for that, since it finds totals at every level itself. */
  subtotals?: "auto" | "keep";
  /** Where the rows are in JSON, as keys joined by points. Default: all of the JSON, in which a chart finds them. */
  rowsAt?: string;
}

export interface FileContents {
  /** The rows, or whatever else the JSON holds. */
  data: unknown;
  /** What was left out or is in doubt. */
  diagnostics: Diagnostic[];
  /** The delimiter, if the file was CSV. */
  delimiter?: string;
  /** Chart settings that the format itself settles. */
  settings?: {
    dataFields?: Record<string, string | string[] | false>;
    pathSeparator?: string;
    parentValues?: "remainder" | "total";
    subtotals?: "keep";
  };
  /** The names of a workbook's sheets, and the one that was read. */
  sheets?: { names: string[]; chosen: string };
  /** Facts about the reading that are no warnings, such as which sheet of several was read. */
  notes?: string[];
}

const MARKUP = /^\s*<(!doctype html|html|head|body|meta|script|\?xml|!--)[\s>]/i;

/** Takes off what pasted text comes wrapped in: a Markdown fence, or comment lines above JSON. */
export function unwrap(source: string): string {
  const fence = /^\s*```\w*\r?\n/.exec(source.slice(0, 100))?.[0];
  const text = fence ? source.slice(fence.length, source.lastIndexOf("\n```") >>> 0) : source;
  const comments = /^((\/\/|#).*\s+)*/.exec(text.slice(0, 1000))![0].length;
  return comments && looksLikeJSON(text.slice(comments, comments + 100))
    ? text.slice(comments)
    : text;
}

/** Reads a CSV or JSON file as people save it. It gives data, or throws a `RamifyError`. */
export function readFile(source: string | Uint8Array, options: FileOptions = {}): FileContents {
  const { limits = {}, valueField } = options;
  const diagnostics = new Diagnostics();
  checkLimit(limits, "bytes", source.length, "bytes");
  const text = unwrap(
    typeof source === "string" ? source : decodeText(source, options.encoding, diagnostics),
  );
  if (MARKUP.test(text.slice(0, 1000))) {
    throw new RamifyError(
      "web-page",
      "The file is a web page or XML, not CSV or JSON. If it is a login page, check the credentials.",
    );
  }

  if (/^<{7} /.test(text)) {
    throw new RamifyError(
      "merge-conflict",
      "The file holds two versions of itself, from a merge that is not resolved. Keep one of them.",
    );
  }

  const isJSON = options.format ? options.format === "json" : looksLikeJSON(text.slice(0, 1000));
  const table = isJSON ? undefined : findTable(text, options, diagnostics);
  const whole = table ? table.rows : parseJSON(text, limits, diagnostics);
  const data = options.rowsAt && !table ? rowsAt(whole, options.rowsAt) : whole;
  const hints = { ...options, delimiter: table?.delimiter };
  const [sumKey] = convertCells(data, options, valueField ? [valueField] : [], hints, diagnostics);
  if (sumKey !== undefined && options.subtotals !== "keep" && Array.isArray(data)) {
    const reversed = table && options.reverse;
    dropClosingTotal(reversed ? data.reverse() : data, sumKey, diagnostics);
    if (reversed) data.reverse();
  }
  return { data, diagnostics: diagnostics.list(), delimiter: table?.delimiter };
}
